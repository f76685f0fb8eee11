format: 2
kinds:
  elongation_hinge:
    title: {ja: 軸力を受ける梁端の曲げ終局強度, en: Strength of a beam end under compression}
    fields: {place: text, position: text, tension: text, at_zero: kN·m, at_half: kN·m, at_full: kN·m}
  # `face` is at the column face; the other moments are at the centre of the joint.
  elongation_end:
    title: {ja: 両端が降伏する梁の端部, en: An end of a beam that yields at both}
    fields: {storey: text, place: text, mark: text, line: text, axis: text, sign: text, position: text, tension: text, joint: text, axial: kN, free_shear: kN, shear: kN, face: kN·m, at_zero: kN·m, at_half: kN·m, at_full: kN·m}
rules:
  - id: elongation.beam-ends
    clauses: [sakata-a2]
    parts:
      face:
        for: {n: elongation_force, s: elongation_beam_section}
        join: s.storey == n.storey and s.mark == n.mark
        let:
          at_half: >-
            e_function_moment(s.b, s.depth, s.fc, s.fy, s.top_area, s.top_dt, s.bottom_area, s.bottom_dt, n.axial / 2,
            s.tension, s.bottom_fy, 0, s.flange_width, s.flange_thickness, s.slab_force)
          at_full: >-
            e_function_moment(s.b, s.depth, s.fc, s.fy, s.top_area, s.top_dt, s.bottom_area, s.bottom_dt, n.axial,
            s.tension, s.bottom_fy, 0, s.flange_width, s.flange_thickness, s.slab_force)
        derive:
          - kind: elongation_hinge
            fields: {place: n.place, position: s.position, tension: s.tension, at_zero: s.at_zero, at_half: at_half, at_full: at_full}
      centre:
        for: {n: elongation_force, sense: elongation_sense}
        with:
          left: {kind: elongation_hinge, same: [place], where: left.position == 'left' and left.tension == sense.left_tension}
          right: {kind: elongation_hinge, same: [place], where: right.position == 'right' and right.tension == sense.right_tension}
          left_column: {kind: elongation_column, same: [axis], where: left_column.level == 1 and left_column.joint == n.left}
          right_column: {kind: elongation_column, same: [axis], where: right_column.level == 1 and right_column.joint == n.right}
        let:
          _free: (left.at_zero + right.at_zero) / n.length
          _half: (left.at_half + right.at_half) / n.length
          shear: (left.at_full + right.at_full) / n.length
        derive:
          - kind: elongation_end
            fields:
              <<: &beam {storey: n.storey, place: n.place, mark: n.mark, line: n.line, axis: n.axis, sign: sense.sign, axial: n.axial, free_shear: _free, shear: shear}
              position: "'left'"
              tension: sense.left_tension
              joint: n.left
              face: left.at_full
              at_zero: left.at_zero + _free * left_column.depth / 2
              at_half: left.at_half + _half * left_column.depth / 2
              at_full: left.at_full + shear * left_column.depth / 2
          - kind: elongation_end
            fields:
              <<: *beam
              position: "'right'"
              tension: sense.right_tension
              joint: n.right
              face: right.at_full
              at_zero: right.at_zero + _free * right_column.depth / 2
              at_half: right.at_half + _half * right_column.depth / 2
              at_full: right.at_full + shear * right_column.depth / 2
