# What the report says of the building as a whole.
format: 1
passages:
  - section: 計算ルート
    reader: route.read_route
  - section: メッセージ一覧
    reader: messages.read_message_list
  - section: 地震力に関する係数など
    reader: seismic_factors.read_seismic_factors

statements:
  - about: 主体構造
    unless: ^(?!.*主体構造 ?:)
    says: '主体構造 ?: ?(?P<structure>RC|SRC|S)造$'
    facts: [{kind: declaration}]

  - about: 基礎形式
    unless: ^(?!.*基礎形式 ?:)
    says: '基礎形式 ?: ?(?P<foundation>\S*(杭|直接|布|べた|独立)\S*)'
    facts:
      - kind: declaration
        fields: {foundation: {text: '{foundation}', words: {.*杭.*: pile, .*: direct}}}

  - about: 計算ルート
    unless: ^(?!.*計算ルート ?:)
    says: X加力 ルート(?P<x>[-\d]+).*Y加力 ルート(?P<y>[-\d]+)
    facts:
      - {kind: route, fields: {axis: X, route: '{x}'}}
      - {kind: route, fields: {axis: Y, route: '{y}'}}
