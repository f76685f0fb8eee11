format: 2
words:
  upper_storey: {ja: 上の階, en: upper storey}
  top_floor: {ja: 柱頭の層, en: floor at its top}
  at_best: {ja: 既知の値による種別, en: rank on what is known}
  hinged: {ja: ヒンジ, en: hinges}
  letter: {ja: 採用する種別, en: rank adopted}
  shear: {ja: 負担せん断力, en: shear carried}
  flange: {ja: フランジ幅厚比, en: flange ratio}
  web: {ja: ウェブ幅厚比・径厚比, en: web or diameter ratio}
  shear_failure: {ja: せん断破壊, en: shear failure}
  bond_failure: {ja: 付着割裂破壊, en: bond splitting}
  joint_failure: {ja: 接合部のせん断破壊, en: joint shear failure}
  brittle_mode: {ja: 脆性的な破壊モード, en: a brittle failure mode}
  adjoining: {ja: 取り付く梁の種別, en: the rank of an adjoining beam}
  as_reported: {ja: 計算書の記載, en: the designer's own ranking}
  tau: τu/Fc
  axial: {ja: 軸力比, en: the axial ratio}
  h0_d: h0/D
  pt: pt
  width_thickness: {ja: 幅厚比, en: the width-thickness ratio}
  slenderness: {ja: 有効細長比, en: the slenderness}
  rank: {ja: 再計算した種別, en: recomputed rank}
  reported: {ja: 計算書の種別, en: reported rank}
  own: {ja: 部材自身の種別, en: own rank}
  cause: {ja: 決定要因, en: cause}
  by_h0: {ja: h0/D による種別, en: rank by h0/D}
  by_axial: {ja: σ0/Fc による種別, en: rank by σ0/Fc}
  by_pt: {ja: pt による種別, en: rank by pt}
  by_table: {ja: 告示の表による種別, en: rank by the notification's table}
  by_exception: {ja: 特例による種別, en: rank by the exception}
  exception: {ja: 軸力比の特例, en: the exception for a high axial ratio}
  by_tau: {ja: τu/Fc による種別, en: rank by τu/Fc}
phrases:
  reported_but_makes:
    ja: "種別は {m.reported} とされていますが、{cause:word}から {rank} になります。"
    en: "Reported as {m.reported}, but {cause:word} makes it {rank}."
  own_rank_given:
    ja: "柱自身の種別は {printed.own_rank} とされていますが、{m.cause:word}から {m.at_best} になります (ヒンジが生じないため採用する種別は変わりません)。"
    en: "Its own rank is given as {printed.own_rank}, but {m.cause:word} makes it {m.at_best}; it does not hinge, so the rank used stands."
  confirm_column_does:
    ja: この柱にヒンジが生じないことを確認してください。
    en: Confirm that this column does not hinge.
  reported_but_makes_column:
    ja: "種別は {m.reported} とされていますが、柱自身は{m.cause:word}から {m.at_best} です。これより良い種別にできるのは、柱にヒンジが生じず、取り付く梁の種別による場合だけです。"
    en: "Reported as {m.reported}, but {m.cause:word} makes the column itself {m.at_best}. It can be better only if it does not hinge and takes its beams' rank."
  show_hinges_ranks:
    ja: ヒンジの位置と、取り付く梁の種別を示してください。
    en: "Show the hinges, and the ranks of the adjoining beams."
  fc_given_but:
    ja: "σ0/Fc = {max(lines.axial)} とされていますが、軸力と断面からは {axial} になります。"
    en: "σ0/Fc is given as {max(lines.axial)}, but the axial force and the section give {axial}."
  fc_given_but_shear:
    ja: "τu/Fc = {max(max(lines.tau_top, lines.tau_bottom))} とされていますが、せん断力と断面からは {tau} になります。"
    en: "τu/Fc is given as {max(max(lines.tau_top, lines.tau_bottom))}, but the shear and the section give {tau}."
  pt_given_but:
    ja: "pt = {max(max(lines.pt_top, lines.pt_bottom)):%} とされていますが、配筋からは {pt} になります。"
    en: "pt is given as {max(max(lines.pt_top, lines.pt_bottom)):%}, but the bars give {pt}."
  fc_given_but_shear_section:
    ja: "τu/Fc = {max(printed.tau_left, printed.tau_right)} とされていますが、せん断力と断面からは {tau} になります。"
    en: "τu/Fc is given as {max(printed.tau_left, printed.tau_right)}, but the shear and the section give {tau}."
rules:
  rank.parameters:
    title:
      ja: 部材種別のパラメータ
      en: Parameters of the member rank
    about:
      ja: 柱は加力方向によらず、x・y 両方向のうち不利な方で判定します。
      en: A column takes the worse of its x and y lines, whatever the loading direction.
  rank.tall-columns:
    title:
      ja: 2層にわたる柱
      en: Columns through two storeys
    about:
      ja: 吹抜けの柱は下の階にだけ出力されます。上の階に同じ位置の柱がなく、その上の層に梁が取り付くとき、両方の階の柱とします。
      en: A column through a void is listed under its lower storey alone. It counts in both when the upper storey lists none there, yet beams meet it at that storey's top.
  rank.member:
    title:
      ja: 部材種別
      en: Member rank
    about:
      ja: 柱は自身と取り付く梁のうち最も不利な種別とします。ヒンジの位置が明らかなら、ヒンジが生じる部材だけを数えます。せん断保証設計の応力と断面から求めたパラメータが FA の範囲を超え、記載値より大きいときは説明を求めます。
      en: >-
        A column takes the worst rank of itself and its beams; where the hinges are known, only hinging members count.
        A parameter is queried when the shear guarantee's forces and the section put it past FA, and well over the printed value.
    advice:
      ja: 部材種別を訂正し、部材群の種別と Ds を見直してください。
      en: "Correct the rank, then the group rank and Ds."
    parts:
      alone:
        passed:
          ja: "種別 {m.reported} は再計算 ({rank}) と同じか安全側です。"
          en: "{m.reported} is the recomputed rank ({rank}) or safer."
      column:
        passed:
          ja: "種別 {m.reported} は再計算 ({rank}) と同じか安全側です。"
          en: "{m.reported} is the recomputed rank ({rank}) or safer."
      column-parameters:
        advice:
          ja: 種別の判定に用いた値を応力・断面と照合してください。
          en: Reconcile the rank's parameters with the forces and the section.
      beam-parameters:
        advice:
          ja: 種別の判定に用いた値を応力・断面と照合してください。
          en: Reconcile the rank's parameters with the forces and the section.
