# SS7's member tables. Their CSV form is inferred from the printed report and from other people's readers.
format: 1
layouts:
  - name: ss7.beam-rank
    title: 部材種別パラメータ
    kind: beam_rank
    columns:
      storey: 層
      place: &span {join: [フレーム, 軸-軸, '軸-軸/#2']}
      mark: 符号
      rank: &rank {header: 種別, take: '^\w+'}
      hinge_left: {header: 塑性ヒンジ/左端, values: &hinge {'---': no, '0': yes}}  # Excel works out --0 as 0
      hinge_right: {header: 塑性ヒンジ/右端, values: *hinge}
      mode: 破壊モード
      tau_left: {header: τu/Fc/左端, take: &number '(?i)^(.*?) ?(?:F[A-D])?$'}
      tau_right: {header: τu/Fc/右端, take: *number}
      shear_guarantee: 保証設計/せん断
      bond_guarantee: 保証設計/付着
      assumed: {starred: [塑性ヒンジ/左端, 塑性ヒンジ/右端, 破壊モード], stars: '@*'}
      typed_in: {starred: [種別]}

  - name: ss7.column-rank
    title: 部材種別パラメータ
    kind: column_rank
    columns:
      storey: 階
      place: &node {join: [X軸, Y軸]}
      mark: 符号
      plane: 方向
      rank: *rank
      own_rank: {header: 種別, take: '(\w+)\*?$'}  # FA ← FB: the rank used, then the column's own
      hinge_top: {header: 塑性ヒンジ/柱頭, values: *hinge}
      hinge_bottom: {header: 塑性ヒンジ/柱脚, values: *hinge}
      mode: 破壊モード
      h0_d: {header: [ho/D, h0/D], take: *number}
      axial: {header: [σo/Fc, σ0/Fc], take: *number}
      tau_top: {header: τu/Fc/柱頭, take: *number}
      tau_bottom: {header: τu/Fc/柱脚, take: *number}
      pt_top: {header: pt/柱頭, take: *number}
      pt_bottom: {header: pt/柱脚, take: *number}
      shear_guarantee: 保証設計/柱/せん断
      bond_guarantee: 保証設計/柱/付着
      joint_top: 保証設計/接合部/柱頭
      joint_bottom: 保証設計/接合部/柱脚
      assumed: {starred: [塑性ヒンジ/柱頭, 塑性ヒンジ/柱脚, 破壊モード], stars: '@*'}
      typed_in: {starred: [種別]}
    record:
      [mark, rank, own_rank, hinge_top, hinge_bottom, mode, axial, shear_guarantee, bond_guarantee, joint_top, joint_bottom]

  - name: ss7.beam-shear
    title: せん断保証設計
    ignore: [QD, (Qu-Qo)/αQM, 判定, 雑壁]
    kind: beam_shear
    columns:
      storey: 層
      place: *span
      mark: 符号
      position: 位置
      b: b
      depth: D
      q0: [Qo, Q0]
      qm: QM
      alpha_m: αM
      pt: pt
      m_qd: M/Qd
      pw: Pw
      qsu: Qu
      n: n
      typed_in: &typed {all_blank: [pt, M/Qd, Pw]}  # SS7 leaves these out when the strength was typed in
    record: [mark, alpha_m, n]

  - name: ss7.column-shear
    title: せん断保証設計
    ignore: [QD, Qu/αQM, 判定, 雑壁]
    kind: column_shear
    columns:
      storey: 階
      place: *node
      mark: 符号
      dx: Dx
      dy: Dy
      axial: N
      plane: 方向
      position: 位置
      qm: QM
      alpha_m: αM
      pt: pt
      m_qd: M/Qd
      pw: Pw
      qsu: Qu
      n: n
      typed_in: *typed
    record: [mark, dx, dy, axial, plane, alpha_m, n]

  - name: ss7.beam-sections
    title: RC梁断面
    ignore: [ハンチ長/左端, ハンチ長/右端]
    kind: beam_section
    repeat: [左端, 中央, 右端]
    columns:
      storey: 層
      mark: 符号
      position: {value: '{}'}
      b: '{}/b'
      depth: '{}/D'
      fc: '{}/コンクリート'
      top_bars: '{}/上端/主筋'
      grade: '{}/上端/材料'
      top_dt1: '{}/上端/1段目dt'
      top_gap: {header: '{}/上端/あき', take: &first '^[^/]*'}  # three layers have two gaps: 43.5/43.5
      top_dt: '{}/上端/dt'
      bottom_bars: '{}/下端/主筋'
      bottom_grade: '{}/下端/材料'
      bottom_dt1: '{}/下端/1段目dt'
      bottom_gap: {header: '{}/下端/あき', take: *first}
      bottom_dt: '{}/下端/dt'
      stirrups: '{}/あばら筋/配筋'
      stirrup_grade: '{}/あばら筋/材料'

  - name: ss7.column-sections
    title: RC柱断面
    kind: column_section
    columns:
      storey: 階
      mark: 符号
      dx: Dx
      dy: Dy
      fc: コンクリート
      bars_x: 主筋/X
      bars_y: 主筋/Y
      bar_count: 主筋/全本数
      grade: 主筋/材料
      cover: かぶり
      dt_x: dt/X
      dt_y: dt/Y
      hoops_x: 帯筋/X
      hoops_y: 帯筋/Y
      hoop_grade: 帯筋/材料

  - name: ss7.beam-ratios
    title: [梁検定比, RC梁検定比一覧]
    ignore: [メッセージ]
    kind: member_ratio
    columns: {role: {value: beam}, storey: 層, place: *span, mark: 符号, bending: 検定比/曲げ, shear: 検定比/せん断}

  - name: ss7.column-ratios
    title: [柱検定比, RC柱検定比一覧]
    kind: member_ratio
    columns: {role: {value: column}, storey: 階, place: *node, mark: 符号, bending: 検定比/曲げ, shear: 検定比/せん断}
