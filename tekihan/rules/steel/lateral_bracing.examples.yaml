format: 2
rules:
  steel.lateral-bracing:
    # iy = 43.6 mm. Over 9 m, λy = 206: two braces at 3052 mm or less; or 250 × 200 × 16 / 500 = 1600 mm near the ends.
    given:
      steel_member:
        {role: beam, storey: 2FL, place: Y1-X1-X2, mark: G1, axis: X, grade: SN400B, section: H-500×200×10×16,
         start_section: H-500×200×10×16, end_section: H-500×200×10×16}
      steel_bracing: {storey: 2FL, place: Y1-X1-X2, length: 9000, count: 2, longest: 3000, left_first: 3000, right_first: 3000}
      route: {route: "2"}
    examples:
      - {name: evenly, expect: pass, values: {needed: 2, end_limit: 1600}, derives: {steel_ductility: {holds: yes}}}
      - {name: unevenly, change: {steel_bracing.longest: 3100}, expect: fail, derives: {steel_ductility: {holds: no}}}
      - {name: on route 3, change: {steel_bracing.longest: 3100, route.route: "3"}, expect: query}
      - {name: on route 1-1, change: {steel_bracing.longest: 3100, route.route: 1-1}, expect: none}
      - {name: near the ends, expect: pass,
         change: {steel_bracing.longest: 5800, steel_bracing.left_first: 1600, steel_bracing.right_first: 1600}}
      - {name: too far from one end, expect: fail,
         change: {steel_bracing.longest: 5800, steel_bracing.left_first: 1600, steel_bracing.right_first: 1610}}
      - {name: the second spacing yields too, expect: fail,
         change: {steel_bracing.longest: 6900, steel_bracing.left_first: 500, steel_bracing.left_second: 6900,
                  steel_bracing.right_first: 1600}}
      - {name: 490 class, change: {steel_member.grade: SN490B}, expect: fail, values: {needed: 4, end_limit: 1280}}
      - {name: 490 class at one end, change: {steel_member.end_grade: SN490B}, expect: fail, values: {end_limit: 1280}}
      - {name: one end pinned, change: {steel_bracing.left_pinned: yes}, expect: fail}
      - {name: both ends pinned, change: {steel_bracing.left_pinned: yes, steel_bracing.right_pinned: yes}, expect: none}
      - {name: a limit too loose, change: {steel_bracing.end_limit: 2800}, expect: query}
      - {name: the program says NG, change: {steel_bracing.verdict: NG}, expect: fail}
      - {name: no spacing, change: {steel_bracing.longest: null}, expect: unknown}
