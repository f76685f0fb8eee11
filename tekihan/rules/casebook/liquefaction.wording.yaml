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
phrases:
  liquefaction_judged_but:
    ja: "液状化を {s.acceleration} で判定していますが、塔状比が 4 を超える場合は 350 gal によります。換算した FL は {fl} で、液状化の可能性があります。"
    en: "Liquefaction is judged at {s.acceleration}, but an aspect ratio over 4 calls for 350 gal. Scaled to that, FL is {fl}, so the ground may liquefy."
  recompute_fl_pl:
    ja: 350 gal で FL、PL または Dcy を求め直してください。
    en: "Recompute FL, and PL or Dcy, at 350 gal."
  gal_fl_so:
    ja: "350 gal で FL = {fl} となり支持地盤が液状化する可能性がありますが (PL による危険度: {risk:word}、Dcy による程度: {degree:word})、液状化対策が示されていません。"
    en: "At 350 gal FL is {fl}, so the bearing ground may liquefy (risk by PL: {risk:word}; degree by Dcy: {degree:word}), and no treatment is shown."
  improve_ground_otherwise:
    ja: 地盤改良などの液状化対策を行ってください。対策によらない場合は、PL または Dcy が 5 以下であることと建物への影響を示してください。
    en: Improve the ground or otherwise treat it. Failing that, show that PL or Dcy is 5 or less, and the effect on the building.
  gal_fl_liquefaction:
    ja: "350 gal で FL = {fl} です。液状化は軽いと見込まれますが (PL による危険度: {risk:word}、Dcy による程度: {degree:word})、建物への影響の検討が示されていません。"
    en: "At 350 gal FL is {fl}. Liquefaction should be mild (risk by PL: {risk:word}; degree by Dcy: {degree:word}), but its effect on the building is not shown."
  study_effect_state:
    ja: 建物への影響を検討して設計者の判断を示し、建築主への説明も考慮してください。
    en: "Study the effect, state the designer's judgement, and consider explaining it to the owner."
rules:
  foundation.liquefaction:
    title:
      ja: 支持地盤の液状化
      en: Liquefaction of the bearing ground
    about:
      ja: 土層の表があれば 350 gal で再計算し、計算書の値と比べて不利な方を使います。計算書の FL は加速度に反比例するものとして 350 gal に換算します。
      en: With a table of layers, FL and PL are recomputed at 350 gal, and the worse of those and the reported values is used. The reported FL is scaled to 350 gal, inversely with the acceleration.
    parts:
      site:
        passed:
          ja: 支持地盤は 350 gal で液状化しないか、対策が行われるか、液状化が軽微で建物への影響が検討されています。
          en: The ground does not liquefy at 350 gal, is treated, or liquefies mildly with the effect studied.
