format: 2
kinds:
  # The first-storey columns on one side of a beam, as far as the second-floor beams connect them.
  elongation_restrainer:
    title: {ja: 梁の伸びを拘束する柱, en: A column that restrains a beam}
    fields: {place: text, axis: text, side: text, joint: text, lateral: kN, brittle: flag}
  elongation_force:
    title: {ja: 伸びの拘束による梁の軸力, en: Beam compression from restrained elongation}
    fields: {storey: text, place: text, mark: text, axis: text, line: text, left: text, right: text, length: mm, axial: kN}
  elongation_flagged:
    title: {ja: 梁の伸びの略算で指摘された架構, en: A frame that the quick screen flagged}
    fields: {line: text, axis: text}
rules:
  - id: elongation.restraint
    clauses: [sakata-a2, elongation-reading]
    parts:
      no-data:
        optional: true
        for: {f: elongation_floor}
        when: not known(f.ready)
        subject: {kind: storey, storey: f.storey}
        checks: [{require: f.ready, else: query, say: spans_sections_needed}]
      nearest:
        for: {b: elongation_bay}
        join: b.level == 1
        with: &columns
          left: {kind: elongation_column, where: left.level == 1 and left.axis == b.axis and left.joint == b.left}
          right: {kind: elongation_column, where: right.level == 1 and right.axis == b.axis and right.joint == b.right}
        derive:
          - kind: elongation_restrainer
            fields: &left {place: b.place, axis: b.axis, side: "'left'", joint: b.left, lateral: left.lateral, brittle: left.qsu <= left.lateral}
          - kind: elongation_restrainer
            fields: &right {place: b.place, axis: b.axis, side: "'right'", joint: b.right, lateral: right.lateral, brittle: right.qsu <= right.lateral}
      leftwards:
        for: {r: elongation_restrainer, b: elongation_bay}
        join: r.side == 'left' and b.level == 1 and b.axis == r.axis and b.right == r.joint
        with: *columns
        derive: [{kind: elongation_restrainer, fields: {<<: *left, place: r.place}}]
      rightwards:
        for: {r: elongation_restrainer, b: elongation_bay}
        join: r.side == 'right' and b.level == 1 and b.axis == r.axis and b.left == r.joint
        with: *columns
        derive: [{kind: elongation_restrainer, fields: {<<: *right, place: r.place}}]
      force:
        for: {b: elongation_bay}
        join: b.level == 1 and b.rc and not b.walled
        with: *columns
        all: {sides: {kind: elongation_restrainer, same: [place, axis]}}
        let:
          # Two unequal columns in series, as the thesis's two equal ones.
          stiffness: 2 * left.stiffness * right.stiffness / (left.stiffness + right.stiffness)
          shear_span_ratio: b.length / 2 / b.depth
          elastic: restraint_force(stiffness, b.length, min(max(shear_span_ratio, 2), 5))
          _left: sum(sides.lateral, where=sides.side == 'left')
          _right: sum(sides.lateral, where=sides.side == 'right')
          cap: min(_left, _right)
          axial: min(elastic, cap)
          _limit: cases(elastic > cap, 'by_strength', 'by_stiffness')
          _brittle: (elastic > _left and any(sides.brittle, where=sides.side == 'left')) or (elastic > _right and any(sides.brittle, where=sides.side == 'right'))
        subject: {kind: beam, storey: b.storey, place: b.place, mark: b.mark}
        checks:
          - require: not _brittle
            else: query
            say: force_restrains_beam
            advice: show_first_storey
          - require: shear_span_ratio >= 2
            else: query
            say: below_table_elongation
            advice: examine_short_beam
        derive:
          - kind: elongation_force
            fields: {storey: b.storey, place: b.place, mark: b.mark, axis: b.axis, line: b.line, left: b.left, right: b.right, length: b.length, axial: axial}
          - {kind: elongation_flagged, when: status == 'query', fields: {line: b.line, axis: b.axis}}
