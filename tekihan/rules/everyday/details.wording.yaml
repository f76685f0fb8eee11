format: 2
words:
  part: {ja: 部位, en: part}
  harsher: {ja: 厳しい側の部位, en: the stricter part}
  cover: {ja: かぶり厚さ, en: cover}
  needed: {ja: 必要な値, en: needed}
  thickness: {ja: スラブ厚, en: thickness}
  short_span: {ja: 短辺の有効張り間, en: short span}
  deflection_checked: {ja: たわみを検討, en: deflection is checked}
  depth_ratio: D/d
  slab: {ja: 床, en: slabs}
  wall: {ja: 耐力壁以外の壁, en: non-bearing walls}
  bearing_wall: {ja: 耐力壁, en: bearing walls}
  column: {ja: 柱, en: columns}
  beam: {ja: 梁, en: beams}
  against_soil: {ja: 土に接する部材, en: members against soil}
  cantilever_slab: {ja: 片持床, en: cantilever}
  foundation_slab: {ja: 基礎床, en: foundation}
  footing: {ja: 基礎, en: footings}
phrases:
  span_not_compared: {ja: この厚さで許される上限。図面で確認してください, en: the most that this thickness allows; see the drawings}
  cover_thin:
    ja: "かぶり厚さ {c.cover} が、{c.harsher:word}の {needed} を下回っています。"
    en: "The cover, {c.cover}, is under the {needed} for {c.harsher:word}."
  approved:
    ja: "大臣が定めた構造方法または認定による部材と申告されています (「{list(said.document)}」)。"
    en: "It is declared to be of a prescribed or approved construction ({list(said.document)})."
  under_80:
    ja: "床版の厚さ {s.thickness} が 80 mm を下回っています。"
    en: "The slab, {s.thickness} thick, is under 80 mm."
  under_a_fortieth:
    ja: "床版の厚さ {s.thickness} が、短辺の有効張り間 {s.short_span} の 1/40 を下回っています。"
    en: "The slab, {s.thickness} thick, is under 1/40 of its short span of {s.short_span}."
  deflection_shown:
    ja: 令82条四号の計算で使用上の支障がないことを確かめれば、この規定は適用されません。
    en: The limit is waived where the calculation of article 82, item 4 shows the slab to be serviceable.
  bar_too_thick:
    ja: "通し筋 (d = {b.diameter}) に対する柱せい {b.depth} の比 D/d = {depth_ratio} が、必要な {needed} に足りません。"
    en: "The column depth, {b.depth}, is {depth_ratio} diameters of the {b.diameter} through bar, short of {needed}."
  declared:
    ja: "「{list(said.document)}」によると申告されています。"
    en: "The designer refers to: {list(said.document)}."
rules:
  detail.covers:
    title: {ja: 部材のかぶり厚さの算定, en: The cover of each member}
    about:
      ja: かぶりの記載がなければ、1段目の dt から主筋の最外径の半分とせん断補強筋の最外径を引きます。基礎梁は土に接するものとします。
      en: >-
        Where no cover is given, it is the first layer's dt less half the bar and the whole hoop, over their ribs.
        Foundation beams are taken to touch soil.
  detail.cover:
    title: {ja: 鉄筋のかぶり厚さ, en: Cover to the bars}
    about:
      ja: どのルートでも適用します。土に接する柱・壁、床、基礎は「かぶり厚さ」の表に記入した場合に照査します。
      en: It applies on every route. Slabs, footings, and columns or walls against soil need the table of covers.
    passed:
      ja: "かぶり厚さ {c.cover} は、{c.harsher:word}の {needed} 以上です。"
      en: "The cover, {c.cover}, is at least the {needed} for {c.harsher:word}."
    advice:
      ja: かぶり厚さを増し、有効せいを改めて断面を検定してください。
      en: Add cover, and check the section again with the new effective depth.
    not_applicable: {ja: RC部材の断面がありません。, en: There is no RC section.}
  detail.slabs:
    title: {ja: 床版の厚さの一覧, en: The thickness of each slab}
  detail.slab:
    title: {ja: 床版の厚さ, en: Thickness of slabs}
    advice:
      ja: 床版を厚くするか、振動・変形による使用上の支障がないことの計算を示してください。
      en: Thicken the slab, or send the calculation that shows it free of harmful deflection and vibration.
    not_applicable: {ja: 厚さのある床版がありません。, en: No slab has a thickness.}
    passed:
      ja: "床版の厚さ {s.thickness} は 80 mm 以上で、短辺の有効張り間 {s.short_span} の 1/40 以上です。"
      en: "The slab, {s.thickness} thick, meets 80 mm and 1/40 of a short span of {s.short_span}."
  joint.through-bars:
    title: {ja: 接合部の通し配筋, en: Bars through joints}
    passed:
      ja: "D/d = {depth_ratio} は fs/(3.6(1.5 + 0.1Fc)) = {needed} を超えています。"
      en: "D/d = {depth_ratio} is over fs/(3.6(1.5 + 0.1Fc)) = {needed}."
    advice:
      ja: 主筋を細くするか柱せいを増す、または端部が降伏しないことを示してください。
      en: Use thinner bars or a deeper column, or show that the beam ends do not yield.
    not_applicable: {ja: 通し配筋の接合部がありません。, en: No bar runs through a joint.}
