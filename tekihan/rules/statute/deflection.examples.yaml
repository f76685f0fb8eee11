format: 2
rules:
  member.deflection:
    parts:
      beam:
        given:
          beam_deflection: {storey: 2FL, place: Y1-X1-X2, depth: 700, length: 10000, deflection: 40}
        examples:
          - {name: exactly 1/250, expect: pass}
          - {name: over, change: {beam_deflection.deflection: 40.1}, expect: fail}
          - {name: upward, change: {beam_deflection.deflection: -41}, expect: fail}
          - {name: D/l exactly 1/10, change: {beam_deflection.depth: 1000, beam_deflection.deflection: 45}, expect: fail}
          - {name: deeper, change: {beam_deflection.depth: 1001, beam_deflection.deflection: 45}, expect: query}
          - {name: deep and not worked out, change: {beam_deflection.depth: 1001, beam_deflection.deflection: null}, expect: pass}
          - {name: shallow and not worked out, change: {beam_deflection.deflection: null}, expect: unknown}
          - {name: only the ratio, change: {beam_deflection.deflection: null, beam_deflection.ratio: 1/249}, expect: fail}
          - {name: the ratio belies δ, change: {beam_deflection.deflection: 60, beam_deflection.ratio: 1/400}, expect: fail}
          - {name: the designer's own limit, change: {beam_deflection.verdict: NG}, expect: query}
          - name: steel needs no check above 1/15
            given: {beam: {storey: 2FL, place: Y1-X1-X2, structure: S}}
            change: {beam_deflection.deflection: 45}
            expect: query
          - name: shallow steel
            given: {beam: {storey: 2FL, place: Y1-X1-X2, structure: S}}
            change: {beam_deflection.deflection: 45, beam_deflection.depth: 666}
            expect: fail
      factor:
        given: {creep_factor: {structure: RC, factor: 8}}
        examples:
          - {name: the notification's, expect: pass}
          - {name: smaller, change: {creep_factor.factor: 7.9}, expect: fail}
          - {name: from a test, change: {creep_factor.factor: 4, creep_factor.tested: yes}, expect: query}
          - {name: steel, change: {creep_factor.structure: S, creep_factor.factor: 1}, expect: pass}
          - {name: SRC, change: {creep_factor.structure: SRC, creep_factor.factor: 3.9}, expect: fail}
          - {name: blank, change: {creep_factor.factor: null}, expect: unknown}
