format: 2
settings:
  least_floor_weight:
    title: {ja: RC・SRC造の層の単位重量の下限, en: Least unit weight of an RC or SRC level}
    default: 9
    unit: kN/m2
    ours: true
  least_weight_balance:
    title: {ja: 地震用重量/長期支点反力の下限, en: Least seismic weight over the long-term reactions}
    default: 0.85
    ours: true
  most_weight_balance:
    title: {ja: 地震用重量/長期支点反力の上限, en: Most seismic weight over the long-term reactions}
    default: 1.01
    ours: true
kinds:
  named_rooms:
    title: {ja: 積載荷重の名称が指す室, en: Rooms that a live load names}
    fields: {name: text, room: text, rooms: text, frame: N/m2}
  live_load_room:
    title: {ja: 積載荷重に当たる令85条の室, en: A row of article 85 that a live load must meet}
    fields: {name: text, room: text}
  weighed_level:
    title: {ja: 直下に階のある層, en: A level with a storey beneath}
    fields: {storey: text, level: number, use: text, structure: text, area: m2, weight: kN}
  building_weight:
    title: {ja: 基礎の層を含む地震用重量, en: Seismic weight with the foundation level}
    fields: {weight: kN}
tables:
  live_load_for_slabs:
    title: {ja: 積載荷重 (い) 床の構造計算用, en: Live load for slabs}
    clauses: [order-85-live]
    inputs: {room: text}
    gives: N/m2
    rows:
      - ["dwelling, terrace", 1800 N/m2]
      - [office, 2900 N/m2]
      - [classroom, 2300 N/m2]
      - [shop, 2900 N/m2]
      - [fixed_seats, 2900 N/m2]
      - ["assembly, public_corridor", 3500 N/m2]
      - [garage, 5400 N/m2]
      - [otherwise, outside]
  live_load_for_frames:
    title: {ja: 積載荷重 (ろ) 大ばり・柱・基礎用, en: "Live load for girders, columns and foundations"}
    clauses: [order-85-live]
    inputs: {room: text}
    gives: N/m2
    rows:
      - ["dwelling, terrace", 1300 N/m2]
      - [office, 1800 N/m2]
      - [classroom, 2100 N/m2]
      - [shop, 2400 N/m2]
      - [fixed_seats, 2600 N/m2]
      - ["assembly, public_corridor", 3200 N/m2]
      - [garage, 3900 N/m2]
      - [otherwise, outside]
  live_load_for_earthquakes:
    title: {ja: 積載荷重 (は) 地震力用, en: Live load for the seismic weight}
    clauses: [order-85-live]
    inputs: {room: text}
    gives: N/m2
    rows:
      - ["dwelling, terrace", 600 N/m2]
      - [office, 800 N/m2]
      - [classroom, 1100 N/m2]
      - [shop, 1300 N/m2]
      - [fixed_seats, 1600 N/m2]
      - ["assembly, public_corridor", 2100 N/m2]
      - [garage, 2000 N/m2]
      - [otherwise, outside]
