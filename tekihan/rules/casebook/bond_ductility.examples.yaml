format: 2
rules:
  bond.ductility:
    # bsi = 4 and pw = 0.2534 %: τbu = 0.84 × (0.44 × 6 + 0.6842) = 2.7923, or 3.0318 with Nw = 2.
    given:
      bond_beam: {storey: 2FL, place: Y9-X1-X2, fyu: 430}
      bond_bar:
        {storey: 2FL, place: Y9-X1-X2, mark: G1, position: left, face: top_face, layer: 1, cut_off: no, at_end: yes,
         count: 4, db: 25, face_bars: 4/2-D25, b: 500, depth: 800, d_all: 700, dt1: 80, fc: 36, fy: 345,
         stirrups: 2-D13@200, side_cover: 54, cover_known: yes, span: 6000, length: 6000, standard: ductility,
         declared: yes, yielding: both, settled: yes, relief: stress}
    examples:
      - {name: holds, expect: pass, values: {stress_change: 860.0, tau_f: 1.0142, tau_bu: 2.7923}}
      - {name: just holds, change: {bond_bar.span: 2625}, expect: pass}
      - {name: rests on the reading of Nw, change: {bond_bar.span: 2624}, expect: query}
      - {name: still does, change: {bond_bar.span: 2473}, expect: query}
      - name: short however it is read
        change: {bond_bar.span: 2472}
        expect: fail
        derives: {member_failure: {cause: bond_failure}}
      - {name: σyu is assumed, change: {bond_bar.span: 2000, bond_beam.fyu: null}, expect: query, values: {fyu: 431.25}}
      - {name: SD295, change: {bond_beam.fyu: null, bond_bar.fy: 295}, expect: pass, values: {fyu: 383.5}}
      - {name: just over SD295, change: {bond_beam.fyu: null, bond_bar.fy: 300}, expect: pass, values: {fyu: 375.0}}
      - {name: SD390, change: {bond_beam.fyu: null, bond_bar.fy: 390}, expect: pass, values: {fyu: 487.5}}
      - {name: over SD390, change: {bond_beam.fyu: null, bond_bar.fy: 400}, expect: pass, values: {fyu: 460.0}}
      - {name: one hinge, change: {bond_bar.yielding: one}, expect: pass, values: {stress_change: 775.0}}
      - {name: no hinge, change: {bond_bar.yielding: neither}, expect: pass, values: {stress_change: 690.0}}
      - {name: corner splitting, change: {bond_bar.count: 2, bond_bar.dt1: 60}, expect: pass, values: {tau_bu: 6.1212}}
      - {name: inner ties, change: {bond_bar.stirrups: 4-D13@200}, expect: pass, values: {tau_bu: 3.8459}}
      - {name: second layer, change: {bond_bar.layer: 2}, expect: pass, values: {stress_change: 645.0, tau_bu: 1.9627}}
      - {name: a short second layer, change: {bond_bar.layer: 2, bond_bar.span: 2750}, expect: fail}
      - {name: a third layer is beyond the text, change: {bond_bar.layer: 3, bond_bar.span: 2750}, expect: query}
      - name: cut off
        change: {bond_bar.layer: 2, bond_bar.cut_off: yes, bond_bar.length: 2000}
        expect: query
        values: {tau_f: 2.0673, alpha2: 0.600}
      - name: α2 by the bars' share
        change: {bond_bar.layer: 2, bond_bar.cut_off: yes, bond_bar.face_bars: 2/4-D25}
        expect: pass
        values: {alpha2: 0.6667}
      - name: Vbu saves it
        change:
          {bond_bar.span: 2400, bond_bar.relief: vbu, bond_beam.rp: 0.01, bond_beam.be: 400, bond_beam.je: 700,
           bond_beam.shear: 1045}
        expect: pass
        values: {v_bu: 1045.6}
      - name: Vbu is short on one reading
        change:
          {bond_bar.span: 2400, bond_bar.relief: vbu, bond_beam.rp: 0.01, bond_beam.be: 400, bond_beam.je: 700,
           bond_beam.shear: 1075}
        expect: query
      - name: Vbu is short on both
        change:
          {bond_bar.span: 2400, bond_bar.relief: vbu, bond_beam.rp: 0.01, bond_beam.be: 400, bond_beam.je: 700,
           bond_beam.shear: 1076}
        expect: fail
      - name: Vbu is short but τf holds on one reading
        change:
          {bond_bar.span: 2500, bond_bar.relief: vbu, bond_beam.rp: 0.01, bond_beam.be: 400, bond_beam.je: 700,
           bond_beam.shear: 1200}
        expect: query
      - name: Vbu of one layer
        change:
          {bond_bar.span: 2400, bond_bar.relief: vbu, bond_beam.rp: 0.01, bond_beam.be: 400, bond_beam.je: 700,
           bond_beam.shear: 800, bond_bar.face_bars: 4-D25}
        expect: pass
        values: {v_bu: 801.1}
      - name: Vbu needs Rp
        change:
          {bond_bar.span: 2400, bond_bar.relief: vbu, bond_beam.rp: null, bond_beam.be: 400, bond_beam.je: 700,
           bond_beam.shear: 1045}
        expect: unknown
      - {name: through bars at mid-span, change: {bond_bar.at_end: no}, expect: none}
      - {name: no Fc, change: {bond_bar.fc: null}, expect: unknown}
      - name: the guarantee shows more shear than the row
        given: {beam_shear: {storey: 2FL, place: Y9-X1-X2, direction: X+, q0: 176, qm: 900}}
        change:
          {bond_bar.span: 2400, bond_bar.relief: vbu, bond_beam.rp: 0.01, bond_beam.be: 400, bond_beam.je: 700,
           bond_beam.shear: 1000}
        expect: fail
        values: {shear: 1076.0}
