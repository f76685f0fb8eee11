format: 2
rules:
  stiffness.slab-required:
    examples:
      - {name: uniform, given: {analysis_model: {slab_method: uniform}}, expect: none, raises: [stiffness.slab]}
      - name: exact with drops
        given: {analysis_model: {slab_method: exact, dropped_slabs: yes}}
        expect: none
        raises: [stiffness.slab-drop]
      - {name: nothing said, given: {analysis_model: {set_back: no}}, expect: none, raises: []}
  stiffness.slab:
    given:
      beam_slab:
        {storey: 2FL, place: Y1-X1-X2, phi: 2.0, b: 400, depth: 600, span: 7000, thickness: 150, width_left: 700,
         width_right: 700}
    parts:
      section:
        examples:
          - {name: flush, expect: none, values: {flush: 1.84, dropped: 1.84, share: 1.00}}
          - name: both sides down
            change: {beam_slab.drop_left: 100, beam_slab.drop_right: 100}
            expect: none
            values: {dropped: 1.29}
          - name: a drop as long as the span
            change: {beam_slab.drop_left: 200, beam_slab.drop_length: 8000}
            expect: none
            values: {share: 1.00, dropped: 1.58}
          - name: a drop where there is no slab
            change:
              {beam_slab.width_left: 0, beam_slab.width_right: 0, beam_slab.drop_left: 100, beam_slab.drop_right: 100}
            expect: none
            derives: {slab_tee: {one_side: 0, flush: 1.00}}
          - name: sizes from the model
            given:
              beam_slab: {storey: 2FL, place: Y1-X1-X2, thickness: 150, gap_left: 6000, width_right: 0}
              beam: {storey: 2FL, place: Y1-X1-X2, mark: G1, span: 10000}
              beam_section:
                - {storey: 2FL, mark: G1, position: center, b: 500, depth: 1000}
                - {storey: 2FL, mark: G1, position: ends, b: 500, depth: 1200}
            expect: none
            values: {width_left: 1000, flush: 1.51}
      factor:
        examples:
          - {name: an ordinary beam, expect: pass, values: {exact: 1.84}}
          - name: 10 % off
            given: {slab_tee: {storey: 2FL, place: Y1-X1-X2, phi: 2.0, flush: 1.8, dropped: 1.8, foundation: no}}
            change: {beam_slab: null}
            expect: pass
          - name: just over
            given: {slab_tee: {storey: 2FL, place: Y1-X1-X2, phi: 2.0, flush: 1.8, dropped: 1.8, foundation: no}}
            change: {beam_slab: null, slab_tee.phi: 2.01}
            expect: query
          - {name: too soft, change: {beam_slab.phi: 1.5}, expect: query}
          - {name: a deep beam, change: {beam_slab.b: 500, beam_slab.depth: 1500}, expect: query, values: {exact: 1.53}}
          - name: a stiff foundation beam
            change: {beam_slab.b: 500, beam_slab.depth: 1500, beam_slab.foundation: yes, beam_slab.column_ratio: 5}
            expect: pass
          - name: a softer one
            change: {beam_slab.b: 500, beam_slab.depth: 1500, beam_slab.foundation: yes, beam_slab.column_ratio: 4.9}
            expect: query
          - name: its ratio is not given
            change: {beam_slab.b: 500, beam_slab.depth: 1500, beam_slab.foundation: yes}
            expect: unknown
          - name: the drop is allowed for
            change: {beam_slab.drop_left: 100, beam_slab.drop_right: 100, beam_slab.phi: 1.3}
            expect: pass
          - {name: no slab thickness, change: {beam_slab.thickness: null}, expect: unknown}
      method:
        examples:
          - {name: by effective width, given: {analysis_model: {slab_method: exact}}, expect: pass}
          - {name: not stated, given: {analysis_model: {axial_lateral: yes}}, expect: none}
      typed:
        given: {typed_slab_factor: {storey: 2FL, place: Y7-X1-X2, phi: 2}}
        examples:
          - {name: typed in, expect: query}
          - {name: left to the program, change: {typed_slab_factor.phi: 0}, expect: none}
  stiffness.slab-drop:
    parts:
      stated:
        given:
          slab_tee:
            {storey: 2FL, place: Y1-X1-X2, phi: 1.8, flush: 1.8, dropped: 1.4, depth: 600, both_sides: 30,
             one_side: 60, share: 1, all_spans_dropped: no}
        examples:
          - {name: on both whole-span limits, expect: pass, values: {both_ratio: 5.00, one_ratio: 10.00}}
          - {name: both sides past 5 %, change: {slab_tee.both_sides: 31}, expect: query}
          - {name: one side past 10 %, change: {slab_tee.one_side: 61}, expect: query}
          - {name: half allowed for, change: {slab_tee.both_sides: 31, slab_tee.phi: 1.6}, expect: pass}
          - {name: less than half, change: {slab_tee.both_sides: 31, slab_tee.phi: 1.61}, expect: query}
          - name: on both part-span limits
            change: {slab_tee.share: 1/3, slab_tee.both_sides: 90, slab_tee.one_side: 210}
            expect: pass
          - name: both sides past 15 %
            change: {slab_tee.share: 1/3, slab_tee.both_sides: 91, slab_tee.one_side: 91}
            expect: query
          - {name: one side past 35 %, change: {slab_tee.share: 1/3, slab_tee.one_side: 211}, expect: query}
          - {name: more than a third of the span, change: {slab_tee.share: 0.34, slab_tee.one_side: 61}, expect: query}
          - name: 100 mm in some spans
            change: {slab_tee.depth: 1000, slab_tee.both_sides: 50, slab_tee.one_side: 100}
            expect: query
          - {name: 99 mm, change: {slab_tee.depth: 1000, slab_tee.one_side: 99}, expect: pass}
          - name: 100 mm in every span
            change: {slab_tee.depth: 1000, slab_tee.one_side: 100, slab_tee.all_spans_dropped: yes}
            expect: pass
          - {name: no drop, change: {slab_tee.both_sides: 0, slab_tee.one_side: 0}, expect: none}
          - {name: no φ, change: {slab_tee.one_side: 61, slab_tee.phi: null}, expect: unknown}
      raised-girders:
        given:
          beam_level: {storey: 2FL, place: Y1-X1-X1a, face: top, level: 40}
          beam: {storey: 2FL, place: Y1-X1-X2, mark: G1}
          beam_section: {storey: 2FL, mark: G1, depth: 800}
        examples:
          - {name: at 5 %, expect: pass}
          - {name: over it, change: {beam_level.level: 41}, expect: query}
          - {name: below the floor, change: {beam_level.level: -300}, expect: none}
          - name: levelled by its soffit
            change: {beam_level.face: bottom, beam_level.level: -500}
            expect: query
            values: {drop: 300}
