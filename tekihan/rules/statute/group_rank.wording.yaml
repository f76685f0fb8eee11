format: 2
words:
  qa: {ja: Aランクの耐力, en: strength of rank A}
  qb: {ja: Bランクの耐力, en: strength of rank B}
  qc: {ja: Cランクの耐力, en: strength of rank C}
  has_d: {ja: FD・WD あり, en: has FD or WD}
  firm_d: {ja: 前提によらず FD・WD あり, en: has FD or WD on any premise}
  gamma_a: γA
  gamma_c: γC
  rank: {ja: 再計算した種別, en: recomputed rank}
  by_shares: {ja: 耐力比による種別, en: rank by shares}
  reported: {ja: 計算書の値, en: reported}
  firm: {ja: 前提によらない種別, en: rank without that premise}
  doubt: {ja: 前提, en: premise}
  letter: {ja: 採用する種別, en: rank adopted}
  shear: {ja: 負担せん断力, en: shear carried}
  assumed_d:
    ja: " (FD 部材を除いても局部崩壊しないことが示されていないため、部材群を D とした場合)"
    en: ", taking the group as D, since nothing shows that it stands without its FD members"
  listed_members: {ja: " (部材の表の負担せん断力から耐力比を求めた場合)", en: ", with the shares from the listed members' shears"}
  steel_breach:
    ja: " (横補剛・接合部・柱脚の条件を満たさない部材があるため、部材群を D とした場合)"
    en: ", taking the group as D, since a member's bracing, connection or base falls short"
  steel_conditions: {ja: "横補剛・接合部・柱脚の条件", en: "the conditions on bracing, connections and bases"}
  brittle_members: {ja: "FD・WD 部材", en: "its FD or WD members"}
phrases:
  group_is_worse:
    ja: "部材群の種別は {reported} とされていますが、{rank} になります{_why:word}。γA = {gamma_a}、γC = {gamma_c}。"
    en: "The group is reported as {reported} but is {rank}{_why:word}. γA = {gamma_a}, γC = {gamma_c}."
  group_is_d:
    ja: "部材群の種別は {reported} とされていますが、{_ground:word}により D になります{_why:word}。"
    en: "The group is reported as {reported}, but {_ground:word} make it D{_why:word}."
rules:
  rank.group:
    title: {ja: 部材群の種別, en: Group rank}
    about:
      ja: 計算書の種別ごとの耐力をもとに、種別が変わる部材の負担せん断力を移して判定します。部材の表の B・C ランクの合計の方が大きいときは、そちらを使います。
      en: >-
        Starts from the reported strength of each rank, and moves the shear of every member whose rank changes.
        Where the listed members of ranks B and C add up to more, their sum is used.
    advice: {ja: 部材群の種別と Ds を見直してください。, en: Revise the group rank and Ds.}
    not_applicable:
      ja: 保有水平耐力計算 (ルート3) で Ds を定める場合の検討です。
      en: It is for a calculation of ultimate strength (route 3).
