format: 2
rules:
  cantilever.required:
    parts:
      in-the-model:
        given: {beam: {storey: 2FL, place: Y1-X1-X0, cantilever: yes}}
        examples:
          - {name: a cantilever, expect: none, raises: [cantilever.deflection, cantilever.support]}
          - {name: not known to be one, change: {beam.cantilever: null}, expect: none, raises: []}
          - name: another has a row
            given: {cantilever: {storey: 2FL, place: Y2-X1-X0}}
            expect: none
            raises: [cantilever.deflection, cantilever.support]
          - {name: it has a row, given: {cantilever: {storey: 2FL, place: Y1-X1-X0}}, expect: none, raises: []}
      slabs:
        given: {slab: {storey: 2FL, place: Y1-X1-X2, cantilever: yes}}
        examples:
          - {name: a cantilever slab, expect: none, raises: [cantilever.deflection, cantilever.support]}
          - {name: an inner slab, change: {slab.cantilever: no}, expect: none, raises: []}
      declared:
        examples:
          - name: declared
            given: {analysis_model: {cantilevers: yes}}
            expect: none
            raises: [cantilever.deflection, cantilever.support]
          - {name: nothing said, given: {analysis_model: {set_back: no}}, expect: none, raises: []}
  cantilever.deflection:
    parts:
      calculated:
        given:
          cantilever:
            {storey: 2FL, place: Y1-X1-X0, form: steel_beam, length: 3000, depth: 200, support: open_beam,
             rotation: 1/1000, fixed_deflection: 7, settlement: 2}
        examples:
          - {name: at 1/250, expect: pass, values: {delta1: 3.00, delta: 12.00, creep: 1.00, least_depth_ratio: 0.0667}}
          - {name: just over, change: {cantilever.settlement: 2.1}, expect: fail}
          - {name: deep enough to be waived, change: {cantilever.settlement: 2.1, cantilever.depth: 201}, expect: query}
          - name: from loads and a back span
            given:
              cantilever:
                {storey: 2FL, place: a, form: steel_beam, length: 2000, depth: 300, support: column, load: 10,
                 tip_load: 5, rigidity: 20000, back_span: 4000, back_rigidity: 20000}
            expect: pass
            values: {moment: 30.00, delta1: 4.00, delta2: 1.667, delta3: 0}
          - name: a soft back span behind a column
            change:
              {cantilever.rotation: null, cantilever.moment: 30, cantilever.back_span: 4000,
               cantilever.back_rigidity: 20000, cantilever.support: column, cantilever.fixed_deflection: 10}
            expect: query
            values: {delta1: 6.00}
          - name: too soft even with no rotation
            change:
              {cantilever.rotation: null, cantilever.moment: 30, cantilever.back_span: 4000,
               cantilever.back_rigidity: 20000, cantilever.support: column, cantilever.fixed_deflection: 10.1}
            expect: fail
          - name: an H-section restrains nothing
            change:
              {cantilever.rotation: null, cantilever.moment: 30, cantilever.back_span: 4000,
               cantilever.back_rigidity: 20000, cantilever.support: open_beam, cantilever.fixed_deflection: 10}
            expect: fail
          - name: RC slab
            change: {cantilever.form: rc_slab}
            expect: fail
            values: {creep: 16.00, least_depth_ratio: 0.1000}
          - name: RC beam
            change: {cantilever.form: rc_beam}
            expect: fail
            values: {creep: 8.00, least_depth_ratio: 0.1000}
          - name: SRC beam
            change: {cantilever.form: src_beam}
            expect: fail
            values: {creep: 4.00, least_depth_ratio: 0.0833}
          - name: timber
            change: {cantilever.form: timber_beam}
            expect: fail
            values: {creep: 2.00, least_depth_ratio: 0.0833}
          - name: ALC
            change: {cantilever.form: alc_slab}
            expect: query
            values: {creep: 1.60, least_depth_ratio: 0.0400}
          - name: deck
            change: {cantilever.form: deck_slab}
            expect: query
            values: {creep: 1.50, least_depth_ratio: 0.0400}
          - {name: reported in full, change: {cantilever.deflection: 11.9}, expect: pass}
          - {name: reported with a fixed root, change: {cantilever.deflection: 7.0}, expect: query}
          - {name: no rotation, change: {cantilever.rotation: null}, expect: unknown}
          - {name: on a beam with no displacement given, change: {cantilever.settlement: null}, expect: unknown}
          - name: a creep factor from a load test
            change: {cantilever.form: rc_beam, cantilever.tested_creep: 1}
            expect: pass
          # wL⁴/8EI = 10 × 3⁴/(8 × 10,000) m = 10.1 mm, over the 7 mm that is stated.
          - name: the loads give more than the stated δ2
            change: {cantilever.load: 10, cantilever.tip_load: 0, cantilever.rigidity: 10000}
            expect: fail
            values: {delta2: 10.125}
      listed:
        given:
          cantilever_layout: {storey: 3FL, place: X1-Y1, role: beam, mark: CG1, length: 2500}
          minor_beam_section: {use: cantilever, mark: CG1, depth: 251}
          slab_section: [{group: cantilever, mark: CS1, thickness: 260}, {group: floor, mark: S1, thickness: 150}]
        examples:
          - {name: deep enough, expect: pass}
          - {name: at a tenth, change: {minor_beam_section.depth: 250}, expect: query}
          - name: an RC beam of a steel building
            given: {declaration: {structure: S}}
            change: {minor_beam_section.depth: 250}
            expect: query
          - {name: no section, change: {minor_beam_section: null}, expect: query}
          - name: every cantilever slab is thick enough
            change: {cantilever_layout.role: slab, cantilever_layout.mark: null}
            expect: pass
          - name: one may not be
            change: {cantilever_layout.role: slab, cantilever_layout.mark: null, slab_section.2.group: cantilever}
            expect: query
          - name: a beam holds the slab's tip
            change: {cantilever_layout.role: slab, cantilever_layout.transfer: 先端小梁}
            expect: none
          - name: designed in a separate calculation
            given: {explained: {topic: cantilevers, target: 3FL, document: 片持部材の計算書}}
            change: {minor_beam_section.depth: 250}
            expect: pass
          - name: one for slabs does not cover a beam
            given: {explained: {topic: slabs, target: 3FL, document: 床の計算書}}
            change: {minor_beam_section.depth: 250}
            expect: query
  cantilever.support:
    parts:
      calculated:
        given:
          cantilever: {storey: 2FL, place: Y1-X1-X0, moment: 100, support: stiff_beam, back_moment: 70, torsion: 30}
        examples:
          - {name: in balance, expect: pass, values: {held: 100.0}}
          - {name: within rounding, change: {cantilever.back_moment: 69.5}, expect: pass}
          - {name: short, change: {cantilever.back_moment: 69}, expect: fail}
          - name: an H-section takes no torsion
            change: {cantilever.support: open_beam}
            expect: fail
            values: {held: 70.0}
          - name: the inner slab takes it all
            change: {cantilever.support: open_beam, cantilever.back_moment: 100, cantilever.torsion: null}
            expect: pass
          - {name: torsion not checked, change: {cantilever.back_moment: 100, cantilever.torsion: 0}, expect: query}
          - {name: no back span given, change: {cantilever.back_moment: null}, expect: unknown}
      listed:
        given:
          cantilever_layout: {storey: 3FL, place: X1-Y1, role: beam, mark: CG1, length: 2500}
          column: {storey: 2F, place: X1-Y1}
        examples:
          - {name: a beam on a column, expect: pass}
          - {name: left out of the frame, given: {analysis_model: {cantilevers_in_frame: no}}, expect: query}
          - {name: a beam on a girder, change: {column.place: X2-Y1}, expect: query}
          - {name: a slab, change: {cantilever_layout.role: slab}, expect: query}
