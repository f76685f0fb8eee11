format: 2
rules:
  foundation.liquefaction:
    parts:
      layers:
        given:
          soil_layer: {name: As1, depth: 10, thickness: 2, blows: 16, fines: 5, stress: 180, effective_stress: 100}
          liquefaction: {improved: yes}
        examples:
          - {name: a sand layer, expect: none, values: {fl: 0.494, pl: 5.06}}
          - {name: the summary is still needed, change: {liquefaction: null}, expect: unknown}
      site:
        given:
          liquefaction: {acceleration: 350, fl: 1.0, pl: 5.1, dcy: 5.1, improved: no}
          route: [{axis: X, slenderness: 4.5}, {axis: Y, slenderness: 2}]
          declaration: {foundation: direct}
        examples:
          - {name: FL of 1, expect: fail, values: {risk: risk_high, degree: degree_small}}
          - {name: FL over 1, change: {liquefaction.fl: 1.01}, expect: pass}
          - {name: treated, change: {liquefaction.improved: yes}, expect: pass}
          - {name: no layer to check, given: {liquefaction: {no_layer: yes}}, expect: pass}
          - {name: PL of 5, change: {liquefaction.pl: 5}, expect: query}
          - {name: Dcy of 5, change: {liquefaction.dcy: 5}, expect: query}
          - name: and the effect studied
            change: {liquefaction.pl: 0, liquefaction.dcy: 0, liquefaction.effect_studied: yes}
            expect: pass
            values: {risk: risk_very_low, degree: degree_none}
          - name: 15 and 10
            change: {liquefaction.pl: 15, liquefaction.dcy: 10}
            expect: fail
            values: {risk: risk_high, degree: degree_small}
          - name: past them
            change: {liquefaction.pl: 15.1, liquefaction.dcy: 10.1}
            expect: fail
            values: {risk: risk_very_high, degree: degree_medium}
          - {name: Dcy of 20, change: {liquefaction.dcy: 20}, expect: fail, values: {degree: degree_medium}}
          - {name: past 20, change: {liquefaction.dcy: 20.1}, expect: fail, values: {degree: degree_large}}
          - {name: Dcy of 40, change: {liquefaction.dcy: 40}, expect: fail, values: {degree: degree_large}}
          - {name: past 40, change: {liquefaction.dcy: 40.1}, expect: fail, values: {degree: degree_severe}}
          - {name: neither PL nor Dcy, change: {liquefaction.pl: null, liquefaction.dcy: null}, expect: query}
          - name: judged at 150 gal
            change: {liquefaction.acceleration: 150, liquefaction.fl: 1.4, liquefaction.pl: 0}
            expect: fail
            values: {fl: 0.600}
          - {name: just under 350 gal, change: {liquefaction.acceleration: 345, liquefaction.pl: 0}, expect: fail}
          - name: safe at 350 gal all the same
            change: {liquefaction.acceleration: 150, liquefaction.fl: 2.4}
            expect: pass
          - name: the layers say otherwise
            given:
              soil_layer: {name: As1, depth: 10, thickness: 2, blows: 16, fines: 5, stress: 180, effective_stress: 100}
              liquefaction: {improved: yes}
            change: {liquefaction.improved: no, liquefaction.fl: 1.2, liquefaction.acceleration: 350}
            expect: fail
            values: {fl: 0.494}
          - name: a dense layer does not clear the report
            given:
              soil_layer: {name: Ds1, depth: 10, thickness: 2, blows: 30, fines: 5, stress: 180, effective_stress: 100}
            change: {liquefaction.fl: 0.8}
            expect: fail
            values: {fl: 0.800, pl: 5.10}
          - {name: not slender, given: {route: {slenderness: 4}}, expect: pass, values: {fl_usual: 2.333}}
          - name: slender one way
            given: {route: [{axis: X, slenderness: 2}, {axis: Y, slenderness: 4.01}]}
            expect: fail
          - {name: on piles, given: {declaration: {foundation: pile}}, expect: pass}
          - {name: slender on route 1, change: {route.route: "1"}, expect: pass}
          - {name: no FL, change: {liquefaction.fl: null}, expect: unknown}
          - name: a stocky building liquefies at 150 gal
            change: {route.slenderness: 4, liquefaction.acceleration: 150}
            expect: query
          - name: and the effect is studied
            change: {route.slenderness: 4, liquefaction.acceleration: 150, liquefaction.effect_studied: yes}
            expect: pass
          - {name: so do piles, change: {declaration.foundation: pile, liquefaction.acceleration: 150}, expect: query}
          - {name: the foundation type is not stated, change: {declaration: null}, expect: query}
          - name: a Dcy that rests on a refuted FL
            given:
              soil_layer: {name: As, depth: 5, thickness: 7, blows: 4, fines: 5, stress: 90, effective_stress: 50}
            change: {liquefaction.fl: 1.3, liquefaction.pl: 0, liquefaction.dcy: 0, liquefaction.effect_studied: yes}
            expect: fail
            values: {degree: band_refuted}
          - {name: only one direction is known to be stocky, given: {route: {axis: Y, slenderness: 2}}, expect: query}
