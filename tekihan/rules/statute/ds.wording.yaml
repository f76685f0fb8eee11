format: 2
words:
  beta_u: βu
  firm_beta_u: {ja: 許容差を見込んだ βu, en: βu with the tolerance allowed}
  has_rc_members: {ja: 柱が RC造, en: its columns are RC}
  ds: Ds
  own_ds: {ja: 計算書の部材群の種別による Ds, en: Ds of the report's own group ranks}
  reported: {ja: 計算書の値, en: reported}
  frame: {ja: 柱・梁群, en: frame group}
  walls: {ja: 壁・筋かい群, en: wall or brace group}
  firm: {ja: 前提によらない値, en: without that premise}
  doubt: {ja: 前提, en: premise}
  recomputed: {ja: 再計算, en: recomputed}
  reported_groups: {ja: 計算書の部材群の種別による, en: from the reported group ranks}
  at_best_ds: {ja: " (不明な値を最も有利にとった場合)", en: ", taking what is not known at its best"}
  rc_members: {ja: " (柱が RC造のため、RC造の Ds の表による場合)", en: ", by the table for RC, since its columns are RC"}
  unverified_table: {ja: " (原典で未確認の、SRC造・壁式構造の Ds の表による場合)", en: ", by the unverified Ds of SRC and wall-type RC"}
  added_to_ds: {ja: " (柱脚などによる Ds の割増しを加えた場合)", en: ", with the addition to Ds for the bases or the like"}
  larger_beta_u:
    ja: " (βu を部材群・部材の負担せん断力から求め直した場合)"
    en: ", with βu worked from the shears of the groups or the members"
phrases:
  groups_as_reported: {ja: 再計算できないため計算書の部材群の種別による, en: "from the reported group ranks, which cannot be recomputed"}
  ds_is_low:
    ja: "Ds = {reported} とされていますが、柱・梁群 {frame}、βu = {beta_u} では {ds} になります{_why:word}{_some:word}。"
    en: "Ds is reported as {reported}, but frame group {frame} with βu = {beta_u} gives {ds}{_why:word}{_some:word}."
  ds_is_low_for_structure:
    ja: "Ds = {reported} とされていますが、{s.structure} でこの階の部材群の種別では {ds} になります{_some:word}。"
    en: "Ds is reported as {reported}, but for {s.structure} this storey's group ranks give {ds}{_some:word}."
  ds_is_under_every_table:
    ja: "Ds = {reported} は、どの構造種別でもとりえない値です (下限 {_least})。"
    en: "No structure can have Ds = {reported}: the least is {_least}."
  ds_is_not_of_own_ranks:
    ja: "Ds = {s.reported} とされていますが、計算書自身の部材群の種別 (柱・梁群 {frame}) では {own_ds} になります。"
    en: "Ds is reported as {s.reported}, but the report's own group ranks (frame group {frame}) give {own_ds}."
rules:
  rank.ds:
    title: {ja: 構造特性係数 Ds, en: Structural characteristic factor Ds}
    about:
      ja: 部材群の種別は再計算した値を使います。再計算できないときは計算書の値を使い、部材群の種別の検討を求めます。βu は各表から求まる最大の値とします。
      en: >-
        Uses the recomputed group ranks. Where they cannot be recomputed it uses the reported ones, and requires that
        check. βu is the largest that any table gives.
    advice: {ja: Ds を見直し、必要保有水平耐力を再計算してください。, en: "Revise Ds, and recompute the required strength."}
    not_applicable:
      ja: 木造以外の保有水平耐力計算 (ルート3) の検討です。
      en: It is for a calculation of ultimate strength (route 3), timber aside.
    parts:
      value:
        passed: {ja: "Ds = {reported} は、必要な {ds} 以上です。", en: "Ds = {reported} is at least the {ds} that is needed."}
