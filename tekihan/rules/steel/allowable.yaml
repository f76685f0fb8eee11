# A program rounds its forces up, so ours are taken one unit lower: each of our ratios is the low end of its interval.
format: 2
assume:
  steel_settings.scallop: &no_loss {value: "0", leans: lenient, clause: screening-policy, because: no_deduction_stated}
  steel_settings.web_at_ends: &whole {value: "true", leans: lenient, clause: screening-policy, because: no_deduction_stated}
  steel_column_stress.c: &uniform {value: "1", leans: neither, because: blank_c}
  steel_beam_stress.c: *uniform
  steel_beam_stress.n: &none {value: "0", leans: neither, because: blank_means_none}
rules:
  - id: steel.allowable
    clauses: [order-90-steel, notice-1024-buckling]
    optional: true
    let:
      _slack: setting.recomputation_tolerance
      _digit: 0.01  # the last of a printed ratio
    subject: {kind: m.role, storey: s.storey, place: s.place, mark: s.mark}
    parts:
      column:
        for: {s: steel_column_stress}
        with:
          m: {kind: steel_member, same: [storey, place], where: m.role == 'column'}
          c: {kind: steel_column, same: [storey, place]}
          buckling: {kind: column_buckling, same: [storey, place]}
          shaft: {kind: steel_column_stress, same: [storey, place, axis, position, case], where: shaft.part == 'member'}
          across: {kind: steel_column_stress, same: [storey, place, position, part, case], where: across.axis != s.axis}
          how: {kind: steel_settings, where: how.role == 'column'}
        assume: {other_moment: {value: "0", leans: lenient, clause: screening-policy, because: no_other_moment}}
        let:
          section: cases(s.position == 'top', m.end_section, s.position == 'bottom', m.start_section, m.section)
          _f: cases(s.position == 'top', m.end_f, s.position == 'bottom', m.start_f, m.f)
          _term: cases(is_long_term(s.case), 1, 1.5)
          _ft: _term * steel_ft(_f)
          _h: steel_shape(section) == 'H'
          _strong: (not _h and steel_size(section, 'depth') == steel_size(section, 'width')) or s.axis == c.strong_axis
          _part: cases(not _h or s.position == 'center', 'middle', s.part == 'weld' and surely(how.fillet_web), 'weld', 'end')
          _web: _part == 'middle' or how.web_at_ends
          _scallop: cases(_part == 'middle', 0, how.scallop)
          z [cm3]: checked_modulus(section, _part, cases(_strong, 'strong', 'weak'), _web, _scallop)
          area [cm2]: checked_area(section, _part, _scallop)
          aw [cm2]: checked_shear_area(section, _part, cases(_strong, 'strong', 'weak'), _scallop)
          _buckled: cases(_h and s.part == 'member', _term * steel_fb(section, _f, s.lb, s.c), _ft)
          fb: cases(_strong, _buckled, _ft)
          fc: cases(s.n > 0 and s.part == 'member', _term * buckling.fc, _ft)
          _rounded: cases(known(s.total), 1, 0)
          _sigma_c: max(abs(s.n) - _rounded * 1 kN, 0) / area
          _sigma_b: max(abs(s.m) - _rounded * 1 kN*m, 0) / z
          # The welded end of a card prints a shear that is not the one it checked.
          _tau: max(abs(first_known(shaft.q, s.q)) - _rounded * 1 kN, 0) / aw
          _its_other: cases(s.axis == 'X', s.ratio_y, s.ratio_x)
          _counted_elsewhere: not known(s.other_m) and (known(_its_other) or (found(across) and not _strong))
          other_moment [kN·m]: cases(_counted_elsewhere, 0, first_known(s.other_m, across.m))
          _other_sigma: abs(other_moment) / checked_modulus(section, _part, cases(_strong, 'weak', 'strong'), _web, _scallop)
          _other: cases(other_moment != 0, _other_sigma / cases(_strong, _ft, _buckled), known(_its_other), max(_its_other - _digit, 0), 0)
          axial: _sigma_c / fc
          bending: _sigma_b / fb
          total: axial + bending + _other
          shear: cases(s.position == 'center' and not known(s.q), 0, _tau / (_term * steel_fs(_f)))
          _sigma: _sigma_c + cases(_h, _sigma_b * combined_stress_depth(section, _part, _scallop), _sigma_b + _other * _ft)
          combined: cases(s.position == 'center' or not _strong, 0, sqrt(_sigma^2 + 3 * _tau^2) / _ft)
          _its_fb: cases(s.axis == 'X', s.fbx, s.fby)
          _its_bending: cases(s.axis == 'X', s.ratio_x, s.ratio_y)
          _its_total: s.total
        checks: &stress_checks
          - {require: "max(total, shear, combined) <= 1", say: overstressed, advice: revise_section}
          - {when: known(s.z), require: s.z <= z, tolerance: 1 cm3 + _slack * z, else: query, say: z_high}
          - {when: known(s.area), require: s.area <= area, tolerance: 0.1 cm2 + _slack * area, else: query, say: area_high}
          - {when: known(s.shear_area), require: s.shear_area <= aw, tolerance: 0.1 cm2 + _slack * aw, else: query, say: aw_high}
          - {when: known(_its_fb), require: _its_fb <= fb, tolerance: 1.5 N/mm2, else: query, say: fb_high}
          - {when: known(s.axial_ratio), require: abs(s.axial_ratio) >= axial, tolerance: _digit, else: query, say: axial_low}
          - {when: known(_its_bending), require: _its_bending >= bending, tolerance: _digit, else: query, say: bending_low}
          - {when: known(s.total), require: s.total >= total, tolerance: _digit, else: query, say: total_low}
          - {when: known(s.shear_ratio), require: s.shear_ratio >= shear, tolerance: _digit, else: query, say: shear_low}
          - {when: known(s.combined), require: s.combined >= combined, tolerance: _digit, else: query, say: combined_low}
        derive: &stress_ratios
          - {kind: printed_ratio, when: known(_its_total), from: m, fields: {check: "'bending'", ratio: _its_total}}
          - {kind: printed_ratio, when: known(s.shear_ratio), from: m, fields: {check: "'shear'", ratio: s.shear_ratio}}
          - {kind: printed_ratio, when: known(s.combined), from: m, fields: {check: "'combined'", ratio: s.combined}}
          - {kind: recomputed_ratio, from: m, fields: {check: "'bending'", ratio: total},
             when: known(total) and possibly(total > _its_total + _digit)}
          - {kind: recomputed_ratio, from: m, fields: {check: "'shear'", ratio: shear},
             when: surely(shear > 0) and possibly(shear > s.shear_ratio + _digit)}
          - {kind: recomputed_ratio, from: m, fields: {check: "'combined'", ratio: combined},
             when: surely(combined > 0) and possibly(combined > s.combined + _digit)}
          - {kind: same_cause, when: "surely(max(total, shear, combined) > 1)", from: s,
             fields: &under_this {rule: "'member.ratio'", mark: "''", item: "''", under: "'steel.allowable'"}}

      column-buckling:
        for: {c: steel_column, ours: column_buckling}
        join: ours.storey == c.storey and ours.place == c.place
        all: {rows: {kind: steel_column_stress, optional: true, same: [storey, place]}}
        when: known(ours.fc)
        subject: {kind: column, storey: c.storey, place: c.place, mark: c.mark}
        let:
          # A column that is only ever in tension is printed with ft.
          _compressed: possibly(min(rows.n) >= 0)
        checks:
          - when: known(c.i_x) and known(c.i_y)
            require: max(c.i_x / ours.i_x, c.i_y / ours.i_y) <= 1 + _slack
            else: query
            say: gyration_overstated
          - when: known(c.slenderness_x) and known(c.slenderness_y)
            require: min(c.slenderness_x / ours.slenderness_x, c.slenderness_y / ours.slenderness_y) >= 1 - _slack
            else: query
            say: slenderness_understated
          - when: _compressed and known(c.fc_long)
            require: c.fc_long <= ours.fc
            tolerance: 1 N/mm2 + 2 * _slack * ours.fc
            else: query
            say: fc_long_overstated
          - when: _compressed and known(c.fc_short)
            require: c.fc_short <= 1.5 * ours.fc
            tolerance: 1 N/mm2 + 3 * _slack * ours.fc
            else: query
            say: fc_short_overstated

      beam:
        for: {s: steel_beam_stress}
        with:
          m: {kind: steel_member, same: [storey, place], where: m.role == 'beam'}
          b: {kind: steel_beam, same: [storey, place]}
          along: {kind: steel_beam_stress, same: [storey, place, position, part], where: along.loading == 'along'}
          splice: {kind: steel_connection, same: [storey, place], where: splice.part == 'splice' and splice.end == s.position}
          how: {kind: steel_settings, where: how.role == 'beam'}
        assume: {_counted: *whole, _flange_loss: *no_loss, _web_loss: *no_loss}
        let:
          _middle: s.position == 'center' or s.part == 'splice'
          section: cases(_middle, m.section, s.position == 'left', m.start_section, m.end_section)
          _f: cases(_middle, m.f, s.position == 'left', m.start_f, m.end_f)
          _term: cases(is_long_term(s.case), 1, 1.5)
          _ft: _term * steel_ft(_f)
          _part: >-
            cases(s.part == 'splice', 'splice', _middle, 'middle', s.part == 'weld' and surely(how.fillet_web), 'weld', 'end')
          _counted: cases(_part == 'splice', how.web_at_splices, how.web_at_ends)
          _web: cases(_part == 'middle', possibly(how.web_at_center), _counted)
          _scallop: cases(_middle, 0, how.scallop)
          # A program uses its flat rate of loss only where it has no bolts, and may have bolts that it does not print.
          _flat: _part == 'splice' and not known(first_known(s.z, along.z))
          _bolted: _part == 'splice' and known(splice.flange_bolts)
          _flange_loss: cases(_bolted, hole_loss(section, splice.flange_bolts, 'flange'), _flat, how.flange_loss, 0)
          _web_loss: cases(_bolted, hole_loss(section, splice.web_bolts, 'web'), _flat, how.web_loss, 0)
          z [cm3]: checked_modulus(section, _part, 'strong', _web, _scallop, _flange_loss)
          area [cm2]: >-
            cases(s.n < 0, checked_area(section, _part, _scallop, _flange_loss, _web_loss), checked_area(section, _part, _scallop))
          aw [cm2]: checked_shear_area(section, _part, 'strong', _scallop, _web_loss)
          _lb: first_known(s.lb, along.lb)
          fb: cases(s.part == 'weld', _ft, _term * steel_fb(section, _f, _lb, s.c))
          # A program may know a shorter strong-axis length than the member's, so only Lb can refute its fc.
          _by_lb: _lb / steel_gyration(section, 'weak')
          _slenderness: cases(known(s.fc), _by_lb, max(_by_lb, b.length / steel_gyration(section, 'strong')))
          _fc: cases(s.n > 0 and s.part != 'weld', _term * steel_fc(_f, _slenderness), _ft)
          fc: first_known(min(_fc, abs(s.fc)), _fc)
          _rounded: cases(known(s.bending_ratio), 1, 0)
          _sigma_c: max(abs(s.n) - _rounded * 1 kN, 0) / area
          _sigma_b: max(abs(s.m) - _rounded * 1 kN*m, 0) / first_known(min(z, first_known(s.z, along.z)), z)
          _tau: max(abs(s.q) - _rounded * 1 kN, 0) / first_known(min(aw, s.shear_area), aw)
          axial: _sigma_c / fc
          bending: _sigma_b / fb
          total: axial + bending
          shear: cases(s.position == 'center' and not known(s.q), 0, _tau / (_term * steel_fs(_f)))
          # Only a web that shares the bending has both stresses. A printed value is held to the lesser of the two depths.
          combined: >-
            cases(_middle or not _web, 0,
            sqrt((_sigma_c + _sigma_b * combined_stress_depth(section, cases(known(s.combined), 'weld', _part), _scallop))^2
            + 3 * _tau^2) / _ft)
          _its_fb: s.fb
          _its_bending: s.bending_ratio
          _its_total: first_known(s.total, s.bending_ratio)
        checks: *stress_checks
        derive: *stress_ratios

      # A row at the centre needs no shear, but some row of the beam does.
      beam-shear:
        for: {s: steel_beam_stress}
        join: s.position == 'center' and not known(s.q)
        all: {rows: {kind: steel_beam_stress, same: [storey, place]}}
        when: not any(known(rows.q) or rows.position != 'center')
        subject: {kind: beam, storey: s.storey, place: s.place, mark: s.mark}
        checks: [{require: abs(s.q) >= 0, say: no_shear}]

      brace:
        for: {s: steel_brace}
        with: {m: {kind: steel_member, same: [storey, place], where: m.role == 'brace'}}
        assume:
          f: {value: 235 N/mm2, leans: safe, because: weakest_usual_grade}
          s.tension_only: {value: "false", leans: neither, because: blank_means_no}
          s.nl: *none
          s.ns: *none
          s.nw_plus: *none
          s.nw_minus: *none
          reversed_force: {value: "0", leans: lenient, clause: screening-policy, because: one_way_only}
          threaded_area: {value: area, leans: lenient, clause: screening-policy, because: no_thread_deducted}
        let:
          f: m.f
          area [cm2]: steel_area(m.section)
          _welded: not known(s.bolts) and (known(s.effective_area) or steel_shape(m.section) not in ['angle', 'channel', 'flat'])
          threaded_area [cm2]: cases(steel_shape(m.section) == 'round', s.effective_area, area)
          reversed_force: cases(s.tension_only and s.nk_plus < 0 and not known(s.nk_minus), 0, s.nk_minus)
          _net: cases(_welded, min(area, threaded_area), brace_effective_area(m.section, s.bolts))
          # Our areas of angles and channels leave out the fillets of all but a few sizes.
          _margin: cases(steel_shape(m.section) in ['angle', 'channel'], 0.04, _slack)
          effective_area [cm2]: cases(surely(s.effective_area <= _net * (1 + _margin)), s.effective_area, _net)
          in_tension: effective_area * steel_ft(f)
          in_compression: area * steel_fc(f, first_known(s.lk, s.length) / steel_gyration(m.section))
          _printed: first_known(max(s.tension_ratio, s.compression_ratio), s.tension_ratio, s.compression_ratio)
          _rounding: cases(known(_printed), 1 kN, 0)
          _pull: max(-s.nl, -min(s.ns, s.nw_plus, s.nw_minus, s.nk_plus, reversed_force) / 1.5, _rounding) - _rounding
          _push: max(s.nl, max(s.ns, s.nw_plus, s.nw_minus, s.nk_plus, reversed_force) / 1.5, _rounding) - _rounding
          axial: max(_pull / in_tension, cases(s.tension_only or _push == 0, 0, _push / in_compression))
        checks:
          - {require: axial <= 1, fail_if: known(m.f), say: brace_overstressed, advice: revise_section}
          - {when: known(s.area), require: s.area <= area, tolerance: _margin * area, else: query, say: brace_area_overstated}
          - when: known(s.effective_area)
            require: s.effective_area <= _net
            tolerance: _margin * _net
            else: query
            say: effective_area_overstated
          - when: known(s.long_tension) and known(s.short_tension)
            require: max(abs(s.long_tension), abs(s.short_tension) / 1.5) <= in_tension
            tolerance: 1 kN + _slack * in_tension
            else: query
            say: tension_overstated
          - when: known(s.long_compression) and known(s.short_compression) and known(s.lk)
            require: max(abs(s.long_compression), abs(s.short_compression) / 1.5) <= in_compression
            tolerance: 1 kN + _margin * in_compression
            else: query
            say: compression_overstated
          - {when: known(_printed), require: _printed >= axial, tolerance: _digit, else: query, say: brace_understated}
        derive:
          - {kind: printed_ratio, when: known(_printed), from: s, fields: {role: "'brace'", check: "'axial'", ratio: _printed}}
          - {kind: recomputed_ratio, when: known(m.f) and known(axial) and possibly(axial > _printed + _digit), from: s,
             fields: {role: "'brace'", check: "'axial'", ratio: axial}}
          - {kind: same_cause, when: surely(axial > 1), from: s, fields: *under_this}

      panel:
        clauses: [steel-panel]
        for: {s: steel_panel}
        assume:
          s.m_left: *none
          s.m_right: *none
          s.q_upper: *none
          s.q_lower: *none
        let:
          section: first_known(s.section, s.upper_section)
          _by_grade: steel_f(s.grade, s.tp)
          f: first_known(min(s.f_value, _by_grade), _by_grade, s.f_value)
          yield_moment: panel_yield_moment(section, f, s.db, s.tp, s.n)
          _rounding: cases(known(s.ratio), 2 kN*m + 1 kN * s.db, 0)
          _by_forces: max(abs(s.m_left + s.m_right - (s.q_upper + s.q_lower) * s.db / 2) - _rounding, 0)
          moment: cases(known(s.m_left) or known(s.m_right), _by_forces, abs(s.moment))
          ratio: moment / yield_moment
        subject: {kind: joint, storey: s.storey, place: s.place}
        checks:
          - {require: ratio <= 1, say: panel_overstressed, advice: strengthen_panel}
          - when: known(s.yield_moment)
            require: s.yield_moment <= yield_moment
            tolerance: 1 kN*m + _slack * yield_moment
            else: query
            say: panel_strength_overstated
          - {when: known(s.ratio), require: s.ratio >= ratio, tolerance: _digit, else: query, say: panel_understated}
        derive:
          - {kind: printed_ratio, when: known(s.ratio), from: s,
             fields: {role: "'joint'", mark: "''", check: "'shear'", ratio: s.ratio}}
          - {kind: recomputed_ratio, when: known(ratio) and possibly(ratio > s.ratio + _digit), from: s,
             fields: {role: "'joint'", mark: "''", check: "'shear'", ratio: ratio}}
          - {kind: same_cause, when: surely(ratio > 1), from: s, fields: *under_this}
