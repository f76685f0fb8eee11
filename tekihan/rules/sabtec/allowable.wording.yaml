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
phrases:
  long_term_shear:
    ja: "{f.position:word}の長期せん断力 QL = {ql} が、長期許容せん断力 QAL = {qal} を超えています。"
    en: "At the {f.position:word} the long-term shear, {ql}, is over the allowable {qal}."
  ql_qe_over:
    ja: "{f.position:word}の損傷短期設計用せん断力 QL + QE = {qds} が、損傷短期許容せん断力 QAS = {qas} ({s.hoops}、{s.product}) を超えています。"
    en: "At the {f.position:word}, QL + QE = {qds} is over the damage-control shear, {qas} ({s.hoops}, {s.product})."
  design_shear_safety:
    ja: "{f.position:word}の安全短期設計用せん断力 QD = {qd} が、安全短期許容せん断力 QA = {qa} ({s.hoops}、{s.product}) を超えています。"
    en: "At the {f.position:word} the design shear for safety, {qd}, is over the allowable {qa} ({s.hoops}, {s.product})."
  factor_eq_under:
    ja: "式(4.4)の割増率 n = {f.n} が 1.5 を下回っています。"
    en: "The factor in eq. 4.4, n = {f.n}, is under 1.5."
  use_more_shear:
    ja: n を 1.5 以上とするか、曲げ降伏時のせん断力で検討してください。
    en: "Use n of 1.5 or more, or the shear at flexural yield."
rules:
  sabtec.long-term:
    title:
      ja: 高強度せん断補強筋の部材の長期せん断力
      en: Long-term shear with high-strength hoops
    advice:
      ja: 断面を大きくするか、コンクリート強度を見直してください。
      en: Enlarge the section or use stronger concrete.
  sabtec.damage:
    title:
      ja: 高強度せん断補強筋の部材の損傷短期せん断力
      en: Damage-control shear with high-strength hoops
    about:
      ja: βc、βco は式(4.9)、(4.11)によります。梁の Lo/D が 3 未満、柱の ho/D が 2.5 未満なら、それぞれ 2/3、(2/3)α です。
      en: βc and βco follow eqs. 4.9 and 4.11. They are 2/3 and (2/3)α in a beam with Lo/D under 3 and a column with ho/D under 2.5.
    advice:
      ja: 横補強筋を増すか、断面を見直してください。
      en: Add hoops or revise the section.
  sabtec.safety:
    title:
      ja: 高強度せん断補強筋の部材の安全短期せん断力
      en: Short-term shear for safety with high-strength hoops
    about:
      ja: 設計用せん断力は、曲げ降伏時の値と n ≧ 1.5 で割り増した値の小さい方です。終局強度設計を行う場合は省略できるため、全方向がルート3なら不足しても要説明にとどめます。
      en: The design shear is the lesser of that at flexural yield and that with n of 1.5 or more. An ultimate design may omit the check, so on route 3 a shortfall is only queried.
    advice:
      ja: 横補強筋を増すか、断面を見直してください。
      en: Add hoops or revise the section.
