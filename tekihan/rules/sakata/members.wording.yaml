format: 2
words:
  length: {ja: 内法長さ, en: clear length}
  height: {ja: 内法高さ, en: clear height}
  area: {ja: 負担床面積, en: tributary area}
  axial: {ja: 柱軸力, en: axial force}
  top_moment: {ja: 柱頭の Mu, en: Mu at the top}
  base_moment: {ja: 柱脚の Mu, en: Mu at the base}
  stiffness: K
  qsu: Qsu
  line: {ja: 通り, en: frame}
  left: {ja: 左端, en: left end}
  right: {ja: 右端, en: right end}
  span: {ja: スパン, en: span}
  depth: D
  rc: {ja: RC造, en: RC}
  walled: {ja: 耐力壁付き, en: with a shear wall}
  section_axis: {ja: 断面の方向, en: section axis}
  moment: {ja: 節点の Mu, en: Mu at the joint centre}
  lateral: {ja: 水平耐力, en: lateral strength}
rules:
  elongation.members:
    title:
      ja: 梁の伸びの検討に使う梁と柱
      en: Beams and columns for the elongation screen
