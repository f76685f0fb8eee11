format: 2
rules:
  steel.base:
    given: {declaration: {structure: S}}
    parts:
      forces:
        given: {base_stress: {storey: 1F, place: X1-Y1, axis: both, case: L+E, m: -300, q: 120, ma: 300, qa: 120}}
        examples:
          - {name: on both limits, expect: pass}
          - {name: moment over, change: {base_stress.m: -301}, expect: fail}
          - {name: shear over, change: {base_stress.q: -121}, expect: fail}
          - {name: no allowable shear, change: {base_stress.qa: null}, expect: unknown}
      case-left-out:
        given:
          base_stress:
            - {storey: 1F, place: X1-Y1, mark: C1, axis: both, case: L+E, m: 1, q: 1, ma: 9, qa: 9}
            - {storey: 1F, place: X2-Y1, mark: C1, axis: both, case: L+E, m: 1, q: 1, ma: 9, qa: 9}
            - {storey: 1F, place: X3-Y1, mark: C1, axis: both, case: L+E, m: 1, q: 1, ma: 9, qa: 9}
        examples:
          - {name: all are there, expect: none}
          - {name: one base lacks what the others have, change: {base_stress.3.axis: X}, expect: unknown}
          - {name: no base has Y, change: {base_stress.axis: X}, expect: unknown}
          - {name: only the long term, change: {base_stress.case: L}, expect: unknown}
      base-left-out:
        given: {column_base: {storey: 1F, place: X1-Y1, mark: C1}, route: {route: 1-1}}
        examples:
          - {name: no forces at all, expect: unknown, raises: [steel.base]}
          - {name: those of another mark, given: {loaded_base: {storey: 1F, place: X2-Y1, mark: C2}}, expect: unknown,
             raises: [steel.base]}
          - {name: those of its mark, given: {loaded_base: {storey: 1F, place: X2-Y1, mark: C1}}, expect: none, raises: []}
      anchorage:
        given: {column_base: {storey: 1F, place: X1-Y1, form: exposed, bolt_size: M24, anchorage: 480, hooked: yes, locked: yes,
                              pull_out: no}}
        examples:
          - {name: 20 diameters, expect: pass}
          - {name: shorter, change: {column_base.anchorage: 479}, expect: fail}
          - {name: straight, change: {column_base.hooked: no}, expect: fail}
          - {name: calculated, change: {column_base.anchorage: 300, column_base.pull_out: yes}, expect: pass}
          - {name: it may be calculated, change: {column_base.anchorage: 300, column_base.pull_out: null}, expect: query}
          - {name: loose nuts, change: {column_base.locked: no}, expect: fail}
          - {name: proprietary, change: {column_base.anchorage: 300, column_base.product: a base}, expect: none}
          - {name: no anchorage, change: {column_base.anchorage: null}, expect: unknown}
      sizes:
        given:
          column_base: {storey: 1F, place: X1-Y1, form: exposed, section: B□-230×230×10, bolt_count: 4, bolt_size: 24,
                        plate: 32, hole: 29, edge: 44, sheared_edge: yes, anchorage: 600, hooked: yes, locked: yes}
        examples:
          - {name: all hold, expect: pass, values: {bolt_share: 20.6}}
          - {name: few bolts, change: {column_base.section: B□-250×250×10}, expect: query}
          - {name: a thin plate, change: {column_base.plate: 31}, expect: query}
          - {name: wide holes, change: {column_base.hole: 30}, expect: query}
          - {name: near a sheared edge, change: {column_base.edge: 43}, expect: query}
          - {name: a machined edge, change: {column_base.edge: 32, column_base.sheared_edge: no}, expect: pass}
          - {name: embedded, change: {column_base.form: embedded, column_base.depth: 460}, expect: pass}
          - {name: embedded on erection bolts, expect: pass,
             change: {column_base.form: embedded, column_base.depth: 460, column_base.bolt_count: 2, column_base.plate: 16}}
          - {name: encased too low, change: {column_base.form: encased, column_base.depth: 574}, expect: query}
          - {name: calculated, change: {column_base.plate: 20}, given: {base_stress: {storey: 1F, place: X1-Y1}}, expect: none}
      ductility:
        given:
          column_base: {storey: 1F, place: X1-Y1, form: exposed, product: a base, full_strength: no, ductile_bolts: no}
          loaded_base: &loaded {storey: 1F, place: X1-Y1}
          route: {route: "2"}
        examples:
          - {name: brittle on route 2, expect: fail, derives: {ds_addition: []}}
          - {name: brittle on route 3, change: {route.route: "3"}, expect: query, derives: {steel_ductility: {holds: no}}}
          - {name: ductile bolts, change: {route.route: "3", column_base.ductile_bolts: yes}, expect: pass,
             derives: {ds_addition: {addition: 0.05}}}
          - {name: full strength, change: {route.route: "3", column_base.full_strength: yes}, expect: pass,
             derives: {ds_addition: []}}
      ductility-unstated:
        given: {column_base: {storey: 1F, place: X1-Y1}, loaded_base: *loaded, route: {route: "3"}}
        examples:
          - {name: nothing said, expect: unknown}
          - {name: declared, given: {storey_declaration: {storey: 1F, brittle_base: no}}, expect: none}
      strength-unstated:
        given:
          column_base: {storey: 1F, place: X1-Y1, form: exposed, ductile_bolts: yes}
          loaded_base: *loaded
          route: {route: "3"}
        examples:
          - {name: on route 3, expect: unknown}
          - {name: on route 2, change: {route.route: "2"}, expect: none}
