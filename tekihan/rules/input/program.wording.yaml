format: 2
words:
  letter: {ja: 区分, en: class}
  strength: {ja: 終局耐力, en: strength}
  rank: {ja: 部材種別, en: rank}
phrases:
  program_reports:
    ja: "メッセージ {m.code}「{m.message}」が出力されています。"
    en: "The program reports {m.code}: {m.message}"
  program_reports_2:
    ja: "「{m.message}」({m.code}) と出力されています。"
    en: "The program reports {m.code}: {m.message}"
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
      ja: 警告 (W) には所見を示し、計算の中断 (X、N) は原因を除いて再計算してください。
      en: Comment on each warning (W). Where the analysis or check stopped (X, N), remove the cause and rerun.
    passed:
      ja: "{m.code} は注意 (C) です:「{m.message}」"
      en: "{m.code} is only a caution (C): {m.message}"
  program.typed-in:
    title:
      ja: 直接入力された値
      en: Values typed in
    advice:
      ja: 入力した値の算定根拠を示してください。
      en: Show how the value was obtained.
