format: 2
rules:
  load.rooms:
    given: {live_load: [{name: 廊下, frame: 1300}, {name: 屋上広場}, {name: 事務室・教室}]}
    examples:
      - name: a school
        expect: none
        derives: {live_load_room: [{name: 廊下, room: public_corridor}, {name: 屋上広場, room: shop}, {room: office}]}
      - name: a school that lists no classroom
        given: {live_load: {name: 屋上広場(学校)}}
        expect: none
        derives: {live_load_room: {room: shop}}
      - name: flats
        change: {live_load.3.name: 居室}
        expect: none
        derives: {live_load_room: [{name: 廊下, room: dwelling}, {name: 屋上広場, room: terrace}]}
      - name: another corridor serves the shop
        given: {live_load: [{name: 共用廊下, frame: 1300}, {name: 店舗階段, frame: 3200}]}
        expect: none
        derives: {live_load_room: {name: 共用廊下, room: dwelling}}
      - name: that corridor is too light to serve it
        given: {live_load: [{name: 共用廊下, frame: 1300}, {name: 店舗階段, frame: 3190}]}
        expect: none
        derives: {live_load_room: {name: 共用廊下, room: public_corridor}}
  load.live:
    given: {live_load: {name: 事務室, slab: 2900, frame: 1800, seismic: 800}}
    examples:
      - {name: the table's values, expect: pass}
      - {name: slab low, change: {live_load.slab: 2890}, expect: query}
      - {name: frame low, change: {live_load.frame: 1790}, expect: query}
      - {name: seismic low, change: {live_load.seismic: 790}, expect: query}
      - {name: the highest of two rooms, change: {live_load.name: 事務室、教室}, expect: query, values: {slab: 2900, frame: 2100, seismic: 1100}}
      - {name: dwelling, change: {live_load.name: 病室}, expect: pass, values: {slab: 1800, frame: 1300, seismic: 600}}
      - {name: shop, change: {live_load.name: 売場}, expect: query, values: {slab: 2900, frame: 2400, seismic: 1300}}
      - {name: seats, change: {live_load.name: 集会室(固定席)}, expect: query, values: {slab: 2900, frame: 2600, seismic: 1600}}
      - {name: hall, change: {live_load.name: 集会室}, expect: query, values: {slab: 3500, frame: 3200, seismic: 2100}}
      - {name: garage, change: {live_load.name: 車庫}, expect: query, values: {slab: 5400, frame: 3900, seismic: 2000}}
      - {name: the stated room wins, change: {live_load.name: 車庫, live_load.room: office}, expect: pass}
      - name: declared as actual
        given: {designer_note: {topic: live_load, target: 事務室, document: 実況調査}}
        change: {live_load.slab: 2500}
        expect: pass
      - name: declared for another load
        given: {designer_note: {topic: live_load, target: 教室, document: 実況調査}}
        change: {live_load.slab: 2500}
        expect: query
      - {name: no row, change: {live_load.name: 機械室}, expect: pass}
      - {name: no row and equal, given: {live_load: {name: 機械室, slab: 900, frame: 900, seismic: 900}}, expect: pass}
      - {name: no row and out of order, change: {live_load.name: 機械室, live_load.seismic: 1900}, expect: query}
      - {name: a light store, change: {live_load.name: 倉庫}, expect: query}
      - {name: a store, change: {live_load.name: 倉庫, live_load.slab: 3900}, expect: pass}
      - {name: a commercial warehouse, change: {live_load.room: commercial_store, live_load.slab: 3890}, expect: fail}
      - {name: no frame load, change: {live_load.frame: null}, expect: unknown}
  load.levels:
    given: &levels
      level_weight: [{storey: RFL, below: 1F, area: 200, weight: 1800}, {storey: 1FL, area: 200, weight: 3200}]
      storey: {storey: 1F, level: 1, use: ordinary, structure: RC}
      support_reaction: [{place: X1-Y1, case: long, reaction: 2500}, {place: X2-Y1, case: long, reaction: 2500}]
    examples:
      - {name: a level and the whole, expect: none, derives: {weighed_level: {storey: RFL, level: 1}, building_weight: {weight: 5000}}}
      - {name: two blanks, change: {level_weight.1.below: null}, expect: none, derives: {weighed_level: {storey: RFL}}}
  load.floor-weight:
    given: *levels
    parts:
      level:
        examples:
          - {name: on the boundary, expect: pass, values: {unit_weight: 9.0}}
          - {name: light, change: {level_weight.1.weight: 1790}, expect: query}
          - {name: steel, change: {level_weight.1.weight: 900, storey.structure: S}, expect: none}
          - {name: over a basement, change: {storey.use: basement}, expect: none}
          - {name: no area, change: {level_weight.1.area: null}, expect: unknown}
      balance:
        examples:
          - {name: at the top, change: {level_weight.2.weight: 3250}, expect: pass}
          - {name: reactions short, change: {level_weight.2.weight: 3260}, expect: query}
          - {name: at the bottom, change: {level_weight.2.weight: 2450}, expect: pass}
          - {name: weight short, change: {level_weight.2.weight: 2440}, expect: query}
          - {name: a reaction is blank, change: {support_reaction.1.reaction: null}, expect: unknown}
