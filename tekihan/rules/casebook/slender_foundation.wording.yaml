format: 2
words:
  direct: {ja: 直接基礎, en: direct foundation}
  c0: {ja: 転倒検討用の C0, en: C0 for overturning}
  ru: Ru
  usage: {ja: 接地圧/Ru, en: contact pressure over Ru}
  horizontal: {ja: 滑動させる水平力, en: sliding force}
  resistance: {ja: 摩擦抵抗, en: friction}
  needed: {ja: 滑動の検討が必要, en: sliding must be checked}
  mu: Mu
  qsu: Qsu
  tau: τ
  fs: {ja: 短期許容せん断応力度, en: short-term allowable shear}
  least_moment: {ja: 層せん断力による転倒モーメント, en: overturning moment of the storey shears}
  moment: {ja: 転倒モーメント, en: overturning moment}
phrases:
  no_overturning_check:
    ja: "塔状比 {r.slenderness} が 4 を超えていますが、保有水平耐力時の転倒と基礎の検討がありません。"
    en: "The aspect ratio, {r.slenderness}, is over 4, but overturning and the foundation are not checked at the ultimate strength."
  c0_too_low:
    ja: "転倒検討用の標準せん断力係数 {c0} が 0.3 を下回っています。"
    en: "Overturning is checked for C0 = {c0}, under 0.3."
  raise_c0:
    ja: C0 を 0.3 以上とするか、保有水平耐力に相当する層せん断力で検討してください。
    en: "Use C0 of 0.3 or more, or the storey shears at the ultimate strength."
  qu_is_under_c0:
    ja: "保有水平耐力時の層せん断力で転倒を検討していますが、これは C0 = {c0} に相当し、0.3 を下回ります。耐力を小さく評価していると危険側になります。"
    en: "Overturning is checked at the ultimate strength, which equals C0 = {c0}, under 0.3. That is unsafe if the strength is underestimated."
  c0_recommended:
    ja: C0 を 0.3 以上とした検討を推奨します。
    en: A check for C0 of 0.3 or more is recommended.
  k_too_low:
    ja: "基礎部分の水平震度 {o.k} が 0.15 を下回っています。"
    en: "The foundation's seismic coefficient, {o.k}, is under 0.15."
  raise_k:
    ja: 基礎部分の水平震度を 0.15 以上としてください。
    en: Use a coefficient of 0.15 or more for the foundation.
  overturns:
    ja: "転倒モーメント {o.moment} が抵抗モーメント {o.resistance} を超え、建物全体が転倒します。"
    en: "The overturning moment, {o.moment}, is over the resisting {o.resistance}, so the building overturns."
  hold_it_down:
    ja: 基礎を広げる、基礎の重量を増す、地盤アンカーを設けるなどの措置をとってください。
    en: "Widen the foundation, add weight to it, or provide ground anchors."
  moment_understated:
    ja: "転倒モーメントを {o.moment} としていますが、C0 = {c0} の層せん断力と階高からは少なくとも {least_moment} になります (抵抗モーメントは {o.resistance})。"
    en: "The overturning moment is given as {o.moment}, but the storey shears at C0 = {c0} and the storey heights give at least {least_moment} (the resistance is {o.resistance})."
  show_the_moment:
    ja: 転倒モーメントの算定表を提出してください。
    en: Send the calculation of the overturning moment.
  lifts:
    ja: "浮上りを想定していませんが、浮上り力 {o.uplift} が抵抗力 {o.hold_down} を超えています。"
    en: "No uplift is assumed, yet the uplift force, {o.uplift}, is over the hold-down of {o.hold_down}."
  uplift_not_local:
    ja: "基礎に {o.uplift} の浮上り力が生じ、浮上りが局所的な範囲にとどまっていません。"
    en: "The foundation lifts by up to {o.uplift}, and the uplift is more than local."
  pressure_over_ru:
    ja: "接地圧 {f.pressure} が地盤の極限支持力度 Ru = {ru} を超えています。"
    en: "The contact pressure, {f.pressure}, is over the ultimate bearing capacity Ru = {ru}."
  enlarge_the_footing:
    ja: 基礎の底面を広げるか、支持地盤または基礎形式を見直してください。
    en: "Enlarge the footing, or revise the bearing stratum or the type of foundation."
  little_margin:
    ja: "{f.spans} スパンの架構で、接地圧が極限支持力度の {usage} 倍に達しています。少数スパンでは内側の基礎の余力を期待できません。"
    en: "The contact pressure reaches {usage} of the ultimate capacity, and a frame of so few spans ({f.spans}) has no inner footings in reserve."
  show_the_margin:
    ja: 終局時の地耐力を低減して検討するなど、安全余裕度を示してください。
    en: "Show a margin, for instance by checking against a reduced capacity."
  slides:
    ja: "基礎底面の水平力 {horizontal} (片土圧があれば土圧を含む) が摩擦抵抗 {resistance} (摩擦係数 {s.friction}) を超えています。"
    en: "The horizontal force at the base, {horizontal} (with any one-sided earth pressure), is over the friction of {resistance} (coefficient {s.friction})."
  moment_over:
    ja: "転倒検討時の曲げモーメント {abs(f.moment)} が曲げ強度 {mu} を超えています。"
    en: "The moment under overturning, {abs(f.moment)}, is over the flexural strength of {mu}."
  shear_over:
    ja: "転倒検討時のせん断力 {abs(f.shear)} がせん断強度 {qsu} を超えています。"
    en: "The shear under overturning, {abs(f.shear)}, is over the shear strength of {qsu}."
  plain_shear_over:
    ja: "スタラップのない基礎で、せん断応力度 {tau} がコンクリートの短期許容せん断応力度 {fs} を超えています。"
    en: "With no stirrups, the shear stress, {tau}, is over the concrete's short-term allowable {fs}."
  crushes:
    ja: "転倒検討時の圧縮力 {f.compression} が、杭の極限支持力・耐力 {f.compression_capacity} を超えています。"
    en: "The compression under overturning, {f.compression}, is over the pile's ultimate {f.compression_capacity}."
  pulls_out:
    ja: "転倒検討時の引抜き力 {f.tension} が、極限引抜き抵抗力・耐力 {f.tension_capacity} を超えています。"
    en: "The tension under overturning, {f.tension}, is over the ultimate {f.tension_capacity}."
