format: 2
words:
  ratio: Qu/Qun
  ds: Ds
  fes: Fes
  qud: Qud
  qun: Qun
  firm: {ja: 前提によらない値, en: without that premise}
  doubt: {ja: 前提, en: premise}
  as_printed: {ja: 計算書の値, en: as reported}
  storey_shear: {ja: Ds算定時の層せん断力, en: storey shear at the Ds stage}
  worst_of_models:
    ja: " (雑壁の有無それぞれの不利な Fs と Fe を組み合わせた場合)"
    en: ", taking Fs and Fe each from the worse of the models with and without secondary walls"
  over_members: {ja: 部材の負担せん断力の和を上回っている, en: it is over the sum of the members' shears}
phrases:
  as_reported: {ja: 再計算できないため計算書の値, en: "as reported, since it cannot be recomputed"}
  qun_is_low:
    ja: "Qun = {s.qun} が再計算値 {qun} (Ds {ds} × Fes {fes} × Qud {qud}) を下回っています{_why:word}。"
    en: "Qun = {s.qun} is under the recomputed {qun} (Ds {ds} × Fes {fes} × Qud {qud}){_why:word}."
  qun_is_not_own_product:
    ja: "Qun = {s.qun} が、同じ表の Ds × Fes × Qud = {s.ds * s.fes * s.qud} と合いません。"
    en: "Qun = {s.qun} is not the table's own Ds × Fes × Qud = {s.ds * s.fes * s.qud}."
  qu_is_short:
    ja: "保有水平耐力 Qu = {s.qu} が必要保有水平耐力 Qun = {qun} (Ds = {needed.ds}) を下回っています{needed.doubt:word}。Qu/Qun = {ratio}。"
    en: "Qu = {s.qu} is under Qun = {qun} (Ds = {needed.ds}){needed.doubt:word}. Qu/Qun = {ratio}."
  qu_is_under_own_qun:
    ja: "Qu = {s.qu} は再計算した Qun = {qun} 以上ですが、計算書の Qun = {s.qun} を下回っています。"
    en: "Qu = {s.qu} meets our Qun = {qun} but not the report's own {s.qun}."
  qu_is_faulted:
    ja: "Qu = {s.qu} は Qun = {qun} 以上ですが、{list(faults.cause):word}ため、この Qu では確認できません。"
    en: "Qu = {s.qu} meets Qun = {qun}, but cannot be relied on: {list(faults.cause):word}."
  obtain_qu_again: {ja: Qu を求め直し、Qun 以上であることを示してください。, en: "Obtain Qu again, and show that it meets Qun."}
  qu_lacks_importance:
    ja: "Qu = {s.qu} は法令上の Qun = {qun} 以上ですが、用途係数 {factors.importance} を乗じた {factors.importance * qun} を下回っています。"
    en: >-
      Qu = {s.qu} meets the law's Qun = {qun}, but not the {factors.importance * qun} that the importance factor,
      {factors.importance}, makes of it.
  show_importance: {ja: 用途係数をどの検討に適用したかを示してください。, en: Show where the importance factor is applied.}
  qu_is_over_members:
    ja: "保有水平耐力 Qu = {s.qu} が、Ds 算定時に部材が負担するせん断力の和 {storey_shear} を上回っています。"
    en: "Qu = {s.qu} is over the {storey_shear} that the members carry at the Ds stage."
rules:
  capacity.qun:
    title: {ja: 必要保有水平耐力 Qun, en: Required lateral strength Qun}
    about:
      ja: Ds、Fes、Qud は再計算した値を使い、再計算できないものは計算書の値を使います。
      en: Uses the recomputed Ds, Fes and Qud, or the reported ones where they cannot be recomputed.
    advice: {ja: 必要保有水平耐力を再計算してください。, en: Recompute the required strength.}
    not_applicable: &route_3
      {ja: 保有水平耐力計算 (ルート3) の検討です。, en: It is for a calculation of ultimate strength (route 3).}
  capacity.qu:
    title: {ja: 保有水平耐力 Qu, en: Ultimate lateral strength Qu}
    passed:
      ja: "Qu = {s.qu} は Qun = {qun} (Ds = {needed.ds}) 以上です。"
      en: "Qu = {s.qu} is at least Qun = {qun} (Ds = {needed.ds})."
    advice:
      ja: 耐力または靭性を高めて、Qu ≧ Qun となることを示してください。
      en: "Add strength or ductility, and show that Qu is at least Qun."
    not_applicable: *route_3
  capacity.qu-shares:
    title: {ja: 保有水平耐力と部材の負担せん断力, en: Qu against the members' shears}
    about:
      ja: 同じ外力分布の増分解析なら、保有水平耐力は Ds 算定時の層せん断力を超えません。
      en: In a pushover under one load pattern, Qu does not exceed the storey's shear at the Ds stage.
    advice: {ja: 保有水平耐力を求めた解析と時点を示してください。, en: Show the analysis and the step from which Qu was taken.}
    not_applicable:
      ja: Qu と Ds を同じ Ai 分布で求め、Ds 算定時の層せん断力が示されている場合の検討です。
      en: It needs Qu and Ds under the same Ai pattern, and the storey shear at the Ds stage.
