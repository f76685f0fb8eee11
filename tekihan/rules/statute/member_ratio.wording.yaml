format: 2
words:
  ratio: {ja: 検定比, en: ratio}
phrases:
  bending_axial_ratio:
    ja: "曲げ・軸力の検定比 {m.bending} が 1.0 を超えています。"
    en: "The bending or axial ratio, {m.bending}, is over 1."
  shear_ratio_over:
    ja: "せん断の検定比 {m.shear} が 1.0 を超えています。"
    en: "The shear ratio, {m.shear}, is over 1."
  ratio_more_leaves:
    ja: "検定比 {ratio} は {setting.near_limit} 以上で、余裕がほとんどありません。"
    en: "The ratio, {ratio}, is {setting.near_limit} or more and leaves little margin."
rules:
  member.ratio:
    title:
      ja: 許容応力度の検定比
      en: Allowable-stress ratio
    advice:
      ja: 断面を見直すか、別途検討している場合はその計算書を示してください。
      en: Revise the section or, if it is checked elsewhere, send that calculation.
  member.near-limit:
    title:
      ja: 余裕の小さい検定比
      en: Ratio near its limit
    advice:
      ja: 荷重とモデル化の仮定が安全側であることを確認してください。
      en: Confirm that the loads and the modelling are on the safe side.
