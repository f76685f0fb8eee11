# The screen asks once for a building, and this names the frames and columns that the question is about.
format: 2
kinds:
  elongation_flagged:
    title: {ja: 梁の伸びの略算で指摘された架構, en: A frame that the quick screen flagged}
    fields:
      {line: text, axis: text, cause: text}
    optional: [cause]
  elongation_leading:
    title: {ja: 指摘された架構の端の1階柱, en: An end column of a flagged frame}
    fields:
      {place: text}
rules:
  - id: elongation.question
    clauses: [elongation-reading]
    advisory: true
    parts:
      # An end column leads under one sense of loading, and takes the elongation of the whole floor.
      leading:
        for: {f: elongation_flagged, c: elongation_column}
        join: c.level == 1 and c.line == f.line and c.axis == f.axis
        all:
          beams: {kind: elongation_touch, same: [axis], where: beams.joint == c.joint and beams.level == 1}
        when: count(beams) == 1
        derive: [{kind: elongation_leading, from: c}]
      ask:
        ask_once: {about: elongation}
        for: {f: elongation_flagged}
        all: {flagged: elongation_flagged, leading: elongation_leading}
        let: {causes: list(flagged.cause), frames: list(flagged.line), columns: list(leading.place)}
        checks: [{else: query, say: concerns, advice: show_leading_columns}]
