# The two ways in which a well-confined column may be FA or FB apart from the table of 告示1792.
format: 2
kinds:
  sabtec_claim:
    title: {ja: SABTEC指針で種別を判定した柱の諸元, en: Data of a column ranked by the SABTEC guideline}
    fields: {member: text, storey: text, place: text, mark: text, direction: text, basis: text, axial_ratio: number, h0_d: number, pt: "%", tau: number, hinged: flag, shear_span: number, ru: 1/n, rotation: 1/n, moment: kN·m}
  sabtec_confined:
    title: {ja: 軸力比 0.35 超で特別条件を用いる断面, en: A section that uses the special conditions above an axial ratio of 0.35}
    fields: {member: text, storey: text, mark: text}
  sabtec_special_column:
    title: {ja: 両端ヒンジ部材とみなせる柱, en: A column that counts as hinged at both ends}
    fields: {member: text, storey: text, place: text, direction: text}
rules:
  - id: sabtec.claims
    clauses: [sabtec-5.3]
    optional: true
    parts:
      stated:
        for: {c: sabtec_hinged_column}
        all: {lines: {kind: column_rank, same: [storey, place, direction]}}
        let:
          basis: first_known(c.basis, 'special')
          axial_ratio: max(lines.axial)
          _mark: first_known(c.mark, max(lines.mark))
        derive:
          - kind: sabtec_claim
            fields:
              member: "'column'"
              storey: c.storey
              place: c.place
              mark: _mark
              direction: c.direction
              basis: basis
              axial_ratio: axial_ratio
              h0_d: min(lines.h0_d)
              pt: max(max(lines.pt_top, lines.pt_bottom))
              tau: max(max(lines.tau_top, lines.tau_bottom))
              hinged: any(lines.hinge_top or lines.hinge_bottom)
              shear_span: c.shear_span
              ru: c.ru
              rotation: c.rotation
              moment: c.moment
          - kind: sabtec_confined
            when: first_known(basis == 'special' and axial_ratio > 0.35 and known(_mark), false)
            fields: {member: "'column'", storey: c.storey, mark: _mark}
      implied:
        for: {m: column_rank}
        with: {s: {kind: sabtec_section, same: [storey, mark], where: [s.member == 'column', s.listed]}}
        all: {claims: {kind: sabtec_hinged_column, same: [storey, place, direction], optional: true}}
        when: first_known(found(s) and count(claims) == 0, false)
        let:
          _own: first_known(m.own_rank, m.rank)
        raise:
          - check: sabtec.hinged-column
            when: first_known(_own == 'FA' and m.axial > 0.35 or _own == 'FB' and m.axial > 0.45, false) and first_known(m.hinge_top or m.hinge_bottom or known(m.own_rank), true)
            subject: {kind: column, storey: m.storey}

  - id: sabtec.hinged-column
    clauses: [sabtec-5.3]
    optional: true
    parts:
      conditions:
        for: {c: sabtec_claim}
        with: &context
          drawn: {kind: column_section, same: [storey, mark]}
          excluded: {kind: sabtec_excluded, same: [member, storey, mark]}
        all:
          sections: &sections {kind: sabtec_section, same: [member, storey, mark], where: sections.listed}
          details: {kind: sabtec_detailed, same: [storey, mark]}
        when: c.basis == 'special'
        let:
          _covered: &covered cases(drawn.hoop_grade != '', count(sections) > 0 and not found(excluded), false)
          _confined: _covered and c.axial_ratio > 0.35
          least_shear_span: cases(any(sections.product in ['OT685', 'KH785']), 1.75, 1.5)
          rp [1/n]: max(1/100, c.rotation)
          rank: cases(c.ru >= 1.5 * max(1/67, c.rotation), 'FA', 'FB')
          legs: min(hoop_legs(sections.hoops))
          aspect: max(sections.depth / sections.b)
          muo: >-
            min(sabtec_balanced_moment(rectangle_side(sections.b, sections.shape), sections.depth, bar_area(sections.top_bars),
            yield_strength(sections.grade), sections.fc), where=sections.plane == first_letter(c.direction))
        subject: &column {kind: column, storey: c.storey, place: c.place, mark: c.mark, direction: c.direction}
        checks:
          - &is_covered
            when: not _covered
            say: hoops_concrete_outside
          - when: _covered
            require: c.shear_span >= least_shear_span
            say: qd_under
          # M/QD stands in for h0/D here, and cannot exceed it in a column that bends both ways.
          - when: first_known(c.shear_span > c.h0_d, false)
            else: query
            say: qd_over_puts
          - require: c.pt <= 1.0 %
            say: pt_over_range
          - require: c.tau <= 0.125
            say: fc_over_range
          - require: c.axial_ratio <= 0.6
            say: axial_ratio_over
          - require: c.ru >= 1.5 * rp
            say: limit_drift_ru
          - when: _confined
            require: legs >= 3
            say: axial_ratio_over_but
          - when: _confined
            require: aspect <= 2
            say: ratio_sides_over
          - when: _confined
            require: all(details.holds)
            clauses: [sabtec-5.3, sabtec-7]
            say: above_axial_ratio
          - when: _covered and c.axial_ratio > 0.4
            require: c.moment >= muo
            tolerance: setting.recomputation_tolerance * muo
            say: axial_ratio_over_balanced
        derive:
          - kind: axial_rank_exception
            when: status == 'pass'
            fields: &exception {storey: c.storey, place: c.place, direction: c.direction, rank: rank}
          - kind: sabtec_special_column
            when: status == 'pass'
            fields: {member: c.member, storey: c.storey, place: c.place, direction: c.direction}
      hinge:
        for: {c: sabtec_claim}
        with: {lifted: {kind: axial_rank_exception, same: [storey, place, direction]}}
        when: [found(lifted), lifted.rank == 'FB', c.hinged]
        subject: *column
        checks:
          - else: query
            say: column_hinges_but

  - id: sabtec.confinement-index
    clauses: [sabtec-index]
    optional: true
    for: {c: sabtec_claim}
    with: *context
    all:
      sections: *sections
      drawings: {kind: column_section, same: [storey, mark]}
    when: c.basis == 'index'
    let:
      _covered: *covered
      index: min(sabtec_confinement_index(sections.pw, sections.fwy, sections.fc, c.axial_ratio))
      legs: min(hoop_legs(sections.hoops))
      face_bars: min(bar_count(sections.top_bars, 1))
      pitch: max(hoop_pitch(sections.hoops))
      most_pitch: min(100 mm, 6 * min(thinnest_bar(sections.top_bars)))
      pg [%]: >-
        min(drawings.bar_count * min(bar_area(drawings.bars_x) / bar_count(drawings.bars_x), bar_area(drawings.bars_y) / bar_count(drawings.bars_y))
        / (drawings.dx * drawings.dy))
      rank: "'FA'"
    subject: *column
    checks:
      - *is_covered
      - when: _covered
        require: index >= 1
        say: index_fc_under
      - require: c.axial_ratio <= 0.67
        say: axial_ratio_over_table
      - require: c.h0_d >= cases(c.axial_ratio > 0.45, 3.0, 2.0)
        say: under_least_above
      - when: c.axial_ratio > 0.45
        require: pg >= 1.6 %
        say: axial_ratio_over_but_pg
      - require: c.tau <= 0.20
        say: fc_over
      - when: _covered
        require: legs >= 4
        say: one_direction_fewer
      - when: _covered
        require: face_bars >= 4
        say: one_face_bars
      - when: _covered
        require: pitch <= most_pitch
        say: pitch_over_mm
    derive: [{kind: axial_rank_exception, when: status == 'pass', fields: *exception}]
