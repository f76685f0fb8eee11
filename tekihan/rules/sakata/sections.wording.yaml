format: 2
words:
  ready: {ja: スパンと断面がある, en: spans and sections are given}
  share: {ja: 1階に対する層せん断力の比, en: storey shear over the first storey's}
  at_zero: {ja: 軸力 0 の Mu, en: Mu without axial force}
  peak: {ja: N-M 曲線の頂点の Mu, en: Mu at the top of the N-M curve}
  floor: {ja: 層, en: floor}
  sign: {ja: 加力の向き, en: sense}
  left_tension: {ja: 左端の引張側, en: tension face at the left}
  right_tension: {ja: 右端の引張側, en: tension face at the right}
  height: {ja: 階高, en: storey height}
  floors_carried: {ja: 支える床の数, en: floors carried}
  tension: {ja: 引張側, en: tension face}
  depth: D
  fy: σy
  bottom_fy: {ja: 下端筋の σy, en: bottom bars' σy}
  top_area: {ja: 上端筋断面積, en: top bar area}
  top_dt: {ja: 上端 dt, en: top dt}
  bottom_area: {ja: 下端筋断面積, en: bottom bar area}
  bottom_dt: {ja: 下端 dt, en: bottom dt}
  diameter: {ja: 主筋径, en: bar size}
  flange_width: {ja: スラブの有効幅, en: the slab's flange width}
  flange_thickness: {ja: スラブ厚, en: slab thickness}
  slab_force: {ja: スラブ筋の降伏力, en: slab bars' yield force}
  fwy: σwy
  face_area: {ja: 引張側の主筋断面積, en: bar area of one face}
  side_area: {ja: 中段筋断面積, en: side bar area}
phrases:
  blank_means_ordinary: {ja: 空欄は一般階を表すため, en: a blank stands for an ordinary storey}
  blank_means_rectangle: {ja: 空欄は矩形を表すため, en: a blank stands for a rectangle}
  rc_unless_stated: {ja: RC の断面表と照合するため, en: it is matched with the RC section lists}
  no_slab:
    ja: 長方形断面とするため、梁の強度を小さく見ています
    en: a rectangle without its slab, which understates the beam's strength
  inverted_triangle: {ja: 逆三角形分布, en: an inverted triangle on equal floors}
rules:
  elongation.sections:
    title:
      ja: 梁の伸びの検討に使う階と断面
      en: Storeys and sections for the elongation screen
    about:
      ja: 2階の梁のスパン、梁断面、柱断面のどれかがまったくなければ、部材ごとではなく1件の判定不能とします。
      en: With no spans, beam sections or column sections at all, there is one unknown instead of one for each member.
