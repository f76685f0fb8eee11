format: 2
clauses:
  notice-1459-beams:
    document: {ja: 平12建告第1459号, en: Notification 1459 of 2000}
    edition: "2007"
    article: {ja: 第1、第2 (令第82条第四号), en: "parts 1 and 2 (Order art. 82, item 4)"}
    verified: primary
  notice-1459-test:
    document: {ja: 平12建告第1459号, en: Notification 1459 of 2000}
    edition: "2007"
    article: {ja: 第2第二号ただし書, en: "part 2, item 2, proviso"}
    verified: primary
tables:
  depth_needing_no_check:
    title: {ja: たわみの確認を要しない梁の D/l, en: D/l above which a beam's deflection need not be checked}
    clauses: [notice-1459-beams]
    inputs: {structure: text}
    gives: number
    rows:
      - ["RC, WRC", 1/10]
      - ["SRC, W", 1/12]
      - [S, 1/15]
      - [otherwise, outside]
  least_creep_factor:
    title: {ja: 梁の変形増大係数, en: Creep factor of a beam}
    clauses: [notice-1459-beams]
    inputs: {structure: text}
    gives: number
    rows:
      - [RC, 8]
      - [SRC, 4]
      - [W, 2]
      - [S, 1]
      - [otherwise, outside]
rules:
  - id: member.deflection
    clauses: [notice-1459-beams]
    parts:
      beam:
        for: {d: beam_deflection}
        with: {b: {kind: beam, same: [storey, place]}}
        assume:
          structure: {value: "'RC'", leans: neither, because: table_of_rc_beams}
        let:
          structure: b.structure
          depth_ratio: d.depth / d.length
          least_depth_ratio: depth_needing_no_check(structure)
          _worked: (abs(d.deflection) - step(d.deflection)) / d.length  # SS7 rounds δ up
          sag [1/n]: >-
            cases(not known(d.ratio), abs(d.deflection) / d.length, surely(_worked > abs(d.ratio)), _worked, abs(d.ratio))
          most_sag [1/n]: 1/250
        subject: {kind: beam, storey: d.storey, place: d.place, mark: d.mark}
        checks:
          - when: known(sag) or possibly(depth_ratio <= least_depth_ratio)
            require: sag <= most_sag
            fail_if: depth_ratio <= least_depth_ratio
            say: sags
          - when: not known(sag) and surely(depth_ratio > least_depth_ratio)
            require: depth_ratio > least_depth_ratio
            say: sags
          - when: surely(d.verdict == 'NG') and possibly(sag <= most_sag)
            else: query
            say: own_ng
            advice: explain_own_limit
      factor:
        optional: true
        for: {c: creep_factor}
        assume:
          c.tested: {value: "false", leans: neither, because: blank_means_no}
        let: {least_factor: least_creep_factor(c.structure)}
        subject: {kind: building, item: c.structure}
        checks:
          - require: c.factor >= least_factor
            say: small_factor
            advice: use_the_factor
            unless: [{clause: notice-1459-test, when: c.tested, then: query, say: found_by_test}]