rules:
  - id: load.rooms
    clauses: [order-85-live, screening-policy]
    parts:
      named:
        for: {l: live_load}
        let: {rooms: "first_known(l.room, rooms_named(l.name))"}
        derive: [{kind: named_rooms, from: l}]
      rows:
        for: {l: named_rooms}
        all: {other: named_rooms}
        let:
          _school: any(contains(other.rooms, 'classroom') or contains(other.rooms, 'school'))
          _public: >-
            _school or any(contains(other.rooms, 'shop') or contains(other.rooms, 'fixed_seats')
            or contains(other.rooms, 'assembly'))
          # Where one corridor load already meets the row, the others are taken to serve other rooms.
          _served: any(other.frame >= 3200 N/m2, where=contains(other.rooms, 'corridor') and known(other.frame))
          serves_public: contains(l.rooms, 'corridor') and ((_public and not _served) or l.room == 'public_corridor')
          as_shop: >-
            contains(l.rooms, 'terrace') and (_school or any(contains(other.rooms, 'department_store'))
            or l.room == 'shop')
          _corridor: "'public_corridor' if serves_public else 'dwelling'"
          _terrace: "'shop' if as_shop else 'terrace'"
        assume:
          serves_public: &by_the_list {value: "false", leans: lenient, clause: order-85-live, because: told_from_the_list}
          as_shop: *by_the_list
        derive:
          - {kind: live_load_room, from: l, when: "contains(l.rooms, 'dwelling')", fields: {room: "'dwelling'"}}
          - {kind: live_load_room, from: l, when: "contains(l.rooms, 'office')", fields: {room: "'office'"}}
          - {kind: live_load_room, from: l, when: "contains(l.rooms, 'classroom')", fields: {room: "'classroom'"}}
          - {kind: live_load_room, from: l, when: "contains(l.rooms, 'shop')", fields: {room: "'shop'"}}
          - {kind: live_load_room, from: l, when: "contains(l.rooms, 'fixed_seats')", fields: {room: "'fixed_seats'"}}
          - {kind: live_load_room, from: l, when: "contains(l.rooms, 'assembly')", fields: {room: "'assembly'"}}
          - {kind: live_load_room, from: l, when: "contains(l.rooms, 'garage')", fields: {room: "'garage'"}}
          - {kind: live_load_room, from: l, when: "contains(l.rooms, 'corridor')", fields: {room: _corridor}}
          - {kind: live_load_room, from: l, when: "contains(l.rooms, 'terrace')", fields: {room: _terrace}}

  - id: load.live
    clauses: [order-85-live]
    for: {l: live_load}
    with: {named: {kind: named_rooms, same: [name]}}
    all:
      row: {kind: live_load_room, same: [name]}
      said: {kind: explained, where: "said.topic == 'live_load' and said.target in ['', l.name]"}
    let:
      _commercial: contains(named.rooms, 'commercial_store')
      _store: contains(named.rooms, 'warehouse') or _commercial
    subject: {kind: load, item: l.name}
    parts:
      listed:
        when: count(row) > 0
        let:
          rooms: list(row.room)
          slab [N/m2]: max(live_load_for_slabs(row.room))
          frame [N/m2]: max(live_load_for_frames(row.room))
          seismic [N/m2]: max(live_load_for_earthquakes(row.room))
        checks:
          - {require: l.slab >= slab, else: query, say: slab_load_low}
          - {require: l.frame >= frame, else: query, say: frame_load_low}
          - {require: l.seismic >= seismic, else: query, say: seismic_load_low}
        unless: [{clause: order-85-live, when: count(said) > 0, then: pass, say: actual_load}]
      unlisted:
        when: count(row) == 0 and not _store
        checks: [{require: l.slab >= l.frame and l.frame >= l.seismic, else: query, say: loads_out_of_order}]
        unless: [{clause: order-85-live, when: count(said) > 0, then: pass, say: actual_load}]
      warehouse:
        clauses: [order-85-warehouse]
        when: _store
        checks:
          - require: l.slab >= 3900 N/m2
            fail_if: _commercial
            say: warehouse_light
            unless: [{clause: order-85-live, when: count(said) > 0 and not _commercial, then: pass, say: actual_load}]
          - {require: l.slab >= l.frame and l.frame >= l.seismic, else: query, say: loads_out_of_order}

  - id: load.levels
    clauses: [order-88]
    for: {w: level_weight}
    all: {level: level_weight}
    parts:
      level:
        with:
          s: {kind: storey, where: s.storey == w.below}
          declared: declaration
        # Only the foundation level has no storey beneath, so a second blank is an omission.
        when: known(w.below) or count(level, where=not known(level.below)) > 1
        derive:
          - kind: weighed_level
            from: w
            fields: {level: s.level, use: s.use, structure: "first_known(s.structure, declared.structure)"}
      total:
        when: not known(w.below)
        derive: [{kind: building_weight, fields: {weight: sum(level.weight)}}]

  - id: load.floor-weight
    clauses: [order-84-dead, order-88, screening-policy]
    unless: [{clause: screening-policy, when: count(said) > 0, then: pass, say: declared}]
    parts:
      level:
        for: {w: weighed_level}
        all: {said: {kind: explained, where: "said.topic == 'floor_weight' and said.target in ['', w.storey]"}}
        assume: {w.use: {value: "'ordinary'", leans: safe, because: taken_as_above_ground}}
        when: w.structure in ['RC', 'SRC', 'WRC'] and w.use != 'basement' and w.area > 0
        let: {"unit_weight [kN/m2]": w.weight / w.area}
        subject: {kind: storey, storey: w.storey}
        checks: [{require: unit_weight >= setting.least_floor_weight, else: query, say: level_light}]
      balance:
        for: {b: building_weight, r: reactions_given}
        when: r.case == 'long'
        all:
          support: {kind: support_force, where: "support.case == 'long'"}
          said: {kind: explained, where: "said.topic == 'floor_weight' and said.target == ''"}
        let: {reactions: sum(support.force), balance: b.weight / reactions}
        checks:
          - {require: balance >= setting.least_weight_balance, else: query, say: seismic_weight_short}
          - {require: balance <= setting.most_weight_balance, else: query, say: reactions_short}
