# What the detailing rules for columns, beams and walls share.
format: 2
clauses:
  order-77:
    document: &order {ja: 建築基準法施行令, en: Building Standard Law Enforcement Order}
    edition: "2020"
    article: {ja: 第77条, en: art. 77}
    verified: primary
    note: &waiver
      ja: 保有水平耐力計算 (ルート3) による適用除外 (第36条第2項) は原文未確認。除外されうる規定は、ルート3 やルート不明のとき要説明とします。
      en: The waiver on route 3 (art. 36, para. 2) was not seen in the original. What it may waive is queried on route 3, or when the route is unknown.
  order-78: {document: *order, edition: "2020", article: {ja: 第78条, en: art. 78}, verified: primary, note: *waiver}
  order-78-2: {document: *order, edition: "2020", article: {ja: 第78条の2, en: art. 78-2}, verified: primary, note: *waiver}
kinds:
  detail_binding:
    title: {ja: 仕様規定が適用除外にならない計算ルート, en: A route that waives no detailing}
    fields: {axis: text}
  # When no section gives an item, one result for the building says so; otherwise each section that lacks it is unknown.
  detail_given:
    title: {ja: いずれかの断面に入力のある項目, en: An item that some section gives}
    fields: {item: text}
rules:
  - id: detail.route
    clauses: [order-77, order-78, order-78-2]
    optional: true
    for: {r: route}
    derive:
      - {kind: detail_binding, when: "surely(r.route != '3')", fields: {axis: r.axis}}
