format: 2
words:
  flange: {ja: "フランジの幅厚比", en: "flange ratio"}
  web: {ja: "ウェブの幅厚比・径厚比", en: "web or diameter ratio"}
  flange_rank: {ja: "フランジの種別", en: "flange rank"}
  web_rank: {ja: "ウェブの種別", en: "web rank"}
  rank: {ja: "幅厚比による種別", en: "rank by width-thickness"}
phrases:
  rank_understated:
    ja: "{m.section} の種別は {m.reported} とされていますが、幅厚比 (フランジ {flange}、ウェブ {web}、F = {m.f}) から {rank} になります。"
    en: >-
      {m.section} is reported as {m.reported}, but its ratios (flange {flange}, web {web}, F = {m.f}) make it
      {rank}.
  ratio_understated:
    ja: "幅厚比はフランジ {m.flange}、ウェブ {m.web} とされていますが、{section} では {flange}、{web} です。"
    en: "The ratios are given as {m.flange} (flange) and {m.web} (web), but {section} has {flange} and {web}."
  table_rank_understated:
    ja: "幅厚比の表の種別は {m.flange_rank}・{m.web_rank} ですが、{section} は {rank} になります。"
    en: "The table gives {m.flange_rank} and {m.web_rank}, but {section} is {rank}."
  route_needs_fa:
    ja: "ルート{r.route} では幅厚比が FA でなければなりませんが、{rank} です。"
    en: "Route {r.route} needs width-thickness ratios of rank FA; this is {rank}."
  route_1_3_rank:
    ja: "ルート1-3 では柱は FA、梁は FC 以上とされていますが、{rank} です。"
    en: "Route 1-3 is understood to need FA for columns and FC for beams; this is {rank}."
  thicken_or_change_route:
    ja: "板厚を増すか、計算ルートを見直してください。"
    en: "Thicken the plates, or change the route."
  send_the_study:
    ja: "局部座屈を生じないことを確かめた調査・研究の資料を示してください。"
    en: "Send the study which shows that the section does not buckle locally."
rules:
  steel.width-thickness:
    title: {ja: "鉄骨部材の幅厚比", en: "Width-thickness ratios"}
    about:
      ja: "H形鋼のウェブはフィレットを除かない内法、角形鋼管は外径で計算します。種別は部材種別、部材群の種別、Ds に引き継ぎます。"
      en: >-
        An H's web is taken between the flanges with no allowance for fillets, and a box by its outside size. The rank
        travels to the member rank, the group and Ds.
    advice:
      ja: "種別を訂正し、計算ルートの条件と Ds を見直してください。"
      en: "Correct the rank, then the route's conditions and Ds."
    passed:
      ja: "幅厚比による種別は {rank} で、計算書の種別やルートの条件と矛盾しません。"
      en: "The rank by width-thickness is {rank}, which agrees with the report and the route."
    not_applicable:
      ja: "幅厚比を照合する鉄骨の柱・梁がありません。"
      en: "There is no steel column or beam whose ratios can be compared."
