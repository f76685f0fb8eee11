format: 2
rules:
  - id: input.conflict
    clauses: [screening-policy]
    for: {c: input_conflict}
    subject: {kind: c.about, storey: c.storey, place: c.place, mark: c.mark, item: c.field}
    checks:
      - else: query
        say: given_both

  - id: input.implausible
    clauses: [screening-policy]
    for: {v: implausible_value}
    subject: {kind: v.about, storey: v.storey, place: v.place, mark: v.mark, item: v.field}
    checks:
      - else: query
        say: outside_usual_range
