format: 2
words:
  base: {ja: 柱脚, en: column base}
  other: {ja: 部材, en: member}
  letter: {ja: 区分, en: class}
  strength: {ja: 終局耐力, en: strength}
  rank: {ja: 部材種別, en: rank}
phrases:
  program_reports:
    ja: "メッセージ {m.code}「{m.message}」が出力されています。"
    en: "The program reports {m.code}: {m.message}"
  card_reports:
    ja: "断面検定表に、メッセージ {m.code}「{m.message}」が出力されています。"
    en: "Its card carries message {m.code}: {m.message}"
  comment_on_member:
    ja: この部材の設計を見直すか、支障がないとする所見を示してください。
    en: Revise this member, or comment on why this does no harm.
  reports_typing:
    ja: "「{m.message}」({m.code}) と出力されています。"
    en: "The program reports {m.code}: {m.message}"
  remove_the_cause: {ja: 計算が中断した原因を除いて再計算してください。, en: "Remove what stopped the calculation, and run it again."}
  name_and_justify:
    ja: 直接入力した部材と値の一覧と、その値の算定根拠を示してください。
    en: List the members and the values that were typed in, and show how each was obtained.
  listing_overrides:
    ja: "入力データの「{m.section}」に {count(entries)} 件の指定があります: {list(entries.entry)}。"
    en: "The input listing has {count(entries)} entries under {m.section}: {list(entries.entry)}."
  shear_strength_typed:
    ja: "せん断耐力 {e.qsu} が直接入力されています。"
    en: "The shear strength, {e.qsu}, was typed in."
  rank_typed:
    ja: "種別 {m.rank} が直接入力されています。"
    en: "The rank, {m.rank}, was typed in."
  ds_group_rank:
    ja: "Ds ({m.ds}) または部材群の種別が直接入力されています。"
    en: "Ds ({m.ds}) or a group rank was typed in."
  ds_fes_qud:
    ja: Ds、Fes、Qud のいずれかが直接入力されています。
    en: "Ds, Fes or Qud was typed in."
  rt_typed:
    ja: 固有周期 T または Rt が直接入力されています。
    en: T or Rt was typed in.
  ai_ci_typed:
    ja: Ai または Ci が直接入力されています。
    en: Ai or Ci was typed in.
rules:
  program.message:
    title:
      ja: 計算プログラムのメッセージ
      en: Program messages
    advice:
      ja: 該当する部材や入力を示し、設計を見直すか、支障がないとする所見を示してください。
      en: Name the members or the input concerned. Revise the design, or comment on why this does no harm.
    about:
      ja: >-
        警告 (W) と、検定を満たさないことや根拠の要る入力を知らせる注意 (C) は要説明、計算の中断 (X、N) は不適合です。
        部材を示す検討項目に指摘があるときは、その指摘の下にまとめます。その他の注意は概要に注記するだけで、適合にはしません。
      en: >-
        A warning (W), and a caution (C) that reports an unmet check or an input that needs a basis, is queried; a stop
        (X, N) fails. Where another rule has a finding on the members, the message is listed beneath it. Any other
        caution is only noted in the summary. No message is a pass.
    not_applicable: {ja: 質疑を要するメッセージはありません。, en: No message calls for a question.}
  program.typed-in:
    title:
      ja: 直接入力された値
      en: Values typed in
    advice:
      ja: 入力した値の算定根拠を示してください。
      en: Show how the value was obtained.
    not_applicable: {ja: 直接入力の印やメッセージはありません。, en: Nothing is marked or reported as typed in.}
