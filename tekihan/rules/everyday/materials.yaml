format: 2
clauses:
  order-90-bars:
    document: {ja: 建築基準法施行令, en: Building Standard Law Enforcement Order}
    edition: "2023"
    article: {ja: 第90条 表2・第96条 表2, en: "arts. 90 and 96, table 2"}
    verified: primary
  order-91-concrete:
    document: {ja: 建築基準法施行令, en: Building Standard Law Enforcement Order}
    edition: "2023"
    article: {ja: 第91条第1項 (平12建告第1450号 第2), en: "art. 91(1), with Notification 1450 of 2000, part 2"}
    verified: primary
tables:
  bar_standard_strength:
    title: {ja: 鉄筋の基準強度, en: Standard strength of bars}
    clauses: [notice-2464]
    inputs: {name: text}
    gives: N/mm2
    rows:
      - ["SR235, SRR235, SDR235", 235 N/mm2]
      - ["SR295, SD295, SD295A, SD295B", 295 N/mm2]
      - [SD345, 345 N/mm2]
      - [SD390, 390 N/mm2]
      - [otherwise, outside]
rules:
  # A program rounds these figures up as well as down, so each limit allows one last digit.
  - id: material.allowable
    optional: true
    clauses: [order-91-concrete, order-90-bars, notice-2464, notice-2464-bars]
    subject: {kind: building, mark: m.name}
    parts:
      concrete:
        for: {m: concrete_material}
        let:
          allowed_compression: m.fc / 3
          allowed_shear: m.fc / 30 if m.fc <= 21 N/mm2 else 0.49 N/mm2 + m.fc / 100
        checks:
          - require: >-
              m.long_compression <= allowed_compression + 0.1 N/mm2
              and m.short_compression <= 2 * allowed_compression + 0.1 N/mm2
            say: concrete_compression_over
          - require: m.long_shear <= allowed_shear + 0.01 N/mm2 and m.short_shear <= 2 * allowed_shear + 0.01 N/mm2
            say: concrete_shear_over
      bars:
        for: {m: bar_material}
        when: m.name in ['SR235', 'SRR235', 'SDR235', 'SR295', 'SD295', 'SD295A', 'SD295B', 'SD345', 'SD390']
        let:
          standard_strength: bar_standard_strength(m.name)
          _round: contains(m.name, 'SR')
          _long: standard_strength / 1.5 + 1 N/mm2
          _as_hoops: min(standard_strength, 295 N/mm2 if _round else 390 N/mm2)
        checks:
          - require: m.strength <= standard_strength
            say: bar_strength_over
          - require: >-
              m.long_thin <= min(_long, 155 N/mm2 if _round else 215 N/mm2)
              and m.long_thick <= min(_long, 155 N/mm2 if _round else 195 N/mm2)
              and m.long_shear <= min(_long, 195 N/mm2)
            say: bar_long_term_over
          - require: m.short <= standard_strength and m.short_shear <= _as_hoops
            say: bar_short_term_over
          - require: m.ultimate <= 1.1 * standard_strength + 0.1 N/mm2
            say: bar_material_strength_over
      # The Minister designates the strengths of other grades, product by product.
      designated:
        for: {m: bar_material}
        when: not m.name in ['SR235', 'SRR235', 'SDR235', 'SR295', 'SD295', 'SD295A', 'SD295B', 'SD345', 'SD390']
        let: {standard_strength: yield_strength(m.name)}
        checks: [{require: m.strength <= standard_strength, else: query, say: bar_strength_over}]
