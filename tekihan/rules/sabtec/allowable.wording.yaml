format: 2
words:
  d: d
  ql: QL
  qal: {ja: 長期許容せん断力 QAL, en: allowable long-term shear QAL}
  uncracked: {ja: 式(4.5)の QAL, en: QAL by eq. 4.5}
  qds: {ja: 損傷短期設計用せん断力 QDS, en: damage-control design shear QDS}
  qas: {ja: 損傷短期許容せん断力 QAS, en: damage-control allowable shear QAS}
  qd: {ja: 安全短期設計用せん断力 QD, en: design shear for safety QD}
  qa: {ja: 安全短期許容せん断力 QA, en: allowable shear for safety QA}
  center: {ja: 中央, en: centre}
  qe: QE
  m_qd: {ja: 短期 M/Qd, en: short-term M/Qd}
  m_qd_long: {ja: 長期 M/Qd, en: long-term M/Qd}
  n: n
  qy: {ja: 曲げ降伏時せん断力, en: shear at flexural yield}
  cracking: {ja: 長期のひび割れを許容, en: may crack in the long term}
  length: {ja: 内法長さ, en: clear length}
  b: b
  depth: D
  pw: pw
  hoops: {ja: 横補強筋, en: hoops}
  product: {ja: 製品, en: product}
  strength_class: {ja: 強度の区分, en: strength class}
  least_n: {ja: 割増率の下限, en: least factor}
phrases:
  over_long_term:
    ja: "{f.position:word}の長期せん断力 QL = {ql} が、長期許容せん断力 QAL = {qal} を超えています。"
    en: "At the {f.position:word} the long-term shear, {ql}, is over the allowable {qal}."
  over_damage_limit:
    ja: "{f.position:word}の損傷短期設計用せん断力 QL + QE = {qds} が、損傷短期許容せん断力 QAS = {qas} ({f.hoops}、{f.product}、M/Qd = {f.m_qd}) を超えています。"
    en: "At the {f.position:word}, QL + QE = {qds} is over the damage-control shear QAS = {qas} ({f.hoops}, {f.product}, M/Qd = {f.m_qd})."
  on_any_route: {ja: どの計算ルートでも, en: on any route}
  over_safety_limit:
    ja: "{f.position:word}の安全短期設計用せん断力 QD = {qd} (n は {least_n} 以上) が、安全短期許容せん断力 QA = {qa} ({f.hoops}、{f.product}、M/Qd = {f.m_qd}) を超えています。"
    en: "At the {f.position:word}, the design shear for safety QD = {qd} (n at least {least_n}) is over QA = {qa} ({f.hoops}, {f.product}, M/Qd = {f.m_qd})."
  factor_too_small:
    ja: "式(4.4)の割増率 n = {f.n} が、この方向の計算ルートに必要な {least_n} を下回っています。"
    en: "The factor of eq. 4.4, n = {f.n}, is under the {least_n} that this direction's route needs."
  raise_the_factor:
    ja: n を下限以上とするか、曲げ降伏時のせん断力で検討してください。
    en: Raise n to that, or use the shear at flexural yield.
  ultimate_design_may_do:
    ja: この方向がルート3で終局強度設計を行っていれば、この検討は省略できます。
    en: It may be left out where this direction is on route 3 and has an ultimate design.
rules:
  sabtec.long-term:
    title: {ja: 高強度せん断補強筋の部材の長期せん断力, en: Long-term shear with high-strength hoops}
    advice:
      ja: 断面を大きくするか、コンクリート強度を見直してください。訂正後の計算書と図面を提出してください。
      en: Enlarge the section or use stronger concrete. Send the revised calculation and drawings.
    not_applicable:
      ja: SABTEC指針の対象製品を用いた断面がありません。
      en: No section uses a product that the SABTEC guideline covers.
  sabtec.damage:
    title: {ja: 高強度せん断補強筋の部材の損傷短期せん断力, en: Damage-control shear with high-strength hoops}
    about:
      ja: βc、βco は式(4.9)、(4.11)によります。梁の Lo/D が 3 未満、柱の ho/D が 2.5 未満なら、それぞれ 2/3、(2/3)α です。
      en: βc and βco follow eqs. 4.9 and 4.11. They are 2/3 and (2/3)α in a beam with Lo/D under 3 and a column with ho/D under 2.5.
    advice:
      ja: 横補強筋を増すか、断面を見直してください。訂正後の計算書と図面を提出してください。
      en: Add hoops or revise the section. Send the revised calculation and drawings.
    not_applicable:
      ja: SABTEC指針の対象製品を用いた断面がありません。
      en: No section uses a product that the SABTEC guideline covers.
  sabtec.safety:
    title:
      ja: 高強度せん断補強筋の部材の安全短期せん断力
      en: Short-term shear for safety with high-strength hoops
    about:
      ja: 設計用せん断力は、曲げ降伏時の値と n で割り増した値の小さい方です。n は 1.5 以上、ルート2 では 2.0 以上です。その方向がルート3なら省略できるため、不足しても要説明にとどめます。
      en: The design shear is the lesser of that at flexural yield and that raised by n, which is at least 1.5, or 2.0 on route 2. A direction on route 3 may omit the check, so there a shortfall is a query.
    advice:
      ja: 横補強筋を増すか、断面を見直してください。訂正後の計算書と図面を提出してください。
      en: Add hoops or revise the section. Send the revised calculation and drawings.
    not_applicable:
      ja: SABTEC指針の対象製品を用いた断面がないか、終局強度設計により省略できます。
      en: No section uses a product that the guideline covers, or an ultimate design stands in.
  sabtec.demands:
    title: {ja: 高強度せん断補強筋の部材の設計用せん断力, en: Design shears on sections with high-strength hoops}
    about:
      ja: 中央のあばら筋が端部より少ない梁は、中央でも地震時せん断力を確かめます。短期の M/Qd は、内法長さから決まる下限を下回れません。
      en: A beam with fewer stirrups at mid-span is checked there too, for the seismic shear. The short-term M/Qd cannot be under what the clear length allows.
