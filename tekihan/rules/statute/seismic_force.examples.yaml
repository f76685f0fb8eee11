format: 2
rules:
  seismic.force:
    given:
      seismic_factors: {axis: X, z: 1.0, tc: 0.6, c0_first: 0.2, c0_second: 1.0, height: 50, steel_height: 0, period: 1.000, rt: 0.911}
    parts:
      factors:
        examples:
          - {name: holds, expect: pass, values: {period: 1.000, rt: 0.911}}
          - {name: Okinawa, change: {seismic_factors.z: 0.7}, expect: pass}
          - {name: Z 0.8, change: {seismic_factors.z: 0.8}, expect: pass}
          - {name: Z 0.9, change: {seismic_factors.z: 0.9}, expect: pass}
          - {name: Z off the list, change: {seismic_factors.z: 0.72}, expect: query}
          - {name: Z just under 1, change: {seismic_factors.z: 0.98}, expect: query}
          - {name: hard ground, change: {seismic_factors.tc: 0.4, seismic_factors.rt: 0.640}, expect: pass}
          - {name: soft ground, change: {seismic_factors.tc: 0.8, seismic_factors.rt: 0.988}, expect: pass}
          - {name: Z too low, change: {seismic_factors.z: 0.69}, expect: fail}
          - {name: C0 too low, change: {seismic_factors.c0_first: 0.195}, expect: fail}
          - {name: second C0 too low, change: {seismic_factors.c0_second: 0.99}, expect: fail}
          - {name: odd Tc, change: {seismic_factors.tc: 0.5, seismic_factors.rt: 0.80}, expect: query}
          - {name: wrong period, change: {seismic_factors.period: 1.020}, expect: query}
          - {name: Rt too low, change: {seismic_factors.rt: 0.890}, expect: fail}
          - {name: Rt by special study, change: {seismic_factors.rt: 0.690, seismic_factors.typed_in: yes}, expect: query}
          - {name: Rt under three quarters, change: {seismic_factors.rt: 0.680, seismic_factors.typed_in: yes}, expect: fail}
          - {name: no height, change: {seismic_factors.height: null}, expect: unknown}
          - {name: steel on a plinth, given: &steel {storey: {storey: 1F, structure: S}}, change: {seismic_factors.steel_height: 45, seismic_factors.period: 1.450}, expect: pass}
          - {name: steel taken as RC, given: *steel, change: {seismic_factors.steel_height: 44, seismic_factors.period: 1.440}, expect: query}
      storey:
        given:
          storey: [{storey: 1F, level: 1}, {storey: 2F, level: 2}]
          seismic_storey:
            - {storey: 2F, axis: X, weight: 1000, carried: 1000, ai: 1.875, ci1: 0.342, qi1: 341.7, ci2: 1.708, qi2: 1708.3}
            - {storey: 1F, axis: X, weight: 3000, carried: 4000, ai: 1.000, qi1: 728.9}
        examples:
          - {name: holds, subject: {storey: 2F}, expect: pass, values: {ai: 1.875, qud: 1708.3}}
          - {name: Ai low, change: {seismic_storey.1.ai: 1.850}, expect: fail}
          - {name: Ai high is safe, change: {seismic_storey.1.ai: 1.950}, expect: pass}
          - {name: Ai typed in, change: {seismic_storey.1.ai: 1.850, seismic_storey.1.typed_in: yes}, expect: query}
          - {name: weight left out, change: {seismic_storey.2.carried: 3900}, expect: fail}
          - {name: Ci low, change: {seismic_storey.1.ci1: 0.335}, expect: fail}
          - {name: Qi low, change: {seismic_storey.2.qi1: 720.0}, expect: fail}
          - {name: second Ci low, change: {seismic_storey.1.ci2: 1.680}, expect: fail}
          - {name: second Qi low, change: {seismic_storey.1.qi2: 1680.0}, expect: fail}
          - {name: no factors, change: {seismic_factors: null}, expect: unknown}
          - name: the table lacks the top storey
            given: {seismic_storey: {storey: 1F, axis: X, weight: 3000, carried: 4000, ai: 1.000, qi1: 600.0}}
            expect: fail
            values: {qi: 728.9}
          - name: so its Σwi cannot be confirmed
            given: {seismic_storey: {storey: 1F, axis: X, weight: 3000, carried: 4000, ai: 1.000, qi1: 728.9}}
            subject: {storey: 1F, direction: X}
            expect: unknown
          - name: but can be too small
            given: {seismic_storey: {storey: 1F, axis: X, weight: 3000, carried: 2900, ai: 1.000, qi1: 728.9}}
            expect: fail
          - name: and has no Σwi
            given: {seismic_storey: {storey: 1F, axis: X, weight: 3000, ai: 1.000, qi1: 600.0}}
            subject: {storey: 1F, direction: X}
            expect: unknown
            values: {carried: null}
          - name: the table lacks the lowest storey
            given: {seismic_storey: {storey: 2F, axis: X, weight: 1000, carried: 1000, ai: 1.000, qi1: 182.3}}
            subject: {storey: 2F, direction: X}
            expect: unknown
            values: {ai: null}
      basement:
        given:
          storey: [{storey: B1F, level: 0, use: basement, height: 10000}, {storey: 1F, level: 1, use: ordinary}]
          seismic_storey: [{storey: B1F, axis: X, weight: 8000, qi1: 800.0}, {storey: 1F, axis: X, weight: 1000, qi1: 200.0}]
        examples:
          - {name: holds, subject: &basement {storey: B1F}, expect: pass, values: {k: 0.0750}}
          - {name: low, change: {seismic_storey.1.qi1: 790.0}, subject: *basement, expect: query}
          - {name: deep, change: {storey.1.height: 25000}, subject: *basement, expect: pass, values: {k: 0.0500}}
          - {name: the depth would matter, change: {storey.1.height: null, seismic_storey.1.qi1: 990.0}, subject: *basement, expect: unknown}
          - {name: enough at any depth, change: {storey.1.height: null, seismic_storey.1.qi1: 1000.0}, subject: *basement, expect: pass}
      penthouse:
        given:
          storey: {storey: PH, use: penthouse, height: 2050}
          seismic_storey: {storey: PH, axis: X, weight: 300, qi1: 300}
        examples:
          - {name: holds, expect: pass}
          - {name: low, change: {seismic_storey.qi1: 290, seismic_factors.height: 20.1}, expect: query}
          - {name: a low building, change: {seismic_factors.height: 20}, expect: none}
          - {name: a low penthouse, change: {storey.height: 2000}, expect: none}
          - name: four storeys
            given: {storey: [{storey: PH, use: penthouse}, {storey: 1F, use: ordinary}, {storey: 2F, use: ordinary}, {storey: 3F, use: ordinary}, {storey: 4F, use: ordinary}]}
            change: {seismic_factors.height: 14}
            subject: {storey: PH}
            expect: pass
      qud:
        given:
          design_shear: {storey: 1F, axis: X, qud: 10000}
          storey_capacity: {storey: 1F, direction: X+, qud: 10000.0}
        examples:
          - {name: holds, expect: pass}
          - {name: at the tolerance, change: {storey_capacity.qud: 9950.0}, expect: pass}
          - {name: low, change: {storey_capacity.qud: 9949.0}, expect: fail}
          - {name: no seismic table, change: {design_shear: null}, expect: unknown}
