# SS7's tables of weights, stopped pushovers and SRC walls. Their CSV form is inferred from the printed report and from
# other people's readers.
format: 1
layouts:
  - name: ss7.level-weights
    title: 地震用重量
    exact_title: true
    kind: level_weight
    columns:
      storey: {header: 層(階), take: '^([^(]+?) ?(?:\(|$)'}
      below: {header: 層(階), take: '^[^(]*\(?([^()]*)'}
      area: 床面積
      weight: [wi, wi/(wi/A)]

  - name: ss7.pushover-end
    title: 解析終了条件
    kind: pushover_end
    columns:
      direction: 方向
      stage: 時点
      reason: 終了条件
      drift: {header: 終了条件, take: '^(?:.*\( ?(?=1/)|.*$)(1/ ?\d+|)'}
    ignore: 最終ステップ

  # The SRC standard's formula is not recomputed, so its terms are not read.
  - name: ss7.src-wall-shear
    title: SRC耐震壁保証設計(SRC規準)
    exact_title: true
    kind: wall_shear
    columns: {storey: 階, place: {join: [フレーム, 軸-軸, '軸-軸/#2']}, mark: 符号, qm: QM, qsu: Qu, n: n}
