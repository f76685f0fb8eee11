format: 2
rules:
  report.pages:
    given: {report_pages: {present: 80, total: 80}}
    examples:
      - {name: whole, expect: pass, derives: {same_cause: []}}
      - name: an extract
        change: {report_pages.present: 12, report_pages.missing: P.13-80}
        expect: query
        derives: {same_cause: [{under: report.pages}]}
      - {name: a page twice, change: {report_pages.repeated: P.7}, expect: query}
      - {name: a page of another run, change: {report_pages.mixed: P.31}, expect: query}
  program.mark:
    given: {printed_mark: {row: B1, page: "3", line: "12", file: a.pdf, sign: ng, printed: B1 1.20 NG}}
    examples:
      - {name: a line, expect: query}
      - {name: a figure in a diagram, change: {printed_mark.line: null, printed_mark.section: 検定比図}, expect: query}
