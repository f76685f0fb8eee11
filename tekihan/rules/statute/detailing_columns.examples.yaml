format: 2
rules:
  detail.column:
    given:
      route: {axis: X, route: "1"}
      column_section: {storey: 1F, mark: C1, position: top, dx: 600, dy: 500, bars_x: 4-D22, bars_y: 3-D22, bar_count: 10, hoops_x: 2-D10@100, hoops_y: 2-D13@100}
      detail_binding: {axis: X}
    parts:
      given:
        examples:
          - {name: both, expect: none, derives: {detail_given: [item: column_bars, item: column_hoops]}}
          - {name: a count and a pitch, given: {column_section: {storey: 1F, mark: C1, bar_count: 8, hoop_pitch: 100}}, expect: none, derives: {detail_given: [item: column_bars, item: column_hoops]}}
          - {name: neither, given: {column_section: {storey: 1F, mark: C1, dx: 600}}, expect: none, derives: {detail_given: []}}
      bars:
        examples:
          # 10 × 387.1 / (600 × 500)
          - {name: holds, expect: pass, values: {main_bars: 10, pg: 1.290}}
          - {name: pg on the limit, change: {column_section.dy: 806.45}, expect: pass}
          - {name: pg just under, change: {column_section.dy: 810}, expect: fail}
          - {name: pg under on route 3 or an unknown route, change: {column_section.dy: 810, route: null, detail_binding: null}, expect: query}
          - {name: pg under in an SRC building, given: {declaration: {structure: SRC}}, change: {column_section.dy: 810}, expect: query}
          - {name: counted from the faces, change: {column_section.bar_count: null, column_section.dy: 810}, expect: fail, values: {main_bars: 10}}
          - {name: inner layers uncounted, change: {column_section.bar_count: null, column_section.dy: 810, column_section.bars_x: 4/2-D22}, expect: query}
          # (4 × 506.7 + 6 × 286.5) / (600 × 500)
          - {name: two sizes, change: {column_section.bars_x: 2-D25+2-D19, column_section.bars_y: 2-D25+1-D19}, expect: pass, values: {pg: 1.249}}
          # 8 × 387.1 / (π × 300²)
          - name: circle
            given: {column_section: {storey: 1F, mark: C1, shape: circle, dx: 600, dy: 600, bar_count: 8, bar_size: D22}}
            expect: pass
            values: {pg: 1.095}
          - {name: four bars, change: {column_section.bar_count: 4, column_section.dx: 300}, expect: pass}
          - {name: three bars on any route, change: {column_section.bar_count: 3, column_section.dx: 250, route: null, detail_binding: null}, expect: fail}
          - {name: no size, change: {column_section.dx: null}, subject: {kind: column}, expect: unknown}
          - {name: no section has bars, given: {column_section: {storey: 1F, mark: C1, dx: 600}}, subject: {kind: building}, expect: unknown}
      hoops:
        examples:
          # 2 × 71.33 / (500 × 100) and 2 × 126.7 / (600 × 100)
          - {name: holds, expect: pass, values: {pw_x: 0.285, pw_y: 0.422, pitch: 100, hoop_size: 10, thinnest: 22}}
          - {name: too wide in one direction, change: {column_section.hoops_y: 2-D13@101}, expect: fail}
          - {name: too wide on route 3, change: {column_section.hoops_y: 2-D13@150, route.route: "3", detail_binding: null}, expect: query}
          - {name: pwX on the limit, change: {column_section.dy: 713.3}, expect: pass}
          - {name: pwX under, change: {column_section.dy: 715}, expect: fail}
          - {name: pwX under in an SRC storey, given: {storey: {storey: 1F, structure: SRC}}, change: {column_section.dy: 715}, expect: query}
          - {name: the pitch binds SRC too, given: {declaration: {structure: SRC}}, change: {column_section.hoops_y: 2-D13@101}, expect: fail}
          - {name: pwY on the limit, change: {column_section.dx: 1267}, expect: pass}
          - {name: pwY under, change: {column_section.dx: 1270}, expect: fail}
          - {name: 6 mm hoops, change: {column_section.hoops_x: 4-D6@100}, expect: pass}
          - {name: thinner hoops, change: {column_section.hoops_x: 4-R5.9@100}, expect: fail}
          - {name: 15 times the thinnest bar, change: {column_section.bars_y: 3-D6, column_section.hoops_x: 2-D10@90, column_section.hoops_y: 2-D10@90}, expect: pass}
          - {name: over 15 times, change: {column_section.bars_y: 3-D6, column_section.hoops_x: 2-D10@91, column_section.hoops_y: 2-D10@90}, expect: fail}
          # 3 × π × 11.8² / 4 / (500 × 100), to the digits on which the maker's area agrees
          - {name: high-strength wire, change: {column_section.hoops_x: 3-U11.8@100}, expect: pass, values: {pw_x: 0.66}}
          - name: a circle's one hoop
            change: {column_section.shape: circle, column_section.dy: 600, column_section.hoops_y: null}
            expect: pass
            values: {pw_y: 0.238}
          - name: legs not given, and the perimeter hoop suffices
            given: {column_section: &legless {storey: 1F, mark: C1, dx: 713.3, dy: 500, hoop_size: D10, hoop_pitch: 100}}
            expect: pass
          - {name: "legs not given, and it does not", given: {column_section: {<<: *legless, dx: 715}}, expect: unknown}
          - {name: no section has hoops, given: {column_section: {storey: 1F, mark: C1, dx: 600}}, subject: {kind: building}, expect: unknown}
      lengths:
        given: {column: {storey: 1F, place: X1-Y1}}
        examples:
          - {name: a length, change: {column.length: 4000}, expect: none, derives: {detail_given: [item: column_bars, item: column_hoops, item: column_length]}}
          - {name: none, expect: none, derives: {detail_given: [item: column_bars, item: column_hoops]}}
      width:
        given:
          column:
            - {storey: 1F, place: X1-Y1, mark: C1, clear_height: 7500, length: 8200}
            - {storey: 1F, place: X2-Y1, mark: C1, length: 4000}
        examples:
          - {name: on the limit, expect: pass, values: {unbraced: 7500, least_width: 500}}
          - {name: slender, change: {column.1.clear_height: 7510}, expect: query}
          - {name: the length stands in, change: {column.clear_height: null}, expect: query, values: {unbraced: 8200}}
          - {name: an unused section, change: {column.mark: C2}, subject: {item: detail_width}, expect: none}
          - {name: no lengths, change: {column: null}, subject: {kind: building}, expect: unknown}
