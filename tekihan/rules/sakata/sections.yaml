# Whether the screen can run at all, and the sections in the form that it needs.
format: 2
settings:
  elongation_steel_factor:
    title:
      ja: 梁の伸びの検討で主筋の規格降伏点に掛ける倍率
      en: Factor on the bars' specified yield in the elongation screen
    default: 1.1
    ours: true
kinds:
  elongation_floor:
    title: {ja: 梁の伸びを検討する層, en: The floor screened for elongation}
    fields: {storey: text, floor: text, ready: flag}
  # Loading towards + puts the bottom of a beam's left end in tension.
  elongation_sense:
    title: {ja: 加力の向き, en: Sense of loading}
    fields: {sign: text, left_tension: text, right_tension: text}
  elongation_plane:
    title: {ja: 加力方向, en: Plane of loading}
    fields: {axis: text}
  elongation_side:
    title: {ja: 梁の端, en: An end of a beam}
    fields: {side: text}
  elongation_storey:
    title: {ja: 梁の伸びの検討での階, en: A storey in the elongation screen}
    fields: {storey: text, floor: text, level: number, height: mm, share: number, floors_carried: number}
  elongation_beam_section:
    title: {ja: 梁端の断面と曲げ終局強度, en: A beam's end section and its strength}
    fields:
      {storey: text, mark: text, position: text, tension: text, b: mm, depth: mm, fc: N/mm2, fy: N/mm2,
       bottom_fy: N/mm2, top_area: mm2, top_dt: mm, bottom_area: mm2, bottom_dt: mm, diameter: mm, flange_width: mm,
       flange_thickness: mm, slab_force: kN, pw: "%", fwy: N/mm2, at_zero: kN·m, peak: kN·m}
  elongation_column_section:
    title: {ja: 加力方向の柱断面, en: A column's section in the plane of loading}
    fields:
      {storey: text, mark: text, position: text, axis: text, b: mm, depth: mm, fc: N/mm2, fy: N/mm2, face_area: mm2,
       side_area: mm2, dt: mm, diameter: mm, pw: "%", fwy: N/mm2}
assume:
  beam.structure: {value: "'RC'", leans: neither, because: rc_unless_stated}
  column.structure: {value: "'RC'", leans: neither, because: rc_unless_stated}
  storey.use: {value: "'ordinary'", leans: neither, because: blank_means_ordinary}
  column_section.shape: {value: "'rectangle'", leans: neither, because: blank_means_rectangle}
rules:
  - id: elongation.sections
    clauses: [sakata-a2]
    advisory: true
    parts:
      floor:
        for: {s: storey}
        join: surely(s.level == 1)
        with: {whole: declaration}
        all:
          beams: {kind: beam, where: beams.storey == s.floor_above, optional: true}
          columns: {kind: column, same: [storey], optional: true}
          beam_sections: {kind: beam_section, where: beam_sections.storey == s.floor_above}
          column_sections: {kind: column_section, same: [storey]}
        when:
          - possibly(first_known(s.structure, whole.structure) == 'RC')
          - surely(any(beams.structure == 'RC')) and any(columns.structure == 'RC')
        let:
          # True, or else missing: then it names what to ask for.
          ready: >-
            (any(known(beams.span) or known(beams.clear_length)) or max(beams.span) > 0)
            and max(beam_sections.mark) != '' and max(column_sections.mark) != ''
        derive:
          - {kind: elongation_floor, from: s, fields: {floor: s.floor_above}}
          - kind: elongation_sense
            when: known(ready)
            fields: {sign: "'+'", left_tension: "'bottom'", right_tension: "'top'"}
          - kind: elongation_sense
            when: known(ready)
            fields: {sign: "'-'", left_tension: "'top'", right_tension: "'bottom'"}
          - {kind: elongation_plane, fields: {axis: "'X'"}}
          - {kind: elongation_plane, fields: {axis: "'Y'"}}
          - {kind: elongation_side, fields: {side: "'left'"}}
          - {kind: elongation_side, fields: {side: "'right'"}}
      storey:
        for: {f: elongation_floor, s: storey}
        join: [known(f.ready), surely(s.level >= 1), s.use == 'ordinary']
        all:
          storeys: {kind: storey, where: known(storeys.level) and storeys.use == 'ordinary'}
          own: {kind: seismic_storey, where: own.storey == s.storey}
          first: {kind: seismic_storey, same: [storey]}
        assume:
          share:
            value: 1 - s.level * (s.level - 1) / (_top * (_top + 1))
            leans: lenient
            clause: elongation-reading
            because: inverted_triangle
          floor: {value: "''", leans: neither, because: blank_means_none}
        let:
          _top: max(storeys.level)
          share: cases(s.level == 1, 1, mean(own.qi1) / mean(first.qi1))
          floor: s.floor_above
          floors_carried: _top - s.level + 1
        derive: [{kind: elongation_storey, from: s}]
      beam:
        for: {s: beam_section, level: elongation_storey, sense: elongation_sense}
        join: s.position != 'center' and level.floor == s.storey
        with:
          own: {kind: beam_flange, same: [storey, mark]}
          floor: {kind: beam_flange, same: [storey], where: floor.mark == ''}
        assume:
          flange_width:
            {value: "cases(_flanged, own.width, 0)", leans: lenient, clause: elongation-reading, because: no_slab}
        let:
          tension: sense.left_tension
          fy: setting.elongation_steel_factor * yield_strength(s.grade)
          bottom_fy: setting.elongation_steel_factor * yield_strength(first_known(s.bottom_grade, s.grade))
          top_area: bar_area(s.top_bars)
          bottom_area: bar_area(s.bottom_bars)
          diameter: bar_diameter(s.top_bars)
          _from_cover: s.cover + hoop_diameter(s.stirrups) + diameter / 2
          top_dt: first_known(s.top_dt, s.top_dt1, _from_cover)
          bottom_dt: first_known(s.bottom_dt, s.bottom_dt1, _from_cover)
          _flanged: found(own) or found(floor)
          flange_width: first_known(own.width, floor.width)
          flange_thickness: cases(_flanged, first_known(own.thickness, floor.thickness), 0)
          _slab_bars: cases(_flanged, first_known(own.bar_area, floor.bar_area), 0)
          _slab_fy: setting.elongation_steel_factor * yield_strength(first_known(own.grade, floor.grade))
          slab_force: cases(_slab_bars > 0, _slab_bars * _slab_fy, 0)
          pw: hoop_ratio(s.stirrups, s.b)
          fwy: yield_strength(s.stirrup_grade)
          at_zero: >-
            e_function_moment(s.b, s.depth, s.fc, fy, top_area, top_dt, bottom_area, bottom_dt, 0, tension,
            bottom_fy, 0, flange_width, flange_thickness, slab_force)
          peak: >-
            e_function_moment(s.b, s.depth, s.fc, fy, top_area, top_dt, bottom_area, bottom_dt, tension=tension,
            bottom_fy=bottom_fy, flange_width=flange_width, flange_thickness=flange_thickness, slab_force=slab_force)
        derive: [{kind: elongation_beam_section, from: s}]
      column:
        for: {s: column_section, level: elongation_storey, plane: elongation_plane}
        join: level.storey == s.storey
        let:
          axis: plane.axis
          _face_bars: cases(axis == 'X', s.bars_x, s.bars_y)
          _side_bars: cases(axis == 'X', s.bars_y, s.bars_x)
          _hoops: cases(axis == 'X', s.hoops_x, s.hoops_y)
          b: rectangle_side(cases(axis == 'X', s.dy, s.dx), s.shape)
          depth: cases(axis == 'X', s.dx, s.dy)
          face_area: bar_area(_face_bars)
          side_area: 2 * max(bar_count(_side_bars, 1) - 2, 0) * bar_area(_side_bars) / bar_count(_side_bars)
          diameter: bar_diameter(_face_bars)
          dt: first_known(cases(axis == 'X', s.dt_x, s.dt_y), s.cover + hoop_diameter(_hoops) + diameter / 2)
          pw: hoop_ratio(_hoops, b)
          fy: setting.elongation_steel_factor * yield_strength(s.grade)
          _by_plane: cases(axis == 'X', s.hoop_grade_x, s.hoop_grade_y)
          fwy: yield_strength(cases(known(_by_plane), _by_plane, s.hoop_grade))
        derive: [{kind: elongation_column_section, from: s}]
