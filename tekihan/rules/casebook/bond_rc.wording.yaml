format: 2
words:
  sigma_y: {ja: σy (1.1F), en: σy (1.1F)}
  sigma_d: σD
  alpha: α
  c: C
  k: K
  fb: fb
  shift: {ja: テンションシフト, en: tension shift}
  length: {ja: 付着長さ, en: bond length}
  needed: {ja: 必要付着長さ, en: length needed}
  extension: l' + d
  tau_y: τy
  deep_holds: {ja: 解16.6～16.8式を満足, en: the relief for deep beams holds}
  _approximate: {ja: 略算の C, en: approximate C}
  _best_k: {ja: 略算の C による K, en: K with the approximate C}
phrases:
  layer_bond_length:
    ja: "{b.position:word}の{b.face:word}{b.layer}段目の{_what:word}は、付着長さ {length} が必要な長さ {needed} に足りず、付着割裂のおそれがあります (ασD = {alpha * sigma_d}、K·fb = {k * fb})。"
    en: "At the {b.position:word}, the {_what:word} of {b.face:word} layer {b.layer} have {length} of bond length and need {needed}, so they may split (ασD = {alpha * sigma_d}, K·fb = {k * fb})."
  cut_off_bars:
    ja: "{b.position:word}の{b.face:word}{b.layer}段目のカットオフ筋は、付着長さ {b.length} が、計算上不要となる断面から d 延長した長さ l' + d = {extension} に足りません。"
    en: "At the {b.position:word}, the cut-off bars of {b.face:word} layer {b.layer} are {b.length} long, short of l' + d = {extension}."
  lengthen_cut_off:
    ja: カットオフ筋を延長するか、通し筋にしてください。
    en: "Lengthen the cut-off bars, or run them through."
  no_standard_declared:
    ja: 終局時の検討規準が示されていないため RC規準2018 で試算したもので、部材種別には反映していません。
    en: No standard is declared for the ultimate check, so this is a trial by RC規準2018 and leaves the ranks alone.
  ends_yield_not:
    ja: 曲げ降伏する端部が示されていないため、両端降伏と仮定しています。
    en: "Which ends yield is not stated, so both are assumed to."
  elastic_beam_where:
    ja: 曲げ降伏しない梁の l' (カットオフ筋が計算上不要となる断面まで) が示されていないため、(16.8)式で代用しています。
    en: This elastic beam's l', to where the cut-off bars stop being needed, is not given, so eq. 16.8 stands in.
  no_acting_bar:
    ja: 鉄筋の存在応力度が示されていないため、σD = σy としています。
    en: "No acting bar stress is given, so σD is taken as σy."
  layer_short_bars:
    ja: "なお、{b.position:word}の{b.face:word}{b.layer}段目は、実際の鉄筋のあき C では付着長さが不足しますが、C を (16.10)式で略算すれば満足します (必要な長さ {_least_needed})。"
    en: "At the {b.position:word}, {b.face:word} layer {b.layer} is short with the bars' real spacing C, but holds with the approximate C of eq. 16.10 ({_least_needed} needed)."
  report_marks_layer:
    ja: "計算書では{b.position:word}の{b.face:word}{b.layer}段目が NG とされています (再計算では不足を確認できません)。"
    en: "The report marks {b.face:word} layer {b.layer} at the {b.position:word} as NG, which the recomputation does not confirm."
  layer_bond_length_need:
    ja: "{b.position:word}の{b.face:word}{b.layer}段目の{_what:word}は、付着長さ {length} が必要な長さ {needed} に足りず、付着割裂のおそれがあります (σy = {sigma_y}、K·fb = {k * fb})。"
    en: "At the {b.position:word}, the {_what:word} of {b.face:word} layer {b.layer} have {length} of bond length and need {needed}, so they may split (σy = {sigma_y}, K·fb = {k * fb})."
  cover_assumed:
    ja: "かぶりは {setting.bond_cover} と仮定しています。"
    en: "The cover is assumed to be {setting.bond_cover}."
  arakawa_formula_satisfied:
    ja: 荒川式による検討は満足していますが、主筋が多い梁、あばら筋が高強度で少ない梁、短い梁では荒川式が付着割裂強度を過大に評価します。
    en: Arakawa's formula is satisfied, but it overrates splitting strength with many bars, few strong stirrups or a short span.
rules:
  bond.rc2018:
    title:
      ja: 梁の付着割裂 (RC規準2018)
      en: Bond splitting in beams (RC規準2018)
    about:
      ja: 規準と降伏状態が示され、略算のあき C でも不足する梁は不適合とし、FD として部材種別に反映します。それ以外の不足は要説明です。
      en: A beam fails, and is FD in the ranks, when the standard and its yielding are stated and the approximate C does not save it. Other shortfalls are queries.
    advice:
      ja: あばら筋を増す、1段の本数や径を減らすなどの見直しをするか、FD 部材として Ds を算定してください。
      en: Add stirrups, or use fewer or thinner bars in the layer; otherwise take the beam as FD for Ds.
    passed:
      ja: RC規準2018 の付着割裂の検定を満足します。
      en: The splitting check of RC規準2018 holds.
  bond.rc2010:
    title:
      ja: 梁の付着割裂 (RC規準2010・技術基準解説書)
      en: Bond splitting in beams (RC規準2010 and the commentary)
    about:
      ja: 通し筋だけの梁は荒川式で代えられますが、付着応力度の検定を満たさないときは要説明とします。
      en: Arakawa's formula may stand in where all bars run through, but a shortfall in the bond stress is still queried.
    advice:
      ja: あばら筋を増す、1段の本数や径を減らすなどの見直しをするか、FD 部材として Ds を算定してください。
      en: Add stirrups, or use fewer or thinner bars in the layer; otherwise take the beam as FD for Ds.
    passed:
      ja: RC規準2010 の付着割裂の検定を満足します。
      en: The splitting check of RC規準2010 holds.
