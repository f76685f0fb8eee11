format: 2
words:
  mirrored: {ja: 断面を左右反転, en: the section is mirrored}
  stiffness: K
  shear_span_ratio: a/D
  elastic: {ja: K·Δ/2, en: K·Δ/2}
  cap: {ja: 拘束する柱の余力, en: what the restraining columns have to spare}
  used: {ja: 1階柱の耐力のうち地震力に使われる割合, en: share of the columns' strength that the lateral load uses}
  axial: {ja: 梁の圧縮軸力 N, en: beam compression N}
  by_stiffness: {ja: 柱の剛性で決まります, en: the columns' stiffness governs}
  by_strength: {ja: 拘束する柱の余力で頭打ちになります, en: it is capped at what the restraining columns have to spare}
  spared: {ja: 柱の余力で頭打ちにした軸力, en: compression within the columns' spare strength}
  side: {ja: 梁に対する側, en: side of the beam}
  lateral: {ja: 水平耐力, en: lateral strength}
  brittle: {ja: せん断で決まる, en: governed by shear}
  line: {ja: 通り, en: frame}
  left: {ja: 左端, en: left end}
  right: {ja: 右端, en: right end}
  length: {ja: 内法長さ, en: clear length}
phrases:
  no_shear_to_spare:
    ja: "{b.storey} 梁 {b.place} の伸びを拘束する力は、1階柱の余力 {cap} をすべて使います。その柱の耐力は曲げではなくせん断で決まります。"
    en: "Restraining beam {b.place} at {b.storey} takes all the {cap} that its first-storey columns have to spare, and shear governs them."
  below_the_table:
    ja: "{b.storey} 梁 {b.place} のせん断スパン比 a/D = {shear_span_ratio} は伸び率の表 (2 以上) の外です。軸力 {axial} は過小評価のおそれがあります。"
    en: "Beam {b.place} at {b.storey} has a/D = {shear_span_ratio}, below the table of elongation, which starts at 2, so the {axial} found may be too low."
  examine_short_beam:
    ja: 短い梁の伸びの影響を別の方法で検討してください。
    en: Examine this short beam's elongation by another method.
  no_frame_estimate: {ja: 架構の水平耐力を略算できないため安全側, en: "on the safe side, for the frame's strength has no estimate"}
rules:
  elongation.restraint:
    title:
      ja: 梁の伸びの拘束による軸力
      en: Axial force from restrained beam elongation
    not_applicable:
      ja: RC の柱に両端が取り付く2階の RC 梁がないか、検討の結果を梁の伸びの他のルールがまとめて示しています。
      en: No second-floor RC beam stands between RC columns, or another elongation rule reports for this one.
    about:
      ja: 2階の梁の伸びを両端の1階柱が拘束するとして N = K·Δ/2 を求め、片側の1階柱の余力の和で頭打ちにします。a/D が 5 を超える梁は 5 の伸び率を使います。
      en: N = K·Δ/2 for a second-floor beam between two first-storey columns, capped at what the columns on its weaker side have to spare. Above a/D = 5 the row for 5 is used.
    parts:
      force:
        passed:
          ja: "梁の圧縮軸力は N = {axial} で、{_limit:word} (K = {stiffness}、柱の余力 {cap})。"
          en: "The beam's compression is N = {axial}; {_limit:word} (K = {stiffness}, {cap} to spare)."
