format: 2
tables:
  brace_stress_factor:
    title: {ja: 筋かいの分担率による応力の割増し, en: Stress factor by the braces' share}
    clauses: [notice-1791]
    inputs: {beta: number}
    gives: number
    rows:
      - ["<= 5 / 7", 1 + 0.7 * beta]
      - [otherwise, 1.5]
rules:
  - id: steel.brace-share
    clauses: [notice-1791]
    optional: true
    parts:
      factor:
        for: {s: steel_storey}
        with: {r: {kind: steel_route, same: [axis]}, storey: {kind: storey, same: [storey]}}
        when: >-
          (known(s.brace_share) or known(s.stress_factor)) and r.route == '2' and possibly(storey.use != 'basement')
        let: {factor: brace_stress_factor(s.brace_share)}
        subject: {kind: storey, storey: s.storey, direction: s.axis}
        checks:
          - require: s.brace_share == 0 or s.stress_factor >= factor - step(s.stress_factor) / 2
            say: factor_short
      braced:
        for: {m: steel_member, r: steel_route}
        join: m.role == 'brace' and r.axis == m.axis
        with: {storey: {kind: storey, same: [storey]}}
        when: surely(r.route == '2') and possibly(storey.use != 'basement')
        raise: [{check: steel.brace-share, part: factor, subject: {kind: storey, storey: m.storey}, when: m.place != ''},
                {check: steel.brace-share, part: factor, subject: {kind: building}, when: m.place == ''}]
      ranked:
        for: {m: steel_rank, r: steel_route}
        join: m.role == 'brace' and r.axis == first_letter(m.direction)
        when: surely(r.route == '2')
        raise: [{check: steel.brace-share, part: factor, subject: {kind: storey, storey: m.storey}}]
