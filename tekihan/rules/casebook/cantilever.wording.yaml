format: 2
words:
  moment: {ja: 元端モーメント M, en: root moment M}
  theta: θ
  delta1: δ1
  delta2: δ2
  delta3: δ3
  delta: δ
  creep: {ja: 変形増大係数, en: creep factor}
  sag: {ja: たわみ/跳ね出し長さ, en: deflection over projection}
  depth_ratio: {ja: せい/跳ね出し長さ, en: depth over projection}
  least_depth_ratio: {ja: 確認を省略できるせいの比, en: depth ratio that waives the check}
  held: {ja: 支持側の設計用モーメント, en: moment that the support is designed for}
  twist: {ja: 算入するねじりモーメント, en: torsion counted}
  role: {ja: 片持梁・片持床の別, en: beam or slab}
  length: {ja: 跳ね出し長さ, en: projection}
  depth: {ja: せい, en: depth}
  framed: {ja: 架構の部材, en: a member of the frame}
  _slab: {ja: 片持スラブ, en: a cantilever slab}
  _reported: {ja: 計算書の弾性たわみ, en: reported elastic deflection}
phrases:
  nothing_to_compare: {ja: 計算書の値とは照合していません, en: it was not compared with the report}
  deflects_too_far:
    ja: "先端たわみは {delta} (元端の回転 {delta1} + 元端固定のたわみ {delta2} + 元端の鉛直変位 {delta3}) で、変形増大係数 {creep} を乗じると跳ね出し長さの {sag} となり、1/250 を超えています。"
    en: "The tip deflects {delta} ({delta1} from root rotation, {delta2} with the root fixed, {delta3} from the root's displacement). With a creep factor of {creep} that is {sag} of the projection, over 1/250."
  stiffen_it:
    ja: 片持部材、控え部材または支持部材の剛性を高め、たわみを再検討してください。
    en: Stiffen the cantilever, its back span or its support, and check the deflection again.
  root_movement_left_out:
    ja: "計算書のたわみ {c.deflection} は、元端の回転と鉛直変位を含めた {delta} より小さい値です。"
    en: "The reported deflection, {c.deflection}, is under the {delta} that includes the root's rotation and displacement."
  include_the_support:
    ja: 支持部材の変形を含めてたわみを算定してください。
    en: Include the movement of the support in the deflection.
  designed_elsewhere:
    ja: "別途計算書「{list(said.document)}」によると申告されています。その内容は確認していません。"
    en: "The designer refers to a separate calculation, which was not checked: {list(said.document)}."
  shallow_beam:
    ja: "片持梁のせい {c.depth} は跳ね出し長さ {c.length} の {depth_ratio} で、{least_depth_ratio} 以下ですが、片持部材としてのたわみの検討がありません。"
    en: "The cantilever is {c.depth} deep, {depth_ratio} of its projection of {c.length} and so not over {least_depth_ratio}, but it has no deflection check as a cantilever."
  thin_slab:
    ja: "跳ね出し長さ {c.length} の片持床は、厚さが {c.length * least_depth_ratio} 以下ならたわみの確認が必要ですが (断面リストの最小は {c.depth})、その検討がありません。"
    en: "A cantilever slab that projects {c.length} needs a deflection check unless it is over {c.length * least_depth_ratio} thick (the thinnest listed is {c.depth}), and none is shown."
  no_deflection_check:
    ja: "跳ね出し長さ {c.length} の片持部材に、たわみの検討がありません。"
    en: "The cantilever projects {c.length}, and has no deflection check."
  support_too_weak:
    ja: "元端モーメント {moment} に対し、支持側は {held} (控え部材 {c.back_moment}、支持梁のねじり {twist}) でしか設計されていません。"
    en: "The root moment is {moment}, but its support is designed for only {held} ({c.back_moment} in the back span and {twist} in torsion)."
  design_the_support:
    ja: 控え梁、内側スラブまたは支持梁を、元端モーメントと釣り合う応力で設計してください。
    en: Design the back beam, the inner slab or the supporting beam for forces that balance the root moment.
  no_torsion_check:
    ja: 支持梁はねじり剛性が大きく元端モーメントの一部を負担しますが、ねじりの検討がありません。
    en: The supporting beam is stiff in torsion and so takes part of the root moment, but is not checked for it.
  show_torsion_check:
    ja: 支持梁のねじりに対する検討を示してください。
    en: Show the torsion check of the supporting beam.
  program_loads_joint:
    ja: 一貫計算プログラムは片持梁の応力を元端の節点に加えるため
    en: a design program applies a cantilever's forces to the joint at its root
  no_support_check:
    ja: "跳ね出し長さ {c.length} の片持部材の元端モーメントを受ける部材 (内側スラブ、控え梁、支持梁のねじり) の検討がありません。"
    en: "The cantilever projects {c.length}, and what takes its root moment (the inner slab, a back beam, or torsion in its support) is not checked."
rules:
  cantilever.required:
    title: {ja: 片持部材のある建物, en: A building with cantilevers}
  cantilever.deflection:
    title: {ja: 片持部材のたわみ, en: Deflection of a cantilever}
    about:
      ja: 跳ね出し長さを有効長さとします。せいが大きく告示の確認を省略できる部材は、1/250 を超えても要説明にとどめます。柱や支持梁の拘束を無視して求めた θ による超過も同様です。
      en: The projection is the effective length. A member deep enough for the notification to waive the check is only queried, as is an excess that rests on a θ which ignores a column or a stiff supporting beam.
    not_applicable: {ja: 片持部材は、申告にも配置にも見当たりません。, en: No cantilever is declared or laid out.}
    parts:
      listed:
        passed:
          ja: "せいは跳ね出し長さの {depth_ratio} で {least_depth_ratio} を超えており、告示のたわみの確認を要しません。"
          en: "The depth is {depth_ratio} of the projection, over {least_depth_ratio}, so the notification needs no deflection check."
        advice:
          ja: 元端の回転と鉛直変位を含めた、先端たわみの計算書を提出してください。
          en: Send the calculation of the tip deflection, with the root's rotation and displacement.
  cantilever.support:
    title: {ja: 片持部材を支える部材, en: What supports a cantilever}
    about:
      ja: M = MT + M' の釣合いを見ます。H形鋼の支持梁のねじり抵抗は算入しません。
      en: Checks M = MT + M'. An H-section's resistance to twisting is not counted.
    not_applicable: {ja: 片持部材は、申告にも配置にも見当たりません。, en: No cantilever is declared or laid out.}
    parts:
      listed:
        passed:
          ja: 元端モーメントは架構の応力解析に含まれています。
          en: The root moment is in the analysis of the frame.
        advice:
          ja: 元端モーメントに対する支持側の断面算定を提出してください。
          en: Send the check of the support for the root moment.
