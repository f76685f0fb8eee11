format: 2
words:
  kappa: κ
  phi: φ
  bj: bj
  dj: Dj
  vju: Vju
  joint_factor: α
  qdu: QDu
  joint_demand: α·QDu
  _strength: Vju
  _alpha: α
  least_vju: {ja: "柱の断面による Vju", en: "Vju by the column's section"}
  shape: {ja: "形状", en: "shape"}
  firm: {ja: "不適合", en: "it fails"}
  open: {ja: "判定不能", en: "undecided"}
phrases:
  joint_is_short:
    ja: "{j.direction} 加力時に、接合部のせん断終局強度 Vju = {_strength} が設計用せん断力 {joint_demand} (α = {joint_factor}) を下回っています。"
    en: "Under {j.direction} loading the joint's strength, Vju = {_strength}, is under its design shear, {joint_demand} (α = {joint_factor})."
  vju_is_overstated:
    ja: "計算書の Vju = {j.vju} が、再計算値 {vju} (κ = {kappa}、φ = {phi}、bj = {bj}) より大きくなっています。"
    en: "The reported Vju, {j.vju}, is over the recomputed {vju} (κ = {kappa}, φ = {phi}, bj = {bj})."
  show_joint:
    ja: 接合部の形状、直交梁の有無、bj、Dj を示してください。
    en: "Show the joint's shape, its transverse beams, bj and Dj."
  reported_as_ng:
    ja: 計算書では NG とされています (再計算では不足を確認できません)。
    en: "The report marks it NG, which the recomputation does not confirm."
  customary_factor:
    ja: "保証設計の慣用値"
    en: "the customary value in the guarantee design"
  joint_is_larger_than_column:
    ja: "接合部の bj = {bj}、Dj = {dj} または Fc が直下の柱の断面を上回っています。柱の断面によると Vju = {ours.least_vju} で、設計用せん断力 {joint_demand} に足りません。"
    en: "Its bj = {bj}, Dj = {dj} or Fc is more than the column beneath has. By that column Vju = {ours.least_vju}, under the design shear, {joint_demand}."
  factor_is_raised:
    ja: "計算書の α は {_alpha} ですが、保証設計の慣用値 {joint_factor} で検討しています。"
    en: "The report has α = {_alpha}; the customary {joint_factor} is used here."
rules:
  joint.shear:
    title:
      ja: 柱梁接合部のせん断
      en: Shear in beam-column joints
    about:
      ja: 保証設計で不足する接合部は、取り付く柱を FD として部材種別に反映します。形状や寸法は、同じ接合部のほかの行からも取ります。
      en: A joint that falls short at the mechanism makes its columns FD in the ranks. Its shape and sizes may come from its other rows.
    advice:
      ja: 柱の断面や梁主筋の定着長さを見直すか、取り付く柱を FD 部材として Ds を算定してください。
      en: Enlarge the column or lengthen the beam bars' anchorage; otherwise take its columns as FD for Ds.
    not_applicable:
      ja: 保有水平耐力計算 (ルート3) の RC部材の保証設計の検討です。
      en: "It is for the guarantee design of RC members on route 3."
    parts:
      shear:
        passed:
          ja: "Vju = {vju} は設計用せん断力 {joint_demand} 以上です。"
          en: "Vju = {vju} covers the design shear, {joint_demand}."
  joint.columns:
    title: {ja: 接合部に取り付く柱, en: "The columns at a joint that falls short"}
