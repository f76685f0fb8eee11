format: 2
rules:
  report.omissions:
    given: &scope {design_scope: [{item: slabs, designed: no}, {item: footings, designed: yes}]}
    examples:
      - {name: slabs, expect: none, derives: {undesigned_part: {item: slabs}}, never_derives: {undesigned_part: {item: footings}}}
  report.separate:
    given: *scope
    examples:
      - {name: one left out, expect: query, values: {parts: slabs}}
      - {name: all designed, change: {design_scope.1.designed: yes}, expect: pass}
      - {name: declared, given: {designer_note: {topic: slabs, document: 二次部材計算書}}, expect: pass}
      - {name: another is declared, given: {designer_note: {topic: ground, document: 地盤調査報告書}}, expect: query}
      - {name: not stated, change: {design_scope.1.designed: null}, expect: query}
  report.blank-statement:
    given:
      program_message: {code: W0001, message: 警告の例}
      report_statement:
        - {section: design_policy, number: 2.1.1, written: yes}
        - {section: design_policy, number: 2.1.2, written: no}
        - {section: message_comments, written: no}
        - {section: conclusion, written: yes}
        - {section: calculation_policy, written: yes}
        - {section: capacity_policy, written: yes}
    examples:
      - {name: each has some text, expect: pass}
      - {name: no policy, change: {report_statement.1.written: no}, expect: query}
      - {name: no calculation policy, change: {report_statement.5.written: no}, expect: query}
      - {name: no policy for Qu, change: {report_statement.6.written: no}, expect: query}
      - {name: a warning without comment, change: {report_statement.4.written: no}, expect: query}
      - {name: a caution needs none, change: {report_statement.4.written: no, program_message.code: C0001}, expect: pass}
      - {name: on other sheets, change: {report_statement.1.written: no}, given: {designer_note: {topic: statements, document: 構造概要書}}, expect: pass}
      - {name: not stated, change: {report_statement.4.written: null}, expect: unknown}
