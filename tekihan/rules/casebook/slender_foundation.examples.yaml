format: 2
rules:
  foundation.required:
    given: {route: {axis: X, route: "3", slenderness: 4.01}}
    examples:
      - name: over 4
        expect: query
        raises:
          - foundation.overturning
          - foundation.liquefaction
          - foundation.bearing
          - foundation.sliding
          - foundation.footing
      - {name: at 4, change: {route.slenderness: 4}, expect: pass, raises: []}
      - name: on piles
        given: {declaration: {foundation: pile}}
        expect: query
        raises: [foundation.overturning, foundation.piles]
      - {name: checked, given: {overturning: {c0: 0.3}}, expect: pass}
      - {name: route 1, change: {route.route: "1"}, expect: none}
      - {name: no aspect ratio, change: {route.slenderness: null}, expect: unknown}
  foundation.overturning:
    parts:
      stability:
        given:
          overturning:
            {axis: X, basis: c0, c0: 0.3, k: 0.15, moment: 90000, resistance: 90000, uplift: 500, hold_down: 500}
          route: {axis: X, slenderness: 4.5}
        examples:
          - {name: on every boundary, expect: pass}
          - {name: C0 too low, change: {overturning.c0: 0.29}, expect: fail}
          - {name: route 1 needs no such C0, change: {overturning.c0: 0.2, overturning.k: 0.1, route.route: "1"}, expect: pass}
          - name: at Qu
            given:
              storey_capacity:
                - {storey: 1F, direction: X+, qud: 10000, qu: 3000}
                - {storey: 1F, direction: Y+, qud: 10000, qu: 2000}
            change: {overturning.basis: qu, overturning.c0: null}
            expect: pass
            values: {c0: 0.300}
          - name: at a low Qu
            given:
              storey_capacity:
                - {storey: 1F, direction: X+, qud: 10000, qu: 3000}
                - {storey: 1F, direction: Y+, qud: 10000, qu: 2000}
            change: {overturning.basis: qu, overturning.c0: null, storey_capacity.1.qu: 2950}
            expect: query
          - {name: K too low, change: {overturning.k: 0.149}, expect: fail}
          - {name: overturns, change: {overturning.moment: 90100}, expect: fail}
          - {name: lifts, change: {overturning.uplift: 501}, expect: fail}
          - {name: no uplift, change: {overturning.uplift: 0, overturning.hold_down: null}, expect: pass}
          - name: local uplift
            change: {overturning.uplift: 900, overturning.uplift_allowed: yes, overturning.uplift_local: yes}
            expect: pass
          - name: too much uplift
            change: {overturning.uplift_allowed: yes, overturning.uplift_local: no}
            expect: fail
          - {name: not slender, given: {route: {slenderness: 4}}, expect: pass}
          - {name: just slender, given: {route: {axis: X, slenderness: 4.01}}, expect: pass}
          - {name: no K, change: {overturning.k: null}, expect: unknown}
          - name: a stocky building is only asked
            change: {route.slenderness: 4, overturning.resistance: 1}
            expect: query
          - {name: and needs no C0 of 0.3, change: {route.slenderness: 4, overturning.c0: 0.2}, expect: pass}
          # 0.3 × (9,000 × 4 + 6,000 × 3.5) = 17,100 kN·m in X. Y has other shears.
          - name: less moment than the storey shears give
            given:
              design_shear:
                - {storey: 1F, axis: X, qud: 9000}
                - {storey: 2F, axis: X, qud: 6000}
                - {storey: 1F, axis: Y, qud: 500}
              storey: [{storey: 1F, height: 4000}, {storey: 2F, height: 3500}]
            change: {overturning.c0: 0.3, overturning.moment: 15000, overturning.resistance: 16000}
            expect: query
            values: {least_moment: 17100}
  foundation.bearing:
    given:
      footing_bearing: {place: X1-Y1, axis: X, pressure: 900, allowable: 300, spans: 3}
      route: {axis: X, slenderness: 4.5}
    examples:
      - {name: at three times the long-term value, expect: pass, values: {ru: 900.0}}
      - {name: over, change: {footing_bearing.pressure: 901}, expect: fail}
      - {name: few spans, change: {footing_bearing.spans: 2}, expect: query}
      - {name: few spans with a margin, change: {footing_bearing.spans: 2, footing_bearing.pressure: 720}, expect: pass}
      - name: just short of that margin
        change: {footing_bearing.spans: 2, footing_bearing.pressure: 725}
        expect: query
      - {name: just past two spans, change: {footing_bearing.spans: 2.05}, expect: pass}
      - name: from the soil
        given:
          footing_bearing:
            {place: X1-Y1, axis: X, pressure: 400, allowable: 300, cohesion: 50, friction_angle: 0, gamma1: 18,
             gamma2: 18, width: 3, length: 3, embedment: 2, inclination: 0}
        expect: fail
        values: {ru: 342.0}
      - {name: not slender, given: {route: {slenderness: 4}}, expect: pass}
      - {name: just slender, given: {route: {axis: X, slenderness: 4.01}}, expect: pass}
      - {name: no capacity, change: {footing_bearing.allowable: null}, expect: unknown}
      - name: a stocky building is only asked
        change: {route.slenderness: 4, footing_bearing.pressure: 901}
        expect: query
      - name: the other direction is the slender one
        given: {route: [{axis: X, slenderness: 2}, {axis: Y, slenderness: 5}]}
        change: {footing_bearing.pressure: 901}
        expect: query
      # ic = (1 − 18/90)² = 0.64 and iγ = 0.25: 0.25 × 0.3 × 17 × 2 × 44.4 + 0.64 × 17 × 1 × 37.8 = 524.5 kN/m².
      - name: sand with the cohesion blank
        change:
          {footing_bearing.friction_angle: 36, footing_bearing.gamma1: 17, footing_bearing.gamma2: 17,
           footing_bearing.width: 2, footing_bearing.length: 2, footing_bearing.embedment: 1,
           footing_bearing.inclination: 18}
        expect: query
        values: {ru: 524.5}
      - {name: an inclination with no soil constants, change: {footing_bearing.inclination: 18}, expect: unknown}
      - name: with much to spare the spans are not asked for
        change: {footing_bearing.pressure: 600, footing_bearing.spans: null}
        expect: pass
  foundation.sliding:
    given:
      sliding:
        {axis: X, one_sided: yes, settles: no, tied: yes, seismic: 4000, earth: 1000, vertical: 10000, friction: 0.5}
      route: {axis: X, slenderness: 4.5}
    examples:
      - {name: on the boundary, expect: pass, values: {horizontal: 5000.0, resistance: 5000.0}}
      - {name: slides, change: {sliding.earth: 1010}, expect: fail}
      - {name: no check needed, change: {sliding.one_sided: no, sliding.friction: null}, expect: pass}
      - name: the ground settles
        change: {sliding.one_sided: no, sliding.settles: yes, sliding.friction: 0.3}
        expect: fail
      - {name: not tied, change: {sliding.one_sided: no, sliding.tied: no, sliding.friction: 0.3}, expect: fail}
      - {name: not slender, given: {route: {slenderness: 4}}, expect: pass}
      - {name: just slender, given: {route: {axis: X, slenderness: 4.01}}, expect: pass}
      - {name: no friction, change: {sliding.friction: null}, expect: unknown}
  foundation.footing:
    # Mu = 0.9 × 5,067 × 1.1 × 345 × 1,000 = 1,730.6 kN·m.
    given:
      footing_strength:
        {place: X1-Y1, axis: X, moment: 1573.3035, shear: 1382.5, b: 1000, d: 1000, fc: 30, bars: 10-D25, grade: SD345,
         has_stirrups: no}
      route: {axis: X, slenderness: 4.5}
    examples:
      - name: on both boundaries
        expect: pass
        values: {mu: 1730.6, tau: 1.580, fs: 1.580}
        change: {footing_strength.moment: 1730.6}
      - {name: flexure, change: {footing_strength.moment: -1731}, expect: fail}
      - {name: shear with no stirrups, change: {footing_strength.shear: 1390}, expect: query}
      - {name: weak concrete, change: {footing_strength.fc: 18}, expect: query, values: {fs: 1.200}}
      - name: with stirrups
        change:
          {footing_strength.moment: 1500, footing_strength.shear: 2900, footing_strength.stirrups: 4-D13@200,
           footing_strength.stirrup_grade: SD295}
        expect: fail
        values: {qsu: 2824}
      - name: at that strength
        change:
          {footing_strength.shear: 2823.9305084, footing_strength.stirrups: 4-D13@200,
           footing_strength.stirrup_grade: SD295}
        expect: pass
      - {name: not slender, given: {route: {slenderness: 4}}, expect: pass}
      - {name: just slender, given: {route: {axis: X, slenderness: 4.01}}, expect: pass}
      - {name: no bars, change: {footing_strength.bars: null}, expect: unknown}
      - name: SD490 is not in the notification's table
        change: {footing_strength.grade: SD490}
        expect: pass
        values: {mu: 2234.5}
  foundation.piles:
    given:
      pile_ultimate:
        {place: X1-Y1, axis: X, compression: 9000, compression_capacity: 9000, tension: 2000, tension_capacity: 2000}
      route: {axis: X, slenderness: 4.5}
    examples:
      - {name: on both boundaries, expect: pass}
      - {name: crushes, change: {pile_ultimate.compression: 9010}, expect: fail}
      - {name: on route 1, change: {pile_ultimate.compression: 9010, route.route: "1"}, expect: query}
      - {name: pulls out, change: {pile_ultimate.tension: 2010}, expect: fail}
      - {name: no tension, change: {pile_ultimate.tension: 0, pile_ultimate.tension_capacity: null}, expect: pass}
      - {name: not slender, given: {route: {slenderness: 4}}, expect: pass}
      - {name: just slender, given: {route: {axis: X, slenderness: 4.01}}, expect: pass}
      - {name: no capacity, change: {pile_ultimate.compression_capacity: null}, expect: unknown}
  foundation.one-request:
    given: {route: {axis: X, route: "3", slenderness: 4.5}}
    examples:
      - name: nothing is sent
        expect: none
        derives: {same_cause: {rule: foundation.bearing, under: foundation.required}}
      - name: a pressure is
        given: {footing_bearing: {place: X1-Y1, pressure: 900}}
        expect: none
        never_derives: {same_cause: {rule: foundation.bearing}}
