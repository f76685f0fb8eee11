# Words that every rule may use.
format: 2
kinds:
  # Results of `rule` that match are listed beneath the finding of the rule `under`. '' matches anything.
  same_cause:
    title: {ja: 原因が同じ指摘, en: Findings that have one cause}
    fields: {rule: text, storey: text, place: text, mark: text, item: text, under: text}
