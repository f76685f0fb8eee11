format: 2
words:
  sabtec_arakawa: {ja: SABTEC指針の荒川mean式, en: SABTEC's Arakawa mean}
  sabtec_plastic: {ja: SABTEC指針の修正塑性式, en: SABTEC's modified plastic formula}
  sabtec_tension: {ja: SABTEC指針の引張軸力時の式(5.5), en: SABTEC's eq. 5.5 for a column in tension}
  sabtec_bond:
    ja: SABTEC指針の付着割裂耐力式(τb は原典で未確認)
    en: SABTEC's bond splitting formula (with an unverified τb)
  ds: {ja: Ds算定時, en: Ds stage}
  qu: {ja: 保有水平耐力時, en: Qu stage}
  formula: {ja: 耐力式, en: formula}
  pw: {ja: 算入する pw, en: pw counted}
  jt: jt
  length: {ja: 内法長さ, en: clear length}
  qsu: Qsu
  q_plastic: {ja: 塑性理論によるせん断耐力 QSU, en: truss and arch strength QSU}
  q_truss: {ja: トラス機構の負担分, en: the truss alone}
  tau_b: τb
  q_bond: {ja: 付着割裂耐力 QBU, en: bond splitting capacity QBU}
  both_hinge: {ja: 両端ヒンジ, en: both ends hinge}
  factor: {ja: 割増し係数 αs, en: factor αs}
  demand: {ja: 設計用せん断力, en: design shear}
  _formula: {ja: せん断耐力式, en: shear strength formula}
phrases:
  by_the_setting: {ja: 設定 shear_formula の値, en: the setting shear_formula}
  too_weak:
    ja: "{e.stage:word}の{e.position:word}で、{formula:word}によるせん断終局耐力 {qsu} が設計用せん断力 {demand} (αs = {factor}) を下回っています。"
    en: "At the {e.position:word} ({e.stage:word}) the strength by {formula:word}, {qsu}, is under the design shear, {demand} (αs = {factor})."
  too_weak_if_arakawa:
    ja: "耐力式の申告がないため{formula:word}で確かめたところ、{e.stage:word}の{e.position:word}で、せん断終局耐力 {qsu} が設計用せん断力 {demand} (αs = {factor}) を下回っています。"
    en: "No formula is declared. By {formula:word}, the strength at the {e.position:word} ({e.stage:word}), {qsu}, is under the design shear, {demand} (αs = {factor})."
  name_the_formula:
    ja: 用いた耐力式を示し、不足するならせん断補強を増してください。
    en: "State the formula used and, if it falls short, add shear reinforcement."
  truss_and_arch_too_weak:
    ja: "{e.stage:word}の{e.position:word}で、修正塑性式のせん断耐力 QSU = {q_plastic} が設計用せん断力 {demand} (αso = {factor}) を下回っています。"
    en: "At the {e.position:word} ({e.stage:word}) QSU, {q_plastic}, is under the design shear, {demand} (αso = {factor})."
  bond_too_weak:
    ja: "{e.stage:word}の{e.position:word}で、付着割裂耐力 QBU = {q_bond} (τb = {tau_b}) が設計用せん断力 {demand} を下回っています。"
    en: "At the {e.position:word} ({e.stage:word}) the bond splitting capacity, {q_bond} (τb = {tau_b}), is under the design shear, {demand}."
  show_the_bond_strength: {ja: τb と QBU の計算過程を示してください。, en: Show the working of τb and QBU.}
  arch_under_tension:
    ja: "{e.stage:word}に引張軸力 (σ0 = {e.sigma0}) を受けますが、アーチ機構を除いた耐力 {q_truss} は設計用せん断力 {demand} を下回ります。"
    en: "The column is in tension ({e.stage:word}, σ0 = {e.sigma0}), and without the arch its strength, {q_truss}, is under the design shear, {demand}."
  justify_the_arch:
    ja: 引張軸力下でアーチ機構を見込める根拠を示してください。
    en: Show why the arch may be counted under tension.
rules:
  sabtec.arakawa:
    title:
      ja: 高強度せん断補強筋の終局強度設計 (荒川mean式)
      en: Ultimate design with high-strength hoops (Arakawa mean)
    about:
      ja: 満足しない部材は FD として部材種別に反映します。685・785 級で耐力式の申告がないときは、修正塑性式でも不足する場合だけ不適合とします。
      en: A member that falls short is FD in the ranks. With 685 or 785 class hoops and no formula declared, it fails only if the modified plastic formula falls short too.
    advice:
      ja: せん断補強を増すか、FD 部材として Ds を見直してください。訂正後の計算書と図面を提出してください。
      en: "Add shear reinforcement, or treat the member as FD and revise Ds. Send the revised calculation and drawings."
    passed:
      ja: "せん断終局耐力 {qsu} は設計用せん断力 {demand} (割増し係数 {factor}) 以上です。"
      en: "The strength, {qsu}, is at least the design shear, {demand} (factor {factor})."
    not_applicable:
      ja: SABTEC指針の対象製品を用い、荒川式で終局強度設計を行う部材がありません。
      en: No member with the guideline's hoops has an ultimate design by Arakawa's formula.
  sabtec.plastic:
    title:
      ja: 高強度せん断補強筋の終局強度設計 (修正塑性式)
      en: Ultimate design with high-strength hoops (modified plastic formula)
    about:
      ja: QSU が不足する部材は FD として部材種別に反映します。τb は原典で未確認のため、QBU だけの不足は要説明です。
      en: A member short of QSU is FD in the ranks. τb is unverified, so a shortfall in QBU alone is queried.
    advice:
      ja: せん断補強を増すか、FD 部材として Ds を見直してください。訂正後の計算書と図面を提出してください。
      en: "Add shear reinforcement, or treat the member as FD and revise Ds. Send the revised calculation and drawings."
    passed:
      ja: "せん断終局耐力 {qsu} は設計用せん断力 {demand} (割増し係数 {factor}) 以上です。"
      en: "The strength, {qsu}, is at least the design shear, {demand} (factor {factor})."
    not_applicable:
      ja: SABTEC指針の対象製品を用い、修正塑性式で終局強度設計を行う部材がありません。
      en: No member with the guideline's hoops has an ultimate design by the plastic formula.
