format: 2
words:
  basis: {ja: 判定の方法, en: basis}
  axial_ratio: σ0/Fc
  h0_d: h0/D
  pt: pt
  tau: τu/Fc
  hinged: {ja: ヒンジ, en: hinges}
  shear_span: M/QD
  least_shear_span: {ja: M/QD の下限, en: least M/QD}
  ru: Ru
  rp: {ja: 保証回転角 Rp, en: guaranteed rotation Rp}
  rotation: {ja: Ds算定時の材端回転角, en: end rotation at the Ds stage}
  moment: {ja: Ds算定に用いた曲げ終局耐力, en: flexural strength used for Ds}
  muo: {ja: 釣り合い軸力時の曲げ終局耐力 Muo, en: balanced moment Muo}
  legs: {ja: 帯筋の本数 (少ない方向), en: legs in the weaker direction}
  aspect: {ja: 長辺/短辺, en: ratio of the sides}
  rank: {ja: 特例による種別, en: rank by the exception}
  index: {ja: せん断補強指標判定値 ηf, en: index ηf}
  pg: pg
  pitch: {ja: 帯筋の間隔, en: hoop pitch}
  most_pitch: {ja: 帯筋の最大間隔, en: greatest pitch}
  face_bars: {ja: 一辺の主筋本数, en: bars in a face}
  least_height: {ja: h0/D の下限, en: least h0/D}
phrases:
  blank_is_special: {ja: 空欄は特別条件を表すため, en: a blank stands for the special conditions}
  outside_the_guideline:
    ja: "帯筋 ({_hoops}) またはコンクリートが SABTEC指針の適用範囲外のため、この柱に種別の特例は適用できません。"
    en: "The hoops ({_hoops}) or the concrete are outside the SABTEC guideline, so its exception does not apply to this column."
  shear_span_too_short:
    ja: "M/QD = {c.shear_span} が、{list(sections.product)} の適用範囲 ({least_shear_span} 以上) を下回っています。"
    en: "M/QD = {c.shear_span} is under the {least_shear_span} for {list(sections.product)}."
  no_point_of_contraflexure:
    ja: "M/QD = {c.shear_span} が h0/D = {c.h0_d} を超えており、反曲点が柱の中にないことになります。"
    en: "M/QD = {c.shear_span} is over h0/D = {c.h0_d}, which puts the point of contraflexure outside the column."
  too_much_steel:
    ja: "pt = {c.pt} が適用範囲 (1.0 % 以下) を超えています。"
    en: "pt = {c.pt} is over the range's 1.0 %."
  too_much_shear:
    ja: "τu/Fc = {c.tau} が適用範囲 (0.125 以下) を超えています。"
    en: "τu/Fc = {c.tau} is over the range's 0.125."
  too_much_axial_force:
    ja: "軸力比 σ0/Fc = {c.axial_ratio} が適用範囲 (0.6 以下) を超えています。"
    en: "The axial ratio, {c.axial_ratio}, is over the range's 0.6."
  too_little_rotation:
    ja: "設計限界部材角 Ru = {c.ru} が、保証回転角 Rp = {rp} の 1.5 倍 ({1.5 * rp:1/n}) を下回っています。"
    en: "The limit drift, Ru = {c.ru}, is under 1.5 times the guaranteed rotation Rp = {rp} ({1.5 * rp:1/n})."
  no_inner_ties:
    ja: "軸力比 {c.axial_ratio} が 0.35 を超えていますが、中子筋のない方向があります ({list(sections.hoops)})。"
    en: "The axial ratio, {c.axial_ratio}, is over 0.35, but one direction has no inner tie ({list(sections.hoops)})."
  too_flat:
    ja: "断面の辺長比 {aspect} が、高軸力の柱の上限 2 を超えています。"
    en: "The ratio of the sides, {aspect}, is over the 2 for a column under high axial load."
  not_detailed:
    ja: "軸力比 {c.axial_ratio} が 0.35 を超える柱に必要な7章(2)の構造規定 (断面寸法、帯筋間隔) を満足していません。"
    en: "Above an axial ratio of 0.35 the section and pitch must meet chapter 7(2), and they do not."
  hooks_not_detailed:
    ja: "軸力比 {c.axial_ratio} が 0.35 を超える柱に必要な7章(1)の構造規定のうち、{_product} の帯筋の末端が規定を満足していません。"
    en: "Above an axial ratio of 0.35 (here {c.axial_ratio}) the hoops must meet 7(1), but the ends of the {_product} hoops do not."
  moment_under_balanced:
    ja: "軸力比 {c.axial_ratio} は釣り合い軸力 (0.4bDFc) を超えていますが、Ds算定に用いた曲げ終局耐力 {c.moment} が釣り合い軸力時の Muo = {muo} より小さく、せん断力を過小に評価しています。"
    en: "The axial ratio, {c.axial_ratio}, is over the balanced 0.4, but the flexural strength used, {c.moment}, is under the balanced Muo = {muo}, so the shear is underrated."
  hinges_but_only_fb:
    ja: "ヒンジが生じる柱ですが、Ru = {c.ru} は降伏ヒンジ部材の保証回転角 1/67 の 1.5 倍に届かず、FB 相当にとどまります。"
    en: "The column hinges, but Ru = {c.ru} is under 1.5 times the 1/67 for a hinging member, so it reaches only FB."
  index_too_low:
    ja: "せん断補強指標判定値 ηf = {index} (σ0/Fc = {c.axial_ratio}) が 1.0 を下回っています。"
    en: "The index, ηf = {index} (σ0/Fc = {c.axial_ratio}), is under 1.0."
  axial_force_over_table:
    ja: "軸力比 σ0/Fc = {c.axial_ratio} が解表5.2の上限 0.67 を超えています。"
    en: "The axial ratio, {c.axial_ratio}, is over the table's 0.67."
  too_squat:
    ja: "h0/D = {c.h0_d} が下限 (軸力比 0.45 以下で 2.0、超えると 3.0) を下回っています。"
    en: "h0/D = {c.h0_d} is under the least: 2.0, or 3.0 above an axial ratio of 0.45."
  by_2m_qd:
    ja: 梁降伏型でヒンジの生じない柱は、h0/D に代えて 2M/QD を用いることができます。
    en: A column with no hinge, in a beam-yielding frame, may take 2M/QD for h0/D.
  too_little_steel:
    ja: "軸力比が 0.45 を超えていますが、主筋比 pg = {pg} が 1.6 % を下回っています。"
    en: "The axial ratio is over 0.45, but pg = {pg} is under 1.6 %."
  shear_over_table:
    ja: "τu/Fc = {c.tau} が 0.20 を超えています。"
    en: "τu/Fc = {c.tau} is over 0.20."
  too_few_ties:
    ja: "副帯筋が 2 本に満たない方向があります ({list(sections.hoops)})。"
    en: "One direction has fewer than two inner ties ({list(sections.hoops)})."
  too_few_bars:
    ja: "主筋が {face_bars} 本の辺があり、4 本に足りません。"
    en: "One face has {face_bars} bars; it needs 4."
  pitch_too_wide:
    ja: "帯筋の間隔 {pitch} が {most_pitch} (100 mm かつ最小主筋径の 6 倍) を超えています。"
    en: "The pitch, {pitch}, is over {most_pitch} (100 mm, and 6 times the thinnest bar)."
