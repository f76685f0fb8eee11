format: 2
settings:
  slab_stiffness_tolerance:
    title: {ja: 無視できる曲げ剛性の差, en: Difference in bending stiffness that may be ignored}
    default: 10
    unit: "%"
kinds:
  slab_tee:
    title: {ja: スラブ付き梁の剛性, en: Stiffness of a beam with its slabs}
    fields: {storey: text, place: text, mark: text, phi: number, flush: number, dropped: number, depth: mm, both_sides: mm, one_side: mm, share: number, all_spans_dropped: flag, foundation: flag, column_ratio: number}
rules:
  - id: stiffness.slab-required
    clauses: [casebook-3.1.1]
    optional: true
    for: {m: analysis_model}
    raise:
      - {check: stiffness.slab, when: "first_known(m.slab_method == 'uniform', false)"}
      - {check: stiffness.slab-drop, when: "first_known(m.dropped_slabs, false)"}

  - id: stiffness.slab
    clauses: [casebook-3.1.1, notice-594-modelling, aij-rc-2018-stiffness]
    optional: true
    parts:
      section:
        for: {s: beam_slab}
        with:
          beam: {kind: beam, same: [storey, place]}
          section: {kind: beam_section, same: [storey], where: "section.mark == first_known(s.mark, beam.mark) and section.position == 'center'"}
        let:
          b: first_known(s.b, section.b, s.b)
          depth: first_known(s.depth, section.depth, s.depth)
          span: first_known(s.span, beam.span, s.span)
          width_left: first_known(s.width_left, slab_effective_width(span, s.gap_left))
          width_right: first_known(s.width_right, slab_effective_width(span, s.gap_right))
          _left: cases(width_left > 0, first_known(s.drop_left, 0), 0)
          _right: cases(width_right > 0, first_known(s.drop_right, 0), 0)
          share: cases(known(s.drop_length), min(s.drop_length / span, 1), 1)
          flush: slab_stiffness(b, depth, s.thickness, width_left, width_right)
          dropped: flush * stepped_beam_stiffness(slab_stiffness(b, depth, s.thickness, width_left, width_right, _left, _right) / flush, share)
        derive:
          - kind: slab_tee
            fields:
              storey: s.storey
              place: s.place
              mark: first_known(s.mark, beam.mark)
              phi: s.phi
              flush: flush
              dropped: dropped
              depth: depth
              both_sides: min(_left, _right)
              one_side: max(_left, _right)
              share: share
              all_spans_dropped: first_known(s.all_spans_dropped, false)
              foundation: first_known(s.foundation, beam.foundation, known(s.column_ratio))
              column_ratio: s.column_ratio
      factor:
        for: {s: slab_tee}
        let:
          exact: min(max(s.phi, min(s.dropped, s.flush)), max(s.dropped, s.flush))
          difference [%]: abs(s.phi - exact) / s.phi
          exempt: s.foundation and s.column_ratio >= 5
          _ground: cases(first_known(exempt, false), 'stiff_foundation_beam', 'small_difference')
        subject: &beam {kind: beam, storey: s.storey, place: s.place, mark: s.mark}
        checks:
          - require: difference <= setting.slab_stiffness_tolerance or exempt
            else: query
            say: taken_but_section

  - id: stiffness.slab-drop
    clauses: [casebook-3.1.1, notice-594-modelling]
    optional: true
    for: {s: slab_tee}
    when: s.one_side > 0
    let:
      drop_extent: cases(s.share <= 1/3, 'part_span', 'whole_span')
      both_ratio [%]: s.both_sides / s.depth
      one_ratio [%]: s.one_side / s.depth
      both_limit [%]: cases(drop_extent == 'whole_span', 5 %, 15 %)
      one_limit [%]: cases(drop_extent == 'whole_span', 10 %, 35 %)
      considered: s.phi - s.dropped <= s.flush - s.phi
    subject: *beam
    checks:
      - require: both_ratio <= both_limit or considered
        else: query
        say: both_slabs_drop
      - when: both_ratio <= both_limit
        require: one_ratio <= one_limit or considered
        else: query
        say: one_slab_drops
      - when: drop_extent == 'whole_span' and both_ratio <= both_limit and one_ratio <= one_limit and not s.all_spans_dropped
        require: s.one_side < 100 mm or considered
        else: query
        say: slab_drops_some
