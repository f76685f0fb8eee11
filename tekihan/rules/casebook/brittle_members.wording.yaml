format: 2
words:
  collapse_declared: {ja: これを除くと局部崩壊すると申告されています。, en: It is declared to collapse locally without them.}
  collapse_not_shown: {ja: これを除いても局部崩壊しないことが示されていません。, en: Nothing shows that it stands without them.}
  shear_ratio: {ja: せん断力/せん断耐力, en: shear over strength}
  sound: {ja: FD 以外の負担せん断力, en: shear of the other members}
  brittle: {ja: FD 部材の負担せん断力, en: shear of the FD members}
phrases:
  brittle_member_fd:
    ja: "{cause:word}により、脆性部材 (FD・WD) です。"
    en: "It is a brittle member (FD or WD) because of {cause:word}."
  group_fd_wd:
    ja: "FD・WD 部材があるのに部材群の種別が {g.reported} です。{_why:word}"
    en: "The group has FD or WD members yet is {g.reported}. {_why:word}"
  beams_not_braced:
    ja: "梁の保有耐力横補剛を満たさないのに、部材群の種別が {s.frame_rank} です。"
    en: "The beams are not braced for full strength, yet the group is {s.frame_rank}."
  connections_not_full:
    ja: "保有耐力接合でないのに、部材群の種別が {s.frame_rank} です。"
    en: "The connections are not full-strength, yet the group is {s.frame_rank}."
  base_brittle_anchor:
    ja: "伸び能力のないアンカーボルトの柱脚が降伏するのに、部材群の種別が {s.frame_rank} です。"
    en: "A base with brittle anchor bolts yields, yet the group is {s.frame_rank}."
  qu_taken_drift:
    ja: "保有水平耐力を層間変形角 {abs(capacity.drift)} で求めていますが、FD 部材は {declared.fd_peak_drift} で最大耐力に達します。"
    en: "Qu is taken at a drift of {abs(capacity.drift)}, past the FD member's peak at {declared.fd_peak_drift}."
  qu_fd_member:
    ja: "保有水平耐力時に、FD 部材のせん断力が耐力の {shear_ratio} 倍に達しています。"
    en: "At Qu the FD member's shear is {shear_ratio} times its strength."
  qu_obtained_subtracting:
    ja: FD 部材の負担せん断力を差し引いて保有水平耐力としています。
    en: Qu was obtained by subtracting the FD members' shear.
  qu_storey_shear:
    ja: "Qu = {capacity.qu} は、FD 部材の負担分 {brittle} を差し引いた値と一致します。"
    en: "Qu = {capacity.qu} is the storey's shear less the FD members' {brittle}."
rules:
  fd.member:
    title:
      ja: FD・WD 部材
      en: FD and WD members
    advice:
      ja: 脆性破壊を避ける設計とするか、この部材の破壊後に鉛直荷重をどう支えるかを説明してください。
      en: Design the brittle failure out, or explain what carries the vertical load once this member has failed.
  fd.group:
    title:
      ja: FD 部材がある階の部材群
      en: The group of a storey with FD members
    parts:
      collapse:
        advice:
          ja: 部材群の種別を D とするか、FD 部材を除いても常時荷重を支えられることを示してください。
          en: Make the group D, or show that the frame carries its permanent load without those members.
        passed:
          ja: 部材群を D としているか、局部崩壊しないと申告されています。
          en: "The group is D, or is declared not to collapse locally."
      steel:
        advice:
          ja: 部材群の種別を D としてください。この場合、部材を除いて扱うことはできません。
          en: Make the group D. Removing members does not help here.
  fd.qu-point:
    title:
      ja: FD 部材と保有水平耐力の時点
      en: Where Qu is taken with FD members
    about:
      ja: 最大耐力時の層間変形角が申告されていなければ、せん断で決まる FD 部材が保有水平耐力時にせん断耐力以下かを見ます。
      en: With no declared drift at the peak, members that are FD for shear must still be within their shear strength at Qu.
    advice:
      ja: FD 部材が最初に最大耐力に達した時点を保有水平耐力としてください。
      en: Take Qu where the first FD member reaches its peak.
  fd.reanalysis:
    title:
      ja: FD 部材を除いた保有水平耐力
      en: Qu without the FD members
    advice:
      ja: FD 部材を取り除いたモデルで増分解析をやり直してください。
      en: Rerun the pushover on a model without the FD members.
    passed:
      ja: FD 部材の負担せん断力を差し引く方法はとられていません。
      en: The FD members' shear was not simply subtracted.
