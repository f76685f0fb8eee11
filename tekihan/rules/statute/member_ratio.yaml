format: 2
settings:
  near_limit:
    title: {ja: 余裕が小さいとみなす検定比, en: The ratio from which a member is near its limit}
    default: 0.95
    ours: true
kinds:
  # Other rules derive these two. `check` is bending, shear, axial or combined.
  printed_ratio:
    title: {ja: 検定表に出力された検定比, en: Ratio printed in a check table}
    fields: {role: text, storey: text, place: text, mark: text, check: text, ratio: number}
  recomputed_ratio:
    title: {ja: 再計算した検定比, en: Recomputed ratio}
    fields: {role: text, storey: text, place: text, mark: text, check: text, ratio: number}
  overstressed:
    title: {ja: 検定比が 1 を超える部材, en: Member with a ratio over 1}
    fields: {role: text, storey: text, place: text}
rules:
  - id: member.ratio
    clauses: [order-82]
    subject: {kind: m.role, storey: m.storey, place: m.place, mark: m.mark}
    derive: [{kind: overstressed, from: m, when: status == 'fail' and m.place != ''}]
    parts:
      listed:
        for: {m: member_ratio}
        let:
          _bends: known(m.bending) or (m.role != 'wall' and not known(m.largest))
          _shears: known(m.shear) or (m.role != 'brace' and not known(m.largest))
          _load: m.load if m.load != '' else 'any_load'
        checks:
          - {when: _bends, require: m.bending <= 1, say: bending_over}
          - {when: _shears, require: m.shear <= 1, say: shear_over}
          - {when: known(m.largest), require: m.largest <= 1, say: largest_over}
      diagram:
        optional: true
        for: {m: diagram_ratio}
        when: m.whole or m.ratio > 1  # a member is not passed on some of its loads
        with: {card: {kind: member_ratio, same: [role, storey, place]}}
        let: {_said: "surely(card.bending >= m.ratio) or surely(card.shear >= m.ratio)"}
        checks:
          - {when: not _said, require: m.ratio <= 1, say: over_in_diagram}
          - {when: _said, require: m.ratio <= 1, say: where_in_diagram}
        derive: [{kind: unneeded_table, fields: {table: "'member_ratio'"}, when: m.whole}]
      printed:
        optional: true
        for: {m: printed_ratio}
        checks: [{require: m.ratio <= 1, say: over_in_table}]
      recomputed:
        optional: true
        for: {m: recomputed_ratio}
        checks: [{require: m.ratio <= 1, say: over_when_recomputed}]

  - id: member.near-limit
    clauses: [screening-policy]
    with: {over: {kind: overstressed, same: [role, storey, place]}}
    when: not found(over)
    subject: {kind: m.role, storey: m.storey, place: m.place, mark: m.mark}
    checks: [{require: ratio < setting.near_limit, else: query, say: little_margin}]
    parts:
      listed:
        for: {m: member_ratio}
        let:
          ratio: >-
            cases(known(m.largest), max(m.largest, first_known(m.bending, m.largest), first_known(m.shear, m.largest)),
            m.role == 'brace', m.bending,
            m.role == 'wall' and not known(m.bending), m.shear, max(m.bending, m.shear))
        when: possibly(m.bending <= 1) and possibly(m.shear <= 1) and possibly(m.largest <= 1)
      diagram:
        optional: true
        for: {m: diagram_ratio}
        let: {ratio: m.ratio}
        when: m.whole or m.ratio >= setting.near_limit
      printed: {optional: true, for: {m: printed_ratio}, let: {ratio: m.ratio}}
      recomputed: {optional: true, for: {m: recomputed_ratio}, let: {ratio: m.ratio}}
