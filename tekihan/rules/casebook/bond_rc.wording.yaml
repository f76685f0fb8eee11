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
  edition: {ja: 計算書の規準, en: edition in the report}
  edition_adopted: {ja: 設計者が採用した, en: the designer's own choice}
  edition_unstated: {ja: 規準の記載がなく、仮に, en: "not stated, and only supposed"}
  basis: {ja: 規準の根拠, en: whose choice the edition is}
  shortfall: {ja: 不足する長さ, en: which length is short}
  bars: {ja: 主筋, en: bars}
  rc1991: {ja: RC規準1991, en: the 1991 RC standard}
  rc1999: {ja: RC規準1999, en: the 1999 RC standard}
  _stress: {ja: 鉄筋の応力度, en: bar stress}
phrases:
  own_ng:
    ja: "{b.basis:word} {b.edition:word} の付着の検定が、計算書で NG です。"
    en: "The report's own bond check by {b.edition:word} ({b.basis:word}) is NG."
  own_ng_on_length:
    ja: "{b.position:word}の{b.face:word}{b.layer}段目は、必要長さ {b.needed} に対して付着長さが {b.length} です。"
    en: "At the {b.position:word}, {b.face:word} layer {b.layer} needs {b.needed} of bond length and has {b.length}."
  own_ng_on_extension:
    ja: "{b.position:word}の{b.face:word}のカットオフ筋は、l' + d = {b.needed} に対して {b.length} です。"
    en: "At the {b.position:word}, the {b.face:word} cut-off bars need l' + d = {b.needed} and have {b.length}."
  at_most_yield: {ja: 存在応力度は降伏強度を超えないため, en: the acting stress cannot exceed yield}
  as_printed:
    ja: 再計算に必要な配筋がなく、計算書の値によるため
    en: the bars needed to recompute it are not given, so the report's value stands
  too_short:
    ja: "{b.position:word}の{b.face:word}{b.layer}段目の{_what:word}は、付着長さ {length} が必要な長さ {needed} に足りず、付着割裂のおそれがあります (ασD = {alpha * sigma_d}、K·fb = {k * fb})。"
    en: "At the {b.position:word}, the {_what:word} of {b.face:word} layer {b.layer} have {length} of bond length and need {needed}, so they may split (ασD = {alpha * sigma_d}, K·fb = {k * fb})."
  not_extended:
    ja: "{b.position:word}の{b.face:word}{b.layer}段目のカットオフ筋は、付着長さ {b.length} が、計算上不要となる断面から d 延長した長さ l' + d = {extension} に足りません。"
    en: "At the {b.position:word}, the cut-off bars of {b.face:word} layer {b.layer} are {b.length} long, short of l' + d = {extension}."
  lengthen_cut_off_bars:
    ja: カットオフ筋を延長するか、通し筋にしてください。
    en: "Lengthen the cut-off bars, or run them through."
  ranks_left_alone:
    ja: 計算書では NG とされていませんが、再計算では不足します。部材種別には反映していません。
    en: The report does not mark it NG, but the recomputation falls short. The ranks are left alone.
  cut_off_point_guessed:
    ja: 曲げ降伏しない梁の l' (カットオフ筋が計算上不要となる断面まで) が示されていないため、(16.8)式で代用しています。
    en: This elastic beam's l', to where the cut-off bars stop being needed, is not given, so eq. 16.8 stands in.
  approximate_c_holds:
    ja: "なお、{b.position:word}の{b.face:word}{b.layer}段目は、実際の鉄筋のあき C では付着長さが不足しますが、C を (16.10)式で略算すれば満足します (必要な長さ {_least_needed})。"
    en: "At the {b.position:word}, {b.face:word} layer {b.layer} is short with the bars' real spacing C, but holds with the approximate C of eq. 16.10 ({_least_needed} needed)."
  too_short_at_yield:
    ja: "{b.position:word}の{b.face:word}{b.layer}段目の{_what:word}は、付着長さ {length} が必要な長さ {needed} に足りず、付着割裂のおそれがあります (σy = {sigma_y}、K·fb = {k * fb})。"
    en: "At the {b.position:word}, the {_what:word} of {b.face:word} layer {b.layer} have {length} of bond length and need {needed}, so they may split (σy = {sigma_y}, K·fb = {k * fb})."
  arakawa_stands_in:
    ja: 荒川式による検討は満足していますが、主筋が多い梁、あばら筋が高強度で少ない梁、短い梁では荒川式が付着割裂強度を過大に評価します。
    en: Arakawa's formula is satisfied, but it overrates splitting strength with many bars, few strong stirrups or a short span.
rules:
  bond.rc2018:
    title: {ja: 梁の付着割裂 (RC規準2018), en: Bond splitting in beams (RC規準2018)}
    about:
      ja: 規準と降伏状態が申告され、略算のあき C でも不足する梁は不適合とし、FD として部材種別に反映します。それ以外の不足と、計算書自身の NG は要説明です。
      en: A beam fails, and is FD in the ranks, when the standard and its yielding are declared and the approximate C does not save it. Other shortfalls, and the report's own NG, are queries.
    advice:
      ja: あばら筋を増す、1段の本数や径を減らすなどの見直しをするか、FD 部材として Ds を算定してください。訂正後の計算書と図面を提出してください。
      en: Add stirrups, or use fewer or thinner bars in the layer; otherwise take the beam as FD for Ds. Send the revised calculation and drawings.
    passed: {ja: RC規準2018 の付着割裂の検定を満足します。, en: The splitting check of RC規準2018 holds.}
    not_applicable:
      ja: 付着割裂を RC規準2018 で検討する梁がありません。
      en: No beam is checked for splitting by the 2018 standard.
    parts:
      marked:
        advice:
          ja: 配筋を見直した検定結果か、この梁に付着割裂破壊が生じないことの検討を提出してください。生じる場合は FD 部材として Ds を算定してください。
          en: Send the check with revised bars, or show that this beam does not split. If it does, take it as FD for Ds.
  bond.rc2010:
    title:
      ja: 梁の付着割裂 (RC規準2010・技術基準解説書)
      en: Bond splitting in beams (RC規準2010 and the commentary)
    about:
      ja: 通し筋だけの梁は荒川式で代えられますが、付着応力度の検定を満たさないときは要説明とします。
      en: Arakawa's formula may stand in where all bars run through, but a shortfall in the bond stress is still queried.
    advice:
      ja: あばら筋を増す、1段の本数や径を減らすなどの見直しをするか、FD 部材として Ds を算定してください。訂正後の計算書と図面を提出してください。
      en: Add stirrups, or use fewer or thinner bars in the layer; otherwise take the beam as FD for Ds. Send the revised calculation and drawings.
    passed: {ja: RC規準2010 の付着割裂の検定を満足します。, en: The splitting check of RC規準2010 holds.}
    not_applicable:
      ja: 付着割裂を RC規準2010 で検討する梁がありません。
      en: No beam is checked for splitting by the 2010 standard.
    parts:
      marked:
        advice:
          ja: 配筋を見直した検定結果か、この梁に付着割裂破壊が生じないことの検討を提出してください。生じる場合は FD 部材として Ds を算定してください。
          en: Send the check with revised bars, or show that this beam does not split. If it does, take it as FD for Ds.
  bond.marked:
    title: {ja: 計算書が NG とする付着, en: Bond that the report marks NG}
    about:
      ja: 計算書の NG を、再計算の結果によらず bond.rc2018 または bond.rc2010 に渡します。
      en: Hands the report's own NG to bond.rc2018 or bond.rc2010, whatever the recomputation gives.
