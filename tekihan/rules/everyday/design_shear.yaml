format: 2
kinds:
  required_shear_factor:
    title: {ja: 設計用せん断力に必要な割増率, en: The factor that the design shear needs}
    fields: {axis: text, route: text, basis: text, n: number, wall_n: number}
tables:
  design_shear_factor:
    title: {ja: 設計用せん断力の割増率 n, en: The factor n on the seismic shear}
    clauses: [notice-593, notice-1791, aij-rc-design-shear]
    inputs: {basis: text, member: text}
    gives: number
    rows:
      - [route_1, wall, "2.0"]
      - [route_1_src, any, "1.0"]
      - [route_1, any, "1.5"]
      - [route_2, any, "2.0"]
      - [standard, any, "1.5"]
      - [otherwise, outside]
rules:
  - id: member.shear-factors
    clauses: [notice-593, notice-1791]
    for: {r: route}
    with: {declared: declaration}
    when: known(r.route)
    assume: {declared.structure: {value: "'RC'", leans: safe, because: checked_as_rc}}
    let:
      # The law sets n for concrete buildings on routes 1 and 2. Elsewhere it comes from the AIJ standard.
      # 告示593 第二号 leaves out wall-type RC.
      basis: >-
        cases(r.route in ['3', '1-1', '1-2', '1-3'], 'standard', declared.structure in ['S', 'W'], 'standard',
        r.route != '1', 'route_2', declared.structure == 'SRC', 'route_1_src', declared.structure == 'WRC', 'standard',
        'route_1')
      n: design_shear_factor(basis, 'frame')
      wall_n: design_shear_factor(basis, 'wall')
    derive: [{kind: required_shear_factor, from: r}]

  - id: member.design-shear
    clauses: [notice-593, notice-1791, aij-rc-design-shear]
    parts:
      beam:
        for: {c: beam_check, listed: required_shear_factor}
        with:
          b: {kind: beam, same: [storey, place]}
          section: {kind: beam_section, same: [storey, mark]}
          far:
            kind: beam_check
            same: [storey, place]
            where: far.position in ['left', 'right'] and far.position != c.position
          m:
            kind: design_shear_method
            where:
              - m.role == ('foundation_beam' if surely(b.foundation) or surely(section.foundation) else 'beam')
              - possibly(m.axis == b.axis)
        all: {r: {kind: required_shear_factor, where: possibly(r.axis == b.axis)}}
        when:
          - c.position in ['left', 'right'] and known(c.qd) and known(c.qe) and possibly(listed.axis == b.axis)
          - _binding or not surely(m.method == 'damage')
        let:
          n: max(r.n)
          _binding: all(r.basis != 'standard')
          elastic: abs(c.ql) + n * abs(c.qe)
          yielding: abs(c.q0) + (abs(c.mu_top) + abs(far.mu_bottom)) / first_known(c.clear_length, b.clear_length)
          needed: min(elastic, yielding) if known(yielding) else elastic
          _foundation: surely(b.foundation) or surely(section.foundation)
        subject: {kind: beam, storey: c.storey, place: c.place, mark: c.mark}
        checks:
          - require: abs(c.qd) >= needed
            tolerance: 2.5 kN + 0.005 * needed
            fail_if: _binding and n == min(r.n) and not _foundation and known(yielding)
            say: beam_shear_short
            # A card prints the case with the largest ratio, which now and then is the one that relieves the end.
            unless: [{clause: program-output, when: known(c.qd_case) and surely(c.ql * c.qe < 0), then: none}]
        derive:
          - kind: recomputed_ratio
            from: c
            when: status == 'fail' and known(c.qas)
            fields: {role: "'beam'", check: "'shear'", ratio: needed / abs(c.qas)}
      column:
        for: {c: column_check, r: required_shear_factor}
        join: r.axis == c.axis
        with:
          m: {kind: design_shear_method, same: [axis], where: "m.role == 'column'"}
          spandrel: {kind: spandrel_column, same: [storey, place, axis]}
          s: {kind: storey, same: [storey]}
        all: {listed: {kind: spandrel_column, optional: true}}
        assume:
          _shortening:
            value: 1 if _unlisted else s.height / spandrel.opening_height
            leans: lenient
            clause: notice-1791
            because: no_spandrel_is_listed
        when: known(c.qd) and known(c.qe) and (r.basis != 'standard' or not surely(m.method == 'damage'))
        let:
          _unlisted: count(listed) == 0
          _shortening: s.height / spandrel.opening_height if found(spandrel) or _unlisted else 1
          n: max(r.n, _shortening) if r.basis == 'route_2' else r.n
          # A column may take QL and Q0 as 0.
          elastic: n * abs(c.qe)
          yielding: (abs(c.mud_top) + abs(c.mud_bottom)) / c.clear_height
          needed: min(elastic, yielding) if known(yielding) else elastic
        subject: {kind: column, storey: c.storey, place: c.place, mark: c.mark}
        checks:
          - require: abs(c.qd) >= needed
            tolerance: 2.5 kN + 0.005 * needed
            fail_if: r.basis != 'standard' and known(yielding)
            say: column_shear_short
        derive:
          - kind: recomputed_ratio
            from: c
            when: status == 'fail' and known(c.qas)
            fields: {role: "'column'", check: "'shear'", ratio: needed / abs(c.qas)}
      wall:
        optional: true
        for: {c: wall_check, listed: required_shear_factor}
        with: {w: {kind: wall, same: [storey, place]}}
        all: {r: {kind: required_shear_factor, where: possibly(r.axis == w.axis)}}
        when: known(c.qd) and known(c.qe) and listed.basis != 'standard' and possibly(listed.axis == w.axis)
        assume: {c.ql: {value: "0", leans: neither, because: blank_means_none}}
        let: {n: listed.wall_n, needed: abs(c.ql) + n * abs(c.qe)}
        subject: {kind: wall, storey: c.storey, place: c.place, mark: c.mark}
        checks:
          - require: abs(c.qd) >= needed
            tolerance: 2.5 kN + 0.005 * needed
            fail_if: all(r.basis != 'standard' and r.wall_n >= n)
            say: wall_shear_short
        derive:
          - kind: recomputed_ratio
            from: c
            when: status == 'fail' and known(c.qas)
            fields: {role: "'wall'", check: "'shear'", ratio: needed / abs(c.qas)}
      stated:
        optional: true
        for: {m: design_shear_method, r: required_shear_factor}
        join: r.axis == m.axis
        let: {n: "r.wall_n if m.role == 'wall' else r.n"}
        when:
          - surely(m.n < n)
          - r.basis != 'standard' or (m.role != 'wall' and possibly(m.method == 'safety'))
        subject: {kind: building, direction: m.axis}
        checks: [{else: query, say: stated_factor_low}]
      high-strength-beam:
        optional: true
        for: {c: sabtec_beam_force, r: required_shear_factor}
        with: {b: {kind: beam, same: [storey, place]}}
        when:
          - r.basis != 'standard' and possibly(r.axis == b.axis)
          - surely(c.n < r.n) and possibly(c.n * abs(c.qe) < c.qy)
        subject: {kind: beam, storey: c.storey, place: c.place, mark: c.mark}
        checks: [{else: query, say: member_factor_low}]
      high-strength-column:
        optional: true
        for: {c: sabtec_column_force, r: required_shear_factor}
        join: r.axis == c.plane
        when: r.basis != 'standard' and surely(c.n < r.n) and possibly(c.n * abs(c.qe) < c.qy)
        subject: {kind: column, storey: c.storey, place: c.place, mark: c.mark}
        checks: [{else: query, say: member_factor_low}]
