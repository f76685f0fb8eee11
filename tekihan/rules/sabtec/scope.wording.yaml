format: 2
words:
  product: {ja: 製品, en: product}
  listed: {ja: 指針の対象製品, en: a listed product}
  strength_class: {ja: 強度の級, en: strength class}
  size: {ja: 横補強筋の径, en: hoop size}
  hoops: {ja: 横補強筋, en: hoops}
  lightweight: {ja: 軽量コンクリート, en: lightweight concrete}
  shape: {ja: 形状, en: shape}
  depth: D
  d_top: {ja: 上端引張の d, en: d with the top in tension}
  d_bottom: {ja: 下端引張の d, en: d with the bottom in tension}
  top_bars: {ja: 上端筋 (柱は引張側の主筋), en: top bars (a column's tension face)}
  bottom_bars: {ja: 下端筋 (柱は圧縮側の主筋), en: bottom bars (a column's compression face)}
  grade: {ja: 主筋材料, en: main bar grade}
  cover: {ja: かぶり, en: cover}
  fwy: σwy
  pw: pw
  pw_most: {ja: pw の上限, en: greatest pw}
  method: {ja: せん断耐力式, en: shear formula}
  any: {ja: 区別なし, en: either}
  sabtec_ductility: {ja: 靭性指針式の適用, en: use of the ductility formula}
  plain: {ja: 指針によらない JIS の SD490, en: "JIS SD490, apart from the guideline"}
phrases:
  blank_is_rectangular: {ja: 空欄は長方形断面を表すため, en: a blank stands for a rectangle}
  another_product:
    ja: "せん断補強筋 {product} は SABTEC指針の対象製品ではなく、製品ごとの評定によるため、せん断の検討を判定していません。"
    en: "The SABTEC guideline does not list {product}, which has its own approval, so its shear design is not judged."
  send_its_approval:
    ja: 大臣認定書と設計施工指針、それによるせん断の検討を示してください。
    en: "Send its approval, its design guide and the shear checks made to it."
  another_size:
    ja: "横補強筋 {s.hoops} ({product}) の径は、指針の対象 (呼び名 10、13、16) にありません。"
    en: "The guideline covers sizes 10, 13 and 16, not {s.hoops} ({product})."
  lightweight:
    ja: "{product} を軽量コンクリートに用いていますが、指針の対象は普通コンクリートです。"
    en: "{product} is in lightweight concrete; the guideline covers normal concrete only."
  fc_out_of_range:
    ja: "{product} を Fc = {s.fc} の部材に用いていますが、指針の適用範囲は 21～60 N/mm2 です。"
    en: "{product} is used with Fc = {s.fc}; the guideline covers 21 to 60 N/mm2."
  appendix_not_encoded:
    ja: "{list(sections.product)} の部材に靭性指針式を用いています。SABTEC指針の付録 (修正靱性指針式) は収録していないため、終局せん断耐力を再計算していません。"
    en: "The ductility formula is used with {list(sections.product)}. The guideline's modified form of it is not encoded, so the strength is not recomputed."
  too_few_hoops:
    ja: "横補強筋 {s.hoops} の pw = {pw} が、下限 0.2 % を下回っています。"
    en: "The hoops, {s.hoops}, give pw = {pw}, under the least 0.2 %."
  add_hoops: {ja: 横補強筋を増してください。, en: Add hoops.}
  too_many_hoops:
    ja: "横補強筋 {s.hoops} の pw = {pw} が、{s.product}・Fc = {s.fc} での上限 {pw_most} を超えています。"
    en: "The hoops, {s.hoops}, give pw = {pw}, over the {pw_most} allowed for {s.product} with Fc = {s.fc}."
  revise_the_section:
    ja: 断面かコンクリート強度を見直し、pw を上限以下としてください。
    en: Revise the section or the concrete so that pw is within the limit.
rules:
  sabtec.sections:
    title: {ja: 高強度せん断補強筋を用いた断面, en: Sections with high-strength hoops}
    about:
      ja: 材料が SD490 以上の断面と、材料が不明で呼び名が D・R 以外の断面を取り出します。
      en: Picks out hoops of SD490 or stronger, and hoops of no stated grade whose size is not written with D or R.
  sabtec.scope:
    title: {ja: 高強度せん断補強筋の適用範囲, en: Scope of the high-strength hoop guideline}
    about:
      ja: 対象外の製品はそれぞれの評定によるため、判定しません。製品名も指針の耐力式もない JIS の SD490 は、範囲外でも要説明にとどめます。
      en: Another product follows its own approval, and is not judged. JIS SD490 with neither a trade name nor the guideline's formula is only queried outside the range.
    not_applicable:
      ja: 高強度せん断補強筋 (SD490 以上) を用いた断面がありません。
      en: No section has high-strength hoops (SD490 or stronger).
    parts:
      section:
        advice:
          ja: 材料を適用範囲内に改めるか、適用できる根拠を示してください。
          en: "Bring the materials within the scope, or show why they may be used."
        passed:
          ja: "{product}、径 {size}、Fc = {s.fc} は指針の適用範囲内です。"
          en: "{product}, size {size}, with Fc = {s.fc} is within the guideline."
      method:
        advice: {ja: 指針の付録による計算過程を示してください。, en: Show the working to the guideline's appendix.}
  sabtec.hoop-ratio:
    title: {ja: 高強度せん断補強筋の横補強筋比, en: Ratio of high-strength hoops}
    about:
      ja: 上限を超える分は終局耐力に算入しません。
      en: Hoops above the upper limit do not count toward ultimate strength.
    not_applicable:
      ja: SABTEC指針の対象製品を用いた断面がありません。
      en: No section uses a product that the SABTEC guideline covers.
  sabtec.required:
    title: {ja: SABTEC指針の高強度せん断補強筋の使用, en: High-strength hoops under the SABTEC guideline}
    about:
      ja: 計算がまったくなければ建物で一度だけ、あれば記載のない符号・方向・径ごとに求めます。
      en: A calculation that is wholly absent is asked for once; otherwise each mark, plane and size that it leaves out is.
