format: 2
rules:
  elongation.sections:
    given:
      storey: [{storey: 1F, level: 1, height: 3800, floor_above: 2FL}, {storey: 2F, level: 2, height: 3400, floor_above: RFL}]
      beam: {storey: 2FL, place: Y1-X1-X2, mark: G1, span: 6000}
      column: {storey: 1F, place: X1-Y1, mark: C1}
      beam_section: {storey: 2FL, mark: G1, b: 400, depth: 700, fc: 24, top_bars: 4-D25, bottom_bars: 3-D25, grade: SD345, top_dt: 70, bottom_dt: 70}
      column_section: {storey: 1F, mark: C1, dx: 700, dy: 600, fc: 24, bars_x: 4-D25, bars_y: 5-D25, grade: SD345, dt_x: 70, dt_y: 65}
    parts:
      floor:
        examples:
          - {name: ready, expect: none, derives: {elongation_floor: {floor: 2FL, ready: yes}}}
          - {name: no spans, change: {beam.span: null}, expect: none, derives: {elongation_floor: {ready: null}, elongation_sense: []}}
          - {name: no column sections, change: {column_section: null}, expect: none, derives: {elongation_sense: []}}
          - {name: a steel storey, change: {storey.structure: S}, expect: none, derives: {elongation_floor: []}}
      storey:
        examples:
          - {name: a triangle, expect: none, derives: {elongation_storey: {storey: 2F, share: 0.667, floors_carried: 1}}}
          - name: the design shears
            given: {seismic_storey: [{storey: 1F, qi1: 1000}, {storey: 2F, qi1: 580}]}
            expect: none
            derives: {elongation_storey: {storey: 2F, share: 0.580}}
      beam:
        examples:
          - {name: a rectangle, expect: none, derives: {elongation_beam_section: {fy: 379.5, top_area: 2027, flange_width: 0, slab_force: 0}}}
          - {name: only the ends, expect: none, derives: {elongation_beam_section: {position: left}}, never_derives: {elongation_beam_section: {position: center}}}
          - {name: a floor that no storey carries, change: {beam_section.storey: 1FL}, expect: none, derives: {elongation_beam_section: []}}
          - name: a mark's slab beats its floor's
            given: {beam_flange: [{storey: 2FL, width: 1600, thickness: 150, bar_area: 800, grade: SD295}, {storey: 2FL, mark: G1, width: 1000}]}
            expect: none
            derives: {elongation_beam_section: {flange_width: 1000, flange_thickness: 150, slab_force: 259.6}}
          - name: a slab without its bars is not taken as bare
            given: {beam_flange: {storey: 2FL, width: 1600, thickness: 150}}
            expect: none
            values: {at_zero: null}
      column:
        examples:
          - {name: a storey that is not screened, change: {column_section.storey: B1F}, expect: none, derives: {elongation_column_section: []}}
          - name: hoops of a different grade each way
            change: {column_section.hoop_grade_x: SD390, column_section.hoop_grade_y: SD295}
            expect: none
            derives: {elongation_column_section: [{axis: X, fwy: 390}, {axis: Y, fwy: 295}]}
          - name: both planes
            expect: none
            derives:
              elongation_column_section:
                - {axis: X, b: 600, depth: 700, face_area: 2027, side_area: 3040, dt: 70}
                - {axis: Y, b: 700, depth: 600, face_area: 2533.5, side_area: 2027, dt: 65}
