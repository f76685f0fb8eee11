format: 2
words:
  subject.jsce_structure: {ja: 構造物, en: structure}
  subject.jsce_member: {ja: 部材, en: member}
  k0: k0
  kh: {ja: 式(9.3.1)の kh, en: kh by eq. 9.3.1}
  kh_earth: {ja: 土圧に用いる震度, en: coefficient for earth pressure}
  nu1_guide: {ja: ν1 の目安, en: guide value of ν1}
  nu2_guide: {ja: ν2 の目安, en: guide value of ν2}
  nu4_guide: {ja: ν4 の目安, en: guide value of ν4}
  ductility_ratio: δ/δy
  most: {ja: δ/δy の上限, en: greatest δ/δy}
  shear_safety: Vyd/Vd
  flexural_safety: Mud/Md
  increase: {ja: 部材係数の割増し, en: increase in the member factor}
  _slight_at_most: {ja: 目標は軽微な損傷以下, en: the target is slight damage at most}
  nu5_guide: {ja: ν5 の目安, en: suggested ν5}
phrases:
  old_edition:
    ja: コンクリート標準示方書の旧版 (1986年版とみられる) の9章で確認しています。現行の示方書や道路橋示方書への適合は確認していません。
    en: The checks follow chapter 9 of an old edition of the JSCE specification, apparently of 1986. No current specification is checked.
  usual_k0: {ja: 一般に 0.2 としてよいとされているため, en: the text allows 0.2 in general}
  kh_too_low:
    ja: "設計水平震度 {c.kh} が、ν1·ν2·ν3·ν4·ν5·k0 = {c.nu1}×{c.nu2}×{c.nu3}×{c.nu4}×{c.nu5}×{k0} = {kh} を下回っています。"
    en: "kh = {c.kh} is under ν1·ν2·ν3·ν4·ν5·k0 = {c.nu1}×{c.nu2}×{c.nu3}×{c.nu4}×{c.nu5}×{k0} = {kh}."
  k0_too_low:
    ja: "標準水平震度 k0 = {k0} が一般の値 0.2 を下回っています。"
    en: "k0 = {k0} is under the usual 0.2."
  nu1_out_of_range:
    ja: "ν1 = {c.nu1} が一般の範囲 0.7～1.0 の外です。"
    en: "ν1 = {c.nu1} is outside the usual 0.7 to 1.0."
  nu2_out_of_range:
    ja: "ν2 = {c.nu2} が一般の範囲 0.9～1.2 の外です。"
    en: "ν2 = {c.nu2} is outside the usual 0.9 to 1.2."
  nu3_out_of_range:
    ja: "ν3 = {c.nu3} が規定の範囲 0.5～2.0 の外です。"
    en: "ν3 = {c.nu3} is outside 0.5 to 2.0."
  nu4_out_of_range:
    ja: "ν4 = {c.nu4} が一般の範囲 0.4～1.0 の外です。"
    en: "ν4 = {c.nu4} is outside the usual 0.4 to 1.0."
  under_the_proviso:
    ja: "ν4 = {c.nu4}、ν3·ν4 = {c.nu3 * c.nu4} で、ただし書の下限 0.5 を下回るものがあります (下限がどちらにかかるかは本文から確定できません)。"
    en: "Of ν4 = {c.nu4} and ν3·ν4 = {c.nu3 * c.nu4}, one is under the proviso's 0.5; the text does not settle which it bounds."
  nu5_out_of_range:
    ja: "ν5 = {c.nu5} が規定の範囲 0.7～1.0 の外です。"
    en: "ν5 = {c.nu5} is outside 0.7 to 1.0."
  nu1_under_guide:
    ja: "ν1 = {c.nu1} が、地震活動度「{c.seismicity}」の目安 {nu1_guide} を下回っています。"
    en: "ν1 = {c.nu1} is under the {nu1_guide} suggested for {c.seismicity} seismicity."
  nu2_under_guide:
    ja: "ν2 = {c.nu2} が、{c.ground}地盤の目安 {nu2_guide} を下回っています。"
    en: "ν2 = {c.nu2} is under the {nu2_guide} suggested for ground class {c.ground}."
  nu5_under_guide:
    ja: "ν5 = {c.nu5} として設計震度を低減していますが、ν5 は一般に 1.0 がよく、示された主部材以外の耐震効果に対する目安は {nu5_guide} です。"
    en: "ν5 = {c.nu5} lowers the coefficient, but it should generally be 1.0, and the stated effect of secondary members suggests {nu5_guide}."
  earth_too_low:
    ja: "地震時土圧の震度 {c.kh_earth} が、ν1·ν2·k0 = {kh_earth} を下回っています。"
    en: "The coefficient for earth pressure, {c.kh_earth}, is under ν1·ν2·k0 = {kh_earth}."
  water_too_low:
    ja: "地震時動水圧の震度 {c.kh_water} が、構造物の設計水平震度 {kh} を下回っています。"
    en: "The coefficient for water pressure, {c.kh_water}, is under the structure's {kh}."
  vertical_too_low:
    ja: "設計鉛直震度 {c.kv} が、設計水平震度の 1/2 ({kh / 2}) を下回っています。"
    en: "The vertical coefficient, {c.kv}, is under half the horizontal one ({kh / 2})."
  beyond_the_target:
    ja: "最大応答変位 {r.displacement} は降伏変位の {ductility_ratio} 倍で、目標「{r.target}」に対応する {most}δy を超えています。"
    en: "The peak displacement, {r.displacement}, is {ductility_ratio} times that at yield, over the {most}δy for the target damage level ({r.target})."
  nu4_under_guide:
    ja: "ν4 = {c.nu4} が、目標「{r.target}」の目安 {nu4_guide} を下回っています。"
    en: "ν4 = {c.nu4} is under the {nu4_guide} suggested for the target damage level ({r.target})."
  target_too_heavy:
    ja: "目標を「{r.target}」としていますが、一般の土木構造物では「軽微な損傷」以下がよいとされています。"
    en: "The target is {r.target} damage, where slight damage at most is recommended for ordinary civil structures."
  shear_comes_first:
    ja: "せん断の安全度 Vyd/Vd = {shear_safety} が、この部材で最も小さい曲げの安全度 Mud/Md = {flexural_safety} 以下で、せん断破壊が先行するおそれがあります。"
    en: "The safety in shear, Vyd/Vd = {shear_safety}, is not over the member's least safety in bending, Mud/Md = {flexural_safety}, so shear failure may come first."
  too_weak_in_shear:
    ja: "設計せん断耐力 {s.vyd} が設計せん断力 {s.vd} を下回っています。"
    en: "The shear capacity, {s.vyd}, is under the design shear, {s.vd}."
  too_weak_in_bending:
    ja: "設計曲げ耐力 {s.mud} が設計曲げモーメント {s.md} を下回っています。"
    en: "The flexural capacity, {s.mud}, is under the design moment, {s.md}."
  factor_too_small:
    ja: "せん断の部材係数 {s.factor} が、一般の場合 ({s.general_factor}) の {increase} 倍 = {increase * s.general_factor} を下回っています。"
    en: "The member factor for shear, {s.factor}, is under {increase} times the general {s.general_factor}, or {increase * s.general_factor}."
