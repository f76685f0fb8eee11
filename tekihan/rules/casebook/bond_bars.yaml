# Turns either table of bond data into one fact for each layer of bars, which the three standards then judge.
format: 2
clauses:
  casebook-3.2.6:
    document: {ja: 構造計算適合性判定 指摘事例集, en: Casebook of review findings}
    article: {ja: 3.2.6 (RC梁の付着割裂破壊の防止), en: 3.2.6 (bond splitting in RC beams)}
    verified: primary
settings:
  bond_cover:
    title:
      ja: 記載がないときのあばら筋のかぶり (付着の検討)
      en: Cover to the stirrups where none is given, for bond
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
    fields:
      {storey: text, place: text, mark: text, position: text, face: text, layer: number, cut_off: flag,
       count: number, cut_count: number, cut_area: mm2, db: mm, length: mm}
  # `d` runs to this layer and `d_all` to the centroid. `needed_for` is l', which is an estimate unless `exact`.
  bond_bar:
    title: {ja: 付着を検討する鉄筋, en: Bars to check for bond}
    fields:
      {storey: text, place: text, mark: text, position: text, face: text, layer: number, cut_off: flag, at_end: flag,
       count: number, cut_count: number, db: mm, face_bars: text, b: mm, depth: mm, d: mm, d_all: mm, dt1: mm,
       fc: N/mm2, lightweight: flag, fy: N/mm2, stirrups: text, fwy: N/mm2, side_cover: mm, cover_known: flag,
       span: mm, length: mm, needed_for: mm, exact: flag, acting: N/mm2, standard: text, declared: flag,
       yielding: text, settled: flag, relief: text, uncracked: flag}
