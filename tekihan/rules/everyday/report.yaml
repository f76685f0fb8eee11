format: 2
kinds:
  undesigned_part:
    title: {ja: 計算書のない部位, en: A part with no calculation}
    fields: {item: text}
rules:
  - id: report.omissions
    clauses: [screening-policy]
    optional: true
    for: {p: design_scope}
    all: {said: {kind: explained, where: "said.topic == p.item and said.target == ''"}}
    when: possibly(not p.designed) and count(said) == 0
    derive: [{kind: undesigned_part, from: p}]

  - id: report.separate
    clauses: [order-82, notice-1347-calculation]
    for: {listed: design_scope}
    all: {p: design_scope, open: undesigned_part}
    let:
      parts: list(open.item)
      covered: list(p.item)
      _rows: count(p)
      complete: max(1 if p.item == 'ground' else 0, where=_rows == 6) > 0  # missing unless all six are listed
    assume: {complete: {value: "true", leans: lenient, clause: screening-policy, because: unlisted_parts}}
    checks: [{when: complete, require: count(open) == 0, else: query, say: not_designed}]

  - id: report.blank-statement
    clauses: [program-output, screening-policy]
    for: {listed: report_statement}
    all:
      s: report_statement
      w: {kind: program_message, optional: true, where: "first_letter(w.code) == 'W'"}
      said: {kind: explained, where: "said.topic == 'statements' and said.target == ''"}
    let:
      warnings: list(w.code)
      # 1 where some heading of that statement has text; missing where none is listed.
      _design: max(1 if s.written else 0, where=s.section == 'design_policy')
      _calculation: max(1 if s.written else 0, where=s.section == 'calculation_policy')
      _capacity: max(1 if s.written else 0, where=s.section == 'capacity_policy')
      _comments: max(1 if s.written else 0, where=s.section in ['message_comments', 'conclusion'])
    checks:
      - {when: count(w) > 0, require: _comments > 0, else: query, say: warnings_without_comment}
      - {require: _design > 0, else: query, say: design_policy_blank}
      - {require: _calculation > 0, else: query, say: calculation_policy_blank}
      - {when: any(s.section == 'capacity_policy'), require: _capacity > 0, else: query, say: capacity_policy_blank}
    unless: [{clause: screening-policy, when: count(said) > 0, then: pass, say: declared}]
