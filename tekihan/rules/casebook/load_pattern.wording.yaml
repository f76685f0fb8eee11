format: 2
words:
  qun_spread: {ja: Qu/Qun のばらつき, en: spread of Qu/Qun}
  ai_spread: {ja: Qu/Qud のばらつき, en: spread of Qu/Qud}
  ds: {ja: 採用した Ds, en: Ds used}
  largest_ds: {ja: Ds の最大値, en: largest Ds}
  level: {ja: 下からの順番, en: level}
  state: {ja: Ai分布での崩壊状況, en: state under the Ai pattern}
  _partial: {ja: 崩壊層または未崩壊層がある, en: some storey collapses alone or not at all}
  _qun: {ja: Qu を Qun 分布で算定, en: Qu is taken under the Qun pattern}
  forbidden_pattern: {ja: "この階には認められない外力分布で求めている", en: "it is taken under a pattern that this storey may not use"}
phrases:
  qun_is_not_explained:
    ja: 保有水平耐力の算定に Qun 分布を用いていますが、これを採用できる条件を満たすことの説明がありません。
    en: Qu is taken under the Qun pattern, with no explanation of why that is allowed.
  neither_ai_nor_qun:
    ja: 保有水平耐力の算定に、Ai 分布でも Qun 分布でもない外力分布を用いています。
    en: Qu is taken under a pattern that is neither Ai nor Qun.
  use_ai_or_show_basis:
    ja: Ai 分布とするか、その外力分布の根拠を示してください。
    en: "Use the Ai pattern, or show the basis for this one."
  looks_like_qun:
    ja: "Qu/Qud が階によって {ai_spread} 異なるのに Qu/Qun は全階でほぼ同じ ({s.qu / s.qun}) で、Qun 分布で増分解析を行ったと見られますが、その説明がありません。"
    en: "Qu/Qud varies by {ai_spread} over the storeys while Qu/Qun is much the same on all ({s.qu / s.qun}). That suggests a Qun pattern, which is not explained."
  ds_is_under_qun:
    ja: Ds 算定時の外力分布に Qun 分布を用いています。
    en: Ds is determined under the Qun pattern.
  fix_ds_under_ai:
    ja: Ds は Ai 分布による解析で定めてください。
    en: Determine Ds under the Ai pattern.
  collapsing_storey:
    ja: Ai 分布で部分崩壊・局部崩壊する階の保有水平耐力を、Qun 分布で求めています。
    en: "This storey collapses partly or locally under the Ai pattern, yet its Qu is taken under the Qun pattern."
  take_qu_under_ai:
    ja: この階の保有水平耐力は Ai 分布で求めてください。
    en: Take this storey's Qu under the Ai pattern.
  not_overall:
    ja: "全体崩壊形を根拠に Qun 分布を用いていますが、{list(others.storey, where=others.state in ['collapsing', 'uncollapsed'])} は崩壊層または未崩壊層とされています。"
    en: "The Qun pattern rests on an overall mechanism, yet {list(others.storey, where=others.state in ['collapsing', 'uncollapsed'])} is said to collapse alone or not at all."
  a_wall_is_brittle:
    ja: "全体崩壊形を根拠に Qun 分布を用いていますが、この階の耐力壁 {list(failed.place)} は脆性破壊 (WD) しており、部分崩壊の可能性があります。"
    en: "The Qun pattern rests on an overall mechanism, yet wall {list(failed.place)} in this storey is brittle (WD), which suggests a partial collapse."
  ds_is_not_the_largest:
    ja: "Ai 分布で崩壊形が確認されていない階に Qun 分布を用いていますが、Ds = {ds} は最大値 {largest_ds} ではありません。"
    en: "The Qun pattern is used on a storey with no confirmed mechanism, yet its Ds, {ds}, is not the largest, {largest_ds}."
  meet_a_condition:
    ja: Ai 分布で保有水平耐力を求めるか、全体崩壊形となることを確認するか、Ds を最大値としてください。
    en: Take Qu under the Ai pattern, confirm an overall mechanism, or use the largest Ds.
  no_mechanism_above:
    ja: Ds を最大値として Qun 分布を用いていますが、この方法が示されているのは、上の階に崩壊形ができている未崩壊層です。
    en: The Qun pattern rests on the largest Ds, which the casebook shows only for storeys below a mechanism.
  rests_on_a_study:
    ja: 未崩壊層に、特別な調査・研究を根拠として Qun 分布を用いています。
    en: "The Qun pattern is used on an uncollapsed storey, on the strength of a special study."
  send_the_study:
    ja: その調査・研究の内容を示してください。
    en: Submit that study.
  ds_pattern_is_changed:
    ja: "Ds 算定時の外力分布が、Ai 分布から変更されています。"
    en: "The pattern under which Ds is fixed is not Ai."
  qu_pattern_is_changed:
    ja: "保有水平耐力時の外力分布が変更されていますが、どの分布かが示されていません。"
    en: "The pattern for Qu is changed, and nothing says to what."
  collapses_without_fd:
    ja: "この階は FD 部材の破壊により局部崩壊すると申告されていますが、保有水平耐力を Qun 分布で求めています。"
    en: "This storey is declared to collapse locally once its FD members fail, yet its Qu is taken under the Qun pattern."
rules:
  pushover.distribution:
    title:
      ja: 増分解析の外力分布
      en: Load pattern of the pushover
    about:
      ja: 未崩壊層の「Ds の最大値」は、その階の構造種別と βu で部材群を最も不利にしたときの値とします。
      en: The largest Ds of an uncollapsed storey is that of the worst group ranks, for its structure and βu.
    advice:
      ja: Ai 分布で保有水平耐力を求めるか、Qun 分布を採用できる条件を満たすことを階ごとに示してください。
      en: Take Qu under the Ai pattern, or show for each storey that a condition for the Qun pattern holds.
    not_applicable:
      ja: 外力分布の記載がなく、Qun 分布とみられる結果もありません。
      en: "No load pattern is stated, and the results do not suggest a Qun pattern."
    parts:
      declared:
        passed:
          ja: 外力分布は Ai 分布であるか、階ごとの説明があります。
          en: "The pattern is Ai, or is explained storey by storey."
      storey:
        passed:
          ja: "Ds は Ai 分布で定められ、Qu の外力分布 ({p.qu_pattern}) は適用条件を満たします。"
          en: "Ds is determined under the Ai pattern, and the pattern for Qu is one that this storey may use."
