format: 2
words:
  center: {ja: 中央, en: mid-span}
  left_rest: {ja: 左側のカットオフ位置, en: left cut-off point}
  right_rest: {ja: 右側のカットオフ位置, en: right cut-off point}
  top_face: {ja: 上端, en: top}
  bottom_face: {ja: 下端, en: bottom}
  through_bars: {ja: 通し筋, en: through bars}
  cut_bars: {ja: カットオフ筋, en: cut-off bars}
  here: {ja: この断面の本数, en: bars at this section}
  running: {ja: 通し筋の本数, en: bars that run through}
  dt1: {ja: 1段目のdt, en: dt of the first layer}
  d: {ja: 有効せい d, en: effective depth d}
  side_cover: {ja: 主筋の側面のかぶり, en: side cover to the bars}
  cut_share: Acut/Atotal
  needed_for: l'
  acting: {ja: 存在応力度, en: acting bar stress}
  face: {ja: 上端・下端, en: face}
  layer: {ja: 段, en: layer}
  cut_off: {ja: カットオフ筋, en: cut off}
  at_end: {ja: 材端, en: at an end}
  count: {ja: その段の本数, en: bars in the layer}
  cut_count: {ja: カットオフする本数, en: bars cut off}
  cut_area: Acut
  face_bars: {ja: 主筋, en: bars}
  depth: D
  d_all: {ja: 鉄筋群の有効せい, en: effective depth to the centroid}
  lightweight: {ja: 軽量コンクリート, en: lightweight concrete}
  fy: {ja: 主筋の F値, en: F of the bars}
  stirrups: {ja: あばら筋, en: stirrups}
  fwy: σwy
  cover_known: {ja: かぶりの記載, en: cover is given}
  span: {ja: 内法長さ L, en: clear length L}
  length: {ja: 付着長さ, en: bond length}
  exact: {ja: "l' の記載", en: "l' is given"}
  standard: {ja: 適用する規準, en: standard applied}
  declared: {ja: 規準の申告, en: standard is declared}
  yielding: {ja: 曲げ降伏する端部, en: ends that yield}
  settled: {ja: 降伏状態の記載, en: yielding is stated}
  relief: {ja: 認められる検討方法, en: method allowed}
  uncracked: {ja: せん断ひび割れなし, en: no shear crack}
  db: db
  b: b
phrases:
  blank_runs_through: {ja: 空欄は通し筋を表すため, en: a blank stands for through bars}
  usual_cover: {ja: 設定 bond_cover の値, en: the setting bond_cover}
  blank_is_normal_concrete: {ja: 空欄は普通コンクリートを表すため, en: a blank stands for normal concrete}
  least_factor: {ja: RC規準2018 の下限値, en: the least that the 2018 standard allows}
rules:
  bond.bars:
    title: {ja: 付着を検討する鉄筋, en: The bars to check for bond}
    about:
      ja: 段ごとの表がある梁はその表に、ない梁は断面表の配筋によります。l' の記載がなければ (16.7)・(16.8)式で略算します。
      en: From the table by layer where a beam has one, else from its sections. Where l' is not given, eqs. 16.7 and 16.8 estimate it.
