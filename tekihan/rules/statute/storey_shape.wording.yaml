format: 2
words:
  _governing: {ja: 採用値, en: value used}
  drift: {ja: 層間変形角, en: drift}
  rs: Rs
  re: Re
  fs: Fs
  fe: Fe
  fes: Fes
  _route_1: {ja: "ルート1", en: "route 1"}
  firm: {ja: "モデルごとの Fes の大きい方", en: "the larger of the two models' Fes"}
phrases:
  drift_is_large:
    ja: "層間変形角 {drift} が 1/200 を超えています。"
    en: "The drift, {drift}, is over 1/200."
  rs_is_overstated:
    ja: "剛性率 {s.ratio} が再計算値 {rs} より大きくなっています。"
    en: "Rs = {s.ratio} is over the recomputed {rs}."
  fs_is_low:
    ja: "Fs = {s.fs} が剛性率 {_governing} に対する {fs} を下回っています。"
    en: "Fs = {s.fs} is under the {fs} that Rs = {_governing} gives."
  too_soft_for_route_2:
    ja: "ルート2 ですが剛性率 {_governing} が 0.6 を下回っています。"
    en: "On route 2, Rs = {_governing} is under 0.6."
  re_is_understated:
    ja: "偏心率 {s.ratio} が再計算値 {re} を下回っています。"
    en: "Re = {s.ratio} is under the recomputed {re}."
  fe_is_low:
    ja: "Fe = {s.fe} が偏心率 {_governing} に対する {fe} を下回っています。"
    en: "Fe = {s.fe} is under the {fe} that Re = {_governing} gives."
  too_eccentric_for_route_2:
    ja: "ルート2 ですが偏心率 {_governing} が 0.15 を超えています。"
    en: "On route 2, Re = {_governing} is over 0.15."
  fes_is_low:
    ja: "Fes = {c.fes} が、最も不利なケースの {fes} (Fs = {fs}、Fe = {fe}) を下回っています。"
    en: "Fes = {c.fes} is under the worst case's {fes} (Fs = {fs}, Fe = {fe})."
  both_models_are_needed:
    ja: 雑壁を考慮した場合としない場合の両方が必要です。
    en: Both the cases with and without secondary walls are needed.
  blank_means_ordinary:
    ja: "空欄は一般階を表すため"
    en: "a blank stands for an ordinary storey"
  drift_is_reported:
    ja: "計算ルートの記載がなく、層間変形角が示されているため"
    en: "no route is stated, and the drift is reported"
  not_due_on_route_1:
    ja: "ルート1 には令82条の2 は適用されませんが、ルート1-3 や準耐火建築物などでは別に制限があります。"
    en: "Art. 82-2 does not apply on route 1, but route 1-3 and fire-resisting construction have limits of their own."
  confirm_no_damage:
    ja: "この変形で支障がないことを確認してください。"
    en: "Confirm that this deformation does no harm."
  within_the_relaxed_limit:
    ja: "緩和される場合の制限値 1/120 には収まっています。"
    en: "It is within the relaxed limit of 1/120."
  larger_by_storey_height:
    ja: "層間変形角は高さ {d.height} で求めた {drift} ですが、階高 {storey.height} で求めると {_by_storey} となり、1/200 を超えます。"
    en: "The drift is {drift} over a height of {d.height}, but {_by_storey} over the storey's {storey.height}, which is past 1/200."
  larger_in_stiffness_table:
    ja: "層間変形角は {drift} とされていますが、剛性率の表では {_by_stiffness} で、1/200 を超えます。"
    en: "The drift is given as {drift}, but the table of stiffness has {_by_stiffness}, which is past 1/200."
  reconcile_drift:
    ja: "層間変位と階高を照合し、最大の層間変形角を示してください。"
    en: "Reconcile the displacements and heights, and show the largest drift."
  height_is_not_the_storeys:
    ja: "剛性率の計算に用いた高さ {s.height} が階高 {storey.height} を上回っており、Rs が大きくなります。"
    en: "The height used for Rs, {s.height}, is over the storey's {storey.height}, which raises Rs."
  enough_for_each_model:
    ja: "雑壁の有無ごとに求めた Fes (大きい方で {firm}) は満たしています。"
    en: "It does cover the Fes of each model on its own, at most {firm}."
  explain_fes_by_model:
    ja: "Fs と Fe をそれぞれ不利な方とするか、モデルごとの Fes でよい理由を示してください。"
    en: "Take the worse Fs and the worse Fe, or explain why each model's own Fes will do."
rules:
  storey.drift:
    title:
      ja: 層間変形角
      en: Storey drift
    advice:
      ja: 剛性を高めてください。1/120 以内であれば、変形により著しい損傷が生じないことを示すこともできます。
      en: Stiffen the storey. Within 1/120 it is enough to show that the deformation causes no serious damage.
    not_applicable:
      ja: ルート2・3 の地上階についての検討です。
      en: "It is for storeys above ground on routes 2 and 3."
  storey.stiffness-ratio:
    title:
      ja: 剛性率
      en: Stiffness ratio
    advice:
      ja: 剛性率の計算と、剛性の高さ方向の分布を見直してください。
      en: "Review the calculation of Rs, and how stiffness is spread over the height."
    not_applicable:
      ja: 地上の一般階についての検討です。
      en: "It is for ordinary storeys above ground."
  storey.eccentricity:
    title:
      ja: 偏心率
      en: Eccentricity
    advice:
      ja: 偏心率の計算と、耐震要素の平面配置を見直してください。
      en: "Review the calculation of Re, and the plan layout of walls and frames."
    not_applicable:
      ja: 地上の一般階についての検討です。
      en: "It is for ordinary storeys above ground."
  storey.fes:
    title:
      ja: 形状係数 Fes
      en: Shape factor Fes
    about:
      ja: 雑壁の有無と加力の組合せすべてのうち、最も不利な Fs と Fe の積と比べます。
      en: Compared with the worst Fs times the worst Fe of all cases, with and without secondary walls (雑壁).
    advice:
      ja: 雑壁の有無を含めて不利な方の Fes を採用してください。
      en: "Use the worse Fes, with or without the secondary walls."
    passed:
      ja: "Fes = {c.fes} は、最も不利なケースの {fes} (Fs = {fs}、Fe = {fe}) 以上です。"
      en: "Fes = {c.fes} is at least the worst case's {fes} (Fs = {fs}, Fe = {fe})."
    not_applicable:
      ja: 保有水平耐力計算 (ルート3) の検討です。
      en: "It is for a calculation of ultimate strength (route 3)."
