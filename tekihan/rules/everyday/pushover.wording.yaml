format: 2
words:
  drift: {ja: 層間変形角, en: drift}
  beams: {ja: 想定ヒンジのある梁の数, en: beams with assumed hinges}
  columns: {ja: 想定ヒンジ・想定破壊のある柱の数, en: columns with assumed hinges or failures}
  out_of_steps: {ja: 最大ステップ数で終わった方向, en: directions that ran out of steps}
  qu_drift: {ja: 保有水平耐力時の層間変形角, en: drift at Qu}
  cut_short: {ja: Ds 算定を打ち切った方向, en: directions whose Ds run was cut short}
  ds_drift: {ja: Ds 算定時の層間変形角, en: drift at the Ds stage}
  qun: Qun
  ratio: Qu/Qun
  brittle_shear: {ja: FD・WD 部材の負担せん断力, en: shear on FD and WD members}
  hint: {ja: それを差し引いた Qu/Qun (参考), en: Qu/Qun without it (a hint)}
  typed: {ja: 耐力を直接入力した符号, en: marks with typed-in strengths}
phrases:
  ran_out_of_steps:
    ja: "{out_of_steps} の増分解析が、崩壊形にも指定変形にも達せず、最大ステップ数で終わっています。"
    en: "The pushover in {out_of_steps} ended on its step limit, short of a mechanism or a set drift."
  qu_taken_late:
    ja: "保有水平耐力を層間変形角 {qu_drift} の時点でとっており、目安の {setting.mechanism_drift} を超えています。"
    en: "Qu is taken at a drift of {qu_drift}, beyond {setting.mechanism_drift}."
  ds_fixed_early:
    ja: "{cut_short} の Ds を層間変形角 {ds_drift} で打ち切って定めており、梁 {beams} 本・柱 {columns} 本 (延べ) のヒンジや破壊は想定にすぎません。"
    en: >-
      Ds in {cut_short} is fixed at a drift limit of {ds_drift}. Over these runs the hinges or failures of {beams}
      beam(s) and {columns} column(s) did not occur in the analysis and are only assumed.
  checked_as_rc: {ja: RC造として照査するため, en: it is checked as RC}
  slab_bars_off:
    ja: 梁の終局曲げ耐力にスラブ筋を考慮していないため、崩壊時の梁・接合部・柱のせん断力を小さく見ています。
    en: The beams' Mu leaves out the slab bars, which understates the shear on beams, joints and columns.
  slab_bars_of_no_area:
    ja: 梁の終局曲げ耐力にスラブ筋を考慮する設定ですが、標準のスラブ筋の断面積が 0 です。崩壊時の梁・接合部・柱のせん断力を小さく見ています。
    en: >-
      Slab bars are said to count in the beams' Mu, but their standard area is 0. That understates the shear on beams,
      joints and columns at the mechanism.
  leans_on_brittle_members:
    ja: "Qu/Qun = {ratio} と余裕が小さく、その Qu に FD・WD 部材の耐力を算入しています。"
    en: "Qu/Qun is only {ratio}, and that Qu counts FD or WD members."
  without_their_shear:
    ja: "その負担分 {brittle_shear} を差し引くと {hint} です (参考値で、保有水平耐力ではありません)。"
    en: "Less their shear, {brittle_shear}, it would be {hint} (a hint, not a valid Qu)."
  leans_on_typed_strengths:
    ja: "余裕の小さい Qu (Qu/Qun = {ratio}) が、直接入力した {typed} の耐力によっています。"
    en: "With Qu/Qun at only {ratio}, Qu rests on the typed-in strengths of {typed}."
  declared:
    ja: "「{list(said.document)}」によると申告されています。"
    en: "The designer refers to: {list(said.document)}."
rules:
  pushover.assumed:
    title: {ja: 想定ヒンジと想定破壊, en: Assumed hinges and failures}
  pushover.end-point:
    title: {ja: 増分解析の終了点, en: Where the pushover ends}
    passed:
      ja: 最大ステップ数で終わった解析も、過大な変形でとった Qu も、想定ヒンジを残して打ち切った Ds 算定もありません。
      en: No run ended on its step limit, took Qu at a large drift, or fixed Ds early with hinges only assumed.
    advice:
      ja: 崩壊形が定まるまで解析を進めたヒンジ図と、Qu をとる時点の根拠を示してください。
      en: Send the hinge diagrams of a run carried on to the mechanism, and the reason for the point taken as Qu.
    not_applicable: {ja: 増分解析を行っていません。, en: There is no pushover.}
  pushover.slab-bars:
    title: {ja: 梁の終局曲げ耐力のスラブ筋, en: Slab bars in the beams' strength}
    passed:
      ja: "梁の終局曲げ耐力にスラブ筋 (片側 {o.slab_bar_area}) を考慮しています。"
      en: "The beams' Mu counts slab bars of {o.slab_bar_area} a side."
    advice:
      ja: 有効幅内のスラブ筋を考慮しても、崩壊形と保証設計が成り立つことを示してください。
      en: Show that the mechanism and the shear guarantees hold with the slab bars of the effective width.
    not_applicable: {ja: RC造の保有水平耐力計算ではありません。, en: It is not an RC frame on route 3.}
  capacity.margin:
    title: {ja: 余裕の小さい保有水平耐力, en: A thin margin on Qu}
    about:
      ja: 余裕が小さいだけなら適法で、指摘しません。
      en: A thin margin alone is lawful, and is not raised.
    passed:
      ja: "Qu/Qun = {ratio} は、{setting.thin_margin} 以上であるか、FD・WD 部材にも直接入力した耐力にもよっていません。"
      en: "Qu/Qun = {ratio} is {setting.thin_margin} or more, or rests on no FD or WD member and no typed-in strength."
    advice:
      ja: それらの部材が Qu の時点まで耐力を保つこと、または除いたモデルでも Qu ≧ Qun となることを示してください。
      en: Show that those members keep their strength up to Qu, or that a model without them still reaches Qun.
    not_applicable: {ja: Qu ≧ Qun の階がありません。, en: No storey has Qu of at least Qun.}
