format: 2
words:
  ratio: {ja: 検定比, en: ratio}
  check: {ja: 検定, en: check}
  role: {ja: 部材, en: member}
  bending: {ja: 曲げ, en: bending}
  shear: {ja: せん断, en: shear}
  axial: {ja: 軸力, en: axial}
  combined: {ja: 組合せ応力, en: combined}
  opening: {ja: 開口補強, en: opening}
  any_load: {ja: 最大値, en: the largest}
  long_term: {ja: 長期, en: long-term}
  short_term: {ja: 短期, en: short-term}
  seismic: {ja: 地震時, en: seismic}
  wind: {ja: 風荷重時, en: wind}
  snow: {ja: 積雪時, en: snow}
  left: {ja: 左端, en: left end}
  center: {ja: 中央, en: middle}
  right: {ja: 右端, en: right end}
  top: {ja: 柱頭, en: head}
  bottom: {ja: 柱脚, en: foot}
phrases:
  bending_over:
    ja: "曲げ・軸力の検定比 {m.bending} ({_load:word}) が 1.0 を超えています。"
    en: "The bending or axial ratio, {m.bending} ({_load:word}), is over 1."
  shear_over:
    ja: "せん断の検定比 {m.shear} ({_load:word}) が 1.0 を超えています。"
    en: "The shear ratio, {m.shear} ({_load:word}), is over 1."
  largest_over:
    ja: "検定比 {m.largest} ({_load:word}) が 1.0 を超えています。"
    en: "The ratio, {m.largest} ({_load:word}), is over 1."
  over_in_diagram:
    ja: "検定比図で、{m.position:word}の{m.check:word}の検定比 {m.ratio} ({m.load:word}) が 1.0 を超えています。"
    en: "In the {m.load:word} diagram the {m.check:word} ratio at the {m.position:word}, {m.ratio}, is over 1."
  where_in_diagram:
    ja: "検定比図では、{m.position:word}の{m.check:word} ({m.load:word}) が最大です。"
    en: "In the diagrams the largest is for {m.check:word} at the {m.position:word} ({m.load:word})."
  over_in_table:
    ja: "{m.check:word}の検定比 {m.ratio} が 1.0 を超えています。"
    en: "The {m.check:word} ratio, {m.ratio}, is over 1."
  over_when_recomputed:
    ja: "{m.check:word}の検定比を再計算すると {m.ratio} となり、1.0 を超えます。"
    en: "Recomputed, the {m.check:word} ratio is {m.ratio}, which is over 1."
  little_margin:
    ja: "検定比 {ratio} は {setting.near_limit} 以上で、余裕がほとんどありません。"
    en: "The ratio, {ratio}, is {setting.near_limit} or more and leaves little margin."
rules:
  member.ratio:
    title: {ja: 許容応力度の検定比, en: Allowable-stress ratio}
    about:
      ja: 検定比の一覧、断面検定表、検定比図、再計算した値を、部材ごとに 1 件の結果にまとめます。
      en: A member has one result, whether its ratios come from a list, a card, the diagrams or our recomputation.
    advice:
      ja: 断面を見直すか、別途検討している場合はその計算書を示してください。
      en: Revise the section or, if it is checked elsewhere, send that calculation.
    not_applicable: {ja: 検定比の分かる部材がありません。, en: No member has a known ratio.}
  member.near-limit:
    title: {ja: 余裕の小さい検定比, en: Ratio near its limit}
    advice:
      ja: 荷重とモデル化の仮定が安全側であることを示してください。
      en: Show that the loads and the modelling are on the safe side.
    not_applicable: {ja: 検定比が 1.0 以下の部材がありません。, en: No member has all its ratios within 1.}
