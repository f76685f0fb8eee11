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
  center: {ja: "中央", en: "middle"}
  our_strength: {ja: " (再計算値)", en: ", as recomputed"}
  n: n
  longer_span: {ja: " (M/Qd を内法長さから求めた下限とした場合)", en: ", at the least M/Qd that the clear length allows"}
  hoops_at_390:
    ja: " (せん断補強筋の材料強度を令96条の上限 390 N/mm² とした場合)"
    en: ", with the hoops at the 390 N/mm² that art. 96 allows"
  by_openings: {ja: " (開口寸法による低減率とした場合)", en: ", with the factor that its openings give"}
  by_square: {ja: " (断面積の等しい正方形とした場合)", en: ", as a square of the same area"}
  by_carried_shear: {ja: " (QM を部材種別の表の負担せん断力とした場合)", en: ", with the shear that the rank table gives it as QM"}
phrases:
  strength_is_overstated:
    ja: "{e.position:word}のせん断耐力 {e.qsu} が、{formula:word}による再計算値 {qsu} より {floor(1000 * e.qsu / qsu - 999.5) / 1000:%} 大きくなっています{_why:word}。"
    en: "The shear strength at the {e.position:word}, {e.qsu}, is {floor(1000 * e.qsu / qsu - 999.5) / 1000:%} over the {qsu} that {formula:word} gives{_why:word}."
  factor_is_low:
    ja: "割増率 n = {n} が、必要な {n_needed} を下回っています。"
    en: "n = {n} is under the {n_needed} that it needs."
  strength_is_short:
    ja: "{e.stage:word}の{e.position:word}で、せん断耐力 {qsu}{_whose:word} が設計用せん断力 {demand} (n = {n}) を下回っています{_which:word}。"
    en: "At the {e.position:word} ({e.stage:word}) the shear strength, {qsu}{_whose:word}, is under the design shear, {demand} (n = {n}){_which:word}."
  min_formula_has_a_margin:
    ja: "荒川min式は mean式より 1 割ほど低いため、割増率を 1.1 で除す扱いがあります (原典は未確認)。"
    en: "Arakawa min is about a tenth under the mean, and the factor may be divided by 1.1 with it (unverified)."
  range_of_the_formula:
    ja: "式は M/Qd を 1～3 に制限するため"
    en: "the formula holds M/Qd within 1 to 3"
  either_way_of_hinging:
    ja: "ヒンジの有無のどちらの場合も"
    en: "whether or not both ends hinge"
  as_reported:
    ja: "再計算できないため計算書の値"
    en: "as reported, since it cannot be recomputed"
rules:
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
    not_applicable:
      ja: 保有水平耐力計算 (ルート3) の RC部材の保証設計の検討です。
      en: "It is for the guarantee design of RC members on route 3."
  shear.factor:
    title:
      ja: せん断保証設計の割増率 n
      en: Shear guarantee factor n
    advice:
      ja: 割増率を見直してせん断保証設計をやり直してください。
      en: Redo the shear guarantee with the right factor.
    not_applicable:
      ja: 保有水平耐力計算 (ルート3) の RC部材の保証設計の検討です。
      en: "It is for the guarantee design of RC members on route 3."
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
    not_applicable:
      ja: 保有水平耐力計算 (ルート3) の RC部材の保証設計の検討です。
      en: "It is for the guarantee design of RC members on route 3."
