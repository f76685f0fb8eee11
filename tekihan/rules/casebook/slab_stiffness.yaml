format: 2
settings:
  slab_stiffness_tolerance:
    title: {ja: 無視できる曲げ剛性の差, en: Difference in bending stiffness that may be ignored}
    default: 10
    unit: "%"
kinds:
  slab_tee:
    title: {ja: スラブ付き梁の剛性, en: Stiffness of a beam with its slabs}
    fields:
      {storey: text, place: text, mark: text, phi: number, flush: number, dropped: number, depth: mm, both_sides: mm,
       one_side: mm, share: number, all_spans_dropped: flag, foundation: flag, column_ratio: number}
tables:
  negligible_drop:
    title: {ja: 無視できるスラブ下がり (梁せいに対する比), en: "Slab drop that may be neglected, over the beam's depth"}
    clauses: [casebook-3.1.1]
    inputs: {extent: text, sides: number}
    gives: "%"
    rows:
      - [whole_span, ">= 2", 5 %]
      - [whole_span, "< 2",  10 %]
      - [part_span,  ">= 2", 15 %]
      - [otherwise, 35 %]
assume:
  beam_slab.drop_left: {value: 0, leans: neither, because: blank_means_none}
  beam_slab.drop_right: {value: 0, leans: neither, because: blank_means_none}
  beam_slab.all_spans_dropped: {value: "false", leans: neither, because: blank_means_no}
rules:
  - id: stiffness.slab-required
    clauses: [casebook-3.1.1]
    optional: true
    for: {m: analysis_model}
    raise:
      - {check: stiffness.slab, part: factor, when: surely(m.slab_method == 'uniform')}
      - {check: stiffness.slab-drop, part: stated, when: surely(m.dropped_slabs)}

  - id: stiffness.slab
    clauses: [casebook-3.1.1, notice-594-modelling, aij-rc-2018-stiffness]
    optional: true
    parts:
      method:
        for: {m: analysis_model}
        when: surely(m.slab_method == 'exact')
        checks: [{require: m.slab_method == 'exact', else: query, say: one_factor_for_all}]

      typed:
        for: {t: typed_slab_factor}
        all: {checked: {kind: beam_slab, same: [storey, place], optional: true}}
        when: t.phi > 0 and count(checked) == 0
        subject: {kind: beam, storey: t.storey, place: t.place}
        checks: [{else: query, say: typed_in, advice: show_the_t_section}]

      section:
        for: {s: beam_slab}
        with:
          beam: {kind: beam, same: [storey, place]}
          section:
            kind: beam_section
            same: [storey]
            where: section.mark == first_known(s.mark, beam.mark) and section.position == 'center'
        let:
          mark: first_known(s.mark, beam.mark)
          b: first_known(s.b, section.b, s.b)
          depth: first_known(s.depth, section.depth, s.depth)
          span: first_known(s.span, beam.span, s.span)
          width_left: first_known(s.width_left, slab_effective_width(span, s.gap_left))
          width_right: first_known(s.width_right, slab_effective_width(span, s.gap_right))
          _left: cases(width_left > 0, s.drop_left, 0)
          _right: cases(width_right > 0, s.drop_right, 0)
          both_sides: min(_left, _right)
          one_side: max(_left, _right)
          share: cases(known(s.drop_length), min(s.drop_length / span, 1), 1)
          flush: slab_stiffness(b, depth, s.thickness, width_left, width_right)
          _lowered: slab_stiffness(b, depth, s.thickness, width_left, width_right, _left, _right)
          dropped: flush * stepped_beam_stiffness(_lowered / flush, share)
          foundation: first_known(s.foundation, beam.foundation, known(s.column_ratio))
          # Art. 8 gives no side more than a tenth of the span.
          _widest: first_known(beam.span, s.span) / 10
        subject: {kind: beam, storey: s.storey, place: s.place, mark: mark}
        checks:
          - when: "surely(max(width_left, width_right) > (1 + setting.slab_stiffness_tolerance) * _widest)"
            else: query
            say: wider_than_art_8
          - when: "surely(abs(depth - section.depth) > setting.slab_stiffness_tolerance * depth)"
            else: query
            say: another_depth
        derive: [{kind: slab_tee, from: s}]

      factor:
        for: {s: slab_tee}
        let:
          exact: min(max(s.phi, min(s.dropped, s.flush)), max(s.dropped, s.flush))
          difference [%]: abs(s.phi - exact) / s.phi
          exempt: s.foundation and s.column_ratio >= 5
          _ground: cases(surely(exempt), 'stiff_foundation_beam', 'small_difference')
        subject: {kind: beam, storey: s.storey, place: s.place, mark: s.mark}
        checks:
          - {require: difference <= setting.slab_stiffness_tolerance or exempt, else: query, say: far_from_exact}

  - id: stiffness.slab-drop
    clauses: [casebook-3.1.1, notice-594-modelling]
    optional: true
    parts:
      stated:
        for: {s: slab_tee}
        when: s.one_side > 0
        let:
          drop_extent: cases(s.share <= 1/3, 'part_span', 'whole_span')
          both_ratio [%]: s.both_sides / s.depth
          one_ratio [%]: s.one_side / s.depth
          both_limit [%]: negligible_drop(drop_extent, 2)
          one_limit [%]: negligible_drop(drop_extent, 1)
          considered: s.phi - s.dropped <= s.flush - s.phi
          _negligible: both_ratio <= both_limit and one_ratio <= one_limit
        subject: {kind: beam, storey: s.storey, place: s.place, mark: s.mark}
        checks:
          - {require: both_ratio <= both_limit or considered, else: query, say: both_slabs_drop}
          - when: both_ratio <= both_limit
            require: one_ratio <= one_limit or considered
            else: query
            say: one_slab_drops
          - when: drop_extent == 'whole_span' and _negligible and not s.all_spans_dropped
            require: s.one_side < 100 mm or considered
            else: query
            say: drops_in_some_spans

      # The listing divides a girder at every grid line, and does not say whether it has a slab on both sides.
      raised-girders:
        for: {l: beam_level}
        join: l.level > 0 or l.face == 'bottom'
        with:
          beam:
            kind: beam
            same: [storey]
            where:
              - place_axis(beam.place, 1) == place_axis(l.place, 1)
              - place_axis(beam.place, 2) == place_axis(l.place, 2)
          section:
            {kind: beam_section, same: [storey], where: section.mark == beam.mark and section.position == 'center'}
        all: {stated: {kind: beam_slab, same: [storey], optional: true, where: stated.place == beam.place}}
        when: found(beam) and count(stated) == 0 and drop > 0
        let:
          drop: l.level + cases(l.face == 'bottom', section.depth, 0)
          one_ratio [%]: drop / section.depth
          both_limit [%]: negligible_drop('whole_span', 2)
        subject: {kind: beam, storey: l.storey, place: beam.place, mark: beam.mark}
        checks:
          - require: one_ratio <= both_limit
            else: query
            say: girder_above_the_floor
            advice: show_the_dropped_section
