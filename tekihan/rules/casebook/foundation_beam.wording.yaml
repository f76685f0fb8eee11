format: 2
words:
  subject.base_model: {ja: 基礎梁のモデル化, en: modelling of the foundation beams}
  floor: {ja: 基礎梁の層, en: floor of the foundation beams}
  letter: {ja: S造としての種別, en: rank as steel}
  shear: {ja: 負担せん断力, en: shear carried}
  reported: {ja: 計算書の Ds, en: reported Ds}
  beam_rank: {ja: 基礎梁の RC としての種別, en: RC rank of the foundation beams}
  lowered: {ja: S造に読み替えた種別, en: that rank read as steel}
  frame: {ja: 読み替え後の柱・梁群の種別, en: frame group after the change}
  ds_lowered: {ja: 1ランク下げる方法の Ds, en: Ds with the rank lowered}
  ds_safer: {ja: 安全側を採る方法の Ds, en: the safer of the RC and steel Ds}
  ds: {ja: 必要な Ds, en: Ds needed}
  firm: {ja: 仮定によらない Ds, en: Ds that rests on no assumption}
  hinges: {ja: 基礎梁にヒンジが生じうる, en: foundation beams may hinge}
  modelled: {ja: 基礎梁を解析モデルに含む, en: foundation beams are in the model}
  gamma_a: γA
  gamma_c: γC
  _beta: βu
  _steel: {ja: 柱・梁群の種別, en: frame group}
  _braces: {ja: 筋かい群の種別, en: brace group}
  _firm_frame: {ja: 仮定によらない柱・梁群の種別, en: frame group that rests on no assumption}
  no_column_shares: {ja: " (柱ごとの負担せん断力が不明なため、全柱がこの種別になるとした場合)", en: ", taking every column at that rank, as their shears are not given"}
  foundation_hinges:
    ja: " (ヒンジの生じる基礎梁の種別を1ランク下げた場合)"
    en: ", with the hinging foundation beams taken one rank down"
  rank: {ja: "種別", en: "rank"}
phrases:
  base_is_taken_as_rigid:
    ja: RC 基礎梁に塑性ヒンジが生じうるのに、基礎部分を剛としたモデルで解析しています。
    en: The RC foundation beams may hinge, yet the analysis takes the foundation as rigid.
  model_the_beams:
    ja: 基礎梁を含めたモデルで、その塑性化の影響を評価してください。
    en: "Put the foundation beams in the model, and allow for their yielding."
  beams_are_fd:
    ja: "RC 基礎梁 (節点 {list(ends.joint, where=ends.rank == 'FD')}) が FD で、読み替える S造の種別がありません。"
    en: "The RC foundation beams at {list(ends.joint, where=ends.rank == 'FD')} are FD, which has no steel rank to be read as."
  guard_against_shear:
    ja: せん断破壊防止の保証設計を行い、基礎梁が FD とならないようにしてください。
    en: "Design them against shear failure, so that they are not FD."
  ds_ignores_the_hinges:
    ja: "RC 基礎梁 ({beam_rank}) に塑性ヒンジが生じますが、Ds = {reported} とされています。基礎梁を S造の F{lowered} に読み替えると Ds = {ds_lowered}{_why:word}、RC造と S造の安全側を採ると Ds = {ds_safer} です。"
    en: "The RC foundation beams ({beam_rank}) hinge, yet Ds is {reported}. Reading them as steel F{lowered} gives {ds_lowered}{_why:word}; the safer of the RC and steel values is {ds_safer}."
  revise_ds:
    ja: いずれかの方法で最下階の Ds を見直し、必要保有水平耐力を再計算してください。
    en: "Revise this storey's Ds by either method, and recompute the required strength."
  braces_make_it_unsafe:
    ja: "Ds = {reported} は RC造と S造の安全側の値ですが、筋かいの分担 (βu = {_beta}) があるため、基礎梁を1ランク下げる方法の {ds_lowered} より小さくなります。"
    en: "Ds = {reported} is the safer of the RC and steel values, but with the braces' share (βu = {_beta}) it is under the {ds_lowered} given by lowering the beams' rank."
  explain_it_is_safe:
    ja: 危険側の設定でないことを説明してください。
    en: Explain why that is not on the unsafe side.
rules:
  ds.foundation-beam:
    title:
      ja: 基礎梁にヒンジが生じる S造の Ds
      en: Ds of a steel storey whose foundation beams hinge
    about:
      ja: 基礎梁の種別を1ランク下げる方法と、RC造・S造の Ds の安全側を採る方法の、どちらかを満たせばよいものとします。
      en: Either method will do, the beams' rank lowered by one or the safer of the RC and steel Ds.
    not_applicable:
      ja: Ds を定める最下階が S造ではありません。
      en: "The lowest storey that has a Ds is not steel."
    parts:
      model:
        passed:
          ja: 基礎梁にヒンジが生じないか、基礎梁を含めたモデルで解析しています。
          en: "The foundation beams do not hinge, or are in the model."
      ds:
        passed:
          ja: "Ds = {reported} は、基礎梁 ({beam_rank}) のヒンジを考慮した {ds} 以上です。"
          en: "Ds = {reported} is at least the {ds} that allows for the hinging foundation beams ({beam_rank})."
