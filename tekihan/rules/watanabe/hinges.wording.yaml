format: 2
words:
  beam_top: {ja: 上端筋, en: top bars}
  beam_bottom: {ja: 下端筋, en: bottom bars}
  column_x: {ja: X方向の主筋, en: bars for X}
  column_y: {ja: Y方向の主筋, en: bars for Y}
  d: {ja: 有効せい d, en: effective depth d}
  steel_index: {ja: 引張鉄筋係数 q, en: reinforcement index q}
  at_rotation: {ja: Rt に応じた Qu (A法), en: Qu at Rt (method A)}
  by_method_b: {ja: Qu (B法), en: Qu (method B)}
  strength_ratio: x
  peak_bond: τu
  truss_bond: τt
  flexure_bond: {ja: τf (式27・37), en: τf (eqs. 27 and 37)}
  hinge_bond: {ja: τf (式35), en: τf (eq. 35)}
  slip: Δs
  slipped_bond: τus
  _lesser: {ja: τt と τf の小さい方, en: the lesser of τt and τf}
  _never_slips: {ja: 式(35)を満足, en: eq. 35 holds}
  between_hinges: {ja: ヒンジ外のせん断強度, en: shear strength outside the hinges}
phrases:
  weak_at_the_rotation:
    ja: "参考として A法によると、ヒンジ回転角 {m.rt} でのせん断強度は {at_rotation} まで下がり、曲げ強度時のせん断力 {m.qm} を下回ります。"
    en: "By method A (advisory), the shear strength falls to {at_rotation} at a hinge rotation of {m.rt}, under the {m.qm} at flexural strength."
  weak_for_the_drift:
    ja: "参考として B法によると、部材角 {m.ru} には曲げ強度時の {strength_ratio} 倍のせん断強度 {strength_ratio * m.qm} が必要ですが、{by_method_b} しかありません。"
    en: "By method B (advisory), a drift of {m.ru} needs {strength_ratio} times the shear at flexural strength, {strength_ratio * m.qm}; it has {by_method_b}."
  weak_between_hinges:
    ja: "参考として A法によると、ヒンジ外のせん断補強筋 {m.mid_hoops} でのせん断強度は {between_hinges} で、曲げ強度時のせん断力 {m.qm} を下回ります。"
    en: "By method A (advisory), the hoops outside the hinges, {m.mid_hoops}, give {between_hinges}, under the shear at flexural strength, {m.qm}."
  add_hoops_between:
    ja: ヒンジ外のせん断補強筋を増すことを検討してください。
    en: Consider more hoops outside the hinges.
  too_much_steel:
    ja: "{m.face:word}の引張鉄筋係数 q = {steel_index} が、曲率じん性の目安 0.25 を超えています。"
    en: "The reinforcement index of the {m.face:word}, q = {steel_index}, is over the 0.25 that secures curvature ductility."
  add_compression_bars:
    ja: 圧縮鉄筋を増すか、コンクリートを拘束してください。
    en: "Add compression bars, or confine the concrete."
  over_the_peak:
    ja: "参考として式(25)によると、{m.face:word}の付着応力 {_lesser} (τt と τf の小さい方) が最大付着強度 τu = {peak_bond} を超えます。"
    en: "By eq. 25 (advisory), the bond stress of the {m.face:word}, {_lesser} (the lesser of τt and τf), is over τu = {peak_bond}."
  slips:
    ja: "参考として両端ヒンジの条件で見ると、{m.face:word}は式(35)を満足せず、付着応力 {_lesser} が回転角 {m.rt} での付着強度 τus = {slipped_bond} も超えます。"
    en: "With both ends hinging (advisory), the {m.face:word} miss eq. 35, and their bond stress, {_lesser}, is over τus = {slipped_bond} at a rotation of {m.rt}."
rules:
  watanabe.ductility:
    title: {ja: 曲げ降伏後のじん性 (参考), en: Ductility after yielding (advisory)}
    about:
      ja: Rt を記入すれば A法、Ru を記入すれば B法で検討します。
      en: By method A where Rt is given, and by method B where Ru is.
    advice: {ja: ヒンジ領域のせん断補強筋を増すことを検討してください。, en: Consider more hoops in the hinge region.}
    passed: {ja: トラス・アーチ理論によるじん性の目安を満足します。, en: The truss and arch guide to ductility holds.}
    not_applicable:
      ja: トラス・アーチ理論で検討する、ヒンジの生じる部材の記載がありません。
      en: No hinging member is listed for the truss and arch checks.
  watanabe.bond:
    title: {ja: トラス機構を考えた付着割裂 (参考), en: Bond splitting with the truss (advisory)}
    about:
      ja: 最外縁の主筋だけを検定します。補強筋が直接かかる主筋の本数 Ns は、補強筋1組の本数とします。
      en: Only the outermost bars are checked. Ns, the bars that a hoop holds, is taken as the legs in one set.
    advice: {ja: 中子筋を加える、主筋を細くするなどを検討してください。, en: Consider inner ties or thinner bars.}
    passed: {ja: トラス機構を考えた付着の目安を満足します。, en: The guide to bond with the truss holds.}
    not_applicable:
      ja: トラス・アーチ理論で検討する部材の記載がありません。
      en: No member is listed for the truss and arch checks.
