# Loads, their combinations, and the slabs and cantilevers that carry them.
format: 1
finally: scope.considered_loads

passages:
  - section: 積載荷重表
    grids:
      table:
        columns: {name: 名称, slab: スラブ用, secondary: 小梁用, frame: ラーメン用, seismic: 地震用}
        holds: {text: name, amount: [slab, secondary, frame, seismic]}
        needs: [name, slab, frame, seismic]
    facts:
      - kind: live_load
        from: table
        fields: {name: {text: '{name}', take: '^(?:\d+ )?(.+)'}}

  - section: 床荷重表
    reader: loads.read_floor_loads

  - section: 積雪荷重
    statements:
      - about: 積雪荷重を考慮
        says: 積雪荷重を考慮(?P<snow>する|しない)。
        facts: [{kind: load_conditions}]
  - section: 風圧力
    statements:
      - about: 風荷重を考慮
        says: 風荷重を考慮(?P<wind>する|しない)。
        facts: [{kind: load_conditions}]
  - section: 土圧・水圧
    partly: true
    reader: loads.read_earth_pressure
  - section: 建物規模・各層の構造種別
    statements:
      - about: ・地下階
        says: ^・地下階 (?P<basements>\d+)$
        facts: [{kind: load_conditions}]

  - section: 地震用重量
    reader: loads.read_level_weights

  - section: 検定用応力組合せ一覧
    number: \d+\.\d+\.\d+
    reader: loads.read_combinations

  - section: 断面リスト
    label: 床|片持床|基礎床
    reader: loads.read_slabs

  - section: 構造スパン
    volume: listing
    reader: loads.read_spans

  - section: 配置
    number: 6\.11\.1
    volume: listing
    grids:
      table:
        columns: {storey: 層, place: 軸-軸, side: 跳出 方向, mark: 符号, length: 長さL, across: 先端移動 左右, up: 先端移動 上下}
        holds: {name: [storey, place, side, mark], positive: length, signed: [across, up]}
        needs: [storey, place, side, mark, length]
        folds: true
        ditto: [storey, place]
    facts: [{kind: cantilever_layout, from: table, fields: {role: beam}}]

  - section: 配置
    number: 6\.14\.1
    volume: listing
    grids:
      table:
        columns:
          storey: 層
          place: フレーム-軸-軸
          tier: 二重
          counter: 識別 カウンタ
          length: 跳出し長さ L
          start: 範囲 Li
          end: 範囲 Lj
          tip_beam: 先端小梁 先端 TB
          left_beam: 先端小梁 左辺 LB
          right_beam: 先端小梁 右辺 RB
          transfer: 荷重伝達
          mirrored: 反転 配置
          drop: 先端 移動
          priority: 入隅 優先度
        holds:
          name: [storey, place, tier]
          any: [tip_beam, left_beam, right_beam, transfer, mirrored, priority]
          signed: [start, end, drop]
          amount: [counter, length]
        needs: [storey, place, length]
        ditto: [storey, place]
        between: place
    facts:
      - kind: cantilever_layout
        from: table
        fields: {role: slab, side: {text: '{tier}{counter}', take: '^(.*?)1?$'}}
