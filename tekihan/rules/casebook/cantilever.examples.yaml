format: 2
rules:
  cantilever.required:
    parts:
      in-the-model:
        given: {beam: {storey: 2FL, place: Y1-X1-X0, cantilever: yes}}
        examples:
          - {name: a cantilever, expect: none, raises: [cantilever.deflection, cantilever.support]}
          - {name: not known to be one, change: {beam.cantilever: null}, expect: none, raises: []}
      slabs:
        given: {slab: {storey: 2FL, place: Y1-X1-X2, cantilever: yes}}
        examples:
          - {name: a cantilever slab, expect: none, raises: [cantilever.deflection, cantilever.support]}
          - {name: an inner slab, change: {slab.cantilever: no}, expect: none, raises: []}
      declared:
        examples:
          - {name: declared, given: {analysis_model: {cantilevers: yes}}, expect: none, raises: [cantilever.deflection, cantilever.support]}
          - {name: nothing said, given: {analysis_model: {set_back: no}}, expect: none, raises: []}
  cantilever.deflection:
    given:
      cantilever: {storey: 2FL, place: Y1-X1-X0, form: steel_beam, length: 3000, depth: 200, support: open_beam, rotation: 1/1000, fixed_deflection: 7, settlement: 2}
    examples:
      - {name: at 1/250, expect: pass, values: {delta1: 3.00, delta: 12.00, creep: 1.00, least_depth_ratio: 0.0667}}
      - {name: just over, change: {cantilever.settlement: 2.1}, expect: fail}
      - {name: deep enough to be waived, change: {cantilever.settlement: 2.1, cantilever.depth: 201}, expect: query}
      - name: from loads and a back span
        given:
          cantilever: {storey: 2FL, place: a, form: steel_beam, length: 2000, depth: 300, support: column, load: 10, tip_load: 5, rigidity: 20000, back_span: 4000, back_rigidity: 20000}
        expect: pass
        values: {moment: 30.00, delta1: 4.00, delta2: 1.667, delta3: 0}
      - name: a soft back span behind a column
        change: &soft {cantilever.rotation: null, cantilever.moment: 30, cantilever.back_span: 4000, cantilever.back_rigidity: 20000, cantilever.support: column, cantilever.fixed_deflection: 10}
        expect: query
        values: {delta1: 6.00}
      - {name: too soft even with no rotation, change: {<<: *soft, cantilever.fixed_deflection: 10.1}, expect: fail}
      - {name: an H-section restrains nothing, change: {<<: *soft, cantilever.support: open_beam}, expect: fail}
      - {name: RC slab, change: {cantilever.form: rc_slab}, expect: fail, values: {creep: 16.00, least_depth_ratio: 0.1000}}
      - {name: RC beam, change: {cantilever.form: rc_beam}, expect: fail, values: {creep: 8.00, least_depth_ratio: 0.1000}}
      - {name: SRC beam, change: {cantilever.form: src_beam}, expect: fail, values: {creep: 4.00, least_depth_ratio: 0.0833}}
      - {name: timber, change: {cantilever.form: timber_beam}, expect: fail, values: {creep: 2.00, least_depth_ratio: 0.0833}}
      - {name: ALC, change: {cantilever.form: alc_slab}, expect: query, values: {creep: 1.60, least_depth_ratio: 0.0400}}
      - {name: deck, change: {cantilever.form: deck_slab}, expect: query, values: {creep: 1.50, least_depth_ratio: 0.0400}}
      - {name: reported in full, change: {cantilever.deflection: 11.9}, expect: pass}
      - {name: reported with a fixed root, change: {cantilever.deflection: 7.0}, expect: query}
      - {name: no rotation, change: {cantilever.rotation: null}, expect: unknown}
      - {name: on a beam with no displacement given, change: {cantilever.settlement: null}, expect: unknown}
  cantilever.support:
    given: {cantilever: {storey: 2FL, place: Y1-X1-X0, moment: 100, support: stiff_beam, back_moment: 70, torsion: 30}}
    examples:
      - {name: in balance, expect: pass, values: {held: 100.0}}
      - {name: within rounding, change: {cantilever.back_moment: 69.5}, expect: pass}
      - {name: short, change: {cantilever.back_moment: 69}, expect: fail}
      - {name: an H-section takes no torsion, change: {cantilever.support: open_beam}, expect: fail, values: {held: 70.0}}
      - {name: the inner slab takes it all, change: {cantilever.support: open_beam, cantilever.back_moment: 100, cantilever.torsion: null}, expect: pass}
      - {name: torsion not checked, change: {cantilever.back_moment: 100, cantilever.torsion: 0}, expect: query}
      - {name: no back span given, change: {cantilever.back_moment: null}, expect: unknown}
