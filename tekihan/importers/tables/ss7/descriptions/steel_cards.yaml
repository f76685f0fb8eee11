# The allowable-stress cards (断面検定表) of steel members.
format: 1
passages:
  - section: S柱の断面検定表
    cards:
      carried:
        opens: ^鉄 ?骨
        values:
          - \[ ?(?P<grade>\w+) ?\] (?P<f_value>[\d.]+)( \[ ?(?P<start_grade>\w+) ?\])?
    values:
      - '(?m)^(柱頭 ?|柱脚 ?)?((?P<strong_axis>[XY]):)?\S+-\d\S*\*\S+( ?\[F[A-D]\])?'
      - 部材長 (?P<length>\d+)
      - (?m)^Lk (?P<lk_x>\d+) (?P<lk_y>\d+)
      - (?m)^iy (?P<i_x>[\d.]+) (?P<i_y>[\d.]+)
      - (?m)^λ (?P<slenderness_x>[\d.]+\*?) (?P<slenderness_y>[\d.]+\*?)
      - (?m)^fcL (?P<fc_long>-?\d+)
      - (?m)^fcS (?P<fc_short>-?\d+)
      - (?m)^<X> <Y>|^Lk/h [\d.]+ [\d.]+|補剛数 \d+|Lb[1-5n] \d+
    grids:
      forces:
        columns: {offset: 位置, nl: NL, ml: ML', ql: QL, case: ケース, n: N, m: M, q: Q,
                  weld_case: ケース#2, weld_n: N#2, weld_m: M#2, weld_q: Q#2}
        needs: [offset, case, n, m, q]
        holds: {case: [case, weld_case]}
        stub: &position (<(?P<axis>[XY])> ?)?(?P<position>柱頭|中央|柱脚)
      member:
        columns: &results
          {z: Z, area: A, shear_area: Aw, lb: Lb, c: C, fb: fb, fbx: fbx, fby: fby, fw: fw, axial_ratio: σc/fc,
           ratio_x: σbx/fbx, ratio_y: σby/fby, box_ratio_x: σbx/fb, box_ratio_y: σby/fb, own_ratio: σb/fb,
           total: TOTAL, shear_ratio: τ/fs, combined: 組合せ}
        needs: [z, area, total]
        title: (?P<weld>\(仕口\))?
        stub: *position
    hook: steel_cards.column_stresses

  - section: S梁の断面検定表
    cards:
      carried: &grades
        opens: ^鉄 ?骨
        values:
          - 左端 \[ ?(?P<start_grade>\w+) ?\]
          - 中央 \[ ?(?P<grade>\w+) ?\] F値 (?P<f_value>[\d.]+)
          - 右端 \[ ?(?P<end_grade>\w+) ?\]
      blocks: ^<(?P<loading>直交加力時)>
    values:
      - '(?m)^(左端|中央|右端|端部):? ?\S+-\d\S*\*\S+'
      - 部材長 (?P<length>\d+)( 補剛数 \d+)?( ?Lbn \d+)?
      # Bracing and deflection have tables of their own.
      - たわみ δ \S+ δ/L \S+
      - 均等( 必要補剛数\(等\) ?\d+本\*? λ \d+)?
      - 端部 \(左\) ?\d+本 \(右\) ?\d+本 Lb \d+\*?
    panels:
      forces:
        across: point
        columns: {left: 左端, left_splice: JOINT, center: 中央, right_splice: JOINT, right: 右端}
        rows:
          {n: '[部材] N', m: '[部材] M', q: '[部材] Q', weld_n: '[仕口] N', weld_m: '[仕口] M', weld_q: '[仕口] Q'}
      results:
        across: point
        columns:
          {left: 左端, center: 中央, right: 右端, left_splice right_splice: 左/-JOINT-/右, left_weld right_weld: 左/-仕口-/右}
        optional: [left_splice right_splice, left_weld right_weld]
        rows:
          {case: ケース, lb: Lb, c: C, fb: fb, fc: fc, z: Z, area: A, shear_area: Aw, bending_ratio: [σb/fb, σ/fb],
           axial_ratio: σc/fc, total: TOTAL, shear_ratio: τ/fs, combined: 組合せ}
    hook: steel_cards.beam_stresses

  - section: S梁仕口・継手の断面検定表
    cards: {carried: *grades}
    values:
      - 内法 (?P<clear_length>\d+)
      - 左端(?P<left_pinned>\(P\))
      - 右端(?P<right_pinned>\(P\))
    hook: steel_connections.connections

  - section: ブレースの断面検定表
    cards:
      carried:
        opens: ^鉄 ?骨
        values: ['\[ ?(?P<grade>\w+) ?\] F値 (?P<f_value>[\d.]+)']
    values:
      - TYPE \S*(?P<tension_only>引張のみ)
      - 'TYPE \S+ \[ ?(?P<section>\S+-\d\S*[^\s\]])( (?P<bolts>\d+(千鳥)?-M\d+))?'
      - (?m)^Ab (?P<area>[\d.]+)
      - (?m)^Ae (?P<effective_area>[\d.]+)
    grids:
      sides:
        columns:
          {length: L, lk: Lk, slenderness: λ, long_compression: LNac, long_tension: LNat, short_compression: sNac,
           short_tension: sNat, nl: NL, ns: NS, nw_plus: NW(正), nw_minus: NW(負), nk_plus: NK(正), nk_minus: NK(負),
           case: ケース, tension_ratio: Nt/Nat, compression_ratio: Nc/Nac}
        needs: [length, long_tension, nl, tension_ratio]
        holds: {case: case}
        stub: (?P<side>左下り|右下り)
    facts:
      - kind: steel_brace
        from: sides
        when: {nl: '-?\d+'}
        fields: {tension_only: {text: '{tension_only}', words: {.+: 'yes'}}}

  - section: S接合部の断面検定表
    cards:
      carried:
        opens: ^\[ ?\w+ ?\] Fy ?=
        values: ['\[ ?(?P<grade>\w+) ?\] Fy ?= ?(?P<f_value>[\d.]+)']
    values:
      - tp= ?(?P<tp>[\d.]+)
      - 上柱 ?(?:[XY]:)?(?P<upper_section>\S+-\d\S*)
      - 下柱 ?(?:[XY]:)?(?P<section>\S+-\d\S*)
    grids:
      planes:
        columns:
          {db: db, dc: dc, volume: Ve, kappa: κ, case: ケース, n: cN, axial: n, m_left: bML, m_right: bMR, q_upper: cQU,
           q_lower: cQL, moment: pM, yield_moment: pMy, ratio: pM/pMy}
        holds: {case: case}
        stub: <(?P<axis>[XY])>
    facts:
      - {kind: steel_panel, from: planes, when: {ratio: '\d.*'}}

  - section: 柱脚の断面検定表
    cards:
      carried: {opens: ^基礎コンクリート, values: []}
    values:
      - '(?m)^(?:[XY]:)?(?P<section>\S+-\d\S*\*\S+)'
      - 製品 (?P<product>\S+)
    grids:
      cases:
        columns: {n: N, m: M, q: Q, ma: Ma, qa: Qa}
        title: <(?P<axis>[XY])方向>
        stub: (?P<case>L\S*)
    facts:
      - kind: column_base
      - {kind: base_stress, from: cases}
