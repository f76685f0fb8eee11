format: 2
words:
  needed: l_dv
  upper_needed: {ja: 上階の主筋の l_dv, en: l_dv of the upper bars}
  _as_drawn: {ja: 断面表による必要定着長さ, en: length that the section needs}
phrases:
  blank_is_as_below:
    ja: 空欄はピロティ階の主筋と同じことを表すため
    en: a blank stands for the same as the lower bars
  too_short:
    ja: "柱主筋 {bar.size} の定着長さ {bar.length} が、必要定着長さ {needed} に足りません。"
    en: "The {bar.size} bars are anchored {bar.length}, short of the {needed} needed."
  beam_too_shallow:
    ja: "柱頭の梁せい {bar.beam_depth} では、柱主筋の必要定着長さ {needed} を確保できません。"
    en: "The beam above, {bar.beam_depth} deep, cannot hold the {needed} that the bars need."
  deepen_the_beam:
    ja: 梁せいを増すか、フック・機械式定着や細径の主筋で必要定着長さを短くしてください。
    en: "Deepen the beam, or shorten the length needed with hooks, heads or thinner bars."
  upper_too_short:
    ja: "上階の柱主筋の定着長さは梁下端から {bar.upper_length} で、必要定着長さ {upper_needed} に足りません。"
    en: "The upper column's bars reach {bar.upper_length} below the beam's soffit, short of the {upper_needed} needed."
  measure_from_soffit:
    ja: 上階の柱主筋は、梁下端から測って必要定着長さを確保してください。
    en: Measure the upper bars' anchorage from the soffit.
  section_needs_more:
    ja: "定着は {bar.size}・{bar.grade}・Fc = {bar.fc} で検討されていますが、断面表の柱 (径 {_drawn_size}、{section.grade}、Fc = {section.fc}) では必要定着長さが {_as_drawn} となり、定着長さ {bar.length}・梁せい {bar.beam_depth} では足りません。"
    en: "The anchorage is checked for {bar.size}, {bar.grade} and Fc = {bar.fc}, but the listed section ({_drawn_size} bars, {section.grade}, Fc = {section.fc}) needs {_as_drawn}, against a length of {bar.length} and a beam {bar.beam_depth} deep."
  transfer_not_shown:
    ja: 耐力壁から生じる引張力を、上階の柱主筋からこの柱の主筋へ伝達できることが確認されていません。
    en: Nothing shows that the wall's tension can pass from the upper column's bars to this column's.
  show_the_transfer:
    ja: 1次設計時または保有水平耐力時の引張力に対する伝達の検討を示してください。
    en: "Show the transfer, for the tension in the first-stage design or at the ultimate strength."
  no_knee_detail:
    ja: 上階の柱の絞りが大きいのに、最上階の L 形接合部に準じた配筋が図示されていません。
    en: The upper column is much narrower, yet the joint is not detailed and drawn like a knee joint at the roof.
  detail_as_knee:
    ja: L 形接合部に準じた配筋とし、詳細図に示してください。
    en: "Detail it as a knee joint, and draw it."
rules:
  piloti.open-wall:
    title: {ja: 直下に壁のない耐力壁, en: A shear wall with no wall beneath it}
    about:
      ja: ピロティ階と判定されなくても、その下の柱の定着の検討を求めます。柱のない壁式構造は対象外です。
      en: Requires the anchorage check even where the storey is not a piloti storey. Wall-type RC, which has no columns, is outside its scope.
  piloti.anchorage:
    title: {ja: ピロティ階の柱主筋の定着, en: Column bar anchorage at a piloti storey}
    advice:
      ja: 定着長さまたは定着方法を見直してください。訂正後の計算書と図面を提出してください。
      en: Lengthen the anchorage or change its form. Send the revised calculation and drawings.
    not_applicable:
      ja: ピロティ階も、直下に耐力壁のない耐力壁も見つかりません。
      en: No piloti storey was found, nor a shear wall without one beneath it.
