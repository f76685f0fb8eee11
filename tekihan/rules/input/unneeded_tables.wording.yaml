format: 2
words:
  table: {ja: 表, en: table}
rules:
  input.route-tables:
    title:
      ja: ルート1・2 で不要な表
      en: Tables that routes 1 and 2 do without
    about:
      ja: 両方向ともルート1 か 2 なら、保有水平耐力の表がなくても未検討とはしません。
      en: With both directions on route 1 or 2, the rules on ultimate strength are not applicable when their tables are absent.
  input.steel-tables:
    title: {ja: S造で不要な表, en: "Tables that a steel building does without"}
    about:
      ja: RC造の階や柱がなければ、RC部材の表がなくても未検討とはしません。
      en: "With no storey or column in concrete, the rules on RC members are not applicable when their tables are absent."
