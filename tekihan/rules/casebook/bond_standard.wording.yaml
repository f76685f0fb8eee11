format: 2
words:
  rc2010: {ja: RC規準2010, en: the 2010 RC standard}
  rc2018: {ja: RC規準2018, en: the 2018 RC standard}
  ductility: {ja: 靭性指針, en: the ductility guideline}
  commentary: {ja: 技術基準解説書, en: the technical commentary}
  both: {ja: 両端, en: both ends}
  one: {ja: 一端, en: one end}
  neither: {ja: 降伏しない, en: neither}
  arakawa: {ja: 荒川式, en: "Arakawa's formula"}
  vbu: {ja: せん断信頼強度 Vbu, en: Vbu}
  deep_beam: {ja: せいの大きい梁の緩和 (解16.6～16.8式), en: the relief for deep beams}
  standard: {ja: 適用する規準, en: standard applied}
  method: {ja: 検討方法, en: method}
  yielding: {ja: 曲げ降伏する端部, en: ends that yield}
  has_cut_off: {ja: カットオフ筋がある, en: bars are cut off}
  relief: {ja: 認められる検討方法, en: method allowed}
  shear_margin: {ja: せん断耐力の余裕, en: margin of shear strength}
  declared: {ja: 規準の申告, en: standard is declared}
  settled: {ja: 降伏状態の記載, en: yielding is stated}
  uncracked: {ja: せん断ひび割れなし, en: no shear crack}
  brittle: {ja: すでに FD, en: FD already}
  _adopted: {ja: 建物の規準, en: the building's standard}
  _agrees: {ja: 建物の規準と同じ, en: it is the building's standard}
  _named: {ja: 規準が示されている, en: a standard is named}
  _belongs: {ja: その規準の方法である, en: the method belongs to the standard}
phrases:
  beam_checked_others:
    ja: "この梁の付着割裂は{m.standard:word}で検討されており、ほかの梁の{_adopted:word}と規準が混在しています。"
    en: "This beam is checked by {m.standard:word}, and others by {_adopted:word}."
  redo_check_one:
    ja: いずれか一つの規準に統一して検討し直してください。
    en: Redo the check with one standard throughout.
  not_method_so:
    ja: "{method:word}による検討は{standard:word}の方法ではなく、規準が混在しています。"
    en: "{method:word} is not a method of {standard:word}, so standards are mixed."
  cannot_stand_bond:
    ja: "カットオフ筋がある梁では、{method:word}を付着割裂の検討に用いることはできません。"
    en: "{method:word} cannot stand in for the bond check where bars are cut off."
  show_check_bond:
    ja: 付着応力度による検討を示してください。
    en: Show the check on the bond stress itself.
  under_standard_excuses:
    ja: "RC規準2018 で{method:word}により付着の検討を省略できるのは、曲げ降伏しないことを確かめた梁だけです。"
    en: "Under the 2018 standard, {method:word} excuses only a beam that is shown not to yield."
  arakawa_strength_short:
    ja: "荒川式によるせん断耐力が設計用せん断力を {-shear_margin} 下回っており、付着の検討の代わりになりません。"
    en: "The Arakawa strength is {-shear_margin} short of the design shear, so it cannot stand in for the bond check."
  rank_table_shows:
    ja: "付着の検討で想定した曲げ降伏より多くのヒンジが、部材種別の表に示されています。ヒンジの位置に合わせて検討しました。"
    en: "The rank table shows more hinges than the bond check assumes. The hinges were used."
  use_stress_state:
    ja: 崩壊形と整合する応力状態で検討してください。
    en: Use the stress state of the mechanism.
  no_standard_named:
    ja: 付着割裂の検討規準が示されていません。
    en: No standard is named for bond splitting.
  beams_ranked_fa:
    ja: 梁を FA～FC としていますが、保証設計で付着割裂破壊を検討しない設定になっており、終局時の検討に用いた規準も示されていません。
    en: Beams are ranked FA to FC, but the guarantee is set to skip bond splitting, and no standard is named for it.
  say_rc_rc:
    ja: RC規準2010、RC規準2018、靭性指針のどれで付着割裂破壊が生じないことを確かめたのか示してください。
    en: Say by which of RC規準2010, RC規準2018 and 靭性指針 splitting was ruled out.
  ultimate_bond_check:
    ja: "終局時の付着の検討は{standard:word}とされていますが、断面算定の付着は別の年版で計算されています。"
    en: "The ultimate bond check follows {standard:word}, but the section checks use another edition."
  beams_marked_ranked:
    ja: "FA～FC とされた梁のうち、符号 {list(gaps.mark)} ({list(gaps.storey)}) には付着割裂の検討がありません。"
    en: "Beams marked {list(gaps.mark)} ({list(gaps.storey)}) are ranked FA to FC but have no bond check."
  add_their_checks:
    ja: これらの梁の検討を追加するか、省略できる理由を示してください。
    en: "Add their checks, or say why they can be left out."
rules:
  bond.standard:
    title:
      ja: 付着割裂の検討に用いる規準
      en: The standard used against bond splitting
    about:
      ja: 規準は建物全体で一つにします。申告がなければ RC規準2018 で試算し、不足は要説明にとどめて部材種別には反映しません。
      en: One standard throughout. If none is declared, RC規準2018 is tried, and a shortfall is a query that leaves the ranks alone.
    parts:
      beam:
        passed:
          ja: "{standard:word}による検討方法に矛盾はありません。"
          en: "The method is consistent with {standard:word}."
      building:
        passed:
          ja: "付着割裂の検討規準として{standard:word}が示されています。"
          en: "The bond check is declared to follow {standard:word}."
