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
          structure: {text: '{heading_title}', take: ^(RC|SRC|S)}

statements:
  - about: [梁のたわみは、, 梁のたわみ検定を]
    unless: しない。$|S規準
    says: 平12建告第1459号.*\((?P<second>第1の条件式.*)\)
    facts:
      - kind: deflection_method
        fields:
          always_second: {text: '{second}', words: {.*かかわらず.*: 'yes', .*満足しないとき.*: 'no'}}
