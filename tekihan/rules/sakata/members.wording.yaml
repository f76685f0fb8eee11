format: 2
words:
  mirrored: {ja: 断面を左右反転, en: the section is mirrored}
  length: {ja: 内法長さ, en: clear length}
  height: {ja: 内法高さ, en: clear height}
  area: {ja: 負担床面積, en: tributary area}
  axial: {ja: 伸びの検討に使う柱軸力, en: the column load for this screen}
  top_moment: {ja: 柱頭の Mu, en: Mu at the top}
  base_moment: {ja: 柱脚の Mu, en: Mu at the base}
  stiffness: K
  qsu: Qsu
  line: {ja: 通り, en: frame}
  left: {ja: 左端, en: left end}
  right: {ja: 右端, en: right end}
  span: {ja: スパン, en: span}
  depth: D
  rc: {ja: 矩形の RC 柱と RC 梁, en: RC and rectangular}
  walled: {ja: 耐力壁付き, en: with a shear wall}
  section_axis: {ja: 断面の方向, en: section axis}
  moment: {ja: 節点の Mu, en: Mu at the joint centre}
  lateral: {ja: 水平耐力, en: lateral strength}
  _in_shear: {ja: 柱のせん断耐力, en: the column's shear strength}
  side: {ja: 柱に対する側, en: side of the column}
phrases:
  blank_means_rectangle: {ja: 空欄は矩形を表すため, en: a blank stands for a rectangle}
  rc_unless_stated: {ja: RC の断面表と照合するため, en: it is matched with the RC section lists}
  tributary_area: {ja: 負担床面積に 1 tf/m² を掛けた値, en: 1 tf/m² on its tributary area}
  flexure_alone: {ja: 帯筋が不明のため曲げ耐力, en: "its flexural strength, for the hoops are not given"}
rules:
  elongation.members:
    title:
      ja: 梁の伸びの検討に使う梁と柱
      en: Beams and columns for the elongation screen
