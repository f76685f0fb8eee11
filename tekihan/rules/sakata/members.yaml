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
    fields:
      {storey: text, level: number, place: text, mark: text, axis: text, line: text, left: text, right: text,
       span: mm, length: mm, depth: mm, rc: flag, walled: flag, mirrored: flag}
    optional: [mirrored]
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
    fields:
      {storey: text, level: number, joint: text, place: text, mark: text, axis: text, section_axis: text,
       line: text, depth: mm, height: mm, axial: kN, stiffness: kN/mm, moment: kN·m, base_moment: kN·m, qsu: kN,
       lateral: kN}
  elongation_reach:
    title: {ja: 柱の片側の梁, en: The beams on one side of a column}
    fields:
      {joint: text, axis: text, side: text, span: mm}
  elongation_touch:
    title: {ja: 柱に取り付く梁, en: A beam at a column}
    fields:
      {joint: text, axis: text, side: text, level: number, span: mm, depth: mm}
assume:
  beam.structure: {value: "'RC'", leans: neither, because: rc_unless_stated}
  column.structure: {value: "'RC'", leans: neither, because: rc_unless_stated}
  beam.cantilever: {value: "false", leans: neither, because: blank_means_no}
  beam.mirrored: {value: "false", leans: neither, because: blank_means_no}
  column.rotation: {value: 0 deg, leans: neither, because: blank_means_none}
  column_section.shape: {value: "'rectangle'", leans: neither, because: blank_means_rectangle}
rules:
  - id: elongation.members
    clauses: [sakata-a2]
    advisory: true
    parts:
      bay:
        for: {b: beam, s: elongation_storey}
        join: s.floor == b.storey and not b.cantilever
        with:
          f: elongation_floor
          above: {kind: elongation_storey, where: above.level == s.level + 1}
          first:
            kind: column
            where:
              - first.storey == f.storey
              - column_joint(first.place) == first_known(column_joint(b.left_joint), end_joint(b.place, 'left'))
          second:
            kind: column
            where:
              - second.storey == f.storey
              - column_joint(second.place) == first_known(column_joint(b.right_joint), end_joint(b.place, 'right'))
          one: {kind: column_section, where: [one.storey == f.storey, one.mark == first.mark, one.position == 'top']}
          two: {kind: column_section, where: [two.storey == f.storey, two.mark == second.mark, two.position == 'top']}
          section: {kind: beam_section, same: [storey, mark], where: section.position == 'left'}
        all: {walls: {kind: wall, same: [place], optional: true}}
        when: found(first) and found(second)
        let:
          axis: first_known(b.axis, cases(starts_with(b.place, 'Y'), 'X', starts_with(b.place, 'X'), 'Y', b.axis))
          _columns: >-
            cases(section_axis(axis, first.rotation) == 'X', one.dx, one.dy) / 2
            + cases(section_axis(axis, second.rotation) == 'X', two.dx, two.dy) / 2
          length: first_known(b.clear_length, b.span - _columns)
          span: first_known(b.span, length + _columns)
          level: s.level
          line: frame_line(b.place)
          left: column_joint(first.place)
          right: column_joint(second.place)
          depth: section.depth
          rc: >-
            b.structure == 'RC' and first.structure == 'RC' and second.structure == 'RC'
            and one.shape == 'rectangle' and two.shape == 'rectangle'
          walled: any(surely(walls.shear_wall and (walls.storey == s.storey or walls.storey == above.storey)))
        derive:
          - {kind: elongation_bay, from: b}
          - {kind: elongation_post, from: b, fields: {joint: left}}
          - {kind: elongation_post, from: b, fields: {joint: right}}
          - {kind: elongation_touch, from: b, fields: {joint: left, side: "'right'"}}
          - {kind: elongation_touch, from: b, fields: {joint: right, side: "'left'"}}
      loose:
        for: {b: beam, s: elongation_storey}
        join: s.floor == b.storey and not b.cantilever
        with: {bay: {kind: elongation_bay, same: [storey, place]}}
        when: possibly(not found(bay) or not bay.rc or bay.walled)
        let:
          level: s.level
          line: frame_line(b.place)
          left: first_known(column_joint(b.left_joint), end_joint(b.place, 'left'))
          right: first_known(column_joint(b.right_joint), end_joint(b.place, 'right'))
        derive:
          - {kind: elongation_loose, when: not found(bay), from: b}
          - {kind: elongation_gap, when: found(bay), from: b}
      # A loose beam on its own is a cantilever. Two that meet are pieces of one girder.
      pieces:
        for: {a: elongation_loose, b: elongation_loose}
        join: b.storey == a.storey and b.line == a.line and b.left == a.right
        derive: [{kind: elongation_gap, from: a, fields: {right: b.right}}]
      reach:
        for: {t: elongation_touch}
        all: {floors: {kind: elongation_touch, same: [joint, axis, side]}}
        let: {span: "max(floors.span, where=known(floors.span))"}
        derive: [{kind: elongation_reach, from: t}]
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
              - top.axis == section_axis(p.axis, cases(found(own), own.rotation, first.rotation))
              - top.storey == cases(found(own), s.storey, f.storey) and top.position == 'top'
              - top.mark == cases(found(own), own.mark, first.mark)
          base:
            kind: elongation_column_section
            where: [base.axis == top.axis, base.storey == top.storey, base.mark == top.mark, base.position == 'bottom']
        all:
          beams: {kind: elongation_touch, same: [joint]}
          second_floor: {kind: elongation_touch, same: [joint, axis], where: second_floor.level == 1}
          reach: {kind: elongation_reach, same: [joint]}
        when: found(own) or any(beams.level > 1)
        assume:
          axial:
            value: area * setting.elongation_floor_load * s.floors_carried
            leans: lenient
            clause: sakata-a2
            because: tributary_area
          _in_shear: {value: _flexural, leans: lenient, clause: sakata-a2, because: flexure_alone}
        let:
          _beam_depth: cases(count(second_floor) > 0, max(second_floor.depth), 0)
          _through: surely(own.clear_height > s.height and _beam_depth > 0)
          height: cases(_through, s.height - _beam_depth, first_known(own.clear_height, s.height - _beam_depth))
          area [m2]: sum(reach.span, where=reach.axis == 'X') * sum(reach.span, where=reach.axis == 'Y') / 4
          axial: load.axial
          top_moment: >-
            e_function_moment(top.b, top.depth, top.fc, top.fy, top.face_area, top.dt, top.face_area, top.dt, axial,
            side_area=top.side_area)
          base_moment: >-
            e_function_moment(base.b, base.depth, base.fc, base.fy, base.face_area, base.dt, base.face_area, base.dt,
            axial, side_area=base.side_area)
          _flexural: (top_moment + base_moment) / height
          stiffness: restraint_stiffness(top.b, top.depth, height, top.fc, top.face_area, top.dt, top.side_area)
          qsu: >-
            arakawa_shear(base.b, base.depth - base.dt, base.face_area / (base.b * base.depth), base.fc,
            height / 2 / (base.depth - base.dt), base.pw, base.fwy, axial / (base.b * base.depth))
          _in_shear: qsu
          lateral: min(_flexural, _in_shear)
          moment: cases(s.level == 1, top_moment, base_moment) + _flexural * _beam_depth / 2
        derive:
          - kind: elongation_column
            from: p
            fields:
              {storey: s.storey, level: s.level, place: first.place, mark: top.mark, section_axis: top.axis,
               depth: top.depth}
