format: 2
clauses:
  order-38-foundations:
    document: &order {ja: 建築基準法施行令, en: Building Standard Law Enforcement Order}
    edition: "2023"
    article: {ja: 第38条第1項・第93条, en: arts. 38(1) and 93}
    verified: primary
  order-77-2-slabs:
    {document: *order, edition: "2023", article: {ja: 第77条の2第1項, en: art. 77-2(1)}, verified: primary}
  order-79-cover: {document: *order, edition: "2023", article: {ja: 第79条第1項, en: art. 79(1)}, verified: primary}
  order-79-approved: {document: *order, edition: "2023", article: {ja: 第79条第2項, en: art. 79(2)}, verified: primary}
  order-82-combinations:
    {document: *order, edition: "2023", article: {ja: 第82条第二号, en: "art. 82, item 2"}, verified: primary}
  order-83-loads: {document: *order, edition: "2023", article: {ja: 第83条, en: art. 83}, verified: primary}
  order-84-dead: {document: *order, edition: "2023", article: {ja: 第84条, en: art. 84}, verified: primary}
  order-85-live: {document: *order, edition: "2023", article: {ja: 第85条第1項, en: art. 85(1)}, verified: primary}
  order-85-warehouse: {document: *order, edition: "2023", article: {ja: 第85条第3項, en: art. 85(3)}, verified: primary}
  order-86-snow: {document: *order, edition: "2023", article: {ja: 第86条, en: art. 86}, verified: primary}
  order-86-removal: {document: *order, edition: "2023", article: {ja: 第86条第6項, en: art. 86(6)}, verified: primary}
  order-87-wind: {document: *order, edition: "2023", article: {ja: 第87条, en: art. 87}, verified: primary}
  notice-1347-calculation:
    document: {ja: 平12建告第1347号, en: Notification 1347 of 2000}
    edition: "2000"
    article: {ja: 第2, en: part 2}
    verified: primary
    note: &amended {ja: その後の改正は未確認。, en: Later amendments were not seen.}
  notice-1454-wind:
    document: {ja: 平12建告第1454号, en: Notification 1454 of 2000}
    edition: "2000"
    article: {ja: 第1～第3, en: parts 1 to 3}
    verified: primary
    note: *amended
  notice-1455-heavy-snow:
    document: {ja: 平12建告第1455号, en: Notification 1455 of 2000}
    edition: "2000"
    article: {ja: 第1, en: part 1}
    verified: primary
    note: *amended
  notice-594-as-built:
    document: &n594 {ja: 平19国交告第594号, en: Notification 594 of 2007}
    edition: "2007"
    article: {ja: 第1第一号, en: "part 1, item 1"}
    verified: primary
  notice-594-quarter: {document: *n594, article: {ja: 第2第三号イ, en: "part 2, item 3(a)"}, verified: secondary}
  notice-594-diagonal: {document: *n594, article: {ja: 第2第三号ロ, en: "part 2, item 3(b)"}, verified: unverified}
  notice-594-vertical:
    document: *n594
    article: {ja: 第2第三号ニ, en: "part 2, item 3(d)"}
    verified: unverified
    note: {ja: 2 m の値だけ二次資料で確認。, en: Only the 2 m was confirmed in a secondary source.}
  notice-594-rain: {document: *n594, article: {ja: 第2第三号ホ, en: "part 2, item 3(e)"}, verified: secondary}
  notice-594-mechanism: {document: *n594, article: {ja: 第4 (崩壊形), en: part 4 (the mechanism)}, verified: unverified}
  aij-rc-least-steel:
    document: &aij {ja: 日本建築学会 RC規準, en: AIJ Standard for RC Structures}
    article: {ja: 梁の最小引張鉄筋量・あばら筋比, en: least tension steel and stirrups in beams}
    verified: secondary
  aij-rc-design-shear: {document: *aij, article: {ja: 15条 (安全性確保), en: art. 15 (safety)}, verified: secondary}
