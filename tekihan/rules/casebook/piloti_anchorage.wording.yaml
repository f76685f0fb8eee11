format: 2
words:
  needed: l_dv
  upper_needed: {ja: 上階の主筋の l_dv, en: l_dv of the upper bars}
phrases:
  bars_anchored_short:
    ja: "柱主筋 {bar.size} の定着長さ {bar.length} が、必要定着長さ {needed} に足りません。"
    en: "The {bar.size} bars are anchored {bar.length}, short of the {needed} needed."
  beam_above_deep:
    ja: "柱頭の梁せい {bar.beam_depth} では、柱主筋の必要定着長さ {needed} を確保できません。"
    en: "The beam above, {bar.beam_depth} deep, cannot hold the {needed} that the bars need."
  deepen_beam_shorten:
    ja: 梁せいを増すか、フック・機械式定着や細径の主筋で必要定着長さを短くしてください。
    en: "Deepen the beam, or shorten the length needed with hooks, heads or thinner bars."
  upper_column_bars:
    ja: "上階の柱主筋の定着長さは梁下端から {bar.upper_length} で、必要定着長さ {upper_needed} に足りません。"
    en: "The upper column's bars reach {bar.upper_length} below the beam's soffit, short of the {upper_needed} needed."
  measure_upper_bars:
    ja: 上階の柱主筋は、梁下端から測って必要定着長さを確保してください。
    en: Measure the upper bars' anchorage from the soffit.
  nothing_shows_wall:
    ja: 耐力壁から生じる引張力を、上階の柱主筋からこの柱の主筋へ伝達できることが確認されていません。
    en: Nothing shows that the wall's tension can pass from the upper column's bars to this column's.
  show_transfer_tension:
    ja: 1次設計時または保有水平耐力時の引張力に対する伝達の検討を示してください。
    en: "Show the transfer, for the tension in the first-stage design or at the ultimate strength."
  upper_column_much:
    ja: 上階の柱の絞りが大きいのに、最上階の L 形接合部に準じた配筋が図示されていません。
    en: The upper column is much narrower, yet the joint is not detailed and drawn like a knee joint at the roof.
  detail_knee_joint:
    ja: L 形接合部に準じた配筋とし、詳細図に示してください。
    en: "Detail it as a knee joint, and draw it."
rules:
  piloti.open-wall:
    title:
      ja: 直下に壁のない耐力壁
      en: A shear wall with no wall beneath it
    about:
      ja: ピロティ階と判定されなくても、その下の柱の定着の検討を求めます。柱のない壁式構造は対象外です。
      en: Requires the anchorage check even where the storey is not a piloti storey. Wall-type RC, which has no columns, is outside its scope.
  piloti.anchorage:
    title:
      ja: ピロティ階の柱主筋の定着
      en: Column bar anchorage at a piloti storey
    advice:
      ja: 定着長さまたは定着方法を見直してください。
      en: Lengthen the anchorage or change its form.
