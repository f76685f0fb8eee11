# The two ways in which a well-confined column may be FA or FB apart from the table of 告示1792.
format: 2
kinds:
  sabtec_claim:
    title: {ja: SABTEC指針で種別を判定した柱の諸元, en: Data of a column ranked by the SABTEC guideline}
    fields:
      {member: text, storey: text, place: text, mark: text, direction: text, basis: text, axial_ratio: number,
       h0_d: number, pt: "%", tau: number, hinged: flag, shear_span: number, ru: 1/n, rotation: 1/n, moment: kN·m}
  sabtec_confined:
    title: {ja: 軸力比 0.35 超で特別条件を用いる断面, en: A section that uses the special conditions above an axial ratio of 0.35}
    fields: {member: text, storey: text, mark: text}
  # `holds` is always left out, so that what rests on the claim is undecided too.
  sabtec_open_claim:
    title: {ja: 特例の適否が決まらない柱, en: A column whose lifted rank is undecided}
    fields: {member: text, storey: text, place: text, direction: text, holds: flag}
    optional: [holds]
  sabtec_special_column:
    title: {ja: 両端ヒンジ部材とみなせる柱, en: A column that counts as hinged at both ends}
    fields: {member: text, storey: text, place: text, direction: text}
tables:
  special_shear_span:
    title: {ja: 特別条件の適用範囲 (M/QD の下限), en: The least M/QD for the special conditions}
    clauses: [sabtec-5.3]
    inputs: {product: text}
    gives: number
    rows:
      - ["OT685, KH785", 1.75]
      - [otherwise, 1.5]
  index_least_height:
    title: {ja: 解表5.2 h0/D の下限, en: "Commentary table 5.2: the least h0/D"}
    clauses: [sabtec-index]
    inputs: {axial_ratio: number}
    gives: number
    rows:
      - ["<= 0.45", 2.0]
      - [otherwise, 3.0]
