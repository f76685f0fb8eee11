# Which beams and columns make up each frame, and what the columns can carry.
format: 2
settings:
  elongation_floor_load:
    title: {ja: 柱軸力を求める単位床荷重 (1 tf/m2), en: Floor load that gives a column's axial force (1 tf/m2)}
    default: 9.80665
    unit: kN/m2
kinds:
  elongation_bay:
    title: {ja: 両端が柱に取り付く梁, en: A beam between two columns}
    fields: {storey: text, level: number, place: text, mark: text, axis: text, line: text, left: text, right: text, span: mm, length: mm, depth: mm, rc: flag, walled: flag}
  elongation_loose:
    title: {ja: 一端または両端に柱がない梁, en: A beam with no column at one end or both}
    fields: {storey: text, level: number, place: text, line: text, left: text, right: text}
  # A joint or frame with one of these cannot pass, because the beam's strength is not in its sum.
  elongation_gap:
    title: {ja: 検討に含められない梁, en: A beam that the screen cannot count}
    fields: {storey: text, level: number, place: text, line: text, left: text, right: text}
  elongation_post:
    title: {ja: 架構の柱位置, en: A column line of a frame}
    fields: {joint: text, axis: text, line: text}
  # `moment` is at the centre of the second-floor joint; `lateral` is the lesser of flexure and shear.
  elongation_column:
    title: {ja: 2階の接合部に取り付く柱, en: A column at a second-floor joint}
    fields: {storey: text, level: number, joint: text, place: text, mark: text, axis: text, section_axis: text, line: text, depth: mm, height: mm, axial: kN, stiffness: kN/mm, moment: kN·m, base_moment: kN·m, qsu: kN, lateral: kN}
rules:
  - id: elongation.members
    clauses: [sakata-a2]
    parts:
      bay:
        for: {b: beam, s: elongation_storey}
        join: s.floor == b.storey and not first_known(b.cantilever, false)
        with:
          f: elongation_floor
          above: {kind: elongation_storey, where: above.level == s.level + 1}
          left: {kind: column, where: "left.storey == f.storey and column_joint(left.place) == first_known(column_joint(b.left_joint), end_joint(b.place, 'left'))"}
          right: {kind: column, where: "right.storey == f.storey and column_joint(right.place) == first_known(column_joint(b.right_joint), end_joint(b.place, 'right'))"}
          left_size: {kind: column_section, where: left_size.storey == f.storey and left_size.mark == left.mark and left_size.position == 'top'}
          right_size: {kind: column_section, where: right_size.storey == f.storey and right_size.mark == right.mark and right_size.position == 'top'}
          section: {kind: beam_section, same: [storey, mark], where: section.position == 'left'}
        all: {walls: {kind: wall, same: [place], optional: true}}
        when: found(left) and found(right)
        let:
          _axis: first_known(b.axis, cases(starts_with(b.place, 'Y'), 'X', starts_with(b.place, 'X'), 'Y', b.axis))
          _columns: >-
            cases(section_axis(_axis, first_known(left.rotation, 0 deg)) == 'X', left_size.dx, left_size.dy) / 2
            + cases(section_axis(_axis, first_known(right.rotation, 0 deg)) == 'X', right_size.dx, right_size.dy) / 2
          length: first_known(b.clear_length, b.span - _columns)
        derive:
          - kind: elongation_bay
            fields:
              storey: b.storey
              level: s.level
              place: b.place
              mark: b.mark
              axis: _axis
              line: frame_line(b.place)
              left: column_joint(left.place)
              right: column_joint(right.place)
              span: first_known(b.span, length + _columns)
              length: length
              depth: section.depth
              rc: first_known(b.structure, 'RC') == 'RC' and first_known(left.structure, 'RC') == 'RC' and first_known(right.structure, 'RC') == 'RC'
              walled: any(first_known(walls.shear_wall, false) and walls.storey in [s.storey, first_known(above.storey, '')])
          - {kind: elongation_post, fields: {joint: column_joint(left.place), axis: _axis, line: frame_line(b.place)}}
          - {kind: elongation_post, fields: {joint: column_joint(right.place), axis: _axis, line: frame_line(b.place)}}
      loose:
        for: {b: beam, s: elongation_storey}
        join: s.floor == b.storey and not first_known(b.cantilever, false)
        with: {bay: {kind: elongation_bay, same: [storey, place]}}
        when: first_known(not found(bay) or not bay.rc or bay.walled, true)
        derive:
          - kind: elongation_loose
            when: not found(bay)
            fields: &ends
              storey: b.storey
              level: s.level
              place: b.place
              line: frame_line(b.place)
              left: first_known(column_joint(b.left_joint), end_joint(b.place, 'left'))
              right: first_known(column_joint(b.right_joint), end_joint(b.place, 'right'))
          - {kind: elongation_gap, when: found(bay), fields: *ends}
      # A loose beam on its own is a cantilever. Two that meet are pieces of one girder.
      pieces:
        for: {a: elongation_loose, b: elongation_loose}
        join: b.storey == a.storey and b.line == a.line and b.left == a.right
        derive: [{kind: elongation_gap, fields: {storey: a.storey, level: a.level, place: a.place, line: a.line, left: a.left, right: b.right}}]
      column:
        for: {p: elongation_post, s: elongation_storey}
        join: s.level <= 2
        with:
          f: elongation_floor
          own: {kind: column, where: own.storey == s.storey and column_joint(own.place) == p.joint}
          first: {kind: column, where: first.storey == f.storey and column_joint(first.place) == p.joint}
          load: {kind: column_gravity_load, where: load.storey == s.storey and column_joint(load.place) == p.joint}
          # A column that runs through two storeys is listed in the lower one only.
          top:
            kind: elongation_column_section
            where:
              - top.axis == section_axis(p.axis, first_known(cases(found(own), own.rotation, first.rotation), 0 deg))
              - top.storey == cases(found(own), s.storey, f.storey) and top.position == 'top'
              - top.mark == cases(found(own), own.mark, first.mark)
          base:
            kind: elongation_column_section
            where: base.axis == top.axis and base.storey == top.storey and base.mark == top.mark and base.position == 'bottom'
        all:
          starting: {kind: elongation_bay, where: starting.left == p.joint}
          ending: {kind: elongation_bay, where: ending.right == p.joint}
        when: found(own) or any(starting.level > 1) or any(ending.level > 1)
        let:
          _beam_depth: >-
            max(first_known(max(starting.depth, where=starting.level == 1 and starting.axis == p.axis), 0 mm),
            first_known(max(ending.depth, where=ending.level == 1 and ending.axis == p.axis), 0 mm))
          _through: first_known(own.clear_height > s.height and _beam_depth > 0, false)
          height: cases(_through, s.height - _beam_depth, first_known(own.clear_height, s.height - _beam_depth))
          area [m2]: >-
            (first_known(max(starting.span, where=starting.axis == 'X' and known(starting.span)), 0 mm)
            + first_known(max(ending.span, where=ending.axis == 'X' and known(ending.span)), 0 mm))
            * (first_known(max(starting.span, where=starting.axis == 'Y' and known(starting.span)), 0 mm)
            + first_known(max(ending.span, where=ending.axis == 'Y' and known(ending.span)), 0 mm)) / 4
          axial: first_known(load.axial, area * setting.elongation_floor_load * s.floors_carried)
          top_moment: e_function_moment(top.b, top.depth, top.fc, top.fy, top.face_area, top.dt, top.face_area, top.dt, axial, side_area=top.side_area)
          base_moment: e_function_moment(base.b, base.depth, base.fc, base.fy, base.face_area, base.dt, base.face_area, base.dt, axial, side_area=base.side_area)
          _flexural: (top_moment + base_moment) / height
          stiffness: restraint_stiffness(top.b, top.depth, height, top.fc, top.face_area, top.dt, top.side_area)
          qsu: >-
            arakawa_shear(base.b, base.depth - base.dt, base.face_area / (base.b * base.depth), base.fc,
            height / 2 / (base.depth - base.dt), base.pw, base.fwy, axial / (base.b * base.depth))
        derive:
          - kind: elongation_column
            fields: {storey: s.storey, level: s.level, joint: p.joint, place: first.place, mark: top.mark, axis: p.axis, line: p.line, section_axis: top.axis, depth: top.depth, height: height, axial: axial, stiffness: stiffness, base_moment: base_moment, qsu: qsu, moment: "cases(s.level == 1, top_moment, base_moment) + _flexural * _beam_depth / 2", lateral: "min(_flexural, first_known(qsu, _flexural))"}
