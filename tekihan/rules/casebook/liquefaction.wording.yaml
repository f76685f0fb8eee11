format: 2
words:
  fl: {ja: 350 gal での FL, en: FL at 350 gal}
  pl: {ja: 350 gal での PL, en: PL at 350 gal}
  name: {ja: 土層, en: layer}
  risk: {ja: 液状化の危険度, en: risk of liquefaction}
  degree: {ja: 液状化の程度, en: degree of liquefaction}
  slight: {ja: PL または Dcy が 5 以下, en: PL or Dcy is 5 or less}
  _settled: {ja: 液状化しない、または対策を行う, en: "it does not liquefy, or is treated"}
  band_not_given: {ja: 不明, en: not given}
  risk_very_low: {ja: かなり低い, en: very low}
  risk_low: {ja: 低い, en: low}
  risk_high: {ja: 高い, en: high}
  risk_very_high: {ja: 極めて高い, en: very high}
  degree_none: {ja: なし, en: none}
  degree_slight: {ja: 軽微, en: slight}
  degree_small: {ja: 小, en: small}
  degree_medium: {ja: 中, en: medium}
  degree_large: {ja: 大, en: large}
  degree_severe: {ja: 甚大, en: severe}
  fl_usual: {ja: 150 gal の FL, en: FL at 150 gal}
  band_refuted: {ja: 元の FL が再計算と合わないため不採用, en: "set aside, as its FL is refuted"}
phrases:
  judged_at_low_acceleration:
    ja: "液状化を {s.acceleration} で判定していますが、塔状比が 4 を超える場合は 350 gal によります。換算した FL は {fl} で、液状化の可能性があります。"
    en: "Liquefaction is judged at {s.acceleration}, but an aspect ratio over 4 calls for 350 gal. Scaled to that, FL is {fl}, so the ground may liquefy."
  judge_at_350_gal:
    ja: 350 gal で FL、PL または Dcy を求め直してください。
    en: "Recompute FL, and PL or Dcy, at 350 gal."
  liquefies_untreated:
    ja: "350 gal で FL = {fl} となり支持地盤が液状化する可能性がありますが (PL による危険度: {risk:word}、Dcy による程度: {degree:word})、液状化対策が示されていません。"
    en: "At 350 gal FL is {fl}, so the bearing ground may liquefy (risk by PL: {risk:word}; degree by Dcy: {degree:word}), and no treatment is shown."
  treat_the_ground:
    ja: 地盤改良などの液状化対策を行ってください。対策によらない場合は、PL または Dcy が 5 以下であることと建物への影響を示してください。
    en: Improve the ground or otherwise treat it. Failing that, show that PL or Dcy is 5 or less, and the effect on the building.
  effect_not_studied:
    ja: "350 gal で FL = {fl} です。液状化は軽いと見込まれますが (PL による危険度: {risk:word}、Dcy による程度: {degree:word})、建物への影響の検討が示されていません。"
    en: "At 350 gal FL is {fl}. Liquefaction should be mild (risk by PL: {risk:word}; degree by Dcy: {degree:word}), but its effect on the building is not shown."
  study_the_effect:
    ja: 建物への影響を検討して設計者の判断を示し、建築主への説明も考慮してください。
    en: "Study the effect, state the designer's judgement, and consider explaining it to the owner."
  liquefies_at_150_gal:
    ja: "通常の基礎設計に用いる 150 gal でも FL = {fl_usual} で、地盤が液状化する可能性がありますが、対策も建物への影響の検討も示されていません。"
    en: "Even at the usual 150 gal FL is {fl_usual}, so the ground may liquefy, but neither a treatment nor a study of the effect is shown."
  show_treatment_or_effect:
    ja: 液状化対策、または液状化を考慮した支持力・沈下 (杭は水平抵抗) の検討を提出してください。
    en: Send the treatment, or the check of bearing and settlement (for piles, lateral resistance) with liquefaction.
  layers_refute_fl:
    ja: "計算書の FL は {s.fl} ({s.acceleration}) ですが、土層の表から 350 gal で再計算すると {min(layers.fl)} です。"
    en: "The report's FL is {s.fl} at {s.acceleration}, but the layers give {min(layers.fl)} at 350 gal."
  send_the_soil_report:
    ja: 土層ごとの FL の計算表を提出してください。
    en: Send the calculation of FL layer by layer.
rules:
  foundation.liquefaction:
    title: {ja: 支持地盤の液状化, en: Liquefaction of the bearing ground}
    about:
      ja: 土層の表があれば 350 gal で再計算し、計算書の値と比べて不利な方を使います。FL は加速度に反比例するものとして換算します。塔状比 4 以下の建物と杭基礎は 150 gal で見て、要説明にとどめます。
      en: With the layers, FL is recomputed at 350 gal, and the worse of ours and the report's is used. FL is scaled inversely with the acceleration. A stocky building, or one on piles, is held to 150 gal and only queried.
    not_applicable:
      ja: 塔状比が 4 を超える直接基礎の建物ではなく、液状化判定の記載もありません。
      en: It is not a slender building on a direct foundation, and no liquefaction check is given.
    parts:
      site:
        passed:
          ja: 地盤は液状化しないか、対策が行われるか、建物への影響が検討されています。
          en: The ground does not liquefy, or is treated, or the effect on the building is studied.