assume:
  bond_length.cut_off: {value: "false", leans: neither, because: blank_runs_through}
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
          - {kind: bond_listed, from: m, fields: {mark: "first_known(m.mark, beam.mark, m.mark)"}}
          - {kind: bond_standard_used, when: known(m.standard), from: m}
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
        derive: [{kind: bond_subject, from: m}]

      sections:
        for: {x: bond_subject, f: bond_face, l: bond_layer}
        with:
          m: {kind: bond_beam, same: [storey, place]}
          beam: {kind: beam, same: [storey, place]}
          section:
            {kind: beam_section, same: [storey, mark],
             where: "section.position == section_end(f.position, surely(beam.mirrored))"}
          middle: {kind: beam_section, same: [storey, mark], where: middle.position == 'center'}
        all:
          rows: {kind: bond_length, same: [storey, place], optional: true}
          along: {kind: beam_section, same: [storey, mark]}
        when: count(rows) == 0
        let:
          position: f.position
          face: f.face
          layer: l.layer
          _top: f.face == 'top_face'
          _bars: cases(_top, section.top_bars, section.bottom_bars)
          db: deformed_diameter(_bars)
          here: bar_count(_bars, layer)
          _fewest: min(bar_count(cases(_top, along.top_bars, along.bottom_bars), layer))
          # Without the section at mid-span, no bar is known to run through.
          running: min(_fewest, bar_count(cases(_top, middle.top_bars, middle.bottom_bars), layer))
          _cut_area: bar_area(_bars, layer) - min(bar_area(cases(_top, along.top_bars, along.bottom_bars), layer))
          _through_length: cases(running > 0, cases(known(beam.clear_length), beam.clear_length, m.clear_length), 0)
          _cut_length: cases(position == 'center', m.center_length, _top, m.top_length, m.bottom_length)
        derive:
          # With no section, the first layer goes on with its values missing, so that the beam is not passed over.
          - kind: bond_group
            when: position != 'center' and first_known(running > 0, layer == 1)
            from: x
            fields: {count: here, cut_off: "false", cut_count: 0, cut_area: 0, length: _through_length}
          - kind: bond_group
            when: surely(here > running)
            from: x
            fields: {count: here, cut_off: "true", cut_count: here - running, cut_area: _cut_area, length: _cut_length}

      rows:
        optional: true
        for: {r: bond_length}
        with: {beam: {kind: beam, same: [storey, place]}}
        all: {cut: {kind: bond_length, same: [storey, place, position, face], where: cut.cut_off}}
        let:
          mark: first_known(r.mark, beam.mark, r.mark)
          face: cases(r.face == 'top', 'top_face', 'bottom_face')
          db: deformed_diameter(r.bars)
          cut_count: cases(r.cut_off, bar_count(r.bars), 0)
          cut_area: cases(r.cut_off, bar_area(r.bars), 0)
          _whole_span: not r.cut_off and r.position in ['left', 'right']
          # A card prints one length for a face, which is that of its cut-off bars if it has any.
          _own_length: known(r.bond_length) and not surely(any(cut.bond_length == r.bond_length))
          length: cases(not _whole_span or _own_length, r.bond_length, r.clear_length)
        derive:
          - {kind: bond_subject, from: r}
          - {kind: bond_group, from: r, fields: {count: bar_count(r.bars)}}

      geometry:
        for: {g: bond_group, c: bond_condition}
        join: [c.storey == g.storey, c.place == g.place]
        with:
          m: {kind: bond_beam, same: [storey, place]}
          beam: {kind: beam, same: [storey, place]}
          row: {kind: bond_length, same: [storey, place, position, layer], where: "starts_with(g.face, row.face)"}
          section:
            {kind: beam_section, same: [storey, mark],
             where: "starts_with(g.position, section_end(section.position, surely(beam.mirrored)))"}
        all:
          along: {kind: beam_section, same: [storey, mark]}
          groups: {kind: bond_group, same: [storey, place, position, face]}
          rows:
            {kind: bond_length, same: [storey, place, position], optional: true,
             where: "starts_with(g.face, rows.face)"}
        when: not c.brittle
        assume:
          section.cover: {value: setting.bond_cover, leans: lenient, clause: screening-policy, because: usual_cover}
          section.lightweight: {value: "false", leans: neither, because: blank_is_normal_concrete}
          m.n: {value: 1.5, leans: lenient, clause: casebook-3.2.6, because: least_factor}
        # cases(known(x), x, y), not first_known: a finding should ask only for y.
        let:
          _top: g.face == 'top_face'
          face_bars: cases(_top, section.top_bars, section.bottom_bars)
          b: cases(known(row.b), row.b, section.b)
          depth: cases(known(row.depth), row.depth, section.depth)
          fc: cases(known(row.fc), row.fc, section.fc)
          fy: yield_strength(cases(not _top and known(section.bottom_grade), section.bottom_grade, section.grade))
          _gap: cases(_top, section.top_gap, section.bottom_gap)
          _pitch: cases(known(_gap), layer_pitch(g.db, _gap), layer_pitch(g.db))
          _dt: cases(known(row.d), depth - row.d, _top, section.top_dt, section.bottom_dt)
          _dt1: cases(_top, section.top_dt1, section.bottom_dt1)
          dt1: cases(known(_dt1), _dt1, _dt - centroid_offset(face_bars, _pitch))
          d: depth - dt1 - (g.layer - 1) * _pitch
          d_all: depth - dt1 - centroid_offset(face_bars, _pitch)
          side_cover: main_bar_cover(section.cover, section.stirrups)
          _longest: first_known(beam.clear_length, beam.span)
          _by_model: cases(known(beam.clear_length) or known(m.clear_length), _longest, m.clear_length)
          _listed: cases(known(m.clear_length) and not surely(m.clear_length > _longest), m.clear_length, _by_model)
          span: cases(known(row.clear_length) or not found(m), row.clear_length, _listed)
          _by_section: bar_area(face_bars) - min(bar_area(cases(_top, along.top_bars, along.bottom_bars)))
          _cut_area: cases(surely(_by_section > 0), _by_section, sum(groups.cut_area, where=known(groups.cut_area)))
          cut_share: cases(_cut_area > 0, _cut_area / bar_area(face_bars), 0)
          _printed: max(rows.extension, where=known(rows.extension)) - d
          _by_beam: cases(g.position == 'center', m.center_needed, _top, m.top_needed, m.bottom_needed)
          _stated: cases(known(_printed) or not found(m), _printed, _by_beam)
          _estimate: cut_share * cases(c.yielding == 'both', span / 2, span) # eqs. 16.7 and 16.8
          needed_for: cases(cut_share == 0, 0, known(_stated) or g.position == 'center', _stated, _estimate)
          acting: first_known(m.sigma_long + max(m.n, 1.5) * m.sigma_seismic, abs(row.sigma_t))
          uncracked: c.uncracked and not surely(c.standard == 'rc2018' and m.shear > uncracked_shear(b, d_all, fc))
        derive:
          - kind: bond_bar
            from: g
            fields:
              {at_end: "g.position in ['left', 'right']", exact: known(_stated), lightweight: section.lightweight,
               stirrups: section.stirrups, fwy: yield_strength(section.stirrup_grade), relief: c.relief,
               cover_known: known(section.cover), standard: c.standard, declared: c.declared, yielding: c.yielding,
               settled: c.settled}
