format: 2
rules:
  - id: report.pages
    clauses: [screening-policy]
    optional: true
    for: {p: report_pages}
    subject: {kind: building}
    let: {present: p.present, total: p.total, missing: p.missing}
    checks:
      - {require: missing == '', else: query, say: pages_missing, advice: send_the_rest}
      - {require: p.repeated == '', else: query, say: pages_repeated, advice: print_once}
      - {require: p.mixed == '', else: query, say: pages_mixed, advice: print_once}
    derive:
      # A required check that found no table is most likely on the missing pages.
      - kind: same_cause
        when: missing != ''
        fields: {rule: "''", storey: "''", place: "''", mark: "''", item: "''", under: "'report.pages'"}

  - id: program.mark
    clauses: [program-output]
    optional: true
    for: {m: printed_mark}
    subject: {kind: building, item: "m.section if m.section != '' else 'outside_ss7'", row: m.row}
    checks:
      - {when: m.line != '', else: query, say: marked_line}
      - {when: m.line == '', else: query, say: marked_figure}
