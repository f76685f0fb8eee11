format: 2
kinds:
  blank_statement:
    title: {ja: 空欄の記述欄, en: A statement left blank}
    fields: {section: text}
  undesigned_part:
    title: {ja: 計算書のない部位, en: A part with no calculation}
    fields: {item: text}
rules:
  - id: report.omissions
    clauses: [screening-policy]
    optional: true
    parts:
      part:
        for: {p: design_scope}
        all: {said: {kind: explained, where: "said.topic == p.item and said.target == ''"}}
        when: possibly(not p.designed) and count(said) == 0
        derive: [{kind: undesigned_part, from: p}]
      statement:
        for: {s: report_statement}
        all: {piece: {kind: report_statement, same: [section]}}
        when: not surely(any(piece.written))
        derive: [{kind: blank_statement, from: s}]

  - id: report.separate
    clauses: [order-82, notice-1347-calculation]
    for: {listed: design_scope}
    all: {p: design_scope, open: undesigned_part}
    let: {parts: list(open.item), covered: list(p.item)}
    checks: [{require: count(open) == 0, else: query, say: not_designed}]

  - id: report.blank-statement
    clauses: [program-output, screening-policy]
    for: {listed: report_statement}
    all:
      s: report_statement
      blank: blank_statement
      w: {kind: program_message, optional: true, where: "first_letter(w.code) == 'W'"}
      said: {kind: explained, where: "said.topic == 'statements' and said.target == ''"}
    let:
      warnings: list(w.code)
      policies: list(blank.section, where=contains(blank.section, 'policy'))
    checks:
      - when: count(w) > 0 and any(not contains(s.section, 'policy'))
        require: any(s.written, where=not contains(s.section, 'policy'))
        else: query
        say: warnings_without_comment
      - {require: "policies == ''", else: query, say: policy_blank}
    unless: [{clause: screening-policy, when: count(said) > 0, then: pass, say: declared}]
