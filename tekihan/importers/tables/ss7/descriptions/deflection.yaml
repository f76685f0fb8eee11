# Beam deflection (告示1459). NG in the first 判定 column only calls for the second check.
format: 1
passages:
  - section: (RC|S|SRC)梁たわみの検討
    grids:
      table:
        columns:
          frame: フレーム
          start end: 軸-軸
          mark: 符号
          depth: D
          length: L
          depth_ratio: D/L
          depth_verdict: 判定
          inertia: I
          ml: ML
          mr: MR
          mc: MC
          m0: M0
          deflection: δ
          ratio: δ/L
          verdict: 判定#2
        holds:
          name: [frame, start, end, mark]
          positive: [depth, length]
          signed: [inertia, ml, mr, mc, m0, deflection]
          fraction: ratio
          verdict: [depth_verdict, verdict]
        needs: [frame, start, end, ratio, depth_verdict, verdict]
        ditto: frame
    facts:
      - kind: beam_deflection
        from: table
        fields:
          storey: '{heading_level}'
          place: '{frame}-{start}-{end}'
      - kind: beam
        from: table
        when: {heading_title: S.*}
        fields:
          storey: '{heading_level}'
          place: '{frame}-{start}-{end}'
          structure: {text: '{heading_title}', take: ^(SRC|S)}

  - section: (RC|S|SRC)造
    statements:
      - about: 変形増大係数
        says: \(変形増大係数 = (?P<factor>[\d.]+)\)
        facts: [{kind: creep_factor, fields: {structure: '{heading_title}'}}]

  - section: 断面算定条件
    volume: listing
    statements:
      - about: 変形増大係数
        says: (?P<structure>RC|SRC|S)造 = (?P<factor>[\d.]+)
        facts: [{kind: creep_factor}]
