format: 2
words:
  stiffness: K
  shear_span_ratio: a/D
  elastic: {ja: K·Δ/2, en: K·Δ/2}
  cap: {ja: 拘束する柱の耐力, en: what the restraining columns can carry}
  axial: {ja: 梁の圧縮軸力 N, en: beam compression N}
  by_stiffness: {ja: 柱の剛性で決まります, en: the columns' stiffness governs}
  by_strength: {ja: 拘束する柱の耐力で頭打ちになります, en: it is capped at what the restraining columns can carry}
  side: {ja: 梁に対する側, en: side of the beam}
  lateral: {ja: 水平耐力, en: lateral strength}
  brittle: {ja: せん断で決まる, en: governed by shear}
  line: {ja: 通り, en: frame}
  left: {ja: 左端, en: left end}
  right: {ja: 右端, en: right end}
  length: {ja: 内法長さ, en: clear length}
phrases:
  spans_sections_needed:
    ja: スパンと断面が必要です。
    en: Spans and sections are needed.
  force_restrains_beam:
    ja: "梁の伸びを拘束する力 K·Δ/2 = {elastic} (K = {stiffness}) が1階柱の耐力 {cap} を超え、その柱は曲げより先にせん断で耐力に達します。"
    en: "The force that restrains the beam's elongation, K·Δ/2 = {elastic} (K = {stiffness}), is over the {cap} that the first-storey columns carry, and shear governs those columns."
  show_first_storey:
    ja: 梁の伸びで押し広げられる1階柱がせん断破壊しないことを示すか、帯筋を増してください。
    en: Show that the first-storey columns survive in shear as the beam pushes them apart, or add hoops.
  below_table_elongation:
    ja: "せん断スパン比 a/D = {shear_span_ratio} は伸び率の表 (2 以上) の外です。軸力 {axial} は過小評価のおそれがあります。"
    en: "a/D = {shear_span_ratio} is below the table of elongation, which starts at 2, so the {axial} found may be too low."
  examine_short_beam:
    ja: 短い梁の伸びの影響を別の方法で検討してください。
    en: Examine this short beam's elongation by another method.
rules:
  elongation.restraint:
    title:
      ja: 梁の伸びの拘束による軸力
      en: Axial force from restrained beam elongation
    about:
      ja: 2階の梁の伸びを両端の1階柱が拘束するとして N = K·Δ/2 を求め、片側の1階柱の耐力の和で頭打ちにします。a/D が 5 を超える梁は 5 の伸び率を使います。
      en: N = K·Δ/2 for a second-floor beam between two first-storey columns, capped at the summed strength of the columns on its weaker side. Above a/D = 5 the row for 5 is used.
    parts:
      force:
        passed:
          ja: "梁の圧縮軸力は N = {axial} で、{_limit:word} (K = {stiffness}、K·Δ/2 = {elastic}、柱の耐力 {cap})。"
          en: "The beam's compression is N = {axial}; {_limit:word} (K = {stiffness}, K·Δ/2 = {elastic}, columns {cap})."
