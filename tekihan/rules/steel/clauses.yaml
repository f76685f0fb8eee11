format: 2
clauses:
  order-65:
    document: &order {ja: 建築基準法施行令, en: Building Standard Law Enforcement Order}
    edition: "2023"
    article: {ja: 第65条, en: art. 65}
    verified: primary
  order-90-steel:
    document: *order
    edition: "2023"
    article: {ja: 第82条・第90条・第92条, en: "arts. 82, 90 and 92"}
    verified: primary
  notice-2464:
    document: {ja: 平12建告第2464号, en: Notification 2464 of 2000}
    edition: "2007"
    article: {ja: 第1 (基準強度), en: part 1 (standard strengths)}
    verified: primary
    note:
      ja: BCR・BCP は大臣認定品で、名称の数値を F としています。
      en: BCR and BCP are approved products; the number in the name is taken as F.
  notice-1024-buckling:
    document: {ja: 平13国交告第1024号, en: Notification 1024 of 2001}
    article: {ja: 第1第三号 (座屈の許容応力度), en: "part 1, item 3 (allowable stresses for buckling)"}
    verified: secondary
  notice-1456:
    document: {ja: 平12建告第1456号, en: Notification 1456 of 2000}
    edition: "2007"
    article: {ja: 柱脚, en: column bases}
    verified: primary
  notice-1456-calculated:
    document: {ja: 平12建告第1456号, en: Notification 1456 of 2000}
    edition: "2007"
    article: {ja: ただし書 (計算による場合), en: the provisos for calculated bases}
    verified: primary
  notice-1791-study:
    document: {ja: 昭55建告第1791号, en: Notification 1791 of 1980}
    edition: "2015"
    article: {ja: 第2第三号・第四号ただし書, en: "part 2, the provisos to items 3 and 4"}
    verified: primary
  notice-593-study:
    document: {ja: 平19国交告第593号, en: Notification 593 of 2007}
    edition: "2016"
    article: {ja: 第一号イ(3)ただし書, en: "item 1 (i) (3), proviso"}
    verified: primary
  steel-full-strength:
    document: &commentary {ja: 建築物の構造関係技術基準解説書, en: Commentary on the structural provisions}
    article: {ja: 保有耐力横補剛・保有耐力接合, en: full-strength bracing and connections}
    verified: secondary
    note: &printed
      ja: 原典は未確認。式は一貫計算プログラムの出力を再現します。
      en: The text was not seen. The formulas reproduce a design program's output.
  steel-panel:
    document: {ja: 日本建築学会 鋼構造接合部設計指針, en: AIJ Recommendations for Steel Connections}
    article: {ja: 柱梁接合部パネル, en: beam-column panels}
    verified: secondary
    note: *printed
  steel-brace-end-factor:
    document: *commentary
    article: {ja: 筋かい端部の安全率 1.2, en: the factor 1.2 for brace ends}
    verified: unverified
  steel-base-ds:
    document: *commentary
    article: {ja: 露出柱脚の Ds の割増し, en: the addition to Ds for exposed bases}
    verified: unverified
  notice-594-cold-formed:
    document: {ja: 平19国交告第594号, en: Notification 594 of 2007}
    article: {ja: 第4 (冷間成形角形鋼管の柱), en: part 4 (cold-formed box columns)}
    verified: unverified
  route-1-3:
    document: {ja: 平19国交告第593号, en: Notification 593 of 2007}
    edition: "2025"
    article: {ja: ルート1-3, en: route 1-3}
    verified: unverified
    note:
      ja: 改正後の条文は未確認で、要約表によります。
      en: The amended text was not seen; this rests on a summary table.
