# The casebook's sections, and the law and standards that they cite.
format: 2
clauses:
  casebook-3.1.1:
    document: &casebook {ja: 構造計算適合性判定 指摘事例集, en: Casebook of review findings}
    article: {ja: 3.1.1 (スラブと梁の曲げ剛性), en: 3.1.1 (slabs and beam stiffness)}
    verified: primary
  casebook-3.1.2: {document: *casebook, article: {ja: 3.1.2 (片持部材), en: 3.1.2 (cantilevers)}, verified: primary}
  casebook-3.1.3: {document: *casebook, article: {ja: 3.1.3 (増打), en: 3.1.3 (extra concrete)}, verified: primary}
  casebook-3.1.4:
    {document: *casebook, article: {ja: 3.1.4 (柱の軸方向変形), en: 3.1.4 (axial deformation of columns)}, verified: primary}
  casebook-3.1.5: {document: *casebook, article: {ja: 3.1.5 (2軸曲げ), en: 3.1.5 (biaxial bending)}, verified: primary}
  casebook-3.1.6: {document: *casebook, article: {ja: 3.1.6 (中廊下スラブ), en: 3.1.6 (corridor slabs)}, verified: primary}
  casebook-3.2.1: {document: *casebook, article: {ja: 3.2.1 (外力分布), en: 3.2.1 (load pattern)}, verified: primary}
  casebook-3.2.4:
    document: *casebook
    article: {ja: 3.2.4 (塔状建物の直接基礎), en: 3.2.4 (foundations of slender buildings)}
    verified: primary
  notice-594-modelling:
    document: &n594 {ja: 平19国交告第594号, en: Notification 594 of 2007}
    article: {ja: 第1第一号・第二号, en: "part 1, items 1 and 2"}
    verified: primary
  notice-594-4-2: {document: *n594, article: {ja: 第4第二号, en: "part 4, item 2"}, verified: secondary}
  notice-594-4-5: {document: *n594, article: {ja: 第4第五号, en: "part 4, item 5"}, verified: secondary}
  notice-1459:
    document: {ja: 平12建告第1459号, en: Notification 1459 of 2000}
    article: {ja: たわみの確認, en: deflection}
    verified: primary
  notice-1113-2:
    document: {ja: 平13国交告第1113号, en: Notification 1113 of 2001}
    article: {ja: 第2, en: part 2}
    verified: secondary
    note:
      {ja: 式は告示で、支持力係数の表は二次資料で確認。, en: The formula was read in the text and the table of factors in secondary sources.}
  order-91-footing:
    document: {ja: 建築基準法施行令, en: Building Standard Law Enforcement Order}
    edition: "2023"
    article: {ja: 第91条 (短期許容せん断応力度), en: art. 91 (short-term allowable shear)}
    verified: primary
  notice-2464-bars:
    document: {ja: 平12建告第2464号, en: Notification 2464 of 2000}
    article: {ja: 第3第一号ただし書, en: "part 3, item 1, proviso"}
    verified: primary
  aij-rc-2018-stiffness:
    document: {ja: 日本建築学会 RC規準, en: AIJ Standard for RC Structures}
    edition: "2018"
    article: {ja: 8条, en: art. 8}
    verified: secondary
