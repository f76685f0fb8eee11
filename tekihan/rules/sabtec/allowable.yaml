format: 2
kinds:
  # A row of design shears with its section. A row for a beam's ends also gives one for weaker stirrups at mid-span.
  sabtec_beam_demand:
    title: {ja: 高強度せん断補強筋の梁の設計用せん断力, en: Design shears on a beam with high-strength stirrups}
    fields: &demand
      {member: text, storey: text, place: text, mark: text, position: text, axis: text, ql: kN, qe: kN,
       m_qd_long: number, m_qd: number, n: number, qy: kN, cracking: flag, b: mm, d: mm, depth: mm, length: mm,
       fc: N/mm2, pw: "%", strength_class: text, hoops: text, product: text}
  sabtec_column_demand:
    title: {ja: 高強度せん断補強筋の柱の設計用せん断力, en: Design shears on a column with high-strength hoops}
    fields: *demand
tables:
  safety_shear_factor:
    title: {ja: 安全短期設計用せん断力の割増率 n の下限, en: The least factor n on the seismic shear for safety}
    clauses: [sabtec-4, notice-1791]
    inputs: {route: text}
    gives: number
    rows:
      - ["2, 2-1, 2-2", 2.0]
      - [otherwise, 1.5]
rules:
  - id: sabtec.demands
    clauses: [sabtec-4]
    optional: true
    let:
      ql: abs(f.ql)
      qe: abs(f.qe)
      # The larger end moment is at least QE over half the length, whatever M/Qd the row claims.
      _least_m_qd: abs(f.qe) * length / 2 / ((abs(f.ql) + abs(f.qe)) * d)
      m_qd: >-
        cases(surely(_least_m_qd > (1 + setting.recomputation_tolerance) * f.m_qd_short), _least_m_qd, f.m_qd_short)
      depth: s.depth
      fc: s.fc
      pw: s.pw
      strength_class: s.strength_class
      hoops: s.hoops
      product: s.product
    # A row whose section or grade is absent goes on with its values missing, so that it ends as unknown.
    when: (found(s) or not known(_grade)) and possibly(s.listed) and not found(excluded)
    parts:
      beam:
        for: {f: sabtec_beam_force}
        with:
          m: {kind: beam, same: [storey, place]}
          drawn:
            {kind: beam_section, same: [storey, mark],
             where: "drawn.position == section_end(f.position, surely(m.mirrored))"}
          s:
            {kind: sabtec_section, same: [storey, mark],
             where: [s.member == 'beam', "s.position == section_end(f.position, surely(m.mirrored))"]}
          excluded: {kind: sabtec_excluded, same: [storey, mark], where: excluded.member == 'beam'}
        let:
          _grade: drawn.stirrup_grade
          d: first_known(cases(f.tension_face == 'top', s.d_top, s.d_bottom), min(s.d_top, s.d_bottom))
          length: m.clear_length
        derive: [{kind: sabtec_beam_demand, from: f, fields: {member: "'beam'", axis: m.axis, b: s.b}}]

      # The seismic shear is the same along the span, and the long-term shear is about nil at its middle.
      middle:
        for: {f: sabtec_beam_force}
        with:
          m: {kind: beam, same: [storey, place]}
          end:
            {kind: beam_section, same: [storey, mark],
             where: "end.position == section_end(f.position, surely(m.mirrored))"}
          s: {kind: sabtec_section, same: [storey, mark], where: s.member == 'beam' and s.position == 'center'}
          excluded: {kind: sabtec_excluded, same: [storey, mark], where: excluded.member == 'beam'}
        all: {stated: {kind: sabtec_beam_force, same: [storey, place], where: stated.position == 'center'}}
        when: count(stated) == 0 and surely(s.pw * s.b * s.depth < hoop_ratio(end.stirrups, end.b) * end.b * end.depth)
        let:
          _grade: s.product
          ql: 0 kN
          d: min(s.d_top, s.d_bottom)
          length: m.clear_length
        derive:
          - {kind: sabtec_beam_demand, from: f, fields: {member: "'beam'", position: "'center'", axis: m.axis, b: s.b}}

      column:
        for: {f: sabtec_column_force}
        with:
          m: {kind: column, same: [storey, place]}
          drawn: {kind: column_section, same: [storey, mark, position]}
          s: {kind: sabtec_section, same: [storey, mark, position, plane], where: s.member == 'column'}
          excluded: {kind: sabtec_excluded, same: [storey, mark], where: excluded.member == 'column'}
        let:
          _grade: first_known(drawn.hoop_grade, cases(f.plane == 'X', drawn.hoop_grade_x, drawn.hoop_grade_y))
          b: rectangle_side(s.b, s.shape)
          d: s.d_top
          length: m.clear_height
        derive:
          - {kind: sabtec_column_demand, from: f, fields: {member: "'column'", axis: f.plane, cracking: "false"}}

  - id: sabtec.long-term
    clauses: [sabtec-4]
    optional: true
    let:
      d: f.d
      ql: f.ql
      uncracked: sabtec_long_term_shear(f.member, f.b, d, f.fc, f.m_qd_long) # eq. 4.5
      _cracked: sabtec_long_term_shear(f.member, f.b, d, f.fc, f.m_qd_long, f.pw, true) # eq. 4.6
      qal: cases(ql > uncracked and f.cracking, _cracked, uncracked)
    checks:
      - {require: ql <= qal, say: over_long_term}
    parts:
      beam:
        for: {f: sabtec_beam_demand}
        subject: {kind: beam, storey: f.storey, place: f.place, mark: f.mark}
      column:
        for: {f: sabtec_column_demand}
        subject: {kind: column, storey: f.storey, place: f.place, mark: f.mark, direction: f.axis}

  - id: sabtec.damage
    clauses: [sabtec-4]
    optional: true
    let:
      d: f.d
      qds: f.ql + f.qe # eq. 4.1
      qas: sabtec_damage_shear(f.member, f.b, d, f.depth, f.length, f.fc, f.m_qd, f.pw, f.strength_class)
    checks:
      - {require: qds <= qas, say: over_damage_limit}
    parts:
      beam:
        for: {f: sabtec_beam_demand}
        subject: {kind: beam, storey: f.storey, place: f.place, mark: f.mark}
      column:
        for: {f: sabtec_column_demand}
        subject: {kind: column, storey: f.storey, place: f.place, mark: f.mark, direction: f.axis}

  - id: sabtec.safety
    clauses: [sabtec-4, notice-1791]
    optional: true
    with: {r: {kind: route, where: possibly(r.axis == f.axis)}}
    when: known(f.n) or known(f.qy) or surely(r.route != '3')
    bounds:
      least_n: {least: 1.5, most: 2.0, because: on_any_route}
    let:
      d: f.d
      least_n: safety_shear_factor(r.route)
      _at_yield: f.qy + cases(f.member == 'beam', f.ql, 0) # eqs. 4.2 and 4.3
      _factored: f.ql + max(f.n, least_n) * f.qe # eq. 4.4
      qd: first_known(min(_at_yield, _factored), _at_yield, _factored)
      qa: sabtec_safety_shear(f.member, f.b, d, f.fc, f.m_qd, f.pw, f.strength_class)
    checks:
      # A larger n than the route needs is the designer's own choice.
      - {require: qd <= qa, fail_if: f.ql + least_n * f.qe > qa, say: over_safety_limit}
      - {when: not known(f.qy), require: f.n >= least_n, say: factor_too_small, advice: raise_the_factor}
    unless:
      - {clause: sabtec-4, when: r.route == '3', then: query, say: ultimate_design_may_do}
    parts:
      beam:
        for: {f: sabtec_beam_demand}
        subject: {kind: beam, storey: f.storey, place: f.place, mark: f.mark}
      column:
        for: {f: sabtec_column_demand}
        subject: {kind: column, storey: f.storey, place: f.place, mark: f.mark, direction: f.axis}
