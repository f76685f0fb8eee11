format: 2
words:
  depth_ratio: D/l
  least_depth_ratio: {ja: 確認を要しない D/l, en: D/l that needs no check}
  least_factor: {ja: 告示の変形増大係数, en: the notification's creep factor}
  sag: δ/l
  most_sag: {ja: δ/l の上限, en: limit of δ/l}
phrases:
  table_of_rc_beams: {ja: 構造種別が空欄の梁は RC, en: a beam with no stated structure is RC}
  sags:
    ja: "変形増大係数を乗じたたわみ δ/l = {sag} が {most_sag} を超えています。"
    en: "With the creep factor, the deflection δ/l = {sag} exceeds {most_sag}."
  small_factor:
    ja: "{c.structure} の梁の変形増大係数 {c.factor} が告示の値 {least_factor} を下回り、たわみを過小に評価しています。"
    en: "The creep factor of {c.structure} beams, {c.factor}, is under the notification's {least_factor}, which understates deflection."
  use_the_factor: {ja: 告示の係数でたわみを計算し直してください。, en: Work the deflection out again with the notification's factor.}
  found_by_test: {ja: 載荷実験による値とされています。実験の資料が必要です。, en: "It is said to come from a loading test, whose record is needed."}
  own_ng:
    ja: 告示の制限は超えていませんが、計算書の判定は NG です。
    en: The notification's limit is not exceeded, but the report's own verdict is NG.
  explain_own_limit:
    ja: 設計者が定めた制限値を満たさなくてよい理由を示してください。
    en: Show why the designer's own limit need not be met.
rules:
  member.deflection:
    title: {ja: 梁のたわみ, en: Beam deflection}
    about:
      ja: >-
        D/l が表の値以下の梁は、δ/l が 1/250 を超えると不適合です。それよりせいの大きい梁は要説明とします。
        δ は変形増大係数を乗じた値として扱います。
      en: >-
        A beam whose D/l is at most the table's fails beyond δ/l = 1/250; a deeper one is queried.
        δ is taken to include the creep factor.
    advice:
      ja: 断面を見直すか、プレストレスなどを考慮して別途検討している場合や、床を支えない梁である場合は、その資料を示してください。
      en: Revise the section. If it is checked elsewhere (prestressed, say) or carries no floor, send what shows that.
    not_applicable: {ja: たわみの表に梁がありません。, en: The deflection table has no beam.}