rules:
  sabtec.claims:
    title: {ja: SABTEC指針による柱の種別の特例, en: Columns ranked by the SABTEC exception}
    about:
      ja: 対象製品の柱が軸力比の区分より良い種別とされているとき、特別条件の検討を求めます。軸力比、pt、τu/Fc、M/QD は、断面表とせん断保証設計から求めた値の方が不利ならそれを使います。
      en: The special conditions are asked for where a column with these hoops is ranked better than its axial ratio allows. The axial ratio, pt, τu/Fc and M/QD are ours where the section and the shear guarantee give worse ones.
  sabtec.hinged-column:
    title: {ja: 両端ヒンジ部材とみなせる柱の特別条件, en: Special conditions for a column that counts as hinged}
    about:
      ja: すべて満足する柱は、告示の表によらず FA または FB とし、せん断の割増し係数を 1.0 とします。Ru は設計者の計算値を用います。
      en: A column that meets them all is FA or FB apart from the notification's table, and takes a shear factor of 1.0. Ru is the designer's own value.
    not_applicable:
      ja: 特別条件で種別を判定した柱がありません。
      en: No column is ranked by the special conditions.
    parts:
      conditions:
        advice:
          ja: 条件を満足させるか、告示の表で種別を判定して Ds を見直してください。訂正後の計算書と図面を提出してください。
          en: "Meet the conditions, or rank the column by the notification's table and revise Ds. Send the revised calculation and drawings."
        passed:
          ja: "特別条件を満足します (σ0/Fc = {c.axial_ratio}、Ru = {c.ru})。告示の表によらず {rank} 相当とします。"
          en: "The special conditions hold (σ0/Fc = {c.axial_ratio}, Ru = {c.ru}), so it ranks as {rank} apart from the notification's table."
      hinge:
        advice:
          ja: 横補強筋を増すか、ヒンジが生じる柱を FB 相当とする考え方を示してください。
          en: "Add hoops, or explain why FB suffices for a column that hinges."
  sabtec.confinement-index:
    title: {ja: せん断補強指標による柱の種別, en: Column rank by the shear reinforcement index}
    about:
      ja: 設計者がこの方法によると申告した柱だけを判定し、満足すれば FA 相当とします。
      en: Runs only where the designer says that the column is ranked this way. One that satisfies it ranks as FA.
    advice:
      ja: 条件を満足させるか、告示の表で種別を判定して Ds を見直してください。訂正後の計算書と図面を提出してください。
      en: "Meet the conditions, or rank the column by the notification's table and revise Ds. Send the revised calculation and drawings."
    passed:
      ja: "解表5.2の条件を満足します (ηf = {index}、σ0/Fc = {c.axial_ratio})。告示の表によらず FA 相当とします。"
      en: "The table's conditions hold (ηf = {index}, σ0/Fc = {c.axial_ratio}), so it ranks as FA apart from the notification's table."
    not_applicable:
      ja: せん断補強指標で種別を判定した柱がありません。
      en: No column is ranked by the confinement index.
