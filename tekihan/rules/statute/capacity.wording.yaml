format: 2
words:
  ratio: Qu/Qun
  qa: {ja: Aランクの耐力, en: strength of rank A}
  qb: {ja: Bランクの耐力, en: strength of rank B}
  qc: {ja: Cランクの耐力, en: strength of rank C}
  has_d: {ja: FD・WD あり, en: has FD or WD}
  gamma_a: γA
  gamma_c: γC
  beta_u: βu
  ds: Ds
  fes: Fes
  qud: Qud
  qun: Qun
  rank: {ja: 再計算した種別, en: recomputed rank}
  by_shares: {ja: 耐力比による種別, en: rank by shares}
  reported: {ja: 計算書の値, en: reported}
  frame: {ja: 柱・梁群, en: frame group}
  walls: {ja: 壁・筋かい群, en: wall or brace group}
  firm: {ja: 仮定によらない値, en: without the assumption}
  recomputed: {ja: 再計算, en: recomputed}
  as_printed: {ja: 計算書の値, en: as reported}
  reported_groups: {ja: 計算書の部材群の種別による, en: from the reported group ranks}
  storey_shear: {ja: Ds算定時の層せん断力, en: storey shear at the Ds stage}
  at_best_ds: {ja: " (不明な値を最も有利にとった場合)", en: " (taking what is not known at its best)"}
  assumed_d: {ja: " (FD 部材を除いても局部崩壊しないことが示されていないため、部材群を D とした場合)", en: " (taking the group as D, since nothing shows that it stands without its FD members)"}
phrases:
  group_reported_but:
    ja: "部材群の種別は {reported} とされていますが、{rank} になります{_why:word}。γA = {gamma_a}、γC = {gamma_c}。"
    en: "The group is reported as {reported} but is {rank}{_why:word}. γA = {gamma_a}, γC = {gamma_c}."
  ds_reported_but:
    ja: "Ds = {reported} とされていますが、柱・梁群 {frame}、βu = {beta_u} では {ds} になります{_why:word}{_some:word}。"
    en: "Ds is reported as {reported}, but frame group {frame} with βu = {beta_u} gives {ds}{_why:word}{_some:word}."
  ds_reported_but_report:
    ja: "Ds = {reported} とされていますが、計算書自身の部材群の種別 (柱・梁群 {_own_frame}) では {_own_ds} になります。"
    en: "Ds is reported as {reported}, but the report's own group ranks (frame group {_own_frame}) give {_own_ds}."
  qun_under_recomputed:
    ja: "Qun = {s.qun} が再計算値 {qun} (Ds {ds} × Fes {fes} × Qud {qud}) を下回っています{_why:word}。"
    en: "Qun = {s.qun} is under the recomputed {qun} (Ds {ds} × Fes {fes} × Qud {qud}){_why:word}."
  qun_not_table:
    ja: "Qun = {s.qun} が、同じ表の Ds × Fes × Qud = {s.ds * s.fes * s.qud} と合いません。"
    en: "Qun = {s.qun} is not the table's own Ds × Fes × Qud = {s.ds * s.fes * s.qud}."
  qu_under_qun:
    ja: "保有水平耐力 Qu = {s.qu} が必要保有水平耐力 Qun = {qun} (Ds = {needed.ds}、{needed.basis:word}) を下回っています{_why:word}。Qu/Qun = {ratio}。"
    en: "Qu = {s.qu} is under Qun = {qun} (Ds = {needed.ds}, {needed.basis:word}){_why:word}. Qu/Qun = {ratio}."
  qu_meets_our:
    ja: "Qu = {s.qu} は再計算した Qun = {qun} 以上ですが、計算書の Qun = {s.qun} を下回っています。"
    en: "Qu = {s.qu} meets our Qun = {qun} but not the report's own {s.qun}."
  qu_over_members:
    ja: "保有水平耐力 Qu = {s.qu} が、Ds 算定時に部材が負担するせん断力の和 {storey_shear} を上回っています。"
    en: "Qu = {s.qu} is over the {storey_shear} that the members carry at the Ds stage."
rules:
  rank.group:
    title:
      ja: 部材群の種別
      en: Group rank
    about:
      ja: 計算書の種別ごとの耐力をもとに、種別が変わる部材の負担せん断力を移して判定します。部材の表の B・C ランクの合計が明らかに大きいときは、そちらを使います。
      en: >-
        Starts from the reported strength of each rank, and moves the shear of every member whose rank changes.
        Where the listed members of ranks B and C plainly add up to more, their sum is used.
    parts:
      rank:
        advice:
          ja: 部材群の種別と Ds を見直してください。
          en: Revise the group rank and Ds.
  rank.ds:
    title:
      ja: 構造特性係数 Ds
      en: Structural characteristic factor Ds
    about:
      ja: 部材群の種別は再計算した値を使います。再計算できないときは計算書の値を使い、部材群の種別の検討を求めます。
      en: Uses the recomputed group ranks. Where they cannot be recomputed it uses the reported ones, and requires that check.
    advice:
      ja: Ds を見直し、必要保有水平耐力を再計算してください。
      en: "Revise Ds, and recompute the required strength."
    parts:
      value:
        passed:
          ja: "Ds = {reported} は {ds} ({basis:word}) 以上です。"
          en: "Ds = {reported} is at least {ds} ({basis:word})."
  capacity.qun:
    title:
      ja: 必要保有水平耐力 Qun
      en: Required lateral strength Qun
    about:
      ja: Ds、Fes、Qud は再計算した値を使い、再計算できないものは計算書の値を使います。
      en: Uses the recomputed Ds, Fes and Qud, or the reported ones where they cannot be recomputed.
    advice:
      ja: 必要保有水平耐力を再計算してください。
      en: Recompute the required strength.
  capacity.qu:
    title:
      ja: 保有水平耐力 Qu
      en: Ultimate lateral strength Qu
    advice:
      ja: 耐力または靭性を高めて、Qu ≧ Qun となることを示してください。
      en: "Add strength or ductility, and show that Qu is at least Qun."
    passed:
      ja: "Qu = {s.qu} は Qun = {qun} (Ds = {needed.ds}、{needed.basis:word}) 以上です。"
      en: "Qu = {s.qu} is at least Qun = {qun} (Ds = {needed.ds}, {needed.basis:word})."
  capacity.qu-shares:
    title:
      ja: 保有水平耐力と部材の負担せん断力
      en: Qu against the members' shears
    about:
      ja: 同じ外力分布の増分解析なら、保有水平耐力は Ds 算定時の層せん断力を超えません。
      en: In a pushover under one load pattern, Qu does not exceed the storey's shear at the Ds stage.
    advice:
      ja: 保有水平耐力を求めた解析と時点を示してください。
      en: Show the analysis and the step from which Qu was taken.
