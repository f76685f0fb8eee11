format: 2
words:
  columns: {ja: 柱の ΣMu, en: columns' ΣMu}
  beams_free: {ja: 軸力 0 の梁の ΣMu, en: beams' ΣMu without axial force}
  beams_restrained: {ja: 軸力を受ける梁の ΣMu, en: beams' ΣMu under compression}
  axial: {ja: 梁の圧縮軸力 N, en: beam compression N}
  stress: {ja: 梁の圧縮応力度, en: beam compressive stress}
  flip: {ja: 崩壊形が入れ替わる応力度, en: stress at which the mechanism flips}
  stays: {ja: 梁の伸びを考慮しても梁降伏形です, en: The beams still yield first when their elongation is restrained}
  already: {ja: 軸力 0 でも柱降伏形で、梁の伸びで崩壊形は変わりません, en: "The columns yield first even without axial force, so elongation changes nothing"}
  rectangle: {ja: スラブを含まない長方形断面, en: a rectangle without its slab}
  tee: {ja: T形断面, en: a T-section}
phrases:
  spans_sections_needed:
    ja: スパンと断面が必要です。
    en: Spans and sections are needed.
  joint_flips:
    ja: "梁の伸びが拘束されると、{e.storey} 接合部 {e.joint} の梁の ΣMu が {beams_free} から {beams_restrained} に上がり、柱の {columns} を超えます。梁 {e.place} ({_shape:word}) の圧縮軸力は {axial} (σ = {stress}) で、σ = {flip} で柱降伏形に変わります。"
    en: "Restrained elongation raises the beams' ΣMu at {e.storey} {e.joint} from {beams_free} to {beams_restrained}, past the columns' {columns}. Beam {e.place} ({_shape:word}) carries {axial} (σ = {stress}); the mechanism flips at σ = {flip}."
  too_close_to_call:
    ja: "梁の伸びが拘束されると、{e.storey} 接合部 {e.joint} の梁の ΣMu が {beams_free} から {beams_restrained} に上がって柱の {columns} とほぼ等しくなり、崩壊形はどちらともいえません。"
    en: "Restrained elongation raises the beams' ΣMu at {e.storey} {e.joint} from {beams_free} to {beams_restrained}, too near the columns' {columns} to tell which yields first."
rules:
  elongation.mechanism:
    title:
      ja: 梁の伸びによる柱降伏形への移行
      en: Beam elongation makes the columns yield first
    not_applicable:
      ja: RC の柱に両端が取り付く2階の RC 梁がないか、検討の結果を梁の伸びの他のルールがまとめて示しています。
      en: No second-floor RC beam stands between RC columns, or another elongation rule reports for this one.
    about:
      ja: 2階の接合部の中心で、梁と柱の曲げ終局強度の和を比べます。図は上端引張の梁 (なければ下端引張の梁) の N-M 曲線です。
      en: Compares the summed strengths of beams and columns at the centre of a second-floor joint. The chart is the N-M curve of the hogging beam, or else the sagging one.
    advice:
      ja: 柱の曲げ強度の余裕を増すか、柱が降伏してもせん断破壊や層崩壊に至らないことを説明してください。
      en: Give the columns more flexural margin, or explain why their yielding leads to neither shear failure nor a storey mechanism.
    parts:
      joint:
        passed:
          ja: "{_outcome:word} (梁の ΣMu は {beams_free} → {beams_restrained}、柱は {columns}。梁は{_shape:word})。"
          en: "{_outcome:word} (beams' ΣMu {beams_free} to {beams_restrained}, columns' {columns}; the beam is {_shape:word})."