rules:
  - id: sabtec.claims
    clauses: [sabtec-5.3]
    optional: true
    parts:
      stated:
        for: {c: sabtec_hinged_column}
        with: {drawn: {kind: column_section, same: [storey, mark]}}
        all:
          lines: {kind: column_rank, same: [storey, place, direction]}
          ends:
            kind: column_shear
            same: [storey, place, direction]
            optional: true
            where: "ends.stage == 'ds' and ends.plane in ['loading', first_letter(c.direction)]"
        assume:
          c.basis: {value: "'special'", leans: neither, because: blank_is_special}
        let:
          member: "'column'"
          basis: c.basis
          mark: first_known(c.mark, max(lines.mark))
          _slack: 1 + setting.recomputation_tolerance
          _in_x: first_letter(c.direction) == 'X'
          # What the section and the shear guarantee give replaces a printed or claimed value that is less safe.
          _axial: max(ends.axial) / (drawn.dx * drawn.dy * drawn.fc)
          axial_ratio: cases(surely(_axial > _slack * max(lines.axial)), _axial, max(lines.axial))
          _pt [%]: bar_area(cases(_in_x, drawn.bars_x, drawn.bars_y)) / (drawn.dx * drawn.dy)
          _printed_pt: max(max(lines.pt_top, lines.pt_bottom))
          pt: cases(surely(_pt > _slack * _printed_pt), _pt, _printed_pt)
          _tau: max(abs(ends.qm)) / (drawn.dx * drawn.dy * drawn.fc)
          _printed_tau: max(max(lines.tau_top, lines.tau_bottom))
          tau: cases(surely(_tau > _slack * _printed_tau), _tau, _printed_tau)
          _span: max(ends.m_qd) * cases(_in_x, 1 - drawn.dt_x / drawn.dx, 1 - drawn.dt_y / drawn.dy)
          shear_span: cases(surely(c.shear_span > _slack * _span and max(ends.m_qd) < 3), _span, c.shear_span)
          h0_d: min(lines.h0_d)
          hinged: any(lines.hinge_top or lines.hinge_bottom)
        derive:
          - {kind: sabtec_claim, from: c}
          - {kind: sabtec_confined, when: basis == 'special' and known(mark) and surely(axial_ratio > 0.35), from: c}

      implied:
        for: {m: column_rank}
        with: {s: {kind: sabtec_section, same: [storey, mark], where: [s.member == 'column', s.listed]}}
        all: {claims: {kind: sabtec_hinged_column, same: [storey, place, direction], optional: true}}
        when: found(s) and count(claims) == 0
        let:
          _own: first_known(m.own_rank, m.rank)
          _lifted: surely(_own == 'FA' and m.axial > 0.35 or _own == 'FB' and m.axial > 0.45)
        raise:
          - check: sabtec.hinged-column
            when: _lifted and possibly(m.hinge_top or m.hinge_bottom or known(m.own_rank))
            subject: {kind: column, storey: m.storey, place: m.place, direction: m.direction}
        derive:
          - kind: sabtec_open_claim
            when: _lifted and m.axial <= 0.67 and not surely(s.plain)
            from: m
            fields: {member: "'column'"}

      open:
        for: {c: sabtec_open_claim}
        derive: [{kind: axial_rank_exception, from: c}]

  - id: sabtec.hinged-column
    clauses: [sabtec-5.3]
    optional: true
    subject: {kind: column, storey: c.storey, place: c.place, mark: c.mark, direction: c.direction}
    parts:
      conditions:
        for: {c: sabtec_claim}
        with:
          drawn: {kind: column_section, same: [storey, mark]}
          excluded: {kind: sabtec_excluded, same: [member, storey, mark]}
        all:
          sections: {kind: sabtec_section, same: [member, storey, mark], where: sections.listed}
          details: {kind: sabtec_detailed, same: [storey, mark]}
          hooks: sabtec_hook_fault
        when: c.basis == 'special'
        let:
          _hoops: cases(known(drawn.hoop_grade_x), drawn.hoop_grade_x, drawn.hoop_grade)
          _covered: >-
            cases(_hoops != '', any(sections.plane == 'X') and any(sections.plane == 'Y') and not found(excluded),
            false)
          _confined: _covered and c.axial_ratio > 0.35
          least_shear_span: max(special_shear_span(sections.product))
          rp [1/n]: max(1/100, c.rotation) # table 5.1
          rank: cases(c.ru >= 1.5 * max(1/67, c.rotation), 'FA', 'FB')
          legs: min(hoop_legs(sections.hoops))
          aspect: max(sections.depth / sections.b)
          _product: min(sections.product)
          _size: min(hoop_diameter(sections.hoops))
          muo: >-
            min(sabtec_balanced_moment(rectangle_side(sections.b, sections.shape), sections.depth,
            bar_area(sections.top_bars), yield_strength(sections.grade), sections.fc),
            where=sections.plane == first_letter(c.direction))
        checks:
          - {when: not _covered, say: outside_the_guideline}
          - {when: _covered, require: c.shear_span >= least_shear_span, say: shear_span_too_short}
          # M/QD stands in for h0/D here, and cannot exceed it in a column that bends both ways.
          - {when: surely(c.shear_span > c.h0_d), else: query, say: no_point_of_contraflexure}
          - {require: c.pt <= 1.0 %, say: too_much_steel}
          - {require: c.tau <= 0.125, say: too_much_shear}
          - {require: c.axial_ratio <= 0.6, say: too_much_axial_force}
          - {require: c.ru >= 1.5 * rp, say: too_little_rotation}
          - {when: _confined, require: legs >= 3, say: no_inner_ties}
          - {when: _confined, require: aspect <= 2, say: too_flat}
          - {when: _confined, require: all(details.holds), clauses: [sabtec-5.3, sabtec-7], say: not_detailed}
          - when: _confined and surely(any(hooks.product == _product and hooks.db == _size))
            clauses: [sabtec-5.3, sabtec-7]
            say: hooks_not_detailed
          - when: _covered and c.axial_ratio > 0.4
            require: c.moment >= muo
            tolerance: setting.recomputation_tolerance * muo
            say: moment_under_balanced
        derive:
          - {kind: axial_rank_exception, when: status == 'pass', from: c}
          - {kind: sabtec_special_column, when: status == 'pass', from: c}
          - {kind: sabtec_open_claim, when: "status in ['unknown', 'query']", from: c}

      hinge:
        for: {c: sabtec_claim}
        with: {lifted: {kind: axial_rank_exception, same: [storey, place, direction]}}
        when: [surely(lifted.rank == 'FB'), c.hinged]
        checks: [{else: query, say: hinges_but_only_fb}]

  - id: sabtec.confinement-index
    clauses: [sabtec-index]
    optional: true
    for: {c: sabtec_claim}
    with:
      drawn: {kind: column_section, same: [storey, mark]}
      excluded: {kind: sabtec_excluded, same: [member, storey, mark]}
    all:
      sections: {kind: sabtec_section, same: [member, storey, mark], where: sections.listed}
      ends: {kind: column_section, same: [storey, mark]}
    when: c.basis == 'index'
    let:
      _hoops: cases(known(drawn.hoop_grade_x), drawn.hoop_grade_x, drawn.hoop_grade)
      _covered: >-
        cases(_hoops != '', any(sections.plane == 'X') and any(sections.plane == 'Y') and not found(excluded), false)
      index: min(sabtec_confinement_index(sections.pw, sections.fwy, sections.fc, c.axial_ratio))
      least_height: index_least_height(c.axial_ratio)
      legs: min(hoop_legs(sections.hoops))
      face_bars: min(bar_count(sections.top_bars, 1))
      pitch: max(hoop_pitch(sections.hoops))
      most_pitch: min(100 mm, 6 * min(thinnest_bar(sections.top_bars)))
      pg [%]: >-
        min(ends.bar_count / (ends.dx * ends.dy)
        * min(bar_area(ends.bars_x) / bar_count(ends.bars_x), bar_area(ends.bars_y) / bar_count(ends.bars_y)))
      rank: "'FA'"
    subject: {kind: column, storey: c.storey, place: c.place, mark: c.mark, direction: c.direction}
    checks:
      - {when: not _covered, say: outside_the_guideline}
      - {when: _covered, require: index >= 1, say: index_too_low}
      - {require: c.axial_ratio <= 0.67, say: axial_force_over_table}
      - require: c.h0_d >= least_height
        say: too_squat
        unless:
          - {clause: sabtec-index, when: not c.hinged and 2 * c.shear_span >= least_height, then: pass, say: by_2m_qd}
      - {when: c.axial_ratio > 0.45, require: pg >= 1.6 %, say: too_little_steel}
      - {require: c.tau <= 0.20, say: shear_over_table}
      - {when: _covered, require: legs >= 4, say: too_few_ties}
      - {when: _covered, require: face_bars >= 4, say: too_few_bars}
      - {when: _covered, require: pitch <= most_pitch, say: pitch_too_wide}
    derive:
      - {kind: axial_rank_exception, when: status == 'pass', from: c}
      - {kind: sabtec_open_claim, when: "status in ['unknown', 'query']", from: c}
