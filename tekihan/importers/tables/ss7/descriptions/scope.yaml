# What the report leaves to other documents, and which of the designer's statements have any text.
format: 1
finally: scope.omissions

passages:
  - {section: .+, number: '2\.1\.\d|2\.2\.[123]|3\.2|11\.1\.1|§14', partly: true, reader: scope.read_statement}
  - {section: その他の部材, partly: true, reader: scope.read_other_members}
  - {section: 断面算定条件, number: 13\.1, volume: listing, partly: true, reader: scope.read_other_members}
  - {section: 基本事項, number: 12\.1\.1, partly: true, reader: scope.read_foundation_items}
  - section: 基礎の接地圧・支持力・断面算定
    statements:
      - about: 断面算定を行わない
        says: ^断面算定を行わない。
        facts: [{kind: design_scope, fields: {item: footings, designed: 'no'}}]
