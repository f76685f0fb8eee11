# Tables that are known only from SS7's printed report. The PDF reader calls a table's second 判定 column 判定(2).
format: 1
layouts:
  - name: ss7.joint-guarantee
    title: 柱はり接合部の検定
    kind: joint_shear
    columns:
      storey: 層
      place: {join: [X軸, Y軸]}
      plane: 方向
      stage: {value: guarantee}
      kappa: κ
      phi: φ
      mechanism: 崩壊形
      tu: Tu
      tu_other: Tu'
      qcu: Qcu
      qdu: QDu
      vju: Vju
      alpha: α
      verdict: {header: 判定, take: '^(OK|NG|)'}
    record: [alpha, verdict]  # printed once, for both planes

  - name: ss7.deflection
    title: RC梁たわみの検討
    kind: beam_deflection
    columns:
      storey: 層
      place: {join: [フレーム, 軸-軸, '軸-軸/#2']}
      mark: 符号
      depth: D
      length: L
      deflection: δ
      ratio: δ/L
      verdict: [判定(2), 判定]
