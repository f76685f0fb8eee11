format: 2
rules:
  detail.covers:
    # 70 − 28/2 − 14 = 42 mm, from D25 and D13 over their ribs.
    given: &beam
      beam_section:
        {storey: 2FL, mark: G1, top_bars: 4-D25, bottom_bars: 4/2-D25, top_dt: 70, bottom_dt1: 75, stirrups: 2-D13@200}
    examples:
      - {name: from dt, expect: none, derives: {covered_part: {part: beam, cover: 42}}}
      - {name: a foundation beam, change: {beam_section.foundation: yes}, expect: none, derives: {covered_part: {part: against_soil}}}
      - name: on the lowest floor
        given: {storey: {storey: 1F, level: 1, floor_below: 2FL, floor_above: 3FL}}
        expect: none
        derives: {covered_part: {part: against_soil}}
      - name: a column from dt
        given:
          column_section:
            {storey: 1F, mark: C1, bars_x: 4-D25, bars_y: 4-D25, dt_x: 70, dt_y: 65, hoops_x: 2-D13@100, hoops_y: 2-D13@100}
        expect: none
        derives: {covered_part: {part: column, cover: 37}}
  detail.cover:
    examples:
      - {name: a column, given: &column {column_section: {storey: 1F, mark: C1, cover: 30}}, expect: pass}
      - {name: a thin column, given: *column, change: {column_section.cover: 29}, expect: fail}
      - {name: no cover, given: *column, change: {column_section.cover: null}, expect: unknown}
      - name: given in the table of covers
        given: {column_section: {storey: 1F, mark: C1}, member_cover: {part: column, cover: 40}}
        expect: pass
      - name: approved
        given: {column_section: {storey: 1F, mark: C1, cover: 25}, designer_note: {topic: cover, document: 認定書}}
        expect: pass
      - {name: a beam, given: *beam, change: {beam_section.top_dt: 58}, expect: pass}
      - {name: a thin beam, given: *beam, change: {beam_section.top_dt: 57}, expect: fail}
      - {name: a foundation beam, given: *beam, change: {beam_section.top_dt: 68, beam_section.foundation: yes}, expect: pass}
      - {name: a thin foundation beam, given: *beam, change: {beam_section.top_dt: 67, beam_section.foundation: yes}, expect: fail}
      - {name: perhaps a bearing wall, given: {wall_section: {storey: 1F, mark: W1, cover: 25}}, expect: query}
      - {name: thin for any wall, given: {wall_section: {storey: 1F, mark: W1, cover: 19}}, expect: fail}
      - name: a bearing wall
        given: &wall {wall_section: {storey: 1F, mark: W1, cover: 20}, wall: {storey: 1F, place: Y1-X1-X2, mark: W1, shear_wall: yes}}
        expect: fail
      - {name: a partition, given: *wall, change: {wall.shear_wall: no}, expect: pass}
      - {name: a footing, given: {member_cover: {part: footing, cover: 60}}, expect: pass}
      - {name: a thin footing, given: {member_cover: {part: footing, cover: 59}}, expect: fail}
      - {name: a thin slab, given: {member_cover: {part: slab, cover: 19}}, expect: fail}
  detail.slabs:
    given: &slab {slab_section: {mark: S1, thickness: 100, short_span: 4000}}
    examples:
      - {name: a load only, change: {slab_section.thickness: 0}, expect: none, derives: {slab_thickness: []}}
      - name: placed with another thickness
        given: {slab: {storey: 2FL, place: Y1-X1-X2, mark: S1, thickness: 90}}
        expect: none
        derives: {slab_thickness: {storey: 2FL, thickness: 90, short_span: 4000}}
  detail.slab:
    given: *slab
    examples:
      - {name: a fortieth, expect: pass}
      - {name: under a fortieth, change: {slab_section.short_span: 4040}, expect: query}
      - {name: deflection checked, change: {slab_section.short_span: 5000, slab_section.deflection_checked: yes}, expect: pass}
      - {name: 80 mm, change: {slab_section.thickness: 80, slab_section.short_span: null}, expect: pass}
      - {name: under 80 mm, change: {slab_section.thickness: 79, slab_section.short_span: null}, expect: query}
      - {name: no thickness, change: {slab_section.thickness: null}, expect: unknown}
  joint.through-bars:
    # 360 / (3.6 × (1.5 + 2.5)) = 25
    given: {through_bar: {storey: 2FL, place: X2-Y1, axis: X, fc: 25, depth: 630, fs: 360, diameter: 25}}
    examples:
      - {name: deep enough, expect: pass, values: {needed: 25.0}}
      - {name: on the boundary, change: {through_bar.depth: 625}, expect: query}
      - {name: no bar runs through, given: {through_bar: {storey: 2FL, place: X1-Y1, axis: X}}, expect: none}
      - {name: no Fc, change: {through_bar.fc: null}, expect: unknown}
