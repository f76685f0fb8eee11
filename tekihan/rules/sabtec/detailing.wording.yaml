format: 2
words:
  product: {ja: 製品, en: product}
  db: {ja: 横補強筋の径 d, en: hoop size d}
  least_extension: {ja: 必要な余長, en: extension needed}
  least_lap: {ja: 必要な重ね長さ, en: lap needed}
  pitch: {ja: 横補強筋の間隔, en: hoop pitch}
  main_bar: {ja: 主筋の径, en: main bar size}
  most_in_hinge: {ja: ヒンジ領域の最大間隔, en: greatest pitch in a hinge}
  most_elsewhere: {ja: 非ヒンジ領域の最大間隔, en: greatest pitch elsewhere}
  hinge: {ja: ヒンジ領域, en: a hinge region}
  short_side: {ja: 柱の短径, en: short side}
  aspect: {ja: 長径/短径, en: ratio of the sides}
  binds: {ja: 規定の適用が明らか, en: the provision is known to apply}
  holds: {ja: 7章(2)の構造規定を満足, en: meets chapter 7(2)}
  provision: {ja: 規定, en: provision}
  center: {ja: 中央, en: centre}
  sabtec_if_plastic: {ja: 修正塑性式による場合の, en: the modified plastic formula}
  sabtec_if_confined:
    ja: 軸力比 0.35 超で特別条件を用いる柱の
    en: the special conditions above an axial ratio of 0.35
phrases:
  extension_too_short:
    ja: "{h.form} フックの余長 {h.extension} が、表7.1の {least_extension / db}d = {least_extension} を下回っています。"
    en: "The extension of the {h.form}° hook, {h.extension}, is under the {least_extension / db}d = {least_extension} of table 7.1."
  bend_too_tight:
    ja: "折曲げ内法直径 {h.bend} が 4d = {4 * db} を下回っています。"
    en: "The inside diameter of the bend, {h.bend}, is under 4d = {4 * db}."
  product_may_not_lap:
    ja: "{product} のあばら筋に重ね継手を設けていますが、認められるのはスーパーフープ685とパワーリング685だけです。"
    en: "{product} stirrups are lapped; only KH685 and SPR685 may be."
  use_one_piece: {ja: 継手のない形状に改めてください。, en: Use stirrups with no lap.}
  not_a_foundation_beam:
    ja: 基礎梁以外の梁のあばら筋に重ね継手を設けています。
    en: Stirrups are lapped in a beam that is not a foundation beam.
  wrong_hook:
    ja: "重ね継手のフックが「{lap.hook}」ですが、135° または 180° が必要です。"
    en: "The hook at the lap is neither 135° nor 180°."
  concrete_too_weak:
    ja: "Fc = {_fc} ですが、表7.2の重ね継手は Fc 27 以上に限られます。"
    en: "Fc is {_fc}; table 7.2 allows a lap only from Fc 27."
  lap_too_short:
    ja: "フック付き重ね長さ {lap.length} が、表7.2の {least_lap / db}d = {least_lap} (Fc = {_fc}) を下回っています。"
    en: "The hooked lap, {lap.length}, is under the {least_lap / db}d = {least_lap} of table 7.2 (Fc = {_fc})."
  beam_too_narrow:
    ja: "梁幅 {s.b} が、{_why:word}下限 (250 mm かつ梁せいの 1/4 = {s.depth / 4}) を下回っています。"
    en: "The width, {s.b}, is under the least for {_why:word}: 250 mm, and a quarter of the depth, {s.depth / 4}."
  column_too_small:
    ja: "柱の径 {short_side} が、{_why:word}下限 400 mm を下回っています。"
    en: "The short side, {short_side}, is under the 400 mm for {_why:word}."
  column_too_flat:
    ja: "柱の長径/短径 {aspect} が、{_why:word}上限 3 を超えています。"
    en: "The ratio of the sides, {aspect}, is over the 3 for {_why:word}."
  too_wide_in_a_hinge:
    ja: "{s.position:word}の横補強筋 {s.hoops} の間隔が、{_why:word}ヒンジ領域の最大間隔 {most_in_hinge} を超えています。"
    en: "The pitch of {s.hoops} at the {s.position:word} is over the {most_in_hinge} allowed in a hinge for {_why:word}."
  too_wide_elsewhere:
    ja: "{s.position:word}の横補強筋 {s.hoops} の間隔が、{_why:word}非ヒンジ領域の最大間隔 {most_elsewhere} を超えています。"
    en: "The pitch of {s.hoops} at the {s.position:word} is over the {most_elsewhere} allowed outside a hinge for {_why:word}."
rules:
  sabtec.hook:
    title: {ja: 高強度せん断補強筋のフック, en: Hooks of high-strength hoops}
    advice:
      ja: 配筋標準図の加工形状を訂正してください。訂正後の計算書と図面を提出してください。
      en: Correct the standard details. Send the revised calculation and drawings.
    not_applicable:
      ja: SABTEC指針の対象製品を用いた断面がありません。
      en: No section uses a product that the SABTEC guideline covers.
  sabtec.lap:
    title: {ja: 基礎梁の高強度せん断補強筋の重ね継手, en: Laps in high-strength stirrups of foundation beams}
    about:
      ja: 表7.2にない Fc (30 と 33 の間など) は、低い側の区分とします。
      en: An Fc between the rows of table 7.2 takes the weaker row.
    advice:
      ja: 継手の詳細を訂正してください。訂正後の計算書と図面を提出してください。
      en: Correct the detail of the lap. Send the revised calculation and drawings.
    passed:
      ja: "{product} のフック付き重ね長さ {lap.length} は {least_lap} 以上です。"
      en: "The hooked lap in {product}, {lap.length}, is at least {least_lap}."
    not_applicable:
      ja: 高強度せん断補強筋の重ね継手の記載がありません。
      en: No lap in high-strength stirrups is given.
  sabtec.section:
    title: {ja: 修正塑性式を用いる部材の断面形状, en: Section limits for the modified plastic formula}
    about:
      ja: 修正塑性式による部材と、軸力比 0.35 超で特別条件を用いる柱に適用します。耐力式の申告がなければ要説明にとどめます。
      en: Binds with the modified plastic formula, and on a column that uses the special conditions above an axial ratio of 0.35. With no formula declared it is only queried.
    advice:
      ja: 断面を見直すか、この規定によらない耐力式を用いていることを示してください。
      en: "Revise the section, or show that the formula used is free of this limit."
    not_applicable:
      ja: 修正塑性式または特別条件を用いる断面がありません。
      en: No section uses the plastic formula or the special conditions.
  sabtec.spacing:
    title: {ja: 修正塑性式を用いる部材の横補強筋間隔, en: Hoop pitch for the modified plastic formula}
    about:
      ja: 修正塑性式による部材と、軸力比 0.35 超で特別条件を用いる柱に適用します。耐力式の申告がなければ要説明にとどめます。
      en: Binds with the modified plastic formula, and on a column that uses the special conditions above an axial ratio of 0.35. With no formula declared it is only queried.
    advice:
      ja: 間隔を表7.3以下とするか、この制限を受けないこと (耐力式、ヒンジの想定) を示してください。
      en: "Close the pitch to table 7.3, or show that the formula and the hinges free it from this limit."
    not_applicable:
      ja: 修正塑性式または特別条件を用いる断面がありません。
      en: No section uses the plastic formula or the special conditions.
