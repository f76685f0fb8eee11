format: 2
words:
  joint_flips: {ja: 接合部の柱降伏形への移行, en: joints that turn column-yielding}
  storey_gives_way: {ja: 1階の層崩壊, en: a first-storey mechanism}
  beam_in_shear: {ja: 梁のせん断破壊, en: shear failure of beams}
  tee_crushes: {ja: T形梁の変形能力の低下, en: T-beams that lose ductility}
  column_in_shear: {ja: 1階柱のせん断破壊, en: shear failure of first-storey columns}
  short_beam: {ja: 短い梁の軸力の過小評価, en: short beams whose force may be understated}
  frames: {ja: 架構, en: frames}
  causes: {ja: 内容, en: concerns}
  columns: {ja: 先頭となる1階柱, en: leading columns}
  line: {ja: 通り, en: frame}
phrases:
  concerns:
    ja: "架構 {frames} で、{causes:word}のおそれがあります。"
    en: "In frames {frames} there is a risk of {causes:word}."
  show_leading_columns:
    ja: "加力方向の先頭となる1階柱 ({columns}) が、梁の伸びによる付加せん断力に耐えることを示してください。"
    en: "Show that the leading first-storey columns ({columns}) carry the shear that elongation adds."
rules:
  elongation.question:
    title: {ja: 梁の伸びで指摘された架構と柱, en: Frames and columns flagged for beam elongation}
    about:
      ja: 略算の指摘は建物ごとに1件にまとめ、崩壊形、架構、梁のせん断、拘束の順で最初に該当するルールの結果とします。
      en: The screen's queries are one result, of the first rule that has any among mechanism, frame, shear and restraint.
    not_applicable: {ja: 梁の伸びの略算で指摘された架構がありません。, en: The elongation screen flagged no frame.}
