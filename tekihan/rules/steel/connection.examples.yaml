format: 2
rules:
  steel.connection:
    parts:
      weld:
        given:
          # Zp = 1286 cm³, so Mp = 302.2 kN·m. The flanges alone give Mu = 402.5 kN·m.
          steel_member: &girder
            {role: beam, storey: 2FL, place: Y1-X1-X2, mark: G1, axis: X, grade: SS400, f: 235, start_f: 235, end_f: 235,
             section: BH-400×200×8×13, start_section: BH-400×200×8×13, end_section: BH-400×200×8×13}
          route: {route: "2"}
          steel_settings: {role: beam, scallop: 35}
          steel_connection: {storey: 2FL, place: Y1-X1-X2, end: left, clear_length: 6000, m: 0.5}
        examples:
          - {name: full strength, expect: pass, values: {needed_moment: 392.9, mu: 424.2}, derives: {steel_ductility: {holds: yes}}}
          - {name: a deep web, expect: fail, derives: {steel_ductility: {holds: no}},
             change: {steel_member.start_section: BH-700×200×12×13}}
          - {name: on route 3, change: {steel_member.start_section: BH-700×200×12×13, route.route: "3"}, expect: query}
          # αMp = 1.2 × 1286 cm³ × 325; Mu = 200 × 13 × 387 × 490 + 0.5 × 8 × 304² / 4 × 325.
          - {name: an end of 490 class, change: {steel_member.start_grade: SN490B, steel_member.start_f: 325}, expect: pass,
             values: {alpha: 1.2, needed_moment: 501.5, mu: 523.1}}
          # To an H column, fillet welds give 1024 kN·m of the 1101 needed. The whole web would give 1298.
          - name: the web's weld is not stated
            change: &on_an_h
              {steel_member.start_section: BH-700×200×16×13, steel_connection.m: null, steel_connection.column: H-400×400×13×21}
            expect: query
          - name: it is a fillet weld
            given: {steel_settings: {role: beam, scallop: 35, fillet_web: yes}}
            change: *on_an_h
            expect: fail
          - {name: too short for its shear, change: {steel_connection.clear_length: 1300}, expect: fail}
          - {name: any scallop will do, change: {steel_settings: null}, expect: pass, derives: {steel_ductility: {holds: yes}}}
          - {name: by its column, expect: pass, values: {share: 0.932},
             change: {steel_connection.m: null, steel_connection.column: □-360×360×12, steel_connection.column_grade: BCR295}}
          - {name: a strength too high, change: {steel_connection.mu: 450, steel_connection.qu: 561}, expect: query}
          - {name: a demand too low, change: {steel_connection.needed_moment: 363, steel_connection.needed_shear: 121}, expect: query}
          - {name: pinned, change: {steel_connection.pinned: yes}, expect: none}
          - {name: no column, change: {steel_connection.m: null}, expect: unknown}
      splice:
        given:
          steel_member: *girder
          route: {route: "2"}
          steel_connection:
            {storey: 2FL, place: Y1-X1-X2, end: left, part: splice, clear_length: 6000, distance: 800, flange_bolts: M20-3×2,
             outer_plate: 9×200, inner_plate: 9×80, web_bolts: M20-4×1, pitch: 60, edge: 40}
        examples:
          - {name: where the beam yields, expect: pass, values: {alpha: 1.2, mu: 409.7, qu: 528.4}}
          - {name: beyond it, change: {steel_connection.distance: 801}, expect: pass, values: {alpha: 1.3}}
          - {name: F is understated, change: {steel_member.f: 215}, expect: pass, values: {needed_moment: 362.6}}
          - {name: no inner plates, change: {steel_connection.inner_plate: null}, expect: fail}
          - {name: its bolts govern, change: {steel_connection.mu: 350, steel_connection.qu: 500}, expect: fail}
          - {name: no bolts, change: {steel_connection.flange_bolts: null}, expect: unknown}
      brace:  # it yields at 137.5 kN
        given:
          steel_member: &flat {role: brace, storey: 1F, place: Y1-X1-X2, mark: V1, axis: X, section: FB-9×65, f: 235}
          route: {route: 1-1}
          steel_brace: {storey: 1F, place: Y1-X1-X2, end_strength: 165}
        examples:
          - {name: 1.2 times, expect: pass}
          - {name: under 1.2 times, change: {steel_brace.end_strength: 164}, expect: query}
          - {name: it breaks first, change: {steel_brace.end_strength: 137}, expect: fail}
          - {name: on route 3, change: {steel_brace.end_strength: 137, route.route: "3"}, expect: query}
      brace-declared:
        given: {steel_member: *flat, route: {route: 1-1}, steel_brace: {storey: 1F, place: Y1-X1-X2}}
        examples:
          - {name: declared sound, given: {steel_design: {brace_ends: yes}}, expect: pass}
          - {name: declared weak, given: {steel_design: {brace_ends: no}}, expect: fail}
          - {name: nothing said, expect: unknown}
