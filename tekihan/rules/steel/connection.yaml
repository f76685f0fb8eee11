format: 2
tables:
  connection_factor:
    title: {ja: 保有耐力接合の安全率 α, en: Factor α for full-strength connections}
    clauses: [steel-full-strength]
    # `eased` is for the moment in a splice that lies where the beam is expected to yield.
    inputs: {strength: N/mm2, eased: flag}
    gives: number
    rows:
      - ["<= 400 N/mm2", false, 1.3]
      - ["<= 400 N/mm2", true, 1.2]
      - ["<= 490 N/mm2", false, 1.2]
      - ["<= 490 N/mm2", true, 1.1]
      - [otherwise, outside]
rules:
  - id: steel.connection
    clauses: [steel-full-strength, notice-1791]
    optional: true
    with: {r: {kind: steel_route, where: r.axis == frame_direction(c.place)}}
    subject: {kind: beam, storey: c.storey, place: c.place, mark: c.mark}
    derive: [{kind: steel_ductility, from: m, fields: {condition: "'full_strength_joints'", holds: _holds}}]
    parts:
      weld:
        for: {c: steel_connection}
        join: c.part == 'weld'
        with: &beam_end
          m: {kind: steel_member, same: [storey, place], where: m.role == 'beam'}
          beam: {kind: steel_beam, same: [storey, place]}
          far: {kind: steel_connection, same: [storey, place], where: far.part == 'weld' and far.end != c.end}
          how: {kind: steel_settings, where: how.role == 'beam'}
        assume: {c.pinned: {value: "false", leans: neither, because: blank_means_no}}
        bounds: {how.scallop: {least: 0 mm, most: 35 mm, because: usual_scallops}}
        when: possibly(r.route != '1-1') and not c.pinned and not surely(beam.pinned in ['both', c.end])
        let:
          section: cases(c.end == 'left', m.start_section, m.end_section)
          _f: cases(c.end == 'left', m.start_f, m.end_f)
          _strength: steel_tensile_strength(first_known(cases(c.end == 'left', m.start_grade, m.end_grade), m.grade))
          alpha: connection_factor(_strength, false)
          needed_moment [kN·m]: alpha * steel_plastic_modulus(section) * _f
          _hinges: cases(surely(far.pinned) or surely(beam.pinned != 'none'), 1, 2)
          needed_shear: _hinges * needed_moment / c.clear_length
          _column_f: steel_f(c.column_grade, steel_size(c.column, 'thickest'))
          _by_column: web_moment_share(section, _f, c.column, _column_f)
          # A program prints m for a box column, and leaves it blank for an H.
          _on_box: known(c.m) or cases(known(c.mu) and not known(c.column), false, steel_shape(c.column) != 'H')
          share: first_known(min(c.m, _by_column), _by_column, c.m)
          mu: >-
            cases(_on_box, box_weld_moment(section, _f, _strength, share, how.scallop),
            weld_moment(section, _strength, how.scallop))
          qu: weld_shear(section, _strength, how.scallop)
          # Our formulas are for a fillet-welded web. For another, the program's strengths are taken.
          _mu: cases(surely(not how.fillet_web) and known(c.mu), c.mu, first_known(min(mu, c.mu), mu))
          _qu: cases(surely(not how.fillet_web) and known(c.qu), c.qu, first_known(min(qu, c.qu), qu))
          _compared: possibly(how.fillet_web)
          # A fully penetrated web is stronger, so a shortfall fails only if the kind of weld is known or immaterial.
          _web_shear: checked_shear_area(section, 'end', 'strong', how.scallop) * _strength / sqrt(3)
          _firm_mu: _on_box or surely(how.fillet_web) or surely(c.mu < needed_moment)
          _firm_qu: _web_shear < needed_shear or surely(how.fillet_web) or surely(c.qu < needed_shear)
          _holds: _mu >= needed_moment and _qu >= needed_shear
        checks: &strength_checks
          - {require: _mu >= needed_moment, fail_if: "_firm_mu and r.route in ['1-2', '2']", say: moment_short}
          - {require: _qu >= needed_shear, fail_if: "_firm_qu and r.route in ['1-2', '2']", say: shear_short}
          - when: surely(_mu < needed_moment and not _firm_mu) or surely(_qu < needed_shear and not _firm_qu)
            else: query
            say: if_fillet_welded
            advice: explain_connection
          - when: _compared and known(c.mu) and known(c.qu)
            require: c.mu <= mu * 1.01 + 1 kN*m and c.qu <= qu * 1.01 + 1 kN
            else: query
            say: strength_overstated
            advice: explain_connection
          - when: known(c.needed_moment) and known(c.needed_shear)
            require: c.needed_moment >= needed_moment * 0.99 and c.needed_shear >= needed_shear * 0.99
            else: query
            say: demand_understated
            advice: explain_connection
      splice:
        for: {c: steel_connection}
        join: c.part == 'splice'
        with: *beam_end
        assume:
          c.inner_plate: {value: "'none'", leans: neither, because: blank_means_none}
          c.q0: {value: "0", leans: lenient, clause: screening-policy, because: no_gravity_shear}
        when: possibly(r.route != '1-1')
        let:
          section: m.section
          _strength: steel_tensile_strength(m.grade)
          # An F that is stated too low would ease the demand.
          _f: first_known(steel_f(m.grade, steel_size(section, 'thickest')), m.f)
          _plastic: steel_plastic_modulus(section) * _f
          _yields: c.distance <= max(c.clear_length / 10, 2 * steel_size(section, 'depth'))
          alpha: connection_factor(_strength, _yields)
          needed_moment [kN·m]: alpha * _plastic
          _hinges: cases(surely(far.pinned) or surely(beam.pinned != 'none'), 1, 2)
          needed_shear: connection_factor(_strength, false) * _hinges * _plastic / c.clear_length + abs(c.q0)
          # Bolt shear is not covered, so these are upper bounds, and a lower printed value governs.
          mu: >-
            min(splice_moment(section, _strength, c.flange_bolts), splice_plate_moment(section, _strength,
            c.flange_bolts, c.outer_plate, c.inner_plate, c.web_bolts, c.pitch, c.edge))
          qu: splice_shear(section, _strength, c.web_bolts)
          _mu: first_known(min(mu, c.mu), mu, c.mu)
          _qu: first_known(min(qu, c.qu), qu, c.qu)
          _compared: known(mu) and known(qu)
          _firm_mu: "true"
          _firm_qu: "true"
          _holds: _mu >= needed_moment and _qu >= needed_shear
        checks: *strength_checks
      brace:
        for: {c: steel_brace}
        clauses: [notice-1791, notice-593]
        with: {m: {kind: steel_member, same: [storey, place], where: m.role == 'brace'}}
        when: known(c.end_strength)
        let:
          yield_force: steel_area(m.section) * first_known(steel_f(m.grade, steel_size(m.section, 'thickest')), m.f)
          _holds: c.end_strength >= 1.2 * yield_force
        subject: {kind: brace, storey: c.storey, place: c.place, mark: c.mark}
        checks:
          - {require: c.end_strength >= yield_force, fail_if: "surely(r.route not in ['1-3', '3'])", say: brace_end_breaks}
          - when: c.end_strength >= yield_force
            require: c.end_strength >= 1.2 * yield_force
            clauses: [steel-brace-end-factor]
            say: brace_end_margin
      # Without the figures a declaration will do.
      brace-declared:
        for: {c: steel_brace}
        clauses: [notice-1791, notice-593]
        with: {m: {kind: steel_member, same: [storey, place], where: m.role == 'brace'}, design: steel_design}
        when: not known(c.end_strength)
        let: {_holds: design.brace_ends}
        subject: {kind: building, item: "'brace_ends'"}
        checks: [{require: _holds, fail_if: "surely(r.route not in ['1-3', '3'])", say: brace_ends_declared}]
