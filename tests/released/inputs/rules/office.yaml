# Its rule, clause, setting and kind all have names that the built-in rules took later.
format: 1
clauses:
  order-85-live: {document: 社内基準, article: "1", verified: primary}
settings:
  site_snow_depth: {title: 余裕の下限, default: 1.1}
kinds:
  site: {title: 余裕, fields: {storey: text, margin: number}}
rules:
  - id: office.margins
    title: 余裕
    clauses: [order-85-live]
    for: {c: storey_capacity}
    derive: [{kind: site, fields: {storey: c.storey, margin: "first_known(c.qu / c.qun, 0)"}}]
    examples: [{name: a, given: {storey_capacity: {storey: 1F, qu: 3, qun: 2}}, expect: none, derives: {site: {margin: 1.5}}}]
  - id: capacity.margin
    title: 余裕の確認
    clauses: [order-85-live]
    for: {s: site}
    subject: {kind: storey, storey: s.storey}
    checks: [{require: s.margin >= setting.site_snow_depth, else: query, say: "余裕が {s.margin} です。"}]
    given: {site: {storey: 1F, margin: 1.2}}
    examples:
      - {name: enough, expect: pass}
      - {name: too little, change: {site.margin: 1.0}, expect: query}
      - {name: a higher limit, settings: {site_snow_depth: 1.5}, expect: query}
