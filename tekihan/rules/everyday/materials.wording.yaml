format: 2
words:
  allowed_compression: {ja: 法令の長期許容圧縮応力度, en: lawful long-term compression}
  allowed_shear: {ja: 法令の長期許容せん断応力度, en: lawful long-term shear}
  standard_strength: {ja: 基準強度, en: standard strength}
phrases:
  concrete_compression_over:
    ja: "許容圧縮応力度 (長期 {m.long_compression}、短期 {m.short_compression}) が、Fc/3 = {allowed_compression} (短期はその2倍) を超えています。"
    en: "The allowable compression ({m.long_compression} long term, {m.short_compression} short) exceeds Fc/3 = {allowed_compression}, or twice that for the short term."
  concrete_shear_over:
    ja: "許容せん断応力度 (長期 {m.long_shear}、短期 {m.short_shear}) が、法令の {allowed_shear} (短期はその2倍) を超えています。"
    en: "The allowable shear ({m.long_shear} long term, {m.short_shear} short) exceeds the lawful {allowed_shear}, or twice that for the short term."
  bar_strength_over:
    ja: "F値 {m.strength} が、この種類の基準強度 {standard_strength} を超えています。"
    en: "F = {m.strength} exceeds this grade's standard strength, {standard_strength}."
  bar_long_term_over:
    ja: "長期許容応力度 (D29未満 {m.long_thin}、D29以上 {m.long_thick}、せん断補強 {m.long_shear}) が、F/1.5 または上限 (順に 215、195、195 N/mm2。丸鋼の主筋は 155 N/mm2) を超えています。"
    en: "A long-term allowable stress ({m.long_thin} under D29, {m.long_thick} from D29, {m.long_shear} as hoops) exceeds F/1.5 or its cap (215, 195 and 195 N/mm2; 155 for round main bars)."
  bar_short_term_over:
    ja: "短期許容応力度 ({m.short}、せん断補強 {m.short_shear}) が、基準強度 {standard_strength} を超えています。"
    en: "A short-term allowable stress ({m.short}; {m.short_shear} as hoops) exceeds the standard strength, {standard_strength}."
  bar_material_strength_over:
    ja: "材料強度 {m.ultimate} が、基準強度 {standard_strength} の 1.1 倍を超えています。"
    en: "The material strength, {m.ultimate}, exceeds 1.1 times the standard strength of {standard_strength}."
rules:
  material.allowable:
    title: {ja: コンクリートと鉄筋の許容応力度, en: Allowable stresses of concrete and bars}
    about:
      ja: 使用材料の表の許容応力度と材料強度を法令の値と比べます。SD490 や高強度せん断補強筋は、F値だけを名称の数値と比べます。
      en: Compares the table of materials with the law. Of SD490 and high-strength hoops only F is compared, with the number in the name.
    advice:
      ja: 法令の値で計算し直すか、その値の根拠となる大臣の指定・認定書を示してください。
      en: Recalculate with the lawful values, or send the Minister's designation or approval that gives these.
    not_applicable: {ja: 使用材料の表に行がありません。, en: The table of materials has no row.}
    parts:
      concrete:
        passed: {ja: 許容圧縮応力度と許容せん断応力度は法令の値以下です。, en: The allowable compression and shear are within the law's.}
      bars:
        passed: {ja: 許容応力度と材料強度は法令の値以下です。, en: The allowable stresses and the material strength are within the law's.}
      designated:
        passed:
          ja: "F値 {m.strength} は名称の数値以下です。許容応力度は大臣の指定によるため、照合していません。"
          en: "F = {m.strength} is within the number in the name. The allowable stresses are designated by the Minister, and were not compared."
