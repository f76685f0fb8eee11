format: 2
words:
  depth: D
  evidence: {ja: 上端が引張側, en: the top is in tension}
  fwy: σwy
  q0: Q0
  qm: QM
  formula: {ja: 耐力式, en: formula}
  hoop_grade: {ja: せん断補強筋材料, en: hoop grade}
  opening_factor: {ja: 開口低減率, en: opening factor}
  both_hinge: {ja: 両端ヒンジ, en: both ends hinge}
  brittle: {ja: 計算書で FD・WD, en: reported as FD or WD}
  ranked: {ja: 種別の記載あり, en: its rank is given}
  typed_in: {ja: 直接入力, en: typed in}
  qsu: Qsu
  firm_qsu: {ja: 確認済みの式による Qsu の上限, en: Qsu by the verified terms alone}
  demand: {ja: 設計用せん断力, en: design shear}
  n_needed: {ja: 必要な n, en: n needed}
  sigma0: σ0
  m_qd: M/Qd
  left: {ja: 左端, en: left end}
  right: {ja: 右端, en: right end}
  top: {ja: 柱頭, en: top}
  bottom: {ja: 柱脚, en: bottom}
  whole: {ja: 壁, en: wall}
  ds: {ja: Ds算定時, en: Ds stage}
  qu: {ja: 保有水平耐力時, en: Qu stage}
  arakawa_mean: {ja: 荒川mean式, en: Arakawa mean}
  arakawa_min: {ja: 荒川min式, en: Arakawa min}
phrases:
  shear_strength_over:
    ja: "{e.position:word}のせん断耐力 {e.qsu} が、{formula:word}による再計算値 {qsu} より {e.qsu / qsu - 1:%} 大きくなっています。"
    en: "The shear strength at the {e.position:word}, {e.qsu}, is {e.qsu / qsu - 1:%} over the {qsu} that {formula:word} gives."
  under_needs:
    ja: "割増率 n = {e.n} が、必要な {n_needed} を下回っています。"
    en: "n = {e.n} is under the {n_needed} that it needs."
  shear_strength_under:
    ja: "{e.stage:word}の{e.position:word}で、せん断耐力 {qsu} が設計用せん断力 {demand} (n = {n}) を下回っています。"
    en: "At the {e.position:word} ({e.stage:word}) the shear strength, {qsu}, is under the design shear, {demand} (n = {n})."
rules:
  shear.ends:
    title:
      ja: せん断保証設計の諸元
      en: Data of the shear guarantee
    about:
      ja: 断面表から d、pt、pw を求めます。引張側は印字されないので、pt が印字値に近い側とします。
      en: Takes d, pt and pw from the section. The tension face is not printed, so it is the one whose pt is nearer the print.
  shear.strength:
    title:
      ja: せん断終局強度
      en: Shear strength
    about:
      ja: 個別の評定による高強度せん断補強筋は、その評定式を収録している場合だけ判定します。
      en: A high-strength hoop has its own approval, and is judged only where that formula is encoded.
    advice:
      ja: 用いた式と、断面・配筋・軸力の値を示してください。
      en: "Show the formula, and the section, bars and axial force that it used."
  shear.factor:
    title:
      ja: せん断保証設計の割増率 n
      en: Shear guarantee factor n
    advice:
      ja: 割増率を見直してせん断保証設計をやり直してください。
      en: Redo the shear guarantee with the right factor.
  shear.guarantee:
    title:
      ja: せん断破壊の防止 (保証設計)
      en: Shear guarantee
    about:
      ja: 満足しない部材は FD (WD) として部材種別に反映します。すでに FD とされた部材は対象外です。
      en: A member that falls short is FD (WD) in the ranks. One that is already reported as FD is left out.
    advice:
      ja: せん断補強を増すか、FD 部材として Ds を見直してください。
      en: "Add shear reinforcement, or treat the member as FD and revise Ds."
