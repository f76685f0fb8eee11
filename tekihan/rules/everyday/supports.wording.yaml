format: 2
words:
  force: {ja: 支点反力, en: reaction}
  least_first: {ja: 一次設計の最小反力, en: least reaction in the first stage}
  least_qu: {ja: 保有水平耐力時の最小反力, en: least reaction at Qu}
  lifting_first: {ja: 一次設計で引張となる支点, en: supports in tension in the first stage}
  lifting_qu: {ja: 保有水平耐力時に引張となる支点, en: supports in tension at Qu}
phrases:
  tension_in_first_stage:
    ja: "一次設計で支点の浮上りを考慮していませんが、{lifting_first} が引張になります (最小 {least_first})。"
    en: "Uplift is ignored in the first stage, yet {lifting_first} is in tension (least {least_first})."
  tension_at_qu:
    ja: "保有水平耐力時に支点の浮上りを考慮していませんが、{lifting_qu} が引張になります (最小 {least_qu})。"
    en: "Uplift is ignored at Qu, yet {lifting_qu} is in tension (least {least_qu})."
  may_lift_first: {ja: 一次設計では支点の浮上りを考慮しています。, en: Supports may lift in the first stage.}
  may_lift_at_qu: {ja: 保有水平耐力時は支点の浮上りを考慮しています。, en: Supports may lift at Qu.}
  declared:
    ja: "「{list(said.document)}」によると申告されています。"
    en: "The designer refers to: {list(said.document)}."
rules:
  model.supports:
    title: {ja: 常時を含む支点反力, en: Reactions with the long-term load}
  model.uplift:
    title: {ja: 支点の浮上り, en: Uplift at the supports}
    passed:
      ja: "引張になる支点はありません (最小反力は一次設計 {least_first}、保有水平耐力時 {least_qu})。"
      en: "No support is in tension: the least reaction is {least_first} in the first stage and {least_qu} at Qu."
    advice:
      ja: 浮上りを考慮して解析するか、その引張力に基礎が抵抗できることを示してください。
      en: Let the supports lift in the analysis, or show that the foundation resists that tension.
    not_applicable: {ja: 浮上りの扱いも支点反力も示されていません。, en: Neither the option nor a reaction is given.}
