format: 2
rules:
  detail.route:
    given: {route: {axis: X, route: 2-1}}
    examples:
      - {name: route 2, expect: none, derives: {detail_binding: [axis: X]}}
      - {name: route 3, change: {route.route: "3"}, expect: none, derives: {detail_binding: []}}
      - {name: route not stated, change: {route.route: null}, expect: none, derives: {detail_binding: []}}
