# Where the columns stand in plan, from their own coordinates or from the grid.
format: 2
kinds:
  grid_line:
    title: {ja: 通り心の位置, en: A grid line's position}
    fields: {axis: text, name: text, at: mm, bays: number}
  column_point:
    title: {ja: 柱の平面位置, en: A column's place in plan}
    fields: {storey: text, place: text, x: mm, y: mm}
rules:
  - id: column.plan
    clauses: [screening-policy]
    optional: true
    parts:
      origin:
        for: {g: grid_span}
        all: {before: {kind: grid_span, same: [axis], where: before.end == g.start}}
        when: count(before) == 0
        derive: [{kind: grid_line, fields: {axis: g.axis, name: g.start, at: 0, bays: 0}}]

      next:
        for: {line: grid_line, g: grid_span}
        join: [g.axis == line.axis, g.start == line.name]
        all: {spans: {kind: grid_span, same: [axis]}}
        when: known(g.span) and line.bays < count(spans) # spans that loop must end somewhere
        derive: [{kind: grid_line, fields: {axis: g.axis, name: g.end, at: line.at + g.span, bays: line.bays + 1}}]

      columns:
        for: {c: column}
        with:
          first: {kind: grid_line, where: "first.name == place_axis(c.place, 1)"}
          second: {kind: grid_line, where: "second.name == place_axis(c.place, 2)"}
        when: known(x) and known(y)
        let:
          x: first_known(c.x, cases(first.axis == 'X', first.at, second.at))
          y: first_known(c.y, cases(second.axis == 'Y', second.at, first.at))
        derive: [{kind: column_point, from: c}]
