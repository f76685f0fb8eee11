format: 2
words:
  quarter: {ja: 1/4 位置, en: quarter point}
  three_quarter: {ja: 3/4 位置, en: three-quarter point}
  fa_long: {ja: 長期 fa, en: long-term fa}
  fa_short: {ja: 短期 fa, en: short-term fa}
  tau_long: {ja: 長期の曲げ付着応力度, en: long-term flexural bond stress}
  tau_short: {ja: 短期の曲げ付着応力度, en: short-term flexural bond stress}
  d: {ja: 有効せい d, en: effective depth d}
  needed: {ja: 必要付着長さ, en: length needed}
  bond_ratio: τ/fa
  _length: {ja: 付着長さ, en: bond length}
  _most_needed: {ja: 必要付着長さ, en: length needed}
phrases:
  printed_case_governs:
    ja: 計算書の τa は決定ケースの値のため
    en: the printed τa is that of the governing case
  long_term_stress_over:
    ja: "{s.position:word}の{_face:word}筋は、長期の曲げ付着応力度 {tau_long} が許容付着応力度 {fa_long} を超えており、平均付着応力度でも満足することを確認できません。"
    en: "At the {s.position:word}, the long-term flexural bond stress of the {_face:word} bars, {tau_long}, is over {fa_long}, and the average bond is not shown to hold."
  short_term_stress_over:
    ja: "{s.position:word}の{_face:word}筋は、短期の曲げ付着応力度 {tau_short} が許容付着応力度 {fa_short} (告示では {_by_law}) を超えており、平均付着応力度でも満足することを確認できません。"
    en: "At the {s.position:word}, the short-term flexural bond stress of the {_face:word} bars, {tau_short}, is over {fa_short} ({_by_law} by law), and the average bond is not shown to hold."
  too_short:
    ja: "付着長さ {_length} が必要な長さ {_most_needed} に足りません。"
    en: "The bond length, {_length}, is under {_most_needed}."
  marked_ng:
    ja: "{s.position:word}の{_face:word}筋は、許容付着応力度の検定が計算書で NG とされています。"
    en: "The report marks the {_face:word} bars at the {s.position:word} as NG for allowable bond stress."
  column_ratio_over:
    ja: "曲げ付着応力度の検定比 {bond_ratio} が 1.0 を超えています。"
    en: "The flexural bond ratio, {bond_ratio}, is over 1.0."
  beams_not_checked:
    ja: 梁の付着の許容応力度の検定 (使用性・損傷制御) を行わない設定です。大地震時の付着割裂を検討していても、短期の検定は法令上省略できません。
    en: The allowable bond stress of beams is set not to be checked. The law needs the short-term check even where splitting is checked.
  columns_not_checked:
    ja: 柱の付着の許容応力度の検定を行わない設定です。
    en: The allowable bond stress of columns is set not to be checked.
rules:
  bond.allowable:
    title: {ja: 付着の許容応力度 (長期・短期), en: "Allowable bond stress, long and short term"}
    about:
      ja: 曲げ付着応力度と平均付着応力度のどちらかを満足すればよく、短期は省略できません。RC規準の短期 (長期の 1.5 倍) を超えても告示の値 (2 倍) 以内なら要説明です。
      en: Either the flexural or the average bond stress must hold, and the short term cannot be omitted. Between the RC standard's short-term limit (1.5 times the long) and the law's (twice), it is a query.
    not_applicable:
      ja: 付着を検定する RC の梁・柱がありません。
      en: There is no RC beam or column to check for bond.
    parts:
      beam:
        advice:
          ja: 平均付着応力度による検定を示すか、主筋の周長を増してください。
          en: Show the check on the average bond stress, or give the bars more perimeter.
        passed:
          ja: 長期・短期とも許容付着応力度の検定を満足します。
          en: "The allowable bond stress holds, long and short term."
      column:
        advice: {ja: 平均付着応力度による検定を示してください。, en: Show the check on the average bond stress.}
      omitted:
        advice: {ja: 長期・短期の付着の検定結果を示してください。, en: Show the long- and short-term bond checks.}
        passed: {ja: 付着の許容応力度の検定を行う設定です。, en: The allowable bond stress is set to be checked.}
