format: 2
words:
  # Causes of a rank.
  shear_failure: {ja: せん断破壊, en: shear failure}
  bond_failure: {ja: 付着割裂破壊, en: bond splitting}
  joint_failure: {ja: 接合部のせん断破壊, en: joint shear failure}
  brittle_mode: {ja: 計算書の破壊モード (せん断破壊など), en: the reported failure mode (shear or the like)}
  adjoining: {ja: 取り付く梁の種別, en: the rank of an adjoining beam}
  as_reported: {ja: 計算書の記載, en: the designer's own ranking}
  exception: {ja: 軸力比の特例, en: the exception for a high axial ratio}
  src_terms: {ja: N/N0・sM0/M0・破壊モード, en: "N/N0, sM0/M0 and the failure mode"}
  tau: τu/Fc
  axial: σ0/Fc
  h0_d: h0/D
  pt: pt
  pt_percent: pt (%)
  width_thickness: {ja: 幅厚比, en: the width-thickness ratio}
  slenderness: {ja: 有効細長比, en: the slenderness}
  # What a rank, and all that follows from it, may rest on.
  suspected: {ja: " (要説明とした耐力不足による脆性破壊を考慮した場合)", en: ", if the shortfall that is queried is a brittle failure"}
  refuted: {ja: " (種別のパラメータを応力と断面から求め直した場合)", en: ", with the parameters worked from the forces and the section"}
  two_m_qd: {ja: " (h0/D に代えて 2M/QD を用いない場合)", en: ", unless 2M/QD stands for h0/D"}
  pt_waived: {ja: " (柱の pt の制限を適用した場合)", en: ", unless the limit on a column's pt is waived"}
  sn_steel: {ja: " (SN材の幅厚比の相関式を用いない場合)", en: ", unless SN steel is ranked by the interaction formula"}
  at_best: {ja: 既知の値による種別, en: rank on what is known}
  by_table: {ja: 告示の表による種別, en: rank by the notification's table}
  counts: {ja: 算入する, en: it counts}
  doubt: {ja: 前提, en: premise}
  firm: {ja: 前提によらない種別, en: rank without that premise}
  flange: {ja: フランジ幅厚比, en: flange ratio}
  hinged: {ja: ヒンジ, en: hinges}
  hinge_left: {ja: 左端ヒンジ, en: hinge at left}
  hinge_right: {ja: 右端ヒンジ, en: hinge at right}
  if_brittle: {ja: 脆性破壊する場合の種別, en: rank if it is brittle}
  own: {ja: 部材自身の種別, en: own rank}
  rank: {ja: 種別, en: rank}
  reported: {ja: 計算書の種別, en: reported rank}
  shear: {ja: 負担せん断力, en: shear carried}
  web: {ja: ウェブ幅厚比・径厚比, en: web or diameter ratio}
  fails: {ja: "脆性破壊", en: "brittle failure"}
phrases:
  no_ng_is_printed: {ja: NG の記載がないため, en: no NG is printed}
  framed_wall: {ja: 壁式構造・SRC造の記載がないため, en: nothing says that it is wall-type or SRC}
  rank_as_reported: {ja: 再計算できない部材は計算書の種別, en: "as reported, where a member's rank cannot be recomputed"}
  check_is_undecided:
    ja: "せん断・付着・接合部の検討に判定不能のものがあるため"
    en: "a check of shear, bond or a joint is undecided"
rules:
  rank.parameters:
    title: {ja: 部材種別のパラメータ, en: Parameters of the member rank}
    about:
      ja: 柱は加力方向によらず、x・y 両方向のうち不利な方で判定します。
      en: A column takes the worse of its x and y lines, whatever the loading direction.
