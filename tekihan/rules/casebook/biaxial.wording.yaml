format: 2
words:
  angle: {ja: 角度, en: angle}
  cause: {ja: 理由, en: cause}
  correlation: {ja: 柱座標の相関係数, en: correlation of the columns' x and y}
  girder_angle: {ja: 大梁の最大の角度, en: largest skew of a girder}
  column_angle: {ja: 柱主軸の最大の角度, en: largest rotation of a column}
  plan_angle: {ja: 建物の主軸の角度, en: angle of the building's axes}
  submitted: {ja: 2軸曲げの検討がある, en: a biaxial check is given}
  shape: {ja: 形状, en: shape}
  alpha_limit: {ja: α の上限, en: largest α}
  alpha: α
  bending: {ja: 2軸曲げの検定値, en: biaxial bending sum}
  shear: {ja: 2軸せん断の検定値, en: biaxial shear sum}
  total: {ja: 応力度比の和, en: sum of the stress ratios}
  skewed_girder: {ja: 大梁が直交しない, en: a skewed girder}
  turned_column: {ja: 柱主軸の回転, en: a turned column}
  turned_plan: {ja: 建物の主軸のずれ, en: the building's axes}
  _long_term: {ja: 曲げ設計が長期応力で決まる, en: long-term load governs bending}
phrases:
  long_term_governs:
    ja: 曲げ設計が長期応力で決まる柱がありますが、2軸曲げの検討がありません。
    en: Long-term load governs the bending of some columns, but they have no biaxial check.
  girders_are_skewed:
    ja: "柱に取り付く大梁が、検討方向から最大 {girder_angle / 1 deg}° 傾いています (目安は {setting.biaxial_angle / 1 deg}°)。"
    en: "Girders meet the columns at up to {girder_angle / 1 deg}° from the loading directions (the guide is {setting.biaxial_angle / 1 deg}°)."
  columns_are_turned:
    ja: "柱の主軸が、架構の方向から最大 {column_angle / 1 deg}° 回転しています (目安は {setting.biaxial_angle / 1 deg}°)。"
    en: "Columns are turned up to {column_angle / 1 deg}° from the frames (the guide is {setting.biaxial_angle / 1 deg}°)."
  plan_is_turned:
    ja: "平面形が L 字形などのため、建物の主軸が架構の方向から {plan_angle / 1 deg}° ずれています。"
    en: "The plan, such as an L, has its principal axes {plan_angle / 1 deg}° from the frames."
  load_along_principal_axes:
    ja: 主軸方向の地震力に対して、柱の2軸応力の検討を示してください。
    en: Show the columns' biaxial check under seismic force along those axes.
  bending_over:
    ja: "2軸曲げの検定値 (My/aMy)^α + (Mz/aMz)^α が {bending} で、1.0 を超えています (My = {c.my}、Mz = {c.mz}、α = {alpha})。"
    en: "(My/aMy)^α + (Mz/aMz)^α is {bending}, over 1.0 (My = {c.my}, Mz = {c.mz}, α = {alpha})."
  shear_over:
    ja: "2軸せん断の検定値 (Qy/aQy)^α + (Qz/aQz)^α が {shear} で、1.0 を超えています (α = {alpha})。"
    en: "(Qy/aQy)^α + (Qz/aQz)^α is {shear}, over 1.0 (α = {alpha})."
  exponent_too_large:
    ja: "相関係数を α = {c.alpha} としていますが、この断面形状の推奨値は {alpha_limit} までです。"
    en: "The exponent is taken as α = {c.alpha}, but at most {alpha_limit} is recommended for this shape."
  keep_to_the_range:
    ja: α を推奨値の範囲とするか、その根拠を示してください。
    en: "Keep α in that range, or show its basis."
  section_check_over:
    ja: "{c.case} の{c.position:word}で、2軸曲げの検定値 (MDX/MAX)^α + (MDY/MAY)^α が {bending} となり、1.0 を超えています (MDX = {c.mdx}、MDY = {c.mdy}、α = {alpha})。"
    en: "Under {c.case}, at the {c.position:word}, (MDX/MAX)^α + (MDY/MAY)^α is {bending}, over 1.0 (MDX = {c.mdx}, MDY = {c.mdy}, α = {alpha})."
  steel_sum_over:
    ja: "σc/fc + σby/fby + σbz/fbz = {total} が 1.0 を超えています。"
    en: "σc/fc + σby/fby + σbz/fbz = {total}, which is over 1.0."
rules:
  column.biaxial-required:
    title: {ja: 2軸曲げの検討の要否, en: Need for a biaxial check}
    about:
      ja: 建物の主軸は柱の平面配置から求めます。15° は使用するプログラムの適用範囲に合わせて設定で変えられます。
      en: The building's axes come from the columns' places in plan. Change the 15° setting to suit the range of the program used.
    not_applicable:
      ja: 斜めの大梁、回転した柱、L 字形などの平面は、申告にも配置にも見当たりません。
      en: No skewed girder, turned column or plan such as an L is declared or laid out.
    parts:
      need:
        advice:
          ja: 柱の2軸応力に対する断面検討を示してください。
          en: Show the columns' section check under biaxial stress.
        passed:
          ja: 2軸曲げの検討が示されているか、これを要する条件に該当しません。
          en: "A biaxial check is given, or no condition calls for one."
  column.biaxial:
    title: {ja: 2軸曲げを受ける柱, en: Columns under biaxial bending}
    advice:
      ja: 柱の断面を見直してください。訂正後の計算書と図面を提出してください。
      en: Revise the column's section. Send the revised calculation and drawings.
    not_applicable:
      ja: 2軸曲げの検討を要する柱は見当たりません。
      en: No column was found to need a biaxial check.
