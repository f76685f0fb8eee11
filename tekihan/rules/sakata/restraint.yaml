format: 2
kinds:
  # The first-storey columns on one side of a beam, as far as the second-floor beams connect them.
  elongation_restrainer:
    title: {ja: 梁の伸びを拘束する柱, en: A column that restrains a beam}
    fields: {place: text, axis: text, side: text, joint: text, lateral: kN, brittle: flag}
  # `axial` is the most that the columns could ever hold, for the thesis's test of the mechanism. `spared` is what they
  # can hold beside the lateral load.
  elongation_force:
    title: {ja: 伸びの拘束による梁の軸力, en: Beam compression from restrained elongation}
    fields:
      {storey: text, place: text, mark: text, axis: text, line: text, left: text, right: text, length: mm,
       axial: kN, spared: kN, mirrored: flag}
    optional: [spared, mirrored]
rules:
  - id: elongation.restraint
    clauses: [sakata-a2, elongation-reading]
    advisory: true
    parts:
      nearest:
        for: {b: elongation_bay, end: elongation_side}
        join: b.level == 1
        with:
          c:
            kind: elongation_column
            same: [axis]
            where: c.level == 1 and c.joint == cases(end.side == 'left', b.left, b.right)
        let: {side: end.side, joint: "cases(side == 'left', b.left, b.right)", brittle: surely(c.qsu <= c.lateral)}
        derive: [{kind: elongation_restrainer, from: b, fields: {lateral: c.lateral}}]
      further:
        for: {r: elongation_restrainer, b: elongation_bay}
        join: b.level == 1 and b.axis == r.axis and r.joint == cases(r.side == 'left', b.right, b.left)
        with:
          c:
            kind: elongation_column
            same: [axis]
            where: c.level == 1 and c.joint == cases(r.side == 'left', b.left, b.right)
        let: {joint: "cases(r.side == 'left', b.left, b.right)", brittle: surely(c.qsu <= c.lateral)}
        derive: [{kind: elongation_restrainer, from: r, fields: {lateral: c.lateral}}]
      force:
        ask_once: {about: elongation, rank: 4}
        for: {b: elongation_bay}
        join: b.level == 1 and b.rc and not b.walled
        with:
          one: {kind: elongation_column, same: [axis], where: one.level == 1 and one.joint == b.left}
          two: {kind: elongation_column, same: [axis], where: two.level == 1 and two.joint == b.right}
        all:
          sides: {kind: elongation_restrainer, same: [place, axis]}
          frames: {kind: elongation_strength, same: [line, axis]}
        assume: {used: {value: "0", leans: safe, because: no_frame_estimate}}
        let:
          # Two unequal columns in series, as the thesis's two equal ones.
          stiffness: 2 * one.stiffness * two.stiffness / (one.stiffness + two.stiffness)
          shear_span_ratio: b.length / 2 / b.depth
          elastic: restraint_force(stiffness, b.length, min(max(shear_span_ratio, 2), 5))
          used [%]: min(min(frames.estimate_1 / frames.first_storey), 1)
          _left: sum(sides.lateral, where=sides.side == 'left')
          _right: sum(sides.lateral, where=sides.side == 'right')
          cap: min(_left, _right) * (1 - used)
          axial: min(elastic, cap)
          _limit: cases(elastic > cap, 'by_strength', 'by_stiffness')
          brittle: cap > 0 and any(sides.brittle and elastic > cases(sides.side == 'left', _left, _right) * (1 - used))
        subject: {kind: beam, storey: b.storey, place: b.place, mark: b.mark}
        checks:
          - {require: axial >= 0 and not brittle, say: no_shear_to_spare}
          - {require: shear_span_ratio >= 2, say: below_the_table, advice: examine_short_beam}
        derive:
          - {kind: elongation_force, from: b, fields: {axial: "min(elastic, _left, _right)", spared: axial}}
          - {kind: elongation_flagged, when: surely(brittle), from: b, fields: {cause: "'column_in_shear'"}}
          - {kind: elongation_flagged, when: surely(shear_span_ratio < 2), from: b, fields: {cause: "'short_beam'"}}
