format: 2
rules:
  watanabe.ductility:
    given:
      watanabe_member:
        {storey: 2FL, place: Y1-X1-X2, face: beam_bottom, b: 400, depth: 700, length: 5000, dc: 70, fc: 300 kgf/cm2,
         tension_bars: 4-D25, compression_bars: 2-D25, grade: SD345, hoops: 2-D13@200, hoop_grade: SD295, hinges: 2,
         qm: 300, rt: 0.02}
    examples:
      - {name: holds by method A, expect: pass, values: {at_rotation: 301.5, steel_index: 0.04716}}
      - {name: short by method A, change: {watanabe_member.qm: 302}, expect: query}
      - name: holds by method B
        change: {watanabe_member.rt: null, watanabe_member.ru: 0.015, watanabe_member.qm: 302}
        expect: pass
        values: {by_method_b: 478.0, strength_ratio: 1.581}
      - name: short by method B
        change: {watanabe_member.rt: null, watanabe_member.ru: 0.015, watanabe_member.qm: 303}
        expect: query
      - name: x is never under 1
        change: {watanabe_member.rt: null, watanabe_member.ru: 0.003, watanabe_member.qm: 302}
        expect: pass
        values: {strength_ratio: 1.000}
      - {name: q within 0.25, change: {watanabe_member.ap: 1000, watanabe_member.fpy: 1503}, expect: pass}
      - name: q at 0.25
        change:
          {watanabe_member.fc: 24, watanabe_member.compression_bars: 4-D25, watanabe_member.ap: 1000,
           watanabe_member.fpy: 1512, watanabe_member.qm: 200}
        expect: pass
      - {name: q over 0.25, change: {watanabe_member.ap: 1000, watanabe_member.fpy: 1505}, expect: query}
      - name: q is for beams
        change: {watanabe_member.face: column_x, watanabe_member.ap: 1000, watanabe_member.fpy: 1505}
        expect: pass
      - {name: no hinge, change: {watanabe_member.hinges: 0}, expect: none}
      - {name: no rotation given, change: {watanabe_member.rt: null}, expect: unknown}
  watanabe.bond:
    given:
      watanabe_member:
        {storey: 2FL, place: Y1-X1-X2, face: beam_bottom, b: 400, depth: 700, length: 5000, dc: 70, fc: 300 kgf/cm2,
         tension_bars: 4-D25, compression_bars: 2-D25, grade: SD345, hoops: 2-D13@200, hoop_grade: SD295, hinges: 2,
         qm: 300, rt: 0.02}
    examples:
      - name: eq. 35 holds
        expect: pass
        values: {peak_bond: 3.318, hinge_bond: 1.153, flexure_bond: 0.9868, truss_bond: 2.336}
      - {name: eq. 35 just holds, change: {watanabe_member.length: 2560}, expect: pass}
      - name: the bars slip
        change: {watanabe_member.length: 2559}
        expect: query
        values: {slip: 12.6, slipped_bond: 0.6794}
      - name: a small rotation
        change: {watanabe_member.length: 2559, watanabe_member.rt: 0.004, watanabe_member.xn: 130}
        expect: pass
        values: {slip: 2.0}
      - name: the rotation is needed
        change: {watanabe_member.length: 2559, watanabe_member.rt: null}
        expect: unknown
      - {name: no longer than 2d, change: {watanabe_member.length: 1260}, expect: query}
      - name: just longer than 2d
        change: {watanabe_member.length: 1260.5, watanabe_member.grade: SD235}
        expect: query
      - name: one hinge
        change: {watanabe_member.hinges: 1, watanabe_member.length: 1500, watanabe_member.far_stress: 100}
        expect: pass
        values: {flexure_bond: 3.197}
      - name: one hinge, and strong hoops
        change:
          {watanabe_member.hinges: 1, watanabe_member.length: 1500, watanabe_member.face: beam_top,
           watanabe_member.hoop_grade: SD390}
        expect: query
        values: {peak_bond: 2.654}
      # τt = 2.336 × 390/295 = 3.09 is over τu = 2.654, but τf is only 0.99.
      - name: τf is the lesser
        change: {watanabe_member.hinges: 0, watanabe_member.face: beam_top, watanabe_member.hoop_grade: SD390}
        expect: pass
      - {name: no Fc, change: {watanabe_member.fc: null}, expect: unknown}
