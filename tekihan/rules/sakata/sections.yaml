# Whether the screen can run at all, and the sections in the form that it needs.
format: 2
settings:
  elongation_steel_factor:
    title: {ja: 梁の伸びの検討で主筋の規格降伏点に掛ける倍率, en: Factor on the bars' specified yield in the elongation screen}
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
  elongation_storey:
    title: {ja: 梁の伸びの検討での階, en: A storey in the elongation screen}
    fields: {storey: text, floor: text, level: number, height: mm, share: number, floors_carried: number}
  elongation_beam_section:
    title: {ja: 梁端の断面と曲げ終局強度, en: A beam's end section and its strength}
    fields: {storey: text, mark: text, position: text, tension: text, b: mm, depth: mm, fc: N/mm2, fy: N/mm2, bottom_fy: N/mm2, top_area: mm2, top_dt: mm, bottom_area: mm2, bottom_dt: mm, diameter: mm, flange_width: mm, flange_thickness: mm, slab_force: kN, pw: "%", fwy: N/mm2, at_zero: kN·m, peak: kN·m}
  elongation_column_section:
    title: {ja: 加力方向の柱断面, en: A column's section in the plane of loading}
    fields: {storey: text, mark: text, position: text, axis: text, b: mm, depth: mm, fc: N/mm2, fy: N/mm2, face_area: mm2, side_area: mm2, dt: mm, diameter: mm, pw: "%", fwy: N/mm2}
rules:
  - id: elongation.sections
    clauses: [sakata-a2]
    parts:
      floor:
        for: {s: storey}
        join: first_known(s.level, 0) == 1
        with: {whole: declaration}
        all:
          beams: {kind: beam, where: beams.storey == s.floor_above, optional: true}
          columns: {kind: column, same: [storey], optional: true}
          beam_sections: {kind: beam_section, where: beam_sections.storey == s.floor_above}
          column_sections: {kind: column_section, same: [storey]}
        when:
          - first_known(s.structure, whole.structure, 'RC') == 'RC'
          - first_known(any(first_known(beams.structure, 'RC') == 'RC'), false) and any(first_known(columns.structure, 'RC') == 'RC')
        let:
          # True, or else missing: then it names what to ask for.
          ready: >-
            (any(known(beams.span) or known(beams.clear_length)) or max(beams.span) > 0)
            and max(beam_sections.mark) != '' and max(column_sections.mark) != ''
        derive:
          - {kind: elongation_floor, fields: {storey: s.storey, floor: s.floor_above, ready: ready}}
          - {kind: elongation_sense, when: known(ready), fields: {sign: "'+'", left_tension: "'bottom'", right_tension: "'top'"}}
          - {kind: elongation_sense, when: known(ready), fields: {sign: "'-'", left_tension: "'top'", right_tension: "'bottom'"}}
      storey:
        for: {f: elongation_floor, s: storey}
        join: ["known(f.ready)", "first_known(s.level, 0) >= 1", "first_known(s.use, 'ordinary') == 'ordinary'"]
        all:
          storeys: {kind: storey, where: "first_known(storeys.use, 'ordinary') == 'ordinary'"}
          own: {kind: seismic_storey, where: own.storey == s.storey}
          first: {kind: seismic_storey, same: [storey]}
        let:
          _top: max(first_known(storeys.level, 0))
          # Without the design shears, an inverted triangle on equal floors.
          share: first_known(mean(own.qi1) / mean(first.qi1), 1 - s.level * (s.level - 1) / (_top * (_top + 1)))
        derive:
          - kind: elongation_storey
            fields: {storey: s.storey, floor: "first_known(s.floor_above, '')", level: s.level, height: s.height, share: share, floors_carried: _top - s.level + 1}
      beam:
        for: {s: beam_section, level: elongation_storey, sense: elongation_sense}
        join: s.position != 'center' and level.floor == s.storey
        with:
          own: {kind: beam_flange, same: [storey, mark]}
          floor: {kind: beam_flange, same: [storey], where: floor.mark == ''}
        let:
          fy: setting.elongation_steel_factor * yield_strength(s.grade)
          _bottom_fy: setting.elongation_steel_factor * yield_strength(first_known(s.bottom_grade, s.grade))
          _top: bar_area(s.top_bars)
          _bottom: bar_area(s.bottom_bars)
          _from_cover: s.cover + hoop_diameter(s.stirrups) + bar_diameter(s.top_bars) / 2
          _top_dt: first_known(s.top_dt, s.top_dt1, _from_cover)
          _bottom_dt: first_known(s.bottom_dt, s.bottom_dt1, _from_cover)
          _flanged: found(own) or found(floor)
          _width: cases(_flanged, first_known(own.width, floor.width), 0)
          _thickness: cases(_flanged, first_known(own.thickness, floor.thickness), 0)
          _slab_bars: cases(_flanged, first_known(own.bar_area, floor.bar_area), 0)
          _slab: cases(_slab_bars > 0, _slab_bars * setting.elongation_steel_factor * yield_strength(first_known(own.grade, floor.grade)), 0)
          at_zero: >-
            e_function_moment(s.b, s.depth, s.fc, fy, _top, _top_dt, _bottom, _bottom_dt, axial=0, tension=sense.left_tension,
            bottom_fy=_bottom_fy, flange_width=_width, flange_thickness=_thickness, slab_force=_slab)
          peak: >-
            e_function_moment(s.b, s.depth, s.fc, fy, _top, _top_dt, _bottom, _bottom_dt, tension=sense.left_tension,
            bottom_fy=_bottom_fy, flange_width=_width, flange_thickness=_thickness, slab_force=_slab)
        derive:
          - kind: elongation_beam_section
            fields: {storey: s.storey, mark: s.mark, position: s.position, tension: sense.left_tension, b: s.b, depth: s.depth, fc: s.fc, fy: fy, bottom_fy: _bottom_fy, top_area: _top, top_dt: _top_dt, bottom_area: _bottom, bottom_dt: _bottom_dt, diameter: bar_diameter(s.top_bars), flange_width: _width, flange_thickness: _thickness, slab_force: _slab, pw: "hoop_ratio(s.stirrups, s.b)", fwy: yield_strength(s.stirrup_grade), at_zero: at_zero, peak: peak}
      column:
        for: {s: column_section, level: elongation_storey}
        join: level.storey == s.storey
        let:
          _shape: first_known(s.shape, 'rectangle')
          _from_cover: s.cover + hoop_diameter(s.hoops_x) + bar_diameter(s.bars_x) / 2
          fy: setting.elongation_steel_factor * yield_strength(s.grade)
        derive:
          - kind: elongation_column_section
            fields:
              <<: &either {storey: s.storey, mark: s.mark, position: s.position, fc: s.fc, fy: fy, fwy: yield_strength(s.hoop_grade)}
              axis: "'X'"
              b: rectangle_side(s.dy, _shape)
              depth: s.dx
              face_area: bar_area(s.bars_x)
              side_area: 2 * max(bar_count(s.bars_y, 1) - 2, 0) * bar_area(s.bars_y) / bar_count(s.bars_y)
              dt: first_known(s.dt_x, _from_cover)
              diameter: bar_diameter(s.bars_x)
              pw: hoop_ratio(s.hoops_x, s.dy)
          - kind: elongation_column_section
            fields:
              <<: *either
              axis: "'Y'"
              b: rectangle_side(s.dx, _shape)
              depth: s.dy
              face_area: bar_area(s.bars_y)
              side_area: 2 * max(bar_count(s.bars_x, 1) - 2, 0) * bar_area(s.bars_x) / bar_count(s.bars_x)
              dt: first_known(s.dt_y, _from_cover)
              diameter: bar_diameter(s.bars_y)
              pw: hoop_ratio(s.hoops_y, s.dx)
