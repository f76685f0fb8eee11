format: 2
rules:
  detail.wall:
    given:
      wall_section: {storey: 1F, mark: W1, thickness: 120, vertical_bars: 1-D10@300, horizontal_bars: 1-D13@300, opening_bars: 2-D13, end_bars: 2-D13}
      wall: {storey: 1F, place: Y1-X1-X2, mark: W1, shear_wall: true, length: 450}
      storey: [{storey: 1F, height: 3000}, {storey: 2F, height: 3000}]
      detail_binding: {axis: X}
    parts:
      scope:
        examples:
          - {name: a shear wall, expect: none, derives: {detail_wall: [{mark: W1, certain: true, wall_type: false}]}}
          - {name: not one, change: {wall.shear_wall: false}, expect: none, derives: {detail_wall: []}}
          - {name: not stated, change: {wall.shear_wall: null}, expect: none, derives: {detail_wall: [certain: false]}}
          - {name: told by its mark, change: {wall: null, wall_section.mark: EW12}, expect: none, derives: {detail_wall: [certain: true]}}
          - {name: told by its rank, change: {wall.shear_wall: false}, given: {wall_rank: {storey: 1F, place: Y1-X1-X2, mark: W1}}, expect: none, derives: {detail_wall: [certain: true]}}
          - {name: a wall-type storey, change: {storey.structure: WRC}, expect: none, derives: {detail_wall: [wall_type: true]}}
          - {name: a wall-type wall, change: {wall.structure: WRC}, expect: none, derives: {detail_wall: [wall_type: true]}}
      thickness:
        examples:
          - {name: on the limit, expect: pass}
          - {name: thin on any route, change: {wall_section.thickness: 119, detail_binding: null}, expect: fail}
          - {name: thin but perhaps secondary, change: {wall_section.thickness: 119, wall.shear_wall: null}, expect: query}
          - {name: thin and secondary, change: {wall_section.thickness: 100, wall.shear_wall: false}, expect: none}
          - {name: no thickness, change: {wall_section.thickness: null}, expect: unknown}
      mesh:
        examples:
          - {name: one layer on the limit, expect: pass, values: {vertical_limit: 300, horizontal_limit: 300, bar_size: 10}}
          - {name: vertical too wide, change: {wall_section.vertical_bars: 1-D10@301}, expect: fail}
          - {name: horizontal too wide, change: {wall_section.horizontal_bars: 1-D10@301}, expect: fail}
          - {name: too wide on route 3, change: {wall_section.vertical_bars: 1-D10@301, detail_binding: null}, expect: query}
          - {name: too wide but perhaps secondary, change: {wall_section.horizontal_bars: 1-D10@301, wall.shear_wall: null}, expect: query}
          - name: two layers
            change: {wall_section.vertical_bars: 2-D10@450, wall_section.horizontal_bars: 2-D10@450}
            expect: pass
            values: {vertical_limit: 450, horizontal_limit: 450}
          - name: one storey and a penthouse
            change: {storey.2.use: penthouse, wall_section.vertical_bars: 1-D10@350, wall_section.horizontal_bars: 2-D10@500}
            expect: pass
            values: {vertical_limit: 350, horizontal_limit: 500}
          - {name: too wide for one storey, change: {storey.2.use: penthouse, wall_section.vertical_bars: 1-D10@351}, expect: fail}
          - {name: perhaps one storey, change: {storey: null, wall_section.vertical_bars: 1-D10@350, wall_section.horizontal_bars: 1-D10@350}, expect: query}
          - {name: one storey merely named, given: {storey: {storey: 1F}}, change: {wall_section.vertical_bars: 1-D10@350}, expect: query}
          - {name: too wide for any number of storeys, change: {storey: null, wall_section.vertical_bars: 1-D10@351}, expect: fail}
          - {name: 9 mm bars, change: {wall_section.vertical_bars: 1-R9@300}, expect: pass}
          - {name: thinner bars, change: {wall_section.vertical_bars: 1-R8.9@300}, expect: fail}
          - {name: no section has bars, change: {wall_section.vertical_bars: null, wall_section.horizontal_bars: null}, subject: {kind: building}, expect: unknown}
      opening-bars:
        given: {wall_opening: {storey: 1F, place: Y1-X1-X2, opening: "1"}}
        examples:
          - {name: on the limit, change: {wall_section.opening_bars: 2-R12}, expect: pass}
          - {name: thin, change: {wall_section.opening_bars: 2-R11.9}, expect: fail}
          - {name: the opening's own bars, change: {wall_opening.bars: 2-D10}, expect: fail}
          - {name: no opening, change: {wall_opening: null, wall_section.opening_bars: 2-D10}, expect: none}
          - {name: no section has them, change: {wall_section.opening_bars: null}, subject: {kind: building}, expect: unknown}
      end-bars:
        given: &wall_type {declaration: {structure: WRC}}
        examples:
          - {name: on the limit, change: {wall_section.end_bars: 2-R12}, expect: pass}
          - {name: thin, change: {wall_section.end_bars: 2-R11.9}, expect: fail}
          - {name: a framed wall, change: {declaration.structure: RC}, expect: none}
          - {name: no section has them, change: {wall_section.end_bars: null}, subject: {kind: building}, expect: unknown}
      lengths:
        given: {wall_section: {storey: 1F, mark: W1}}
        examples:
          - {name: a length, expect: none, derives: {detail_given: [item: wall_length]}}
          - {name: none, change: {wall.length: null}, expect: none, derives: {detail_given: []}}
      length:
        given: *wall_type
        examples:
          - {name: on the limit, expect: pass}
          - {name: short, change: {wall.length: 449}, expect: fail}
          - {name: a short panel of a long wall, change: {wall.length: 300, wall.run_length: 2000}, expect: pass}
          - {name: a framed wall, change: {declaration.structure: RC}, expect: none}
          - {name: an unused section, change: {wall.mark: W2}, expect: none}
          - {name: no lengths, change: {wall.length: null}, subject: {kind: building}, expect: unknown}
