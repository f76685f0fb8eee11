format: 2
words:
  _used: {ja: 計算に用いた低減率, en: factor used}
  r0: r0
  r2: r2
  l0: l0
  h0: h0
  subject.opening_unclassed: {ja: 耐力壁かどうか不明な開口壁, en: walls with openings that may be shear walls}
  firm: {ja: "開口が1つのときの r2", en: "r2 of a single opening"}
phrases:
  opening_is_too_large:
    ja: "{o.storey} {o.place} の壁は開口周比 r0 = {r0} が 0.4 を超えており、耐力壁として扱えません。"
    en: "The wall at {o.storey} {o.place} has r0 = {r0}, over 0.4, and cannot be treated as a shear wall."
  model_it_as_a_frame:
    ja: 耐力壁として算入していれば、開口を小さくするか、袖壁・腰壁・垂れ壁の付いた架構としてモデル化してください。
    en: If it is counted as a shear wall, reduce the opening or model it as a frame with wing walls and spandrels.
  factor_is_overstated:
    ja: "計算に用いた開口低減率 {_used} が、開口寸法から求めた r2 = {r2} (r0 = {r0}、l0 = {l0}、h0 = {h0}) を上回っています。"
    en: "The opening factor used, {_used}, is over r2 = {r2} from the openings (r0 = {r0}, l0 = {l0}, h0 = {h0})."
  reduce_by_r2:
    ja: 開口の入力を確認し、せん断耐力を r2 で低減してください。
    en: "Check the openings in the model, and reduce the shear strength by r2."
rules:
  wall.opening:
    title:
      ja: 耐力壁の開口
      en: Openings in shear walls
    about:
      ja: 壁の長さと高さは柱心・梁心の間の距離です。複数の開口は、包絡矩形によるとされていればその矩形で、ほかは面積の和で r0 を求めます。包絡して扱うべきかどうかは検討しません。
      en: A wall's length and height are between the centres of its columns and beams. Several openings give r0 by their total area, or by their envelope where that method is stated; whether close ones should be enveloped is not checked.
    passed:
      ja: "r0 = {r0} ≦ 0.4。せん断耐力の低減率は r2 = {r2} です。"
      en: "r0 = {r0} ≦ 0.4. The shear strength is to be reduced by r2 = {r2}."
    not_applicable:
      ja: 開口のある耐力壁がありません。
      en: "No shear wall has an opening."
