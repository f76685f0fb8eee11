format: 2
words:
  item: {ja: 部位, en: part}
  parts: {ja: 計算書のない部位, en: parts with no calculation}
  covered: {ja: 示された部位, en: parts listed}
  complete: {ja: 検定を要する部位は表のとおり, en: the parts that need designing are those listed}
  warnings: {ja: 警告, en: warnings}
  secondary_beams: {ja: 小梁, en: secondary beams}
  cantilevers: {ja: 片持梁, en: cantilevers}
  slabs: {ja: 床スラブ, en: slabs}
  footings: {ja: 基礎フーチング, en: footings}
  pile_bodies: {ja: 杭体, en: pile bodies}
  ground: {ja: 地盤, en: the ground}
phrases:
  unlisted_parts: {ja: 表にない部位はないものとするため, en: a part that is not listed is taken not to exist}
  not_designed:
    ja: "この計算書では{parts:word}を検定していません。"
    en: "This report does not design: {parts:word}."
  warnings_without_comment:
    ja: "警告 {warnings} が出力されていますが、メッセージにも総合所見にもコメントがありません。"
    en: "The warnings {warnings} have no comment, either under the messages or in the conclusion."
  design_policy_blank: {ja: 構造設計方針が空欄です。, en: The design policy is blank.}
  calculation_policy_blank: {ja: 構造計算方針が空欄です。, en: The calculation policy is blank.}
  capacity_policy_blank: {ja: 保有水平耐力の計算方針が空欄です。, en: The policy for the ultimate capacity is blank.}
  declared:
    ja: "「{list(said.document)}」によると申告されています。"
    en: "The designer refers to: {list(said.document)}."
rules:
  report.omissions:
    title: {ja: 計算書のない部位, en: Parts with no calculation}
  report.separate:
    title: {ja: 別途計算書の要る部位, en: Parts designed outside the report}
    about:
      ja: ほとんどの物件にあるので、必要な図書を一つの指摘にまとめます。申告された部位は除きます。
      en: Nearly every job has some, so they are one list of documents. Each that is declared drops out.
    passed:
      ja: "{covered:word}は、この計算書で検定しているか、別途計算書が申告されています。"
      en: "Designed in this report, or in a declared calculation: {covered:word}."
    advice:
      ja: それぞれの別途計算書を添付してください。該当する部材がなければ、その旨を示してください。
      en: Attach the separate calculation of each, or state that the building has none.
    not_applicable: {ja: 検定した範囲が示されていません。, en: The report's scope is not given.}
  report.blank-statement:
    title: {ja: 設計方針と所見の記述, en: Policies and comments left blank}
    about: {ja: 記述の有無だけを見ます。内容は照査しません。, en: "It sees only whether there is text, not what it says."}
    passed:
      ja: 示された方針の欄には記述があり、所見のない警告もありません (記述の内容は照査していません)。
      en: The policies listed have text, and no warning lacks a comment. What they say was not screened.
    advice:
      ja: 設計方針・計算方針と、警告に対する所見を記述してください。別紙にある場合は添付してください。
      en: Write the policies, and a comment on each warning; or attach them if they are on other sheets.
    not_applicable: {ja: 記述欄が示されていません。, en: No statement is listed.}
