format: 2
rules:
  bond.standard:
    parts:
      beam:
        given:
          declaration: {bond_standard: rc2018}
          bond_beam: {storey: 2FL, place: Y1-X1-X2, mark: G1, yielding: neither, method: arakawa}
          beam_section:
            - {storey: 2FL, mark: G1, position: ends, top_bars: 4-D25, bottom_bars: 3-D25, grade: SD345}
            - {storey: 2FL, mark: G1, position: center, top_bars: 4-D25, bottom_bars: 3-D25, grade: SD345}
          beam_shear: {storey: 2FL, place: Y1-X1-X2, direction: X+, q0: 100, qm: 200, n: 1.2, qsu: 340}
        examples:
          - {name: Arakawa excuses an elastic beam, expect: pass, values: {relief: arakawa, shear_margin: 0.0}}
          - {name: but not a weak one, change: {beam_shear.qsu: 339}, expect: fail, values: {relief: stress}}
          - {name: nor one with no shear check, change: {beam_shear: null}, expect: unknown, values: {relief: stress}}
          - {name: nor one that yields, change: {bond_beam.yielding: one}, expect: fail, values: {relief: stress}}
          - {name: yielding is not stated, change: {bond_beam.yielding: null}, expect: query, values: {yielding: both}}
          - name: the 2010 standard lets it yield
            change: {declaration.bond_standard: rc2010, bond_beam.yielding: both}
            expect: pass
          - name: top bars are cut off
            change: {beam_section.2.top_bars: 3-D25}
            expect: fail
            values: {has_cut_off: yes}
          - {name: bottom bars are cut off, change: {beam_section.2.bottom_bars: 4-D25}, expect: fail}
          - {name: no section at mid-span, change: {beam_section.2.mark: G2}, expect: unknown}
          - {name: Arakawa under the guideline, change: {declaration.bond_standard: ductility}, expect: fail}
          - name: Vbu under the guideline
            change: {declaration.bond_standard: ductility, bond_beam.method: vbu}
            expect: pass
            values: {relief: vbu}
          - name: Vbu with cut-off bars
            change: {declaration.bond_standard: ductility, bond_beam.method: vbu, beam_section.2.top_bars: 3-D25}
            expect: fail
          - {name: Vbu under the RC standard, change: {bond_beam.method: vbu}, expect: fail}
          - name: a deep beam may have cut-off bars
            change: {bond_beam.method: deep_beam, beam_section.2.top_bars: 3-D25}
            expect: pass
            values: {relief: deep_beam}
          - name: but only in 2018
            change: {bond_beam.method: deep_beam, declaration.bond_standard: rc2010}
            expect: fail
          - {name: mixed standards, change: {bond_beam.method: null, bond_beam.standard: ductility}, expect: fail}
          - name: the commentary goes with 2010
            change: {declaration.bond_standard: rc2010, bond_beam.standard: commentary}
            expect: pass
          - name: mixed with nothing declared
            given:
              bond_beam:
                - {storey: 2FL, place: Y1-X1-X2, mark: G1, standard: rc2018}
                - {storey: 2FL, place: Y2-X1-X2, mark: G1, standard: ductility}
            change: {declaration: null}
            expect: fail
          - name: one hinge contradicts it
            given: {beam_rank: {storey: 2FL, place: Y1-X1-X2, direction: X+, hinge_left: no, hinge_right: yes}}
            change: {bond_beam.method: null}
            expect: query
            values: {yielding: one}
          - name: two hinges contradict it
            given: {beam_rank: {storey: 2FL, place: Y1-X1-X2, direction: X+, hinge_left: yes, hinge_right: yes}}
            change: {bond_beam.method: null, bond_beam.yielding: one}
            expect: query
            values: {yielding: both}
          - name: no hinge agrees
            given: {beam_rank: {storey: 2FL, place: Y1-X1-X2, direction: X+, hinge_left: no, hinge_right: no}}
            expect: pass
          - name: a printed ασy for one end
            given:
              bond_length:
                {storey: 2FL, place: Y1-X1-X2, mark: G1, position: left, face: top, bars: 4-D25, alpha_sigma_y: 517.5}
            change: {bond_beam: null}
            expect: none
            values: {yielding: one}
          - name: for both ends
            given:
              bond_length:
                {storey: 2FL, place: Y1-X1-X2, mark: G1, position: left, face: top, bars: 4-D25, alpha_sigma_y: 517.5}
            change: {bond_beam: null, bond_length.alpha_sigma_y: 518}
            expect: none
            values: {yielding: both}
          - name: a printed σt
            given:
              bond_length:
                {storey: 2FL, place: Y1-X1-X2, mark: G1, position: left, face: top, bars: 4-D25, alpha_sigma_y: 517.5}
            change: {bond_beam: null, bond_length.alpha_sigma_y: null, bond_length.sigma_t: 200}
            expect: none
            values: {yielding: neither}
          - name: longer than the girder
            given: {beam: {storey: 2FL, place: Y1-X1-X2, span: 5000}}
            change: {bond_beam.clear_length: 6000}
            expect: query
          - name: the guarantee's shear cracks it
            change: {bond_beam.shear: 200, bond_beam.cracking_shear: 299}
            expect: pass
            values: {uncracked: no}
          - name: or does not
            change: {bond_beam.shear: 200, bond_beam.cracking_shear: 300}
            expect: pass
            values: {uncracked: yes}
      building:
        given:
          beam_rank: {storey: 2FL, place: Y1-X1-X2, mark: G1, direction: X+, rank: FA}
          declaration: {bond_standard: rc2018}
        examples:
          - {name: declared but no data, expect: pass, raises: [bond.rc2018]}
          - name: the 2010 standard
            change: {declaration.bond_standard: commentary}
            expect: pass
            raises: [bond.rc2010]
          - name: the guideline
            change: {declaration.bond_standard: ductility}
            expect: pass
            raises: [bond.ductility]
          - {name: nothing declared, change: {declaration: null}, expect: unknown, raises: [bond.rc2018]}
          - {name: FD claims nothing, change: {beam_rank.rank: FD}, expect: none}
          - name: skipped in the guarantee
            given: {bond_method: {beam_splitting: no}}
            change: {declaration: null}
            expect: query
          - {name: two editions, given: {bond_method: {standard: rc2010}}, expect: query}
          - {name: one edition, given: {bond_method: {standard: rc2018}}, expect: pass}
          - {name: with data, given: {bond_beam: {storey: 2FL, place: Y2-X1-X2, mark: G1}}, expect: pass, raises: []}
          - {name: a mark is left out, given: {bond_beam: {storey: 2FL, place: Y2-X1-X2, mark: G2}}, expect: query}
          - name: the safety check declares its edition
            given: {bond_method: {standard: rc2018, beam_safety: yes, beam_splitting: no}}
            change: {declaration: null}
            expect: pass
          - name: an edition too old to rule out splitting
            given: {bond_method: {standard: rc1999, beam_safety: yes, beam_splitting: no}}
            change: {declaration: null}
            expect: query
          - name: no safety check
            given: {bond_method: {standard: rc2018, beam_safety: no, beam_splitting: no}}
            change: {declaration: null}
            expect: query
