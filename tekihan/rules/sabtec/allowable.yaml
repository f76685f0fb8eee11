format: 2
rules:
  - id: sabtec.long-term
    clauses: [sabtec-4]
    optional: true
    parts:
      beam:
        for: {f: sabtec_beam_force}
        with: &beam_section
          drawn: {kind: beam_section, same: [storey, mark, position]}
          s: {kind: sabtec_section, same: [storey, mark, position], where: s.member == 'beam'}
          excluded: {kind: sabtec_excluded, same: [storey, mark], where: excluded.member == 'beam'}
        # A row whose section or grade is absent must end as unknown, which the first condition sees to.
        when: &covered_beam [&beam_drawn drawn.stirrup_grade != '', &beam_found found(s) or not known(drawn.stirrup_grade), &listed "first_known(s.listed, true)", &included not found(excluded)]
        let:
          d: &beam_d first_known(cases(f.tension_face == 'top', s.d_top, s.d_bottom), min(s.d_top, s.d_bottom))
          ql: abs(f.ql)
          uncracked: sabtec_long_term_shear('beam', s.b, d, s.fc, f.m_qd_long)
          qal: cases(ql > uncracked and f.cracking, sabtec_long_term_shear('beam', s.b, d, s.fc, f.m_qd_long, s.pw, true), uncracked)
        subject: &beam_subject {kind: beam, storey: f.storey, place: f.place, mark: f.mark}
        checks: &long_term
          - require: ql <= qal
            say: long_term_shear
      column:
        for: {f: sabtec_column_force}
        with: &column_section
          drawn: {kind: column_section, same: [storey, mark, position]}
          s: {kind: sabtec_section, same: [storey, mark, position, plane], where: s.member == 'column'}
          excluded: {kind: sabtec_excluded, same: [storey, mark], where: excluded.member == 'column'}
        when: &covered_column [&column_drawn drawn.hoop_grade != '', &column_found found(s) or not known(drawn.hoop_grade), *listed, *included]
        let:
          ql: abs(f.ql)
          qal: sabtec_long_term_shear('column', rectangle_side(s.b, s.shape), s.d_top, s.fc, f.m_qd_long)
        subject: &column_subject {kind: column, storey: f.storey, place: f.place, mark: f.mark, direction: f.plane}
        checks: *long_term

  - id: sabtec.damage
    clauses: [sabtec-4]
    optional: true
    parts:
      beam:
        for: {f: sabtec_beam_force}
        with: {<<: *beam_section, m: {kind: beam, same: [storey, place]}}
        when: *covered_beam
        let:
          d: *beam_d
          qds: abs(f.ql) + abs(f.qe)
          qas: sabtec_damage_shear('beam', s.b, d, s.depth, m.clear_length, s.fc, f.m_qd_short, s.pw, s.strength_class)
        subject: *beam_subject
        checks: &damage
          - require: qds <= qas
            say: ql_qe_over
      column:
        for: {f: sabtec_column_force}
        with: {<<: *column_section, m: {kind: column, same: [storey, place]}}
        when: *covered_column
        let:
          qds: abs(f.ql) + abs(f.qe)
          qas: sabtec_damage_shear('column', rectangle_side(s.b, s.shape), s.d_top, s.depth, m.clear_height, s.fc, f.m_qd_short, s.pw, s.strength_class)
        subject: *column_subject
        checks: *damage

  - id: sabtec.safety
    clauses: [sabtec-4]
    optional: true
    parts:
      beam:
        for: {f: sabtec_beam_force}
        with: *beam_section
        all: {routes: route}
        when: [&asked "known(f.n) or known(f.qy) or first_known(any(routes.route != '3'), false)", *beam_drawn, *beam_found, *listed, *included]
        let:
          d: *beam_d
          _at_yield: abs(f.ql) + f.qy
          _factored: &factored abs(f.ql) + max(f.n, 1.5) * abs(f.qe)
          qd: &lesser first_known(min(_at_yield, _factored), _at_yield, _factored)
          qa: sabtec_safety_shear('beam', s.b, d, s.fc, f.m_qd_short, s.pw, s.strength_class)
          _binding: &binding not first_known(all(routes.route == '3'), false)
        subject: *beam_subject
        checks: &safety
          - require: qd <= qa
            fail_if: _binding
            say: design_shear_safety
          - when: not known(f.qy)
            require: f.n >= 1.5
            fail_if: _binding
            say: factor_eq_under
            advice: use_more_shear
      column:
        for: {f: sabtec_column_force}
        with: *column_section
        all: {routes: route}
        when: [*asked, *column_drawn, *column_found, *listed, *included]
        let:
          _at_yield: f.qy
          _factored: *factored
          qd: *lesser
          qa: sabtec_safety_shear('column', rectangle_side(s.b, s.shape), s.d_top, s.fc, f.m_qd_short, s.pw, s.strength_class)
          _binding: *binding
        subject: *column_subject
        checks: *safety
