format: 2
words:
  upper_storey: {ja: 上の階, en: upper storey}
  top_floor: {ja: 柱頭の層, en: floor at its top}
  letter: {ja: 採用する種別, en: rank adopted}
  _letter: {ja: 部材種別, en: the member's rank}
  firm: {ja: 前提によらない種別, en: rank without that premise}
  doubt: {ja: 前提, en: premise}
  shear: {ja: 負担せん断力, en: shear carried}
  rank: {ja: 再計算した種別, en: recomputed rank}
  reported: {ja: 計算書の種別, en: reported rank}
  own: {ja: 部材自身の種別, en: own rank}
  every_member: {ja: " (ヒンジの生じない部材も数えた場合)", en: ", counting the members that do not hinge"}
phrases:
  parameter_gives_worse:
    ja: "種別は {m.reported} とされていますが、{cause:word} = {m.value} から {rank} になります。"
    en: "Reported as {m.reported}, but {cause:word} = {m.value} makes it {rank}."
  cause_gives_worse:
    ja: "種別は {m.reported} とされていますが、{cause:word}により {rank} になります。"
    en: "Reported as {m.reported}, but {cause:word} makes it {rank}."
  may_use_2m_qd:
    ja: 取り付く梁にヒンジが生じるため、h0/D に代えて 2M/QD を用いれば記載の種別になりえます。
    en: An adjoining beam hinges, so 2M/QD in place of h0/D may give the reported rank.
  show_2m_qd:
    ja: 2M/QD による場合は、崩壊形での柱の M と Q を示してください。
    en: If 2M/QD was used, show the column's M and Q at the mechanism.
  may_waive_pt:
    ja: 付着割裂破壊が生じないことを確かめた柱では、pt の制限を外せる場合があります (原典は未確認)。
    en: The limit on pt may be waived for a column that is shown not to split (unverified).
  show_splitting:
    ja: pt の制限を外した根拠と、付着割裂破壊の検討を示してください。
    en: Show the basis for the waiver, and the check for splitting.
  may_be_sn_steel:
    ja: SN材の H形断面は、フランジとウェブの相関式によれば記載の種別になりえます (原典は未確認)。
    en: For an H section in SN steel, the interaction formula for flange and web may give the reported rank (unverified).
  show_grade:
    ja: 鋼種と、種別の判定に用いた式を示してください。
    en: "State the grade, and the formula by which it was ranked."
  worked_from_forces:
    ja: 記載のパラメータではなく、せん断保証設計の応力と断面から求めた値によります。
    en: "That rests on the shear guarantee's forces and the section, not on the printed parameters."
  reconcile_parameters:
    ja: 種別の判定に用いた値を応力・断面と照合してください。
    en: Reconcile the rank's parameters with the forces and the section.
  rests_on_a_query:
    ja: 保証設計で要説明とした耐力不足が解消されない場合の種別です。
    en: That is its rank if the shortfall queried in the guarantee design stands.
  answer_that_query:
    ja: 保証設計を満足することを示すか、FD (WD) 部材として Ds を見直してください。
    en: "Show that the guarantee holds, or take the member as FD (WD) and revise Ds."
  own_rank_is_worse:
    ja: "柱自身の種別は、{m.cause:word}から {m.at_best} になります{m.doubt:word}。採用された種別 {m.reported} は、この柱にヒンジが生じないか、梁の種別で決まることが前提です。"
    en: >-
      The column's own rank is {m.at_best}, by {m.cause:word}{m.doubt:word}. The rank used, {m.reported}, stands only
      if it does not hinge or its beams govern.
  confirm_no_hinge: {ja: この柱にヒンジが生じないことを確認してください。, en: Confirm that this column does not hinge.}
  only_without_a_hinge:
    ja: "種別は {m.reported} とされていますが、柱自身は{m.cause:word}から {m.at_best} です。これより良い種別にできるのは、柱にヒンジが生じず、取り付く梁の種別による場合だけです。"
    en: >-
      Reported as {m.reported}, but {m.cause:word} makes the column itself {m.at_best}. It can be better only if it does
      not hinge and takes its beams' rank.
  show_hinges: {ja: ヒンジの位置と、取り付く梁の種別を示してください。, en: "Show the hinges, and the adjoining beams' ranks."}
  rank_as_reported: {ja: 再計算できない部材は計算書の種別, en: "as reported, where a member's rank cannot be recomputed"}
  not_by_its_own_method:
    ja: "計算書の判定条件は、ヒンジの有無によらず最下位の種別をとるものです。"
    en: "The report's own method takes the worst rank, whether or not a member hinges."
rules:
  rank.tall-columns:
    title: {ja: 2層にわたる柱, en: Columns through two storeys}
    about:
      ja: 吹抜けの柱は下の階にだけ出力されます。上の階に同じ位置の柱がなく、その上の層に梁が取り付くとき、両方の階の柱とします。
      en: >-
        A column through a void is listed under its lower storey alone. It counts in both when the upper storey lists
        none there, yet beams meet it at that storey's top.
  rank.member:
    title: {ja: 部材種別, en: Member rank}
    about:
      ja: 柱は自身と取り付く梁のうち最も不利な種別とします。ヒンジの位置が明らかなら、ヒンジが生じる部材だけを数えます。
      en: A column takes the worst rank of itself and its beams; where the hinges are known, only hinging members count.
    advice: {ja: 部材種別を訂正し、部材群の種別と Ds を見直してください。, en: "Correct the rank, then the group rank and Ds."}
    passed:
      ja: "種別 {m.reported} は再計算 ({rank}) と同じか安全側です。"
      en: "{m.reported} is the recomputed rank ({rank}) or safer."
    not_applicable:
      ja: 保有水平耐力計算 (ルート3) で部材種別を定める場合の検討です。
      en: It is for members that are ranked in a calculation of ultimate strength (route 3).
