format: 2
words:
  b: b
  depth: D
  span: {ja: スパン, en: span}
  width_left: {ja: 左側の有効幅, en: "effective width, left"}
  width_right: {ja: 右側の有効幅, en: "effective width, right"}
  phi: {ja: 採用した φ, en: φ used}
  flush: {ja: 下がりがない場合の φ, en: φ with flush slabs}
  dropped: {ja: 下がりを考慮した φ, en: φ with the drop}
  share: {ja: 下がる範囲/スパン, en: dropped length over span}
  exact: {ja: φ の精算値, en: exact φ}
  difference: {ja: 精算値との差, en: difference from the exact φ}
  exempt: {ja: 剛比 5 以上の基礎梁, en: a foundation beam with a stiffness ratio of 5 or more}
  stiff_foundation_beam:
    ja: 、柱に対する剛比が 5 以上の基礎梁なので
    en: this foundation beam is at least 5 times as stiff as the column
  small_difference: {ja: 小さく, en: it is small}
  both_sides: {ja: 両側の下がり, en: drop on both sides}
  one_side: {ja: 大きい側の下がり, en: larger drop}
  both_ratio: {ja: 両側の下がり/梁せい, en: drop on both sides over depth}
  one_ratio: {ja: 大きい側の下がり/梁せい, en: larger drop over depth}
  both_limit: {ja: 両側の下がりを無視できる限度, en: limit for both sides}
  one_limit: {ja: 片側の下がりを無視できる限度, en: limit for one side}
  drop_extent: {ja: 下がる範囲, en: extent of the drop}
  whole_span: {ja: スパン全長, en: the whole span}
  part_span: {ja: スパンの一部, en: part of the span}
  considered: {ja: φ に下がりを考慮, en: φ allows for the drop}
  foundation: {ja: 基礎梁, en: foundation beam}
  column_ratio: {ja: 柱に対する剛比, en: stiffness ratio to the column}
  all_spans_dropped: {ja: 全スパンで下がる, en: every span is dropped}
  drop: {ja: 床から梁天端まで, en: from the floor to the beam's top}
phrases:
  one_factor_for_all:
    ja: スラブによる剛性増大率を一律の略算値としています。
    en: One approximate factor is used for the slabs' stiffening.
  typed_in:
    ja: "床スラブによる剛性増大率を φ = {t.phi} と直接入力していますが、その根拠がありません。"
    en: "The slab's stiffening is typed in as φ = {t.phi}, with no basis shown."
  show_the_t_section:
    ja: 協力幅を用いた T 形断面の精算値との比較を提出してください。
    en: Send its comparison with the exact T-section.
  wider_than_art_8:
    ja: "スラブの片側の有効幅 {max(width_left, width_right)} が、RC規準 8条の上限 0.1L = {_widest} を超えています。"
    en: "The slab's effective width on one side, {max(width_left, width_right)}, is over the 0.1L = {_widest} of art. 8."
  another_depth:
    ja: "剛性増大率は梁せい {depth} で求められていますが、断面表では {section.depth} です。"
    en: "The factor is worked for a depth of {depth}, but the section list has {section.depth}."
  far_from_exact:
    ja: "剛性増大率を φ = {s.phi} としていますが、スラブ付き断面の精算値は {exact} で、{difference} の差があります。"
    en: "φ is taken as {s.phi}, but the section with its slabs gives {exact}, a difference of {difference}."
  both_slabs_drop:
    ja: "{drop_extent:word}で両側のスラブが {s.both_sides} (梁せいの {both_ratio}) 下がり、無視できる {both_limit} を超えています。下がりを考慮した φ は {s.dropped} ですが、{s.phi} としています。"
    en: "Both slabs drop {s.both_sides} ({both_ratio} of the depth) over {drop_extent:word}, past the {both_limit} that may be ignored. With the drop φ is {s.dropped}, but {s.phi} is used."
  one_slab_drops:
    ja: "{drop_extent:word}で片側のスラブが {s.one_side} (梁せいの {one_ratio}) 下がり、無視できる {one_limit} を超えています。下がりを考慮した φ は {s.dropped} ですが、{s.phi} としています。"
    en: "One slab drops {s.one_side} ({one_ratio} of the depth) over {drop_extent:word}, past the {one_limit} that may be ignored. With the drop φ is {s.dropped}, but {s.phi} is used."
  drops_in_some_spans:
    ja: "一部のスパンでスラブが {s.one_side} 下がっています。100 mm 程度以上の下がりでは、他の部材の曲げモーメントが危険側になることがあります。"
    en: "The slab drops {s.one_side} in some spans only. From about 100 mm, that can leave other members' moments on the unsafe side."
  girder_above_the_floor:
    ja: "梁天端が床より {drop} (梁せい {section.depth} の {one_ratio}) 高く、スラブ下がりを無視できる範囲 (両側 5 %、片側 10 %) を超えるおそれがあります。計算書からは、剛性への考慮を確認できません。"
    en: "The beam's top is {drop} above the floor ({one_ratio} of its depth of {section.depth}), which may be past the drop that can be neglected (5 % on both sides, 10 % on one). The report does not show that the stiffness allows for it."
  show_the_dropped_section:
    ja: スラブの取り付く高さと、それを考慮した剛性増大率を示してください。
    en: Show the level of the slab, and the stiffness factor that allows for it.
rules:
  stiffness.slab-required:
    title: {ja: 剛性増大率の略算・スラブ下がり, en: A uniform φ or dropped slabs}
  stiffness.slab:
    title: {ja: スラブによる梁の剛性増大率, en: Slab stiffening of a beam}
    about:
      ja: スラブが下がる梁は、下がりの有無どちらの精算値に近くてもよいものとし、下がりの扱いは stiffness.slab-drop で見ます。
      en: With a dropped slab, φ may match the exact value with or without the drop; stiffness.slab-drop judges which is due.
    advice:
      ja: 精算値を用いて応力を再計算するか、この差が断面算定に影響しないことを説明してください。
      en: Rerun the analysis with the exact value, or explain why the difference does not affect the section checks.
    not_applicable:
      ja: スラブによる剛性増大率の求め方の記載がありません。
      en: How slabs stiffen the beams is not stated.
    parts:
      factor:
        advice:
          ja: 精算値を用いて応力を再計算するか、この差が断面算定に影響しないことを説明してください。
          en: Rerun the analysis with the exact value, or explain why the difference does not affect the design.
        passed:
          ja: "φ = {s.phi} と精算値 {exact} の差 {difference} は{_ground:word}、無視できます。"
          en: "φ = {s.phi} is {difference} from the exact {exact}, which may be ignored as {_ground:word}."
      method:
        passed:
          ja: スラブによる梁の剛性増大率を、一律の略算値ではなく協力幅から精算しています。
          en: The slabs' stiffening is worked from their effective widths, not taken as one approximate factor.
  stiffness.slab-drop:
    title: {ja: スラブ下がりと梁の剛性, en: Dropped slabs and beam stiffness}
    about:
      ja: 採用した φ が、下がりのない精算値よりも下がりを考慮した精算値に近ければ、考慮済みとします。スパンの 1/3 を超える下がりは全長として扱います。
      en: The drop counts as allowed for when φ is nearer the exact value with it than without. A drop over more than a third of the span counts as whole.
    advice:
      ja: スラブ下がりを考慮した剛性で応力を再計算するか、隣接する部材を含めて断面に余裕があることを示してください。
      en: Rerun the analysis with the drop in the stiffness, or show that this and the neighbouring members have the margin for it.
    not_applicable:
      ja: スラブ下がりは、申告にも梁のレベルにも見当たりません。
      en: No dropped slab is declared, or shown by the girders' levels.
    parts:
      stated:
        passed:
          ja: "スラブの下がり {s.one_side} (梁せいの {one_ratio}) は、無視できる範囲であるか、φ = {s.phi} に考慮されています。"
          en: "The slab's drop of {s.one_side} ({one_ratio} of the depth) is negligible, or is allowed for in φ = {s.phi}."
