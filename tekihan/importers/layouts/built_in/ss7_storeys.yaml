# SS7's storey tables. Their CSV form is inferred from the printed report and from other people's readers.
format: 1
layouts:
  - name: ss7.route-criteria
    card: true
    kind: route
    columns:
      height: {header: 建物高さ..., values: &marks {○: '', ×: ''}}
      slenderness: {header: 塔状比..., values: *marks}

  - name: ss7.route
    title: 計算ルート
    kind: route
    columns: {axis: 方向, route: 計算ルート}
    ignore: 層間変形角の制限

  - name: ss7.messages
    title: メッセージ一覧
    kind: program_message
    columns: {code: [№, No.], message: メッセージ}
    ignore: 区分

  - name: ss7.seismic-factors
    card: true
    kind: seismic_factors
    columns:
      z: 地域係数Z
      importance: 用途係数I
      tc: 地盤種別による係数Tc
      c0_first: 一次設計/標準せん断力係数
      c0_second: 二次設計/標準せん断力係数
      height: 建物の高さ
      steel_height: 木造またはS造である階の高さ
      period: 一次固有周期T
      rt: 振動特性係数Rt
      typed_in: {starred: [一次固有周期T, 振動特性係数Rt]}

  - name: ss7.seismic-force
    title: 地震力
    ignore: [αi, 一次設計用/Pi1, 二次設計用/Pi2]
    kind: seismic_storey
    columns:
      storey: &storey {header: 層(階), take: '\((.+)\)'}
      weight: wi
      carried: Σwi
      ai: Ai
      ci1: 一次設計用/Ci1
      qi1: 一次設計用/Qi1
      ci2: 二次設計用/Ci2
      qi2: 二次設計用/Qi2
      typed_in: {starred: [Ai, 一次設計用/Ci1, 二次設計用/Ci2]}
    also:
      - kind: storey
        columns:
          storey: *storey
          floor_above: {header: 層(階), take: '^([^(]+?) ?\('}
          use: {header: '層(階)/#2', take: '(一般|PH|地下|$)'}
          height: 階高

  - name: ss7.wall-quantity
    title: 壁量・柱量
    ignore: [(1)式, (2)式, 0.75ZIWAi]
    kind: wall_quantity
    columns:
      storey: 階
      walls: {header: ΣAw, unit: mm2*10^3}
      columns: {header: ΣAc, unit: mm2*10^3}
      other_walls: {header: ΣAw', unit: mm2*10^3}
      alpha_walls: {header: ΣαAw, unit: mm2*10^3}
      alpha_columns: {header: ΣαAc, unit: mm2*10^3}
      alpha_other_walls: {header: ΣαAw', unit: mm2*10^3}
      demand: ZIWAi
    also: &structure
      - kind: storey
        columns: {storey: 階, structure: 主体構造}

  - name: ss7.drift
    title: 層間変形角
    ignore: [X軸, Y軸, 柱構造, δx, δy]
    kind: storey_drift
    columns: {storey: 階, height: 階高, displacement: δ, drift: 最大層間変形角}

  - name: ss7.stiffness-ratio
    title: 剛性率
    ignore: [Q, K, rs平均]
    kind: storey_stiffness
    columns:
      storey: 階
      axis: 方向
      case: &case
        caption: '(?i)X[正負]Y[正負]|EX[-+]EY[-+]'
        values: {EX+EY+: X正Y正, EX+EY-: X正Y負, EX-EY+: X負Y正, EX-EY-: X負Y負}
      secondary_walls: &walls {caption: '雑壁を?(考慮した|考慮しない|あり|なし)'}
      displacement: δ
      height: h
      inverse_drift: rs
      ratio: Rs
      fs: Fs
    also: *structure

  - name: ss7.eccentricity
    title: 偏心率
    ignore: [重心/gx, 重心/gy, 剛心/px, 剛心/py, 水平剛性/K, ねじり剛性/KR, 主軸方向]
    kind: storey_eccentricity
    columns:
      storey: 階
      axis: {header: 方向, filled: {偏心距離/ey: X, 偏心距離/ex: Y}}  # without 方向, the blank one tells it
      case: *case
      secondary_walls: *walls
      ex: 偏心距離/ex
      ey: 偏心距離/ey
      radius: 弾力半径/re
      ratio: 偏心率/Re
      fe: 形状特性係数/Fe
    also: *structure

  - name: ss7.frame-group
    title: 柱・梁群
    ignore: [FA/割合, FB/割合, FC/割合, FA+FB+FC, Q(合計), 備考]
    kind: group_strength
    columns:
      storey: 階
      group: {value: frame}
      qa: FA/Q
      qb: FB/Q
      qc: FC/Q
      qd: FD
      rank: 種別
      typed_in: {starred: [種別]}
    also: *structure

  - name: ss7.ds
    title: Ds値算定表
    ignore: [Q(合計), 備考]
    kind: storey_ds
    columns:
      storey: 階
      structure: 主体構造
      frame_shear: 柱・梁群/Q
      frame_rank: 柱・梁群/種別
      wall_shear: [耐震壁群/Q, ブレース群/Q]
      wall_rank: [耐震壁群/種別, ブレース群/種別]
      beta_u: βu
      ds: Ds
      typed_in: {starred: [Ds, 柱・梁群/種別, 耐震壁群/種別]}

  - name: ss7.capacity
    title: 保有水平耐力比較表
    ignore: [Fe, Fs, Qu/Qun, 判定, 備考]
    kind: storey_capacity
    columns:
      storey: 階
      structure: 主体構造
      ds: Ds
      fes: Fes
      qud: Qud
      qun: Qun
      qu: Qu
      drift: 層間変形角
      typed_in: {starred: [Ds, Fes, Qud]}
