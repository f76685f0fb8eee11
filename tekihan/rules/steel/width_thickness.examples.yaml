format: 2
rules:
  steel.width-thickness:
    given: {declaration: {structure: S}}
    parts:
      section:
        given:
          steel_cut: {role: column, storey: 1F, place: X1-Y1, mark: C1, axis: "", reported: FA, section: □-330×330×10, f: 235}
        examples:
          - {name: on the boundary, expect: pass, derives: {steel_section_rank: {rank: FA}}}
          - {name: over it, change: {steel_cut.section: □-331×331×10}, expect: fail, derives: {steel_section_rank: {rank: FB}}}
          - {name: a stronger grade, change: {steel_cut.f: 295}, expect: fail, values: {rank: FB}}
          - {name: a flange that suits a column, change: {steel_cut.section: H-390×300×10×16}, expect: pass}
          - {name: and not a beam, change: {steel_cut.section: H-390×300×10×16, steel_cut.role: beam}, expect: fail}
          - {name: no F, change: {steel_cut.f: null}, expect: unknown}
      plates:
        given: {steel_rank: {role: column, storey: 1F, place: X1-Y1, direction: X+, shape: box, depth: 350, web: 9, f_value: 295}}
        examples:
          - {name: by its plates, expect: none, derives: {plate_rank: {rank: FC}}}
          - {name: as reported, change: {steel_rank.depth: null, steel_rank.rank: FB}, expect: none, derives: {plate_rank: {rank: FB}}}
      table:
        given:
          steel_member: {role: beam, storey: RFL, mark: G1, section: H-400×200×8×13, f: 235}
          steel_plate_ratio: {role: beam, storey: 2FL, mark: G1, flange: 7.7, flange_rank: FA, web: 46.8, web_rank: FA}
        examples:
          - {name: agrees, expect: pass}
          - {name: fillets deducted, change: {steel_plate_ratio.web: 43.5}, expect: query}
          - {name: a wrong rank, change: {steel_member.f: 325}, expect: fail}
          - {name: no section, change: {steel_member: null}, expect: none, derives: {plate_rank: {rank: FA}}}
      route:
        given:
          plate_rank: {role: beam, storey: 2FL, place: Y1-X1-X2, mark: G1, axis: X, rank: FB}
          route: {route: "2"}
        examples:
          - {name: FA on route 2, change: {plate_rank.rank: FA}, expect: pass}
          - {name: FB on route 2, expect: fail}
          - {name: FB on route 1-2, change: {route.route: 1-2}, expect: fail}
          - {name: FB on route 3, change: {route.route: "3"}, expect: pass}
          - {name: FB on no stated route, change: {route: null}, expect: unknown}
          - {name: by a special study, given: {steel_design: {special_study: yes}}, expect: query}
          - {name: pinned at both ends, given: {steel_beam: {storey: 2FL, place: Y1-X1-X2, pinned: both}}, expect: query}
          - {name: a beam on route 1-3, change: {route.route: 1-3}, expect: pass}
          - {name: a column on route 1-3, change: {route.route: 1-3, plate_rank.role: column}, expect: query}
          - name: and with route 3 the other way
            given:
              route: [{axis: X, route: "3"}, {axis: Y, route: 1-3}]
              column: {storey: 1F, place: X1-Y1, mark: C1}
              steel_section: {role: column, mark: C1, section: B□-350×350×10, grade: SS400}
            expect: query
          - {name: no rank, change: {plate_rank.rank: null}, expect: unknown}
