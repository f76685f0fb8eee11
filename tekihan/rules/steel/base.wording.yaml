format: 2
words:
  base_details: {ja: 柱脚の仕様, en: details}
  base_ductility: {ja: 柱脚の変形能力, en: ductility of the bases}
  base_forces: {ja: 柱脚の断面検定, en: forces at the bases}
  moment: {ja: "曲げモーメント", en: "moment"}
  shear: {ja: "せん断力", en: "shear"}
  bolt_share: {ja: "アンカーボルトの断面積比", en: "bolt area over column area"}
  least_edge: {ja: "必要な縁端距離", en: "edge distance needed"}
  least_depth: {ja: "必要な根巻き高さ・埋込み深さ", en: "height or depth needed"}
  exposed_base: {ja: "保有耐力接合でない露出柱脚", en: "an exposed base that is not full-strength"}
phrases:
  moment_over:
    ja: "柱脚の曲げモーメント {moment} が許容曲げモーメント {b.ma} を超えています ({b.axis}方向、{b.case})。"
    en: "The moment at the base, {moment}, is over the allowable {b.ma} ({b.axis}, {b.case})."
  shear_over:
    ja: "柱脚のせん断力 {shear} が許容せん断力 {b.qa} を超えています ({b.axis}方向、{b.case})。"
    en: "The shear at the base, {shear}, is over the allowable {b.qa} ({b.axis}, {b.case})."
  case_over: {ja: "柱脚の応力が許容値を超えています。", en: "The forces at the base are over the allowables."}
  nuts_not_locked:
    ja: "アンカーボルトに座金と戻り止めがありません。"
    en: "The anchor bolts have no washers or locked nuts."
  anchorage_short:
    ja: "アンカーボルトには径の 20 倍 ({20 * b.bolt_size}) 以上の定着と、フックか定着金物が必要です。定着長さは {b.anchorage} です。"
    en: "Anchor bolts need 20 diameters ({20 * b.bolt_size}) and a hook or plate. The anchorage is {b.anchorage}."
  pull_out_calculated:
    ja: "アンカーボルトの抜け出しとコンクリートの破壊を検討したと申告されています。"
    en: "Pull-out and failure of the concrete are declared to be calculated."
  revise_detail: {ja: "柱脚の詳細を見直してください。", en: "Revise the detail."}
  few_bolts:
    ja: "アンカーボルトの全断面積が柱の {bolt_share} で、20 % 未満です。"
    en: "The bolts' area is {bolt_share} of the column's, under 20 %."
  thin_plate:
    ja: "ベースプレートの厚さ {b.plate} がアンカーボルトの径 {b.bolt_size} の 1.3 倍未満です。"
    en: "The base plate, {b.plate}, is under 1.3 times the bolts' {b.bolt_size}."
  wide_hole:
    ja: "アンカーボルト孔の径 {b.hole} が、ボルトの径 {b.bolt_size} に 5 mm を加えた値を超えています。"
    en: "The holes, {b.hole}, are more than 5 mm over the bolts' {b.bolt_size}."
  near_edge:
    ja: "縁端距離 {b.edge} が {least_edge} 未満です。"
    en: "The edge distance, {b.edge}, is under {least_edge}."
  shallow:
    ja: "{b.form}の高さ・深さ {b.depth} が、柱幅から必要な {least_depth} を下回っています。"
    en: "The base is {b.form} over {b.depth}, under the {least_depth} that the column's width needs."
  send_calculation:
    ja: "この規定は許容応力度計算で除外できます。柱脚の計算書を示してください。"
    en: "An allowable-stress calculation waives this. Send that of the base."
  brittle_base:
    ja: "柱脚が保有耐力接合でなく、アンカーボルトにも伸び能力がありません。"
    en: "The base is not full-strength, and its anchor bolts are not ductile."
  make_base_ductile:
    ja: "柱脚を保有耐力接合とするか、伸び能力のあるアンカーボルトとしてください。ルート3 では、部材群の種別と Ds での扱いを示すことでも構いません。"
    en: >-
      Make the base full-strength or use ductile bolts. On route 3 you may instead show how the group rank and Ds
      allow for it.
rules:
  steel.base:
    title: {ja: "鉄骨柱の柱脚", en: "Column bases"}
    about:
      ja: "許容曲げモーメントと許容せん断力は計算書の値を使います。認定品の柱脚には告示の仕様を適用しません。保有耐力接合でない露出柱脚は、ルート3 の Ds に 0.05 を加えて確認を求めます (出典未確認)。"
      en: >-
        The allowable moment and shear are taken as reported. The notification's details do not apply to a proprietary
        base. On route 3 an exposed base that is not full-strength adds 0.05 to Ds, which is unverified and only
        queried.
    advice:
      ja: "柱脚を見直すか、シアキーなどで別に負担させている場合はその計算書を示してください。"
      en: "Revise the base or, if a shear key or the like takes the force, send that calculation."
    not_applicable: {ja: "鉄骨柱の柱脚の表がありません。", en: "There is no table of column bases."}
    parts:
      case-left-out:
        undecided:
          ja: "この柱脚には、{c.axis}方向の{cases(c.case == '', '短期', c.case)}の検定がありません。その M、Q、Ma、Qa を示してください。"
          en: >-
            This base has no check in {c.axis} for {cases(c.case == '', 'the short term', c.case)}. Send its M, Q, Ma and Qa.
      ductility:
        passed:
          ja: "柱脚は保有耐力接合か、伸び能力のあるアンカーボルトです。"
          en: "The base is full-strength, or has ductile bolts."
