format: 2
words:
  fyu: σyu
  stress_change: Δσ
  tau_f: τf
  alpha2: α2
  tau_bu: τbu
  v_bu: Vbu
  _first: {ja: 1段目の τbu, en: τbu of the first layer}
  _first_at_best: {ja: Nw・Aw を有利に読んだ τbu, en: τbu on the higher reading of Nw and Aw}
  _second: τbu2
  _v_at_best: {ja: Nw・Aw を有利に読んだ Vbu, en: Vbu on the higher reading of Nw and Aw}
  shear: {ja: 終局時のせん断力, en: shear at the mechanism}
phrases:
  by_grade: {ja: 主筋の材料に応じた慣用値, en: the customary value for the grade}
  may_split:
    ja: "{b.position:word}の{b.face:word}{b.layer}段目の{_what:word}は、設計用付着応力度 τf = {tau_f} が付着信頼強度 τbu = {tau_bu} を超えており、付着割裂のおそれがあります。"
    en: "At the {b.position:word}, the {_what:word} of {b.face:word} layer {b.layer} may split: τf = {tau_f} is over τbu = {tau_bu}."
  vbu_too_low:
    ja: "{b.position:word}の{b.face:word}筋は τf = {tau_f} が τbu = {tau_bu} を超え、付着破壊を考慮したせん断信頼強度 Vbu = {v_bu} も終局時のせん断力 {shear} を下回っています。"
    en: "At the {b.position:word}, τf = {tau_f} of the {b.face:word} bars is over τbu = {tau_bu}, and Vbu = {v_bu} is under the shear at the mechanism, {shear}."
rules:
  bond.ductility:
    title: {ja: 梁の付着割裂 (靭性指針), en: Bond splitting in beams (ductility guideline)}
    about:
      ja: 不適合とするのは、両端ヒンジの通し筋で σyu とかぶりが示され、Nw・Aw を有利に読んでも不足する場合です。それ以外の不足は要説明です。
      en: It fails only through bars between two hinges, with σyu and the cover given, that fall short however Nw and Aw are read. Other shortfalls are queries.
    advice:
      ja: あばら筋を増すなどの見直しをした検討を提出するか、FD 部材として Ds を算定してください。σyu とかぶりも示してください。
      en: Send the check with more stirrups or other changes, or take the beam as FD for Ds. State σyu and the cover too.
    passed: {ja: 靭性指針の付着の検定を満足します。, en: The bond check of the ductility guideline holds.}
    not_applicable:
      ja: 付着割裂を靭性指針で検討した梁がありません。
      en: No beam is checked for splitting by the ductility guideline.
