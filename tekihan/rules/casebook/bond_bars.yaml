# Turns either table of bond data into one fact for each layer of bars, which the three standards then judge.
format: 2
clauses:
  casebook-3.2.6:
    document: {ja: 構造計算適合性判定 指摘事例集, en: Casebook of review findings}
    article: {ja: 3.2.6 (RC梁の付着割裂破壊の防止), en: 3.2.6 (bond splitting in RC beams)}
    verified: primary
settings:
  bond_cover:
    title: {ja: 記載がないときのあばら筋のかぶり (付着の検討), en: "Cover to the stirrups where none is given, for bond"}
    default: 40
    unit: mm
    ours: true
kinds:
  bond_subject:
    title: {ja: 付着を検討する梁, en: A beam with bond data}
    fields: {storey: text, place: text, mark: text}
  bond_listed:
    title: {ja: 付着割裂の表にある梁, en: A beam in the table of bond splitting}
    fields: {storey: text, place: text, mark: text}
  bond_standard_used:
    title: {ja: 梁ごとに示された規準, en: A standard named for some beam}
    fields: {standard: text}
  bond_face:
    title: {ja: 付着を検討する断面位置, en: A section and face to check for bond}
    fields: {position: text, face: text}
  bond_layer:
    title: {ja: 主筋の段, en: A layer of bars}
    fields: {layer: number}
  # `count` is the whole layer, and `cut_count` those of it that are cut off.
  bond_group:
    title: {ja: 通し筋またはカットオフ筋, en: Through or cut-off bars}
    fields: {storey: text, place: text, mark: text, position: text, face: text, layer: number, cut_off: flag, count: number, cut_count: number, cut_area: mm2, db: mm, length: mm}
  # `d` runs to this layer and `d_all` to the centroid. `needed_for` is l', and `exact` says that it is not approximate.
  bond_bar:
    title: {ja: 付着を検討する鉄筋, en: Bars to check for bond}
    fields: {storey: text, place: text, mark: text, position: text, face: text, layer: number, cut_off: flag, at_end: flag, count: number, cut_count: number, db: mm, face_bars: text, b: mm, depth: mm, d: mm, d_all: mm, dt1: mm, fc: N/mm2, lightweight: flag, fy: N/mm2, stirrups: text, fwy: N/mm2, side_cover: mm, cover_known: flag, span: mm, length: mm, needed_for: mm, exact: flag, acting: N/mm2, standard: text, declared: flag, yielding: text, settled: flag, relief: text, uncracked: flag}
