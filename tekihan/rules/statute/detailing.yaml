# What the detailing rules for columns, beams and walls share.
format: 2
clauses:
  order-77:
    document: &order {ja: 建築基準法施行令, en: Building Standard Law Enforcement Order}
    edition: "2023"
    article: {ja: 第77条, en: art. 77}
    verified: primary
  order-78: {document: *order, edition: "2023", article: {ja: 第78条, en: art. 78}, verified: primary}
  order-78-2: {document: *order, edition: "2023", article: {ja: 第78条の2, en: art. 78-2}, verified: primary}
  order-79-4: {document: *order, edition: "2023", article: {ja: 第79条の4, en: art. 79-4}, verified: primary}
kinds:
  detail_binding:
    title: {ja: 仕様規定が適用除外にならない計算ルート, en: A route that waives no detailing}
    fields: {axis: text}
  # When no section gives an item, one result for the building says so; otherwise each section that lacks it is unknown.
  detail_given:
    title: {ja: いずれかの断面に入力のある項目, en: An item that some section gives}
    fields: {item: text}
rules:
  # 令36条2項一号 waives 77条二〜六号 and 78条の2第1項三号 for a building on route 3.
  - id: detail.route
    clauses: [order-36]
    optional: true
    for: {r: route}
    derive: [{kind: detail_binding, from: r, when: surely(r.route != '3')}]
