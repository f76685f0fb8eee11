format: 2
words:
  subject.extra_weight: {ja: 増打の重量, en: weight of extra concrete}
  stiffening: {ja: 断面二次モーメントの倍率, en: factor on the inertia}
  moment_increase: {ja: 曲げモーメントの倍率, en: factor on the moments}
  raised_ratio: {ja: 増打を見込んだ検定比, en: stress ratio with the extra concrete}
  under_steel: {ja: S造の基礎梁, en: foundation beam of a steel frame}
  weight: {ja: 建物重量, en: building weight}
  weight_share: {ja: 重量の増加率, en: increase in weight}
  ratio: {ja: 最大検定比, en: largest stress ratio}
  _settled: {ja: 解析に考慮済み、または S造の基礎梁, en: "in the analysis, or under a steel frame"}
  _small: {ja: 剛性の変化が 20 % 以下, en: the stiffness changes by 20 % or less}
phrases:
  not_in_the_stiffness:
    ja: "増打 (幅方向 {e.side}、せい方向 {e.top}) により断面二次モーメントが {stiffening} 倍になりますが、剛性に考慮されていません。断面の余裕で見込めるのは 1.2 倍程度までです。"
    en: "Extra concrete ({e.side} on the width, {e.top} on the depth) multiplies the inertia by {stiffening}, yet is not in the stiffness. A design margin covers only up to about 1.2."
  rerun_the_analysis:
    ja: 増打を剛性に考慮して応力を再計算してください。
    en: Rerun the analysis with the extra concrete in the stiffness.
  no_margin_for_stiffness:
    ja: "増打による剛性の増加 ({stiffening} 倍) で曲げモーメントが {moment_increase} 倍程度になると、検定比 {ratio} は {raised_ratio} となり、1.0 を超えます。"
    en: "The added stiffness (×{stiffening}) raises moments about {moment_increase} times, which takes the ratio of {ratio} to {raised_ratio}, over 1.0."
  model_it_or_add_margin:
    ja: 増打を剛性に考慮するか、断面に余裕を確保してください。
    en: "Put the extra concrete in the stiffness, or give the sections more margin."
  beam_modelled_smaller:
    ja: "荷重・剛性用の断面 {s.stiffness_b} × {s.stiffness_depth} が、断面算定の {s.b} × {s.depth} より小さくなっています。"
    en: "The section for weight and stiffness, {s.stiffness_b} × {s.stiffness_depth}, is smaller than the {s.b} × {s.depth} that is checked."
  column_modelled_smaller:
    ja: "荷重・剛性用の断面 {s.stiffness_dx} × {s.stiffness_dy} が、断面算定の {s.dx} × {s.dy} より小さくなっています。"
    en: "The section for weight and stiffness, {s.stiffness_dx} × {s.stiffness_dy}, is smaller than the {s.dx} × {s.dy} that is checked."
  no_margin_for_weight:
    ja: "増打の重量 {w.added} (建物重量の {weight_share}) が算入されておらず、これを見込むと最大検定比 {ratio} は {raised_ratio} となり、1.0 を超えます。"
    en: "The extra concrete weighs {w.added} ({weight_share} of the building) and is left out. With it the largest stress ratio goes from {ratio} to {raised_ratio}, over 1.0."
rules:
  stiffness.extra-concrete-required:
    title: {ja: 増打のある建物, en: A building with extra concrete}
  stiffness.extra-concrete:
    title: {ja: 増打による剛性と重量, en: Stiffness and weight of extra concrete}
    about:
      ja: 剛性の変化が 20 % 以下なら、事例集の1層1スパン架構での応力の増加 (柱の増打は 5 %) を見込んでも検定比が 1 以下かを見ます。
      en: Up to a 20 % change, the stress ratio must bear the rise in moment of the casebook's portal frame (5 % for a column).
    advice:
      ja: 荷重・剛性用の断面を確かめ、その根拠を示してください。
      en: Confirm the section for weight and stiffness, and show its basis.
    not_applicable:
      ja: 増打は、申告にも断面リストにも見当たりません。
      en: No extra concrete is declared, or shown by the section lists.
    parts:
      stiffness:
        passed:
          ja: "増打による剛性の増加 ({stiffening} 倍) は、解析に考慮済み、断面の余裕の範囲内、または影響の小さい S造の基礎梁です。"
          en: "The added stiffness (×{stiffening}) is in the analysis, is within the margin, or is in a steel frame's foundation beam."
      weight:
        advice:
          ja: 増打を重量に算入するか、断面に余裕を確保してください。訂正後の計算書と図面を提出してください。
          en: "Count it in the weight, or give the sections more margin. Send the revised calculation and drawings."
        passed:
          ja: 増打の重量は算入済みか、断面の余裕の範囲内です。
          en: "The weight of the extra concrete is counted, or is within the margin."
      listed-beams:
        passed:
          ja: "増打を含む {s.stiffness_b} × {s.stiffness_depth} の断面で重量と剛性を求めています (断面二次モーメントは {stiffening} 倍)。"
          en: "Weight and stiffness use {s.stiffness_b} × {s.stiffness_depth}, with the extra concrete ({stiffening} times the inertia)."
      listed-columns:
        passed:
          ja: "増打を含む {s.stiffness_dx} × {s.stiffness_dy} の断面で重量と剛性を求めています。"
          en: "Weight and stiffness use {s.stiffness_dx} × {s.stiffness_dy}, with the extra concrete."
