# The clauses that several sources' rules cite. Each source's folder adds its own to the same registry.
format: 2
clauses:
  order-36:
    document: &order {ja: 建築基準法施行令, en: Building Standard Law Enforcement Order}
    edition: "2023"
    article: {ja: 第36条第2項, en: "art. 36, para. 2"}
    verified: primary
  order-81: {document: *order, edition: "2023", article: {ja: 第81条, en: art. 81}, verified: primary}
  order-82: {document: *order, edition: "2023", article: {ja: 第82条, en: art. 82}, verified: primary}
  order-82-2: {document: *order, edition: "2023", article: {ja: 第82条の2, en: art. 82-2}, verified: primary}
  order-82-3: {document: *order, edition: "2023", article: {ja: 第82条の3, en: art. 82-3}, verified: primary}
  order-82-6: {document: *order, edition: "2023", article: {ja: 第82条の6, en: art. 82-6}, verified: primary}
  order-88: {document: *order, edition: "2023", article: {ja: 第88条, en: art. 88}, verified: primary}
  notice-1793:
    document: {ja: 昭55建告第1793号, en: Notification 1793 of 1980}
    edition: "2007"
    article: {ja: Z・Rt・Ai, en: "Z, Rt and Ai"}
    verified: primary
    note: &amended {ja: その後の改正は未確認。, en: Later amendments were not seen.}
  notice-1791:
    document: {ja: 昭55建告第1791号, en: Notification 1791 of 1980}
    edition: "2015"
    article: {ja: ルート2, en: route 2}
    verified: primary
    note: *amended
  notice-593:
    document: {ja: 平19国交告第593号, en: Notification 593 of 2007}
    edition: "2016"
    article: {ja: ルート1, en: route 1}
    verified: primary
    note: *amended
  route-heights:
    document: {ja: 一貫計算プログラムのルート判定表, en: The design program's route table}
    article: {ja: 高さの上限 (ルート2 は 31 m、ルート3 は 60 m), en: "height limits (31 m on route 2, 60 m on route 3)"}
    verified: secondary
  notice-1792-rc:
    document: &n1792 {ja: 昭55建告第1792号, en: Notification 1792 of 1980}
    article: {ja: 第4 (RC造), en: part 4 (RC)}
    verified: secondary
  notice-1792-steel: {document: *n1792, article: {ja: 第3 (S造), en: part 3 (steel)}, verified: secondary}
  notice-1792-src: {document: *n1792, article: {ja: SRC造の部材種別, en: SRC member ranks}, verified: secondary}
  notice-1792-other-ds:
    document: *n1792
    article: {ja: SRC造・壁式構造の Ds, en: Ds for SRC and wall-type RC}
    verified: unverified
  notice-1792-fes: {document: *n1792, article: Fes, verified: secondary}
  notice-594-4-3:
    document: &n594 {ja: 平19国交告第594号, en: Notification 594 of 2007}
    article: {ja: 第4第三号, en: "part 4, item 3"}
    verified: secondary
  notice-594-wall-factor:
    document: *n594
    article: {ja: 第4第三号 (耐力壁の割増率 1.25), en: "part 4, item 3 (the factor 1.25 for walls)"}
    verified: secondary
  casebook-3.2.2:
    document: &casebook {ja: 構造計算適合性判定 指摘事例集, en: Casebook of review findings}
    article: {ja: 3.2.2 (脆性部材), en: 3.2.2 (brittle members)}
    verified: primary
  casebook-3.2.3: {document: *casebook, article: "3.2.3", verified: primary}
  casebook-3.2.5: {document: *casebook, article: {ja: 3.2.5 (ピロティ階), en: 3.2.5 (piloti storeys)}, verified: primary}
  piloti-reading:
    document: tekihan
    article: {ja: ピロティ階の強度比の解釈, en: reading of the piloti strength ratio}
    verified: derived
    note:
      ja: 各階の強度を設計用層せん断力で割って比べること、壁の減少も条件とすることは本ツールの解釈です。
      en: Dividing each storey's strength by its design shear, and asking that the walls also drop, is our reading.
  aij-rc-2018-17:
    document: {ja: 日本建築学会 RC規準, en: AIJ Standard for RC Structures}
    edition: "2018"
    article: {ja: 17条, en: art. 17}
    verified: secondary
  program-output:
    document: {ja: 一貫計算プログラムの出力, en: The design program's output}
    article: {ja: メッセージと直接入力の凡例, en: legends for messages and typed-in values}
    verified: secondary
  screening-policy:
    document: tekihan
    article: {ja: スクリーニングの方針, en: screening policy}
    verified: derived
    note: {ja: 法令上の規定ではありません。, en: Not a legal provision.}
