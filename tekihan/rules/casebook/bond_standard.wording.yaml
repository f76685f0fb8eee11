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
  _by_2010: {ja: RC規準2010 と技術基準解説書, en: the 2010 standard and the commentary}
phrases:
  blank_claims_no_relief:
    ja: 空欄は付着応力度による検討を表すため
    en: a blank stands for the check on the stress itself
  trial_only:
    ja: 規準の申告がないための試算で、部材種別には反映しません
    en: none is declared, so this is a trial that leaves the ranks alone
  both_is_worst: {ja: 付着に最も厳しい状態, en: the most severe for bond}
  standards_mixed:
    ja: "この梁の付着割裂は{m.standard:word}で検討されており、ほかの梁の{_adopted:word}と規準が混在しています。"
    en: "This beam is checked by {m.standard:word}, and others by {_adopted:word}."
  use_one_standard:
    ja: いずれか一つの規準に統一して検討し直してください。
    en: Redo the check with one standard throughout.
  method_of_another_standard:
    ja: "{method:word}による検討は{standard:word}の方法ではなく、規準が混在しています。"
    en: "{method:word} is not a method of {standard:word}, so standards are mixed."
  bars_are_cut_off:
    ja: "カットオフ筋がある梁では、{method:word}を付着割裂の検討に用いることはできません。"
    en: "{method:word} cannot stand in for the bond check where bars are cut off."
  check_the_stress:
    ja: 付着応力度による検討を示してください。
    en: Show the check on the bond stress itself.
  only_if_elastic:
    ja: "RC規準2018 で{method:word}により付着の検討を省略できるのは、曲げ降伏しないことを確かめた梁だけです。"
    en: "Under the 2018 standard, {method:word} excuses only a beam that is shown not to yield."
  arakawa_is_short:
    ja: "荒川式によるせん断耐力が設計用せん断力を {-shear_margin} 下回っており、付着の検討の代わりになりません。"
    en: "The Arakawa strength is {-shear_margin} short of the design shear, so it cannot stand in for the bond check."
  more_hinges:
    ja: "付着の検討では曲げ降伏を「{m.yielding:word}」としていますが、部材種別の表のヒンジは「{yielding:word}」です。ヒンジに合わせて検討しました。"
    en: "The bond check takes yielding at {m.yielding:word}, but the rank table shows hinges at {yielding:word}. The hinges were used."
  use_the_mechanism:
    ja: 崩壊形と整合する応力状態で検討してください。
    en: Use the stress state of the mechanism.
  longer_than_the_beam:
    ja: "付着の検討の内法長さ {m.clear_length} が、大梁配置の長さ {_longest} を超えています。短い方で検討しました。"
    en: "The clear length in the bond check, {m.clear_length}, is over the girder's {_longest}. The shorter was used."
  no_standard:
    ja: 付着割裂の検討規準が示されていません。
    en: No standard is named for bond splitting.
  splitting_skipped:
    ja: 梁を FA～FC としていますが、保証設計で付着割裂破壊を検討しない設定になっており、終局時の検討に用いた規準も示されていません。
    en: Beams are ranked FA to FC, but the guarantee is set to skip bond splitting, and no standard is named for it.
  name_the_standard:
    ja: RC規準2010、RC規準2018、靭性指針のどれで付着割裂破壊が生じないことを確かめたのか示してください。
    en: Say by which of RC規準2010, RC規準2018 and 靭性指針 splitting was ruled out.
  two_editions:
    ja: "終局時の付着の検討は{standard:word}とされていますが、断面算定の付着は{options.standard:word}で計算されています。"
    en: "The ultimate bond check follows {standard:word}, but the section checks use {options.standard:word}."
  marks_left_out:
    ja: "FA～FC とされた梁のうち、符号 {list(gaps.mark)} ({list(gaps.storey)}) には付着割裂の検討がありません。"
    en: "Beams marked {list(gaps.mark)} ({list(gaps.storey)}) are ranked FA to FC but have no bond check."
  add_the_marks:
    ja: これらの梁の検討を追加するか、省略できる理由を示してください。
    en: "Add their checks, or say why they can be left out."
rules:
  bond.standard:
    title: {ja: 付着割裂の検討に用いる規準, en: The standard used against bond splitting}
    about:
      ja: 規準は建物全体で一つにします。断面算定で RC規準の安全性の検定を行っていれば、その年版を採用したものとします。どちらもなければ RC規準2018 で試算し、部材種別には反映しません。
      en: One standard throughout. A safety check by the RC standard among the section checks declares that edition. With neither, RC規準2018 is tried, and leaves the ranks alone.
    advice:
      ja: 付着の検討に用いた条件を確かめ、訂正した検討を提出してください。
      en: Confirm what the bond check assumes, and send it corrected.
    not_applicable: {ja: FA～FC とされた RC の梁がありません。, en: No RC beam is ranked FA to FC.}
    parts:
      beam:
        passed:
          ja: "{standard:word}による検討方法に矛盾はありません。"
          en: "The method is consistent with {standard:word}."
      building:
        passed:
          ja: "付着割裂の検討規準として{standard:word}が示されています。"
          en: "The bond check is declared to follow {standard:word}."