rules:
  jsce.edition:
    title: {ja: 土木学会示方書 (旧版) の適用, en: Use of the old JSCE specification}
    advice:
      ja: 旧版による理由 (既設構造物の当初設計の確認など) を示してください。
      en: "Say why the old edition applies, such as the review of an existing structure's original design."
    not_applicable: {ja: 土木学会示方書の適用が申告されていません。, en: The JSCE specification is not selected.}
  jsce.seismic-coefficient:
    title: {ja: 設計震度 (示方書の旧版), en: Seismic coefficient (old JSCE edition)}
    about:
      ja: ν3 の図は失われているため設計者の値を用います。ν4 のただし書は範囲と矛盾するため、ν4 と ν3·ν4 のどちらが 0.5 未満でも要説明とします。
      en: The figure for ν3 is lost, so the designer's value is used. The proviso on ν4 contradicts its range, so either ν4 or ν3·ν4 under 0.5 is queried.
    advice:
      ja: 震度を見直すか、その値とした根拠を示してください。この指摘は示方書の旧版によるものです。
      en: "Revise the coefficient, or give the reason for it. This finding rests on an old edition."
    passed:
      ja: "設計水平震度 {c.kh} は、旧版の式(9.3.1)による {kh} を満足します。"
      en: "kh = {c.kh} meets the {kh} of the old edition's eq. 9.3.1."
    not_applicable: {ja: 土木学会示方書の適用が申告されていません。, en: The JSCE specification is not selected.}
  jsce.damage-level:
    title: {ja: 被災の程度と応答変位 (示方書の旧版), en: Damage level and response (old JSCE edition)}
    advice:
      ja: 耐力を増すか、地震後の使用計画からみた目標の根拠を示してください。この指摘は示方書の旧版によるものです。
      en: "Add strength, or justify the target from the planned use after an earthquake. This finding rests on an old edition."
    passed:
      ja: "δ/δy = {ductility_ratio} は、旧版の「{r.target}」({most}δy) の範囲内です。"
      en: "δ/δy = {ductility_ratio} is within the old edition's {most}δy for the target damage level ({r.target})."
    not_applicable: {ja: 土木学会示方書の適用が申告されていません。, en: The JSCE specification is not selected.}
  jsce.shear-margin:
    title: {ja: せん断に対する安全度 (示方書の旧版), en: Margin in shear (old JSCE edition)}
    about:
      ja: 耐力は設計者の値を用います。塑性変形を考慮する範囲の 1.5 倍は、1.2 倍に重ねず、一般の場合の部材係数に乗じます。
      en: The capacities are the designer's. Near a joint that yields, 1.5 replaces 1.2 as the multiple of the general member factor.
    advice:
      ja: 部材係数と配筋を見直し、曲げ降伏が先行するようにしてください。訂正後の計算書と図面を提出してください。この指摘は示方書の旧版によるものです。
      en: "Revise the member factor and the bars so that flexure yields first. Send the revised calculation and drawings. This finding rests on an old edition."
    passed:
      ja: "Vyd/Vd = {shear_safety} は Mud/Md = {flexural_safety} より大きく、部材係数も旧版の割増しを満足します。"
      en: "Vyd/Vd = {shear_safety} is over Mud/Md = {flexural_safety}, and the member factor has the old edition's increase."
    not_applicable: {ja: 土木学会示方書の適用が申告されていません。, en: The JSCE specification is not selected.}
  jsce.directions:
    title: {ja: 水平二方向の照査 (示方書の旧版), en: Both horizontal directions (old JSCE edition)}
