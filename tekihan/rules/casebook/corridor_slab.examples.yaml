format: 2
rules:
  slab.corridor-required:
    parts:
      declared:
        examples:
          - {name: declared, given: {analysis_model: {corridor_slabs: yes}}, expect: none, raises: [slab.corridor]}
          - {name: nothing said, given: {analysis_model: {set_back: no}}, expect: none, raises: []}
  slab.corridor:
    given:
      corridor_slab:
        {storey: 3FL, place: X2-Y2-Y3, method: elastic, span: 1600, pitch: 6000, thickness: 200, d: 160, width: 4500,
         bar_area: 4500, modular_ratio: 10, alpha_y: 0.19, large_influence: no, bottom_anchored: yes, moment: 40,
         allowable: 40, design_width: 800, column_width: 800, in_column: yes, early_yield: no}
    parts:
      method:
        examples:
          - {name: checked, expect: pass}
          - {name: not checked, change: {corridor_slab.method: none}, expect: query}
          - {name: not stated, change: {corridor_slab.method: null}, expect: unknown}
      equivalent-beam:
        examples:
          - {name: holds, expect: pass, values: {width: 4500, a_d: 4.00, pt: 0.500, alpha_y: 0.1901}}
          - {name: too narrow, change: {corridor_slab.width: 4000, corridor_slab.bar_area: 4000}, expect: query}
          - name: a width from FEM
            change: {corridor_slab.width: 4000, corridor_slab.bar_area: 4000, corridor_slab.own_width: yes}
            expect: pass
          - {name: too soft, change: {corridor_slab.alpha_y: 0.17}, expect: query}
          - {name: a/D of 2, change: {corridor_slab.shear_span: 400}, expect: pass}
          - {name: under 2, change: {corridor_slab.shear_span: 395, corridor_slab.method: nonlinear}, expect: query}
          - {name: a/D of 5, change: {corridor_slab.span: 2000, corridor_slab.alpha_y: 0.22}, expect: pass}
          - {name: over 5, change: {corridor_slab.span: 2020, corridor_slab.method: nonlinear}, expect: query}
          - name: by a section analysis
            change: {corridor_slab.span: 4000, corridor_slab.section_analysis: yes}
            expect: pass
          - {name: elastic though it matters, change: {corridor_slab.large_influence: yes}, expect: query}
          - name: nonlinear
            change: {corridor_slab.method: nonlinear, corridor_slab.large_influence: yes, corridor_slab.alpha_y: null}
            expect: pass
          - {name: bottom bars loose, change: {corridor_slab.bottom_anchored: no}, expect: query}
          - {name: no bars, change: {corridor_slab.bar_area: null}, expect: unknown}
      section:
        examples:
          - {name: on the boundary, expect: pass}
          - {name: overstressed, change: {corridor_slab.moment: -41}, expect: fail}
          - name: imposed displacements
            change:
              {corridor_slab.method: forced, corridor_slab.rigidity: 8000, corridor_slab.rotation_left: 1/1000,
               corridor_slab.rotation_right: 1/2000, corridor_slab.offset: 1.6}
            expect: query
            values: {moment: 55.00}
          - {name: wider than the column, change: {corridor_slab.design_width: 810}, expect: query}
          - name: anchored in the beam
            change:
              {corridor_slab.in_column: no, corridor_slab.beam_anchorage: yes, corridor_slab.torsion_checked: yes}
            expect: pass
          - name: too short there
            change: {corridor_slab.in_column: no, corridor_slab.beam_anchorage: no, corridor_slab.torsion_checked: yes}
            expect: query
          - name: no torsion check
            change: {corridor_slab.in_column: no, corridor_slab.beam_anchorage: yes, corridor_slab.torsion_checked: no}
            expect: query
          - name: yields early
            change: {corridor_slab.early_yield: yes, corridor_slab.midspan_reserve: no}
            expect: query
          - {name: no moment, change: {corridor_slab.moment: null}, expect: unknown}