rules:
  - id: bond.bars
    clauses: [casebook-3.2.6]
    parts:
      # Either table will do, so neither is reported as absent; bond.standard asks for the data when it is needed.
      beams:
        optional: true
        for: {m: bond_beam}
        with: {beam: {kind: beam, same: [storey, place]}}
        derive:
          - {kind: bond_listed, fields: {storey: m.storey, place: m.place, mark: "first_known(m.mark, beam.mark, m.mark)"}}
          - {kind: bond_standard_used, when: known(m.standard), fields: {standard: m.standard}}
          - {kind: bond_face, fields: {position: "'left'", face: "'top_face'"}}
          - {kind: bond_face, fields: {position: "'left'", face: "'bottom_face'"}}
          - {kind: bond_face, fields: {position: "'center'", face: "'top_face'"}}
          - {kind: bond_face, fields: {position: "'center'", face: "'bottom_face'"}}
          - {kind: bond_face, fields: {position: "'right'", face: "'top_face'"}}
          - {kind: bond_face, fields: {position: "'right'", face: "'bottom_face'"}}
          - {kind: bond_layer, fields: {layer: 1}}
          - {kind: bond_layer, fields: {layer: 2}}
          - {kind: bond_layer, fields: {layer: 3}}
          - {kind: bond_layer, fields: {layer: 4}}
          - {kind: bond_layer, fields: {layer: 5}}
      # Not optional, so that the table by beam is the one that is asked for.
      listed:
        for: {m: bond_listed}
        derive: [{kind: bond_subject, fields: {storey: m.storey, place: m.place, mark: m.mark}}]
      sections:
        for: {x: bond_subject, f: bond_face, l: bond_layer}
        with:
          m: {kind: bond_beam, same: [storey, place]}
          section: {kind: beam_section, same: [storey, mark], where: section.position == f.position}
          middle: {kind: beam_section, same: [storey, mark], where: middle.position == 'center'}
        all:
          rows: {kind: bond_length, same: [storey, place], optional: true}
          along: {kind: beam_section, same: [storey, mark]}
        when: count(rows) == 0
        let:
          _top: f.face == 'top_face'
          _bars: cases(_top, section.top_bars, section.bottom_bars)
          here: bar_count(_bars, l.layer)
          # Without the section at mid-span, no bar is known to run through.
          running: min(min(bar_count(cases(_top, along.top_bars, along.bottom_bars), l.layer)), bar_count(cases(_top, middle.top_bars, middle.bottom_bars), l.layer))
          _cut_area: bar_area(_bars, l.layer) - min(bar_area(cases(_top, along.top_bars, along.bottom_bars), l.layer))
        derive:
          # With no section, the first layer goes on with its values missing, so that the beam is not passed over.
          - kind: bond_group
            when: f.position != 'center' and first_known(running > 0, l.layer == 1)
            fields:
              <<: &layer {storey: x.storey, place: x.place, mark: x.mark, position: f.position, face: f.face, layer: l.layer, count: here, db: deformed_diameter(_bars)}
              cut_off: "false"
              cut_count: 0
              cut_area: 0
              length: cases(running > 0, m.clear_length, 0)
          - kind: bond_group
            when: first_known(here > running, false)
            fields:
              <<: *layer
              cut_off: "true"
              cut_count: here - running
              cut_area: _cut_area
              length: cases(f.position == 'center', m.center_length, _top, m.top_length, m.bottom_length)
      rows:
        optional: true
        for: {r: bond_length}
        with: {beam: {kind: beam, same: [storey, place]}}
        let:
          _mark: first_known(r.mark, beam.mark, r.mark)
          _cut: first_known(r.cut_off, false)
        derive:
          - {kind: bond_subject, fields: {storey: r.storey, place: r.place, mark: _mark}}
          - kind: bond_group
            fields: {storey: r.storey, place: r.place, mark: _mark, position: r.position, layer: r.layer, cut_off: _cut, face: "cases(r.face == 'top', 'top_face', 'bottom_face')", count: bar_count(r.bars), cut_count: "cases(_cut, bar_count(r.bars), 0)", cut_area: "cases(_cut, bar_area(r.bars), 0)", db: deformed_diameter(r.bars), length: "cases(_cut or r.position not in ['left', 'right'], r.bond_length, first_known(r.bond_length, r.clear_length))"}
      geometry:
        for: {g: bond_group, c: bond_condition}
        join: [c.storey == g.storey, c.place == g.place]
        with:
          m: {kind: bond_beam, same: [storey, place]}
          row: {kind: bond_length, same: [storey, place, position, layer], where: "starts_with(g.face, row.face)"}
          section: {kind: beam_section, same: [storey, mark], where: "starts_with(g.position, section.position)"}
        all:
          along: {kind: beam_section, same: [storey, mark]}
          groups: {kind: bond_group, same: [storey, place, position, face]}
          rows: {kind: bond_length, same: [storey, place, position], where: "starts_with(g.face, rows.face)", optional: true}
        when: not c.brittle
        # cases(known(x), x, y), not first_known: a finding should ask only for y.
        let:
          _top: g.face == 'top_face'
          _bars: cases(_top, section.top_bars, section.bottom_bars)
          _depth: cases(known(row.depth), row.depth, section.depth)
          _gap: cases(_top, section.top_gap, section.bottom_gap)
          _pitch: cases(known(_gap), layer_pitch(g.db, _gap), layer_pitch(g.db))
          _dt: cases(known(row.d), _depth - row.d, _top, section.top_dt, section.bottom_dt)
          _dt1: cases(_top, section.top_dt1, section.bottom_dt1)
          dt1: cases(known(_dt1), _dt1, _dt - centroid_offset(_bars, _pitch))
          d: _depth - dt1 - (g.layer - 1) * _pitch
          side_cover: main_bar_cover(first_known(section.cover, setting.bond_cover), section.stirrups)
          _span: cases(known(row.clear_length) or not found(m), row.clear_length, m.clear_length)
          _by_section: first_known(bar_area(_bars) - min(bar_area(cases(_top, along.top_bars, along.bottom_bars))), 0)
          _cut_area: cases(_by_section > 0, _by_section, first_known(sum(groups.cut_area), 0))
          cut_share: cases(_cut_area > 0, _cut_area / bar_area(_bars), 0)
          _printed: max(rows.extension, where=known(rows.extension)) - d
          _stated: cases(known(_printed) or not found(m), _printed, g.position == 'center', m.center_needed, _top, m.top_needed, m.bottom_needed)
          needed_for: >-
            cases(cut_share == 0, 0, known(_stated) or g.position == 'center', _stated,
            c.yielding == 'both', cut_share * _span / 2, cut_share * _span)
          acting: first_known(m.sigma_long + max(first_known(m.n, 0), 1.5) * m.sigma_seismic, abs(row.sigma_t))
        derive:
          - kind: bond_bar
            fields: {storey: g.storey, place: g.place, mark: g.mark, position: g.position, face: g.face, layer: g.layer, cut_off: g.cut_off, at_end: "g.position in ['left', 'right']", count: g.count, cut_count: g.cut_count, db: g.db, face_bars: _bars, b: "cases(known(row.b), row.b, section.b)", depth: _depth, d: d, d_all: "_depth - dt1 - centroid_offset(_bars, _pitch)", dt1: dt1, fc: "cases(known(row.fc), row.fc, section.fc)", lightweight: "first_known(section.lightweight, false)", fy: "yield_strength(cases(not _top and known(section.bottom_grade), section.bottom_grade, section.grade))", stirrups: section.stirrups, fwy: yield_strength(section.stirrup_grade), side_cover: side_cover, cover_known: known(section.cover), span: _span, length: g.length, needed_for: needed_for, exact: known(_stated), acting: acting, standard: c.standard, declared: c.declared, yielding: c.yielding, settled: c.settled, relief: c.relief, uncracked: c.uncracked}
