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
          # Rounding is allowed to two places at most: Excel saves 1.00 as 1.
          - require: s.brace_share == 0 or s.stress_factor >= factor - min(step(s.stress_factor), 0.01) / 2
            say: factor_short
      braced:
        for: {m: steel_member, r: steel_route}
        join: m.role == 'brace' and r.axis == m.axis
        with: {storey: {kind: storey, same: [storey]}}
        when: surely(r.route == '2') and possibly(storey.use != 'basement')
        raise:
          - {check: steel.brace-share, part: factor, when: m.axis != '',
             subject: {kind: storey, storey: m.storey, direction: m.axis}}
          - {check: steel.brace-share, part: factor, when: m.axis == '' and m.place != '',
             subject: {kind: storey, storey: m.storey}}
          - {check: steel.brace-share, part: factor, when: m.place == '', subject: {kind: building}}
      ranked:
        for: {m: steel_rank, r: steel_route}
        join: m.role == 'brace' and r.axis == first_letter(m.direction)
        when: surely(r.route == '2')
        raise: [{check: steel.brace-share, part: factor, subject: {kind: storey, storey: m.storey, direction: r.axis}}]
