format: 2
words:
  subject.support: {ja: 支点, en: support}
  table: {ja: 表, en: table}
  long: {ja: 長期, en: long term}
  axial: {ja: 支点の軸力, en: load on the support}
  per_pile: {ja: 杭1本の軸力, en: load on one pile}
  counted: {ja: 杭本数が示されている, en: the piles are counted}
  allowable: {ja: 許容支持力, en: allowable load}
  uplift: {ja: 許容引抜き抵抗力, en: allowable uplift}
  resistance: {ja: 許容引抜き抵抗力, en: allowable uplift}
  doubt: {ja: 疑義, en: doubt}
  long_term: {ja: 長期の最大軸力, en: largest long-term load}
  short_term: {ja: 短期の最大軸力, en: largest short-term load}
  long_place: {ja: 長期で最大の位置, en: its place in the long term}
  short_place: {ja: 短期で最大の位置, en: its place in the short term}
  least: {ja: 最小の軸力, en: least load}
  pull: {ja: 杭1本の引抜き力, en: pull on one pile}
  largest: {ja: 最大の杭頭モーメント, en: largest pile-head moment}
  typed: {ja: 直接入力した支点の数, en: supports typed in}
  unlevered: {ja: Q·h を加えていない支点の数, en: supports without Q·h}
  longest: {ja: h の最大, en: largest h}
phrases:
  one_pile: {ja: 支点の軸力を杭1本で受けるとするため, en: one pile takes the whole support}
  over_the_allowable:
    ja: "{p.case} で杭1本の軸力 {p.per_pile} が許容支持力 {p.allowable} を超えています。"
    en: "Under {p.case}, one pile takes {p.per_pile}, over its allowable {p.allowable}."
  no_allowable: {ja: 杭の許容支持力が示されていません。, en: No allowable load is given for the piles.}
  largest_long_term:
    ja: "杭1本の軸力は長期で最大 {long_term} ({long_place}) です。"
    en: "One pile takes up to {long_term} in the long term ({long_place})."
  largest_short_term:
    ja: "短期では最大 {short_term} ({short_place}) です。"
    en: "In the short term one takes up to {short_term} ({short_place})."
  in_tension:
    ja: "{case} で、基礎自重を含む軸力が {least} となり、杭に引抜きが生じます。"
    en: "Under {case} the load with the footing's weight is {least}, so the piles are in tension."
  within_the_uplift:
    ja: "{case} の引抜き力は杭1本あたり {pull} で、許容引抜き抵抗力 {resistance} 以下です。"
    en: "Under {case} one pile is pulled by {pull}, within its allowable {resistance}."
  over_the_uplift:
    ja: "杭1本の引抜き力 {pull} が許容引抜き抵抗力 {resistance} を超えています。"
    en: "One pile is pulled by {pull}, over its allowable {resistance}."
  hold_it_down:
    ja: 杭の本数・仕様または基礎の重量を見直してください。
    en: Revise the number or kind of piles, or the footing's weight.
  none_returned:
    ja: 杭基礎ですが、杭頭モーメントの基礎梁への曲げ戻しが示されていません。
    en: The building is on piles, and no pile-head moment is shown as returned to the foundation beams.
  typed_in:
    ja: "杭頭モーメントを {typed} か所の支点で直接入力しています (最大 {largest})。"
    en: "The pile-head moment is typed in at {typed} support(s), up to {largest}."
  no_lever_arm:
    ja: "杭頭から基礎梁心まで 最大 h = {longest} ありますが、{unlevered} か所で曲戻しモーメントに Q·h が見込まれていません。"
    en: "The pile heads are up to {longest} below the beams' centre, yet Q·h is not added at {unlevered} support(s)."
  declared:
    ja: "「{list(said.document)}」によると申告されています。"
    en: "The designer refers to: {list(said.document)}."
rules:
  pile.scope:
    title: {ja: 直接基礎で不要な表, en: Tables that spread footings do without}
  pile.forces:
    title: {ja: 杭1本の軸力, en: Load on each pile}
  pile.bearing:
    title: {ja: 杭の支持力, en: Bearing of the piles}
    about:
      ja: 許容支持力は入力値です。告示1113号の式による再計算はしません。
      en: The allowable load is an input. It is not recomputed by notification 1113.
    not_applicable: {ja: 杭基礎ではありません。, en: The building is not on piles.}
    parts:
      stated:
        passed:
          ja: "{p.case} の杭1本の軸力 {p.per_pile} は許容支持力 {p.allowable} 以下です。"
          en: "Under {p.case}, one pile takes {p.per_pile}, within its allowable {p.allowable}."
        advice: {ja: 杭の本数・径または支持層を見直してください。, en: "Revise the number or size of piles, or their bearing stratum."}
      unstated:
        advice:
          ja: 地盤調査に基づく長期・短期の許容支持力の算定と、軸力との比較を示してください。
          en: Send the allowable loads, long and short term, from the soil report, and compare them with these.
  pile.uplift:
    title: {ja: 杭の引抜き, en: Uplift of the piles}
    passed:
      ja: "どのケースでも圧縮です (最小 {least}、{case})。"
      en: "It is in compression in every case; the least is {least} ({case})."
    advice:
      ja: 杭の許容引抜き抵抗力と、杭体・杭頭接合部の引張に対する検討を示してください。
      en: Send the piles' allowable uplift, and the check of the pile and its head in tension.
    not_applicable: {ja: 杭基礎ではありません。, en: The building is not on piles.}
  pile.head-doubts:
    title: {ja: 支点ごとの杭頭モーメント, en: Pile-head moments by support}
    advice: {ja: 杭頭モーメントの表を補ってください。, en: Complete the table of pile-head moments.}
  pile.head-moment:
    title: {ja: 杭頭モーメントの曲げ戻し, en: Pile-head moments}
    advice:
      ja: 杭の水平抵抗の計算書と、Q·h を含む曲げ戻しモーメントで基礎梁を設計していることを示してください。
      en: Send the piles' lateral calculation, and show that the foundation beams take the head moments with Q·h.
    not_applicable: {ja: 杭基礎ではありません。, en: The building is not on piles.}
    parts:
      given:
        passed:
          ja: "杭頭モーメント (最大 {largest}) を、Q·h を加えて基礎梁に曲げ戻しています。"
          en: "The pile-head moments, up to {largest}, are returned to the beams with Q·h."
