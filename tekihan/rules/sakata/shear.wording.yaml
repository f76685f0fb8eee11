format: 2
words:
  demand: {ja: 軸力を受ける梁のせん断力, en: shear of the compressed beam}
  gravity: Q0
  qsu: Qsu
  compression: σ/Fc
  _q0: Q0
phrases:
  no_gravity_shear: {ja: 論文の略算と同じく鉛直荷重を除く, en: "gravity is left out, as in the thesis's estimate"}
  shear_raised:
    ja: "伸びの拘束による軸力 {e.spared} で、{e.storey} 梁 {e.place} の両端降伏時のせん断力が {e.free_shear + gravity} から {demand} (Q0 = {gravity} を含む) に上がり、荒川mean式の {qsu} を超えます。"
    en: "A restraint force of {e.spared} raises the shear at yield of {e.place} from {e.free_shear + gravity} to {demand} (with Q0 = {gravity}), past Arakawa mean's {qsu}."
  add_stirrups:
    ja: あばら筋を増すか、軸力による曲げ強度の上昇を見込んでもせん断破壊しないことを示してください。
    en: Add stirrups, or show that the beam does not fail in shear at the flexural strength that compression gives it.
  tee_compressed:
    ja: "T形梁 {e.place} に {compression} Fc の圧縮応力度が生じます。実験では、伸びを拘束したT形梁は下端の圧壊で早く耐力が低下しました。"
    en: "T-beam {e.place} is compressed to {compression} Fc. In tests, restrained T-beams lost strength early as their soffits crushed."
  confine_the_soffit:
    ja: この梁の変形能力を大きく見込まないか、端部の下端を拘束してください。
    en: "Do not count on much ductility from this beam, or confine the bottom of its ends."
rules:
  elongation.shear:
    title:
      ja: 梁の伸びで増えるせん断力
      en: Beam shear raised by elongation
    not_applicable:
      ja: RC の柱に両端が取り付く2階の RC 梁がないか、検討の結果を梁の伸びの他のルールがまとめて示しています。
      en: No second-floor RC beam stands between RC columns, or another elongation rule reports for this one.
    about:
      ja: 荒川mean式には同じ軸力の項 0.1σ0 を加えます。T形梁の既定値 0.2 は、部材角 1/50 から耐力が低下した試験体 C-2 の軸力比です。
      en: Arakawa mean is taken with 0.1σ0 from the same axial force. The T-beam default of 0.2 is what specimen C-2 carried; it lost strength from a drift of 1/50.
