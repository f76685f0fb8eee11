format: 2
kinds:
  elongation_hinge:
    title: {ja: 軸力を受ける梁端の曲げ終局強度, en: Strength of a beam end under compression}
    fields: {place: text, position: text, tension: text, at_zero: kN·m, at_half: kN·m, at_full: kN·m, at_spared: kN·m}
    optional: [at_spared]
  # `face` is at the column face; the other moments are at the centre of the joint.
  elongation_end:
    title: {ja: 両端が降伏する梁の端部, en: An end of a beam that yields at both}
    fields:
      {storey: text, place: text, mark: text, line: text, axis: text, sign: text, position: text, tension: text,
       joint: text, axial: kN, free_shear: kN, shear: kN, face: kN·m, at_zero: kN·m, at_half: kN·m, at_full: kN·m,
       spared: kN, spared_shear: kN, spared_face: kN·m, mirrored: flag}
    optional: [spared, spared_shear, spared_face, mirrored]
rules:
  - id: elongation.beam-ends
    clauses: [sakata-a2]
    advisory: true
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
          at_spared: >-
            e_function_moment(s.b, s.depth, s.fc, s.fy, s.top_area, s.top_dt, s.bottom_area, s.bottom_dt, n.spared,
            s.tension, s.bottom_fy, 0, s.flange_width, s.flange_thickness, s.slab_force)
        derive:
          - kind: elongation_hinge
            from: s
            fields: {place: n.place, position: "section_end(s.position, surely(n.mirrored))"}
      centre:
        for: {n: elongation_force, sense: elongation_sense, end: elongation_side}
        with:
          own:
            kind: elongation_hinge
            same: [place]
            where:
              - own.position == end.side
              - own.tension == cases(end.side == 'left', sense.left_tension, sense.right_tension)
          far: {kind: elongation_hinge, same: [place], where: [far.position != end.side, far.tension != own.tension]}
          post:
            kind: elongation_column
            same: [axis]
            where: post.level == 1 and post.joint == cases(end.side == 'left', n.left, n.right)
        let:
          free_shear: (own.at_zero + far.at_zero) / n.length
          shear: (own.at_full + far.at_full) / n.length
          face: own.at_full
          spared_shear: (own.at_spared + far.at_spared) / n.length
          spared_face: own.at_spared
          at_zero: own.at_zero + free_shear * post.depth / 2
          at_half: own.at_half + (own.at_half + far.at_half) / n.length * post.depth / 2
          at_full: own.at_full + shear * post.depth / 2
          tension: cases(end.side == 'left', sense.left_tension, sense.right_tension)
          joint: cases(end.side == 'left', n.left, n.right)
        derive:
          - {kind: elongation_end, from: n, fields: {sign: sense.sign, position: end.side}}
