format: 2
rules:
  load.wind-shear:
    # By hand: Er = 1.7 × (10/250)^0.1 = 1.232, q = 0.6 × 1.232² × 2.0 × 46² = 3,855 N/m².
    given: &hall
      load_conditions: {wind: no}
      route: {height: 10}
      storey: [{storey: 1F, level: 1, use: ordinary, height: 4000}, {storey: 2F, level: 2, use: ordinary, height: 6000}]
      seismic_storey: [{storey: 1F, qi1: 1000}, {storey: 2F, qi1: 600}]
      grid_span: [{axis: X, start: X1, end: X2, span: 10000}, {axis: Y, start: Y1, end: Y2, span: 20000}]
    examples:
      - name: each storey and direction
        expect: none
        derives: {wind_shear: [{storey: 1F, axis: X, shear: 925}, {storey: 1F, axis: Y, shear: 463}, {storey: 2F, axis: X, shear: 555}]}
  load.wind:
    parts:
      omitted:
        given: *hall
        examples:
          - {name: the earthquake governs, expect: pass, values: {pressure: 3855, ratio: 0.925}}
          - {name: the wind may govern, change: {seismic_storey.1.qi1: 920}, expect: query}
          - {name: not at this site, change: {seismic_storey.1.qi1: 920}, settings: {site_v0: 34}, expect: pass}
          - {name: explained, change: {seismic_storey.1.qi1: 920}, given: {designer_note: {topic: wind, document: 別紙}}, expect: pass}
          - {name: no spans, change: {grid_span: null}, expect: unknown}
          - {name: no seismic force, change: {seismic_storey: null}, expect: unknown}
      considered:
        given: {load_conditions: {wind: yes, v0: 30, roughness: III}}
        examples:
          - {name: the least V0, expect: pass}
          - {name: under any site, change: {load_conditions.v0: 29}, expect: fail}
          - {name: as the site, given: {site: {v0: 30, roughness: III}}, expect: pass}
          - {name: under the site, given: {site: {v0: 32}}, expect: fail}
          - {name: a smoother site, given: {site: {roughness: II}}, expect: fail}
          - {name: a rougher site, given: {site: {roughness: IV}}, expect: pass}
          - {name: no V0, change: {load_conditions.v0: null}, expect: unknown}
