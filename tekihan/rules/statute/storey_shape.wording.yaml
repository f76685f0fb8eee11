format: 2
words:
  _governing: {ja: 採用値, en: value used}
  drift: {ja: 層間変形角, en: drift}
  rs: Rs
  re: Re
  fs: Fs
  fe: Fe
  fes: Fes
phrases:
  drift_over:
    ja: "層間変形角 {drift} が 1/200 を超えています。"
    en: "The drift, {drift}, is over 1/200."
  rs_over_recomputed:
    ja: "剛性率 {s.ratio} が再計算値 {rs} より大きくなっています。"
    en: "Rs = {s.ratio} is over the recomputed {rs}."
  fs_under_rs:
    ja: "Fs = {s.fs} が剛性率 {_governing} に対する {fs} を下回っています。"
    en: "Fs = {s.fs} is under the {fs} that Rs = {_governing} gives."
  route_rs_under:
    ja: "ルート2 ですが剛性率 {_governing} が 0.6 を下回っています。"
    en: "On route 2, Rs = {_governing} is under 0.6."
  re_under_recomputed:
    ja: "偏心率 {s.ratio} が再計算値 {re} を下回っています。"
    en: "Re = {s.ratio} is under the recomputed {re}."
  fe_under_re:
    ja: "Fe = {s.fe} が偏心率 {_governing} に対する {fe} を下回っています。"
    en: "Fe = {s.fe} is under the {fe} that Re = {_governing} gives."
  route_re_over:
    ja: "ルート2 ですが偏心率 {_governing} が 0.15 を超えています。"
    en: "On route 2, Re = {_governing} is over 0.15."
  fes_under_worst:
    ja: "Fes = {c.fes} が、最も不利なケースの {fes} (Fs = {fs}、Fe = {fe}) を下回っています。"
    en: "Fes = {c.fes} is under the worst case's {fes} (Fs = {fs}, Fe = {fe})."
  both_cases_without:
    ja: 雑壁を考慮した場合としない場合の両方が必要です。
    en: Both the cases with and without secondary walls are needed.
rules:
  storey.drift:
    title:
      ja: 層間変形角
      en: Storey drift
    advice:
      ja: 剛性を高めてください。1/120 以内であれば、変形により著しい損傷が生じないことを示すこともできます。
      en: Stiffen the storey. Within 1/120 it is enough to show that the deformation causes no serious damage.
  storey.stiffness-ratio:
    title:
      ja: 剛性率
      en: Stiffness ratio
    advice:
      ja: 剛性率の計算と、剛性の高さ方向の分布を見直してください。
      en: "Review the calculation of Rs, and how stiffness is spread over the height."
  storey.eccentricity:
    title:
      ja: 偏心率
      en: Eccentricity
    advice:
      ja: 偏心率の計算と、耐震要素の平面配置を見直してください。
      en: "Review the calculation of Re, and the plan layout of walls and frames."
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