rules:
  foundation.required:
    title: {ja: 塔状比が 4 を超える建物の基礎, en: The foundation of a building with an aspect ratio over 4}
    about:
      ja: 杭基礎と申告されていなければ、直接基礎の検討を求めます。ルート1 は対象外です。
      en: Unless piles are declared, the checks of a direct foundation are required. Route 1 is outside its scope.
    advice:
      ja: C0 を 0.3 以上とした地震力または保有水平耐力に相当する地震力に対して、転倒と基礎の検討を示してください。
      en: Check overturning and the foundation for C0 of 0.3 or more, or for the force at the ultimate strength.
    passed:
      ja: "塔状比は {r.slenderness} です。4 以下であるか、転倒の検討が示されています。"
      en: "The aspect ratio is {r.slenderness}: it is 4 or less, or overturning is checked."
    not_applicable: {ja: ルート1 の建物は対象外です。, en: It does not apply on route 1.}
  foundation.overturning:
    title: {ja: 転倒と浮上り, en: Overturning and uplift}
    not_applicable:
      ja: 塔状比が 4 を超えないため、転倒の検討は不要です。
      en: The aspect ratio is not over 4, so no overturning check is needed.
    parts:
      stability:
        passed:
          ja: "C0 = {c0}、基礎部分の水平震度 {o.k} に対して、転倒も過度の浮上りも生じません。"
          en: "For C0 = {c0} and a foundation coefficient of {o.k}, the building neither overturns nor lifts too much."
  foundation.bearing:
    title: {ja: 直接基礎の接地圧, en: Contact pressure of a direct foundation}
    not_applicable:
      ja: 塔状比が 4 を超える直接基礎の建物ではありません。
      en: It is not a slender building on a direct foundation.
  foundation.sliding:
    title: {ja: 直接基礎の滑動, en: Sliding of a direct foundation}
    advice:
      ja: 滑動に対する抵抗を増すか、摩擦以外の抵抗を見込む根拠を示してください。
      en: "Add resistance to sliding, or show the basis for counting on more than friction."
    passed:
      ja: 片土圧も地盤沈下もない一体の基礎であるか、水平力が摩擦抵抗以下です。
      en: The foundation is tied, with no one-sided earth pressure or settlement, or friction holds the horizontal force.
    not_applicable:
      ja: 塔状比が 4 を超える直接基礎の建物ではありません。
      en: It is not a slender building on a direct foundation.
  foundation.footing:
    title: {ja: 直接基礎の部材, en: Strength of a footing}
    about:
      ja: 曲げと、スタラップがある場合のせん断は梁と同じ式 (荒川mean式) によります。SD390 までの主筋の材料強度は 1.1F とします。
      en: Bending, and shear with stirrups, follow the beam formulas (Arakawa mean). Main bars up to SD390 take a material strength of 1.1F.
    advice:
      ja: 基礎のせいまたは配筋を見直してください。訂正後の計算書と図面を提出してください。
      en: Revise the footing's depth or bars. Send the revised calculation and drawings.
    passed:
      ja: 転倒検討時の曲げとせん断は、基礎の強度以下です。
      en: The footing holds the moment and shear under overturning.
    not_applicable:
      ja: 塔状比が 4 を超える直接基礎の建物ではありません。
      en: It is not a slender building on a direct foundation.
  foundation.piles:
    title: {ja: 杭の圧壊と引抜き, en: Crushing and pull-out of piles}
    advice:
      ja: 杭または地盤アンカーの径、長さ、本数を見直してください。訂正後の計算書と図面を提出してください。
      en: "Revise the size, length or number of the piles or anchors. Send the revised calculation and drawings."
    passed:
      ja: 転倒検討時の圧縮力と引抜き力は、極限の値以下です。
      en: The compression and tension under overturning are within the ultimate values.
    not_applicable: {ja: 塔状比が 4 を超える杭基礎の建物ではありません。, en: It is not a slender building on piles.}
  foundation.one-request:
    title: {ja: 基礎の検討の提出依頼, en: One request for the foundation's checks}
