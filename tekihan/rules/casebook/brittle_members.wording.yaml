format: 2
words:
  collapse_declared: {ja: これを除くと局部崩壊すると申告されています。, en: It is declared to collapse locally without them.}
  collapse_not_shown: {ja: これを除いても局部崩壊しないことが示されていません。, en: Nothing shows that it stands without them.}
  shear_ratio: {ja: せん断力/せん断耐力, en: shear over strength}
  sound: {ja: FD 以外の負担せん断力, en: shear of the other members}
  brittle: {ja: FD 部材の負担せん断力, en: shear of the FD members}
  qun_as_d: {ja: 部材群を D としたときの Qun, en: Qun with the group as D}
  condition: {ja: 条件, en: condition}
  holds: {ja: 満足, en: holds}
  lateral_bracing: {ja: 保有耐力横補剛, en: lateral bracing}
  full_strength_joints: {ja: 保有耐力接合, en: full-strength connections}
  ductile_base: {ja: 柱脚の変形能力, en: ductile bases}
  past_the_peak: {ja: FD 部材が最大耐力を過ぎた時点で求めている, en: it is taken past an FD member's peak}
  wrongly_removed: {ja: FD 部材の除き方が認められない, en: the FD members may not be left out in that way}
phrases:
  parameter_is_over_limit:
    ja: "{m.direction} 加力時の {cause:word} = {m.value} が種別の上限を超える {_rank} 部材です{_why:word}。"
    en: "Under {m.direction} loading {cause:word} = {m.value} is over every limit, so it is {_rank}{_why:word}."
  reported_to_fail:
    ja: "計算書の破壊モードによれば、{m.direction} 加力時にせん断破壊 (または圧縮・付着割裂破壊) する {_rank} 部材です。"
    en: "By its reported failure mode it loses strength suddenly under {m.direction} loading, and is {_rank}."
  reported_without_cause:
    ja: "計算書で {m.direction} 加力時に {_rank} とされていますが、その要因は表からは分かりません。"
    en: "It is reported as {_rank} under {m.direction} loading, and the table does not show why."
  meets_a_brittle_beam:
    ja: "{m.direction} 加力時に FD の梁が取り付くため、この柱も FD になります{_why:word}。"
    en: "An FD beam meets this column under {m.direction} loading, so it too is FD{_why:word}."
  fails_by:
    ja: "{m.direction} 加力時に、{cause:word}のため {_rank} 部材になります{_why:word}。"
    en: "Under {m.direction} loading it is {_rank} because of {cause:word}{_why:word}."
  carries_shear: {ja: "Ds 算定時に {m.shear} のせん断力を負担しています。", en: "It carries a shear of {m.shear} at the Ds stage."}
  group_is_not_d:
    ja: "FD・WD 部材があるのに部材群の種別が {g.reported} です{_premise:word}。{_why:word}"
    en: "The group has FD or WD members yet is {g.reported}{_premise:word}. {_why:word}"
  beams_are_not_braced:
    ja: "梁の保有耐力横補剛を満たさないのに、部材群の種別が {s.frame_rank} です。"
    en: "The beams are not braced for full strength, yet the group is {s.frame_rank}."
  joints_are_not_full_strength:
    ja: "保有耐力接合でないのに、部材群の種別が {s.frame_rank} です。"
    en: "The connections are not full-strength, yet the group is {s.frame_rank}."
  brittle_base_yields:
    ja: "伸び能力のないアンカーボルトの柱脚が降伏するのに、部材群の種別が {s.frame_rank} です。"
    en: "A base with brittle anchor bolts yields, yet the group is {s.frame_rank}."
  members_fall_short:
    ja: "{list(ours.member, where=surely(not ours.holds))} が{list(ours.condition, where=surely(not ours.holds)):word}の条件を満たしませんが、部材群の種別は {s.frame_rank} です。"
    en: >-
      {list(ours.member, where=surely(not ours.holds))} falls short on
      {list(ours.condition, where=surely(not ours.holds)):word}, yet the group is {s.frame_rank}.
  qu_is_past_the_peak:
    ja: "保有水平耐力を層間変形角 {abs(capacity.drift)} で求めていますが、FD 部材は {declared.fd_peak_drift} で最大耐力に達します。"
    en: "Qu is taken at a drift of {abs(capacity.drift)}, past the FD member's peak at {declared.fd_peak_drift}."
  shear_is_past_strength:
    ja: "保有水平耐力時に、FD 部材のせん断力が耐力の {shear_ratio} 倍に達しています。"
    en: "At Qu the FD member's shear is {shear_ratio} times its strength."
  run_goes_on: {ja: せん断破壊の後も増分解析を続けています。, en: The pushover goes on after a shear failure.}
  shear_was_subtracted:
    ja: FD 部材の負担せん断力を差し引いて保有水平耐力としています。
    en: Qu was obtained by subtracting the FD members' shear.
  qu_looks_subtracted:
    ja: "Qu = {capacity.qu} は、FD 部材の負担分 {brittle} を差し引いた値と一致します。"
    en: "Qu = {capacity.qu} is the storey's shear less the FD members' {brittle}."
  removed_without_support:
    ja: FD 部材を除いたモデルで Qu を求めていますが、この方法は、除いても局部崩壊しないと確かめた場合に限られます。
    en: Qu comes from a model without the FD members, which is allowed only where the frame is shown to stand without them.
  keep_them_or_show_support:
    ja: FD 部材が最大耐力に達した時点を Qu とするか、除いても常時荷重を支えられることを示してください。
    en: "Take Qu at the FD members' peak, or show that the frame carries its permanent load without them."
  qu_leans_on_brittle_members:
    ja: "Qu = {capacity.qu} のうち {brittle} は FD・WD 部材の負担分ですが、Ds はこれを除いた部材で定めています。Qu からも除けば Qun = {needed.qun} に足りず、Ds にも算入すれば Qun は {qun_as_d} になります。"
    en: >-
      Of Qu = {capacity.qu}, FD or WD members carry {brittle}, yet Ds leaves them out. Left out of both, Qu is under
      Qun = {needed.qun}; counted in both, Qun is {qun_as_d}.
  count_in_both_or_neither:
    ja: 部材群を D として検討するか、FD・WD 部材を除いたモデルで Qu を求めてください。
    en: "Take the group as D, or obtain Qu from a model without those members."
rules:
  fd.member:
    title: {ja: FD・WD 部材, en: FD and WD members}
    advice:
      ja: 脆性破壊を避ける設計とするか、この部材の破壊後に鉛直荷重をどう支えるかを説明してください。
      en: "Design the brittle failure out, or explain what carries the vertical load once this member has failed."
    not_applicable: {ja: FD・WD 部材はありません。, en: No member is FD or WD.}
  fd.group:
    title: {ja: FD 部材がある階の部材群, en: The group of a storey with FD members}
    not_applicable: {ja: FD・WD 部材のある階も、S造の階の Ds もありません。, en: "No storey has FD or WD members, or a Ds for steel."}
    parts:
      collapse:
        passed:
          ja: 部材群を D としているか、局部崩壊しないと申告されています。
          en: "The group is D, or is declared not to collapse locally."
        advice:
          ja: 部材群の種別を D とするか、FD 部材を除いても常時荷重を支えられることを示してください。
          en: "Make the group D, or show that the frame carries its permanent load without those members."
      steel:
        passed:
          ja: 横補剛、接合部、柱脚の条件を満たすか、部材群を D としています。
          en: "The bracing, connections and bases qualify, or the group is D."
        advice:
          ja: 条件を満たすようにするか、部材群の種別を D としてください。この場合、部材を除いて扱うことはできません。
          en: "Meet the condition, or make the group D. Removing members does not help here."
  fd.qu-point:
    title: {ja: FD 部材と保有水平耐力の時点, en: Where Qu is taken with FD members}
    about:
      ja: 最大耐力時の層間変形角が申告されていなければ、せん断で決まる FD 部材が保有水平耐力時にせん断耐力以下か、解析がせん断破壊で終了する指定かを見ます。
      en: >-
        With no declared drift at the peak, members that are FD for shear must still be within their shear strength at
        Qu, or the run must be set to stop at a shear failure.
    passed: {ja: Qu は、この部材が最大耐力を過ぎる前の時点で求められています。, en: Qu is taken before this member is past its peak.}
    advice: {ja: FD 部材が最初に最大耐力に達した時点を保有水平耐力としてください。, en: Take Qu where the first FD member reaches its peak.}
    not_applicable: {ja: Qu に算入される FD・WD 部材はありません。, en: No FD or WD member counts towards Qu.}
  fd.reanalysis:
    title: {ja: FD 部材を除いた保有水平耐力, en: Qu without the FD members}
    advice: {ja: FD 部材を取り除いたモデルで増分解析をやり直してください。, en: Rerun the pushover on a model without the FD members.}
    not_applicable:
      ja: FD・WD 部材がないか、これを除かずに Qu と Ds に算入しています。
      en: "No member is FD or WD, or those that are count in both Qu and Ds."
    parts:
      removal:
        passed: {ja: FD 部材の負担せん断力を差し引く方法はとられていません。, en: The FD members' shear was not simply subtracted.}
      reliance:
        passed:
          ja: FD・WD 部材を Qu と Ds の両方から除くか、両方に算入しても、Qu は Qun 以上です。
          en: "Qu meets Qun with the FD and WD members left out of both Qu and Ds, or counted in both."
