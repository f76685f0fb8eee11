format: 2
kinds:
  loaded_base:
    title: {ja: 断面検定のある柱脚, en: A base whose forces are given}
    fields: {storey: text, place: text, mark: text}
  # A blank case stands for any short-term one.
  base_case:
    title: {ja: 柱脚の検定ケース, en: A case that bases are checked for}
    fields: {axis: text, case: text}
tables:
  anchor_edge_distance:
    title: {ja: アンカーボルトの縁端距離, en: Edge distance of an anchor bolt}
    clauses: [notice-1456]
    inputs: {d: mm, sheared: flag}
    across: {sheared: [true, false]}
    gives: mm
    rows:
      - ["<= 10 mm", 18 mm, 16 mm]
      - ["<= 12 mm", 22 mm, 18 mm]
      - ["<= 16 mm", 28 mm, 22 mm]
      - ["<= 20 mm", 34 mm, 26 mm]
      - ["<= 22 mm", 38 mm, 28 mm]
      - ["<= 24 mm", 44 mm, 32 mm]
      - ["<= 27 mm", 49 mm, 36 mm]
      - ["<= 30 mm", 54 mm, 40 mm]
      - [otherwise, 9 * d / 5, 4 * d / 3]
rules:
  - id: steel.base
    clauses: [order-90-steel]
    optional: true
    subject: {kind: base, storey: b.storey, place: b.place, mark: b.mark, item: "'base_details'"}
    parts:
      forces:
        for: {b: base_stress}
        subject: {kind: base, storey: b.storey, place: b.place, mark: b.mark}
        let: {moment: abs(b.m), shear: abs(b.q)}
        checks:
          - {require: moment <= abs(b.ma), say: moment_over}
          - {require: shear <= abs(b.qa), say: shear_over}
        derive:
          - {kind: same_cause, when: surely(shear > abs(b.qa)), from: b,
             fields: {rule: "'program.message'", mark: "''", item: "'759'", under: "'steel.base'"}}
          - {kind: loaded_base, from: b}
          - {kind: base_case, from: b}
          - {kind: base_case, fields: {axis: "'X'", case: "''"}}
          - {kind: base_case, fields: {axis: "'Y'", case: "''"}}
      # A mark needs a short-term case each way, and a base needs each case that all the others have.
      case-left-out:
        for: {b: loaded_base, c: base_case}
        with: {row: {kind: base_stress, same: [storey, place], where: row.axis == c.axis and row.case == c.case}}
        all:
          bases: loaded_base
          others: {kind: base_stress, where: others.axis == c.axis and others.case == c.case}
          alike:
            kind: base_stress
            same: [storey]
            where: alike.axis == c.axis and (alike.place == b.place or surely(alike.mark == b.mark))
        when:
          - not found(row)
          - cases(c.case == '', all(is_long_term(alike.case)), count(others) >= max(count(bases) - 1, 2))
        subject: {kind: base, storey: b.storey, place: b.place, mark: b.mark}
        checks: [{require: abs(row.m) <= abs(row.ma) and abs(row.q) <= abs(row.qa), say: case_over}]
      base-left-out:
        for: {b: column_base}
        with: {r: {kind: steel_route, where: r.axis == ''}}
        all: {bases: loaded_base}
        when: known(r.route) and not any(bases.storey == b.storey and (bases.place == b.place or surely(bases.mark == b.mark)))
        raise:
          - {check: steel.base, part: forces, when: count(bases) == 0, subject: {kind: building, item: "'base_forces'"}}
          - {check: steel.base, part: forces, when: count(bases) > 0, subject: {kind: base, storey: b.storey, place: b.place}}
      anchorage:
        clauses: [notice-1456]
        for: {b: column_base}
        # A proprietary base follows its own approval.
        when: not known(b.product) and b.form == 'exposed'
        checks:
          - {require: b.locked, say: nuts_not_locked, advice: revise_detail}
          - require: b.anchorage >= 20 * b.bolt_size and b.hooked
            say: anchorage_short
            advice: revise_detail
            unless: [{clause: notice-1456-calculated, when: b.pull_out, then: pass, say: pull_out_calculated}]
      # A calculation waives these, so they are judged where they are given and never asked for.
      sizes:
        clauses: [notice-1456]
        for: {b: column_base}
        with: {m: {kind: steel_member, same: [storey, place], where: m.role == 'column'}}
        all: {forces: {kind: base_stress, optional: true, same: [storey, place]}}
        when: not known(b.product) and count(forces) == 0
        let:
          _section: first_known(b.section, m.start_section)
          _width: max(steel_size(_section, 'depth'), steel_size(_section, 'width'))
          bolt_share [%]: b.bolt_count * 3.14159 * b.bolt_size^2 / 4 / steel_area(_section)
          least_edge: anchor_edge_distance(b.bolt_size, b.sheared_edge)
          _exposed: possibly(b.form == 'exposed')
          least_depth: cases(b.form == 'encased', 2.5, 2) * _width
        checks:
          - when: _exposed and known(bolt_share)
            require: bolt_share >= 20 %
            else: query
            say: few_bolts
            advice: send_calculation
          - when: _exposed and known(b.plate / b.bolt_size)
            require: b.plate >= 1.3 * b.bolt_size
            else: query
            say: thin_plate
            advice: send_calculation
          - when: _exposed and known(b.hole / b.bolt_size)
            require: b.hole <= b.bolt_size + 5 mm
            else: query
            say: wide_hole
            advice: send_calculation
          - when: _exposed and known(b.edge)
            require: b.edge >= least_edge
            else: query
            say: near_edge
            advice: send_calculation
          - when: not _exposed
            require: b.depth >= least_depth
            else: query
            say: shallow
            advice: send_calculation
      ductility:
        clauses: [notice-1791, notice-593]
        for: {b: column_base}
        with: {r: {kind: steel_route, where: r.axis == ''}}
        all: {routes: {kind: steel_route, where: routes.axis != ''}}
        when: surely(r.route != '1-1')
        let:
          _sound: b.full_strength or b.ductile_bolts
          _raises_ds: surely(any(routes.route == '3')) and surely(not b.full_strength) and possibly(b.form == 'exposed')
        checks:
          - when: known(_sound)
            require: _sound
            fail_if: r.route in ['1-2', '2']
            say: brittle_base
            advice: make_base_ductile
        derive:
          - {kind: steel_ductility, when: known(_sound), from: b,
             fields: {condition: "'ductile_base'", axis: "''", holds: _sound}}
          - {kind: ds_addition, when: _raises_ds, from: b, fields: {axis: "''", addition: "0.05", cause: "'exposed_base'"}}
      # Asked once for the building, so that a base's own result is that of its forces.
      ductility-unstated:
        clauses: [notice-1791, notice-593]
        for: {b: column_base}
        with: {r: {kind: steel_route, where: r.axis == ''}}
        all: {declared: {kind: storey_declaration, optional: true, same: [storey]}}
        when: surely(r.route != '1-1') and not known(_sound) and not any(known(declared.brittle_base))
        let: {_sound: b.full_strength or b.ductile_bolts}
        subject: {kind: building, item: "'base_ductility'"}
        checks: [{require: _sound, say: brittle_base}]
      # Ductile bolts do not spare an exposed base the addition to Ds.
      strength-unstated:
        clauses: [steel-base-ds]
        for: {b: column_base}
        all: {routes: {kind: steel_route, where: routes.axis != ''}}
        when:
          - surely(b.ductile_bolts) and not known(b.full_strength)
          - possibly(b.form == 'exposed') and surely(any(routes.route == '3'))
        subject: {kind: building, item: "'base_ductility'"}
        checks: [{require: b.full_strength, say: brittle_base}]
