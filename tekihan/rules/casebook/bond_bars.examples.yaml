format: 2
rules:
  bond.bars:
    parts:
      sections:
        given:
          bond_beam:
            {storey: 2FL, place: Y1-X1-X2, mark: G1, clear_length: 6000, top_length: 2000, center_length: 1800}
          beam_section:
            - {storey: 2FL, mark: G1, position: ends, top_bars: 4/2-D25, bottom_bars: 3-D25}
            - {storey: 2FL, mark: G1, position: center, top_bars: 4-D25, bottom_bars: 4-D25}
        examples:
          - name: bars that differ along the beam are cut off
            expect: none
            derives:
              bond_group:
                - {position: left, face: top_face, layer: 1, cut_off: no, count: 4, length: 6000}
                - {position: right, face: top_face, layer: 2, cut_off: yes, cut_count: 2, length: 2000}
                - {position: center, face: bottom_face, layer: 1, cut_off: yes, count: 4, cut_count: 1, length: 1800}
          - name: the section at mid-span is left out
            change: {beam_section.2.mark: G2}
            expect: none
            derives: {bond_group: {position: left, face: top_face, layer: 1, length: null}}
      rows:
        given:
          bond_length:
            {storey: 2FL, place: Y1-X1-X2, mark: G1, position: left, face: top, bars: 4-D25, clear_length: 6000}
        examples:
          - name: through bars take the clear length
            expect: none
            derives: {bond_group: {cut_off: no, cut_count: 0, length: 6000}}
          - name: cut-off bars
            change: {bond_length.cut_off: yes, bond_length.bond_length: 2000}
            expect: none
            derives: {bond_group: {cut_off: yes, cut_count: 4, length: 2000}}
          - name: a card's one length is that of the cut-off layer
            given:
              bond_length:
                - {storey: 2FL, place: Y1-X1-X2, position: left, face: top, layer: 1, bars: 4-D25, clear_length: 6000,
                   bond_length: 1900}
                - {storey: 2FL, place: Y1-X1-X2, position: left, face: top, layer: 2, bars: 2-D25, cut_off: yes,
                   clear_length: 6000, bond_length: 1900}
            expect: none
            derives: {bond_group: [{layer: 1, length: 6000}, {layer: 2, length: 1900}]}
      geometry:
        given:
          bond_length:
            {storey: 2FL, place: Y1-X1-X2, mark: G1, position: left, face: top, layer: 2, bars: 2-D25, cut_off: yes,
             clear_length: 6000, bond_length: 2000}
          beam_section:
            - {storey: 2FL, mark: G1, position: ends, b: 400, depth: 800, top_bars: 4/2-D25, top_dt: 90,
               stirrups: 2-D13@200}
            - {storey: 2FL, mark: G1, position: center, b: 400, depth: 800, top_bars: 4-D25}
        examples:
          - name: both ends yield
            expect: none
            values: {dt1: 68.17, d: 666.33, side_cover: 54.0, cut_share: 0.3333, needed_for: 1000.0}
          - name: an elastic beam
            change: {bond_length.sigma_t: 200}
            expect: none
            values: {needed_for: 2000.0, acting: 200.0}
          - {name: "l' is stated", change: {bond_length.extension: 1900}, expect: none, values: {needed_for: 1233.7}}
          - name: the section shows no cut-off
            change: {beam_section.top_bars: 4/2-D25}
            expect: none
            values: {cut_share: 0.3333}
          - name: n is at least 1.5
            given: {bond_beam: {storey: 2FL, place: Y1-X1-X2, mark: G1, sigma_long: 60, sigma_seismic: 100, n: 1.2}}
            expect: none
            values: {acting: 210.0}
          - name: a larger n
            given: {bond_beam: {storey: 2FL, place: Y1-X1-X2, mark: G1, sigma_long: 60, sigma_seismic: 100, n: 2}}
            expect: none
            values: {acting: 260.0}
          - name: the beam is shorter than its row says
            given:
              bond_beam: {storey: 2FL, place: Y1-X1-X2, mark: G1, clear_length: 6000}
              beam: {storey: 2FL, place: Y1-X1-X2, clear_length: 3000}
            change: {bond_length.clear_length: null}
            expect: none
            values: {span: 3000.0, needed_for: 500.0}
          # Eq. 15.1 at its largest: 2 × 0.79 × 400 × 7/8 × 710 = 392.6 kN.
          - name: uncracked within eq. 15.1
            given: {bond_beam: {storey: 2FL, place: Y1-X1-X2, mark: G1, shear: 392, cracking_shear: 900}}
            change: {beam_section.fc: 30}
            expect: none
            values: {uncracked: yes}
          - name: a cracking strength that eq. 15.1 cannot give
            given: {bond_beam: {storey: 2FL, place: Y1-X1-X2, mark: G1, shear: 393, cracking_shear: 900}}
            change: {beam_section.fc: 30}
            expect: none
            values: {uncracked: no}
