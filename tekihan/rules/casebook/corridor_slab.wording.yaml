format: 2
words:
  width: {ja: 置換梁の幅 (3/4)ly, en: equivalent width (3/4)ly}
  shear_span: {ja: シアスパン a, en: shear span a}
  a_d: a/D
  pt: pt
  alpha_y: αy
  moment: {ja: 検討用曲げモーメント, en: moment checked}
  _tested: {ja: a/D が実験の範囲 (2～5) 内, en: a/D is within the tested 2 to 5}
  start: {ja: 始端の通り, en: from grid line}
  end: {ja: 終端の通り, en: to grid line}
phrases:
  not_checked:
    ja: 中廊下スラブは地震時に境界梁のように変形しますが、その応力が検討されていません。
    en: In an earthquake the corridor slab bends like a coupling beam, but its stresses are not checked.
  choose_a_method:
    ja: スラブを梁に置換して解析するか、両側の柱の節点回転角と鉛直変位差を強制変形として与えて検討してください。
    en: Model the slab as a beam, or impose the columns' joint rotations and vertical offset on it.
  double_curvature:
    ja: 逆対称曲げとして廊下のスパンの 1/2
    en: half the corridor's span, as in double curvature
  width_differs:
    ja: "置換梁の幅を {s.width} としていますが、RC規準 11条の考え方では (3/4)ly = {width} です。"
    en: "The equivalent beam is {s.width} wide, where art. 11 of the AIJ standard gives (3/4)ly = {width}."
  revise_the_width:
    ja: 置換梁の幅を見直すか、その根拠を示してください。
    en: "Revise the width, or show its basis."
  outside_the_tests:
    ja: "a/D = {a_d} は、剛性低下率 αy の式の基となる実験の範囲 (2～5) の外です。10 程度以上では本来適用できません。"
    en: "a/D = {a_d} is outside the tests behind the formula for αy (2 to 5). From about 10 it does not apply at all."
  analyse_the_section:
    ja: ひび割れを考慮した断面解析で曲げモーメントと回転角の関係を定めるか、式を用いてよい理由を説明してください。
    en: Take the moment-rotation relation from a cracked-section analysis, or explain why the formula will do.
  too_soft:
    ja: "剛性低下率を {s.alpha_y} としていますが、式による αy は {alpha_y} で、スラブの応力を小さく見積もっています。"
    en: "The stiffness is reduced to {s.alpha_y}, but the formula gives αy = {alpha_y}, so the slab's stresses are underestimated."
  revise_the_softening:
    ja: 剛性低下率を見直すか、その根拠を示してください。
    en: "Revise the reduction, or show its basis."
  elastic_only:
    ja: スラブの剛性が架構に大きく影響するのに、弾性解析によっています。他の部材のひび割れで置換梁の応力が増える可能性があります。
    en: The slab's stiffness matters much to the frame, yet the analysis is elastic. Cracking elsewhere may raise the slab's moments.
  analyse_inelastically:
    ja: ひび割れによる剛性低下を評価した弾塑性解析で確認してください。
    en: Confirm it with an inelastic analysis that follows the cracking.
  bottom_not_anchored:
    ja: 梁とみなした幅のスラブは端部で正負の曲げを受けますが、下端筋が定着されていません。
    en: "The width taken as a beam is bent both ways at its ends, but its bottom bars are not anchored."
  anchor_the_bottom:
    ja: その範囲のスラブ下端筋を定着してください。
    en: Anchor the bottom bars over that width.
  moment_over:
    ja: "スラブの曲げモーメント {moment} が許容曲げモーメント {s.allowable} を超えています。"
    en: "The slab's moment, {moment}, is over the allowable {s.allowable}."
  revise_the_slab:
    ja: スラブ厚または配筋を見直してください。強制変形による検討で超える場合は、梁に置換して解析してください。
    en: Revise the slab's thickness or bars. If the moment comes from imposed displacements, model the slab as a beam.
  wider_than_the_column:
    ja: "断面算定の有効幅 {s.design_width} が柱幅 {s.column_width} を超えています。"
    en: "The section check uses a width of {s.design_width}, more than the column's {s.column_width}."
  use_column_width:
    ja: 有効幅を柱幅とするか、その根拠を示してください。
    en: "Use the column's width, or show the basis for more."
  bars_not_anchored:
    ja: 柱内に定着できない主筋について、直交梁への定着長さが確保されていません。
    en: The bars that miss the column are not fully anchored in the transverse beam.
  anchor_the_bars:
    ja: 主筋を柱内に定着するか、直交梁への定着長さを確保してください。
    en: "Anchor the bars in the column, or fully in the beam."
  no_torsion_check:
    ja: 主筋の一部を直交梁に定着していますが、直交梁のねじりの検討がありません。
    en: "Some bars are anchored in the transverse beam, which is not checked for torsion."
  show_torsion_check:
    ja: 直交梁のねじりに対する検討を示してください。
    en: Show the torsion check of the transverse beam.
  no_reserve:
    ja: スラブ両端の早期のひび割れ・降伏が懸念されますが、それに対する配慮がありません。
    en: "The slab's ends may crack or yield early, and nothing allows for that."
  give_a_reserve:
    ja: スラブ中央の下端筋に十分な余力を確保するなどの配慮をしてください。
    en: "Give the midspan bottom bars an ample reserve, or take a like measure."
rules:
  slab.corridor-required:
    title: {ja: 梁のない中廊下, en: A corridor with no beams}
  slab.corridor:
    title: {ja: 中廊下スラブ, en: Corridor slabs}
    not_applicable:
      ja: 梁のない中廊下は、申告にも大梁配置にも見当たりません。
      en: No corridor without girders is declared, or shown by the girders' layout.
    parts:
      method:
        passed:
          ja: "中廊下スラブは「{s.method}」により検討されています。"
          en: "The corridor slab is checked as an equivalent beam or under imposed displacements."
