format: 2
rules:
  sabtec.sections:
    parts:
      beam:
        given:
          beam_section:
            {storey: 2FL, mark: G1, b: 500, depth: 800, fc: 30, top_dt: 90, bottom_dt: 70, stirrups: 2-K13@100,
             stirrup_grade: KH785}
        examples:
          - name: a listed product
            expect: none
            derives: {sabtec_section: {listed: yes, strength_class: "785", pw: 0.507, d_top: 710, d_bottom: 730}}
          - name: by its trade name
            change: {beam_section.stirrup_grade: パワーリング685}
            expect: none
            values: {product: SPR685, strength_class: "685"}
          - name: SD490
            change: {beam_section.stirrup_grade: SD490}
            expect: none
            values: {listed: yes, strength_class: "490"}
          - name: another strong grade
            change: {beam_section.stirrup_grade: USD500}
            expect: none
            derives: {sabtec_section: {listed: no}}
          - name: a name with no strength in it
            change: {beam_section.stirrup_grade: UHY}
            expect: none
            derives: {sabtec_section: {listed: no}}
          - {name: ordinary, change: {beam_section.stirrup_grade: SD390}, expect: none, derives: {sabtec_section: []}}
          - name: no stronger than SD490
            change: {beam_section.stirrup_grade: "490"}
            expect: none
            derives: {sabtec_section: []}
          - {name: an old name, change: {beam_section.stirrup_grade: SD30}, expect: none, derives: {sabtec_section: []}}
          - name: no grade
            change: {beam_section.stirrup_grade: null, beam_section.stirrups: 2-D13@100}
            expect: none
            derives: {sabtec_section: []}
      column:
        given:
          column_section:
            {storey: 1F, mark: C1, dx: 800, dy: 500, fc: 30, dt_x: 70, dt_y: 60, hoops_x: 2-D13@100,
             hoops_y: 3-D13@100, hoop_grade: OT685}
        examples:
          - name: both planes
            expect: none
            derives:
              sabtec_section: [{plane: X, b: 500, d_top: 730, pw: 0.507}, {plane: Y, b: 800, d_top: 440, pw: 0.475}]
          - {name: SD490, change: {column_section.hoop_grade: SD490}, expect: none, values: {strength_class: "490"}}
          - {name: the 685 class, expect: none, values: {strength_class: "685"}}
          - name: another strong grade
            change: {column_section.hoop_grade: USD500}
            expect: none
            derives: {sabtec_section: {listed: no}}
          - name: no stronger than SD490
            change: {column_section.hoop_grade: "490"}
            expect: none
            derives: {sabtec_section: []}
      column-y:
        examples:
          - name: a grade for each direction
            given:
              column_section:
                {storey: 1F, mark: C1, dx: 800, dy: 500, dt_y: 60, hoops_x: 2-D13@100, hoops_y: 3-K13@100,
                 hoop_grade_x: SD295, hoop_grade_y: KH785}
            expect: none
            derives: {sabtec_section: {plane: Y, b: 800, d_top: 440, product: KH785}}
            never_derives: {sabtec_section: {member: column, plane: X}}
  sabtec.scope:
    given:
      beam_section:
        {storey: 2FL, mark: G1, b: 500, depth: 800, fc: 30, top_dt: 90, bottom_dt: 70, stirrups: 2-K13@100,
         stirrup_grade: KH785}
    parts:
      section:
        examples:
          - {name: a beam, expect: pass, derives: {sabtec_excluded: []}}
          - name: a column by the plastic formula
            given:
              column_section:
                {storey: 1F, mark: C1, dx: 800, dy: 500, fc: 30, dt_x: 70, dt_y: 60, hoops_x: 2-D13@100,
                 hoops_y: 3-D13@100, hoop_grade: OT685}
              declaration: {shear_formula: sabtec_plastic}
              route: {route: "3"}
            change: {beam_section: null}
            expect: pass
          - {name: a beam with no ultimate design, given: {route: {route: "1"}}, expect: pass}
          - name: a column with none
            given:
              route: {route: "1"}
              column_section:
                {storey: 1F, mark: C1, dx: 800, dy: 500, fc: 30, dt_x: 70, dt_y: 60, hoops_x: 2-D13@100,
                 hoops_y: 3-D13@100, hoop_grade: OT685}
            change: {beam_section: null}
            expect: pass
          - {name: another product, change: {beam_section.stirrup_grade: KSS785}, expect: query}
          - name: the 1275 class
            change: {beam_section.stirrup_grade: SBPD1275/1420, beam_section.stirrups: 2-U11.8@100}
            expect: query
          - {name: ordinary hoops, change: {beam_section.stirrup_grade: SD295A}, expect: none}
          - {name: size 10, change: {beam_section.stirrups: 4-K10@100}, expect: pass}
          - {name: size 16, change: {beam_section.stirrups: 2-K16@100}, expect: pass}
          - name: size 19
            change: {beam_section.stirrups: 2-D19@200}
            expect: fail
            derives: {sabtec_excluded: {mark: G1}}
          - {name: lightweight, change: {beam_section.lightweight: yes}, expect: fail}
          - {name: Fc 21, change: {beam_section.fc: 21}, expect: pass}
          - {name: under 21, change: {beam_section.fc: 20.9}, expect: fail}
          - {name: Fc 60, change: {beam_section.fc: 60}, expect: pass}
          - {name: over 60, change: {beam_section.fc: 60.1}, expect: fail}
          - {name: no Fc, change: {beam_section.fc: null}, expect: unknown}
          - {name: a high-strength size with no grade, change: {beam_section.stirrup_grade: null}, expect: unknown}
          - name: plain SD490 of size 19
            change: {beam_section.stirrups: 2-D19@200, beam_section.stirrup_grade: SD490}
            expect: query
            derives: {sabtec_excluded: {mark: G1}}
          - name: under its trade name
            change: {beam_section.stirrups: 2-D19@200, beam_section.stirrup_grade: キョウエイリングSD490}
            expect: fail
          - name: with the guideline's formula
            given: {declaration: {shear_formula: sabtec_arakawa}}
            change: {beam_section.stirrups: 2-D19@200, beam_section.stirrup_grade: SD490}
            expect: fail
      method:
        examples:
          - {name: the ductility formula, given: {declaration: {shear_formula: ductility}}, expect: query}
          - name: with SD490
            given: {declaration: {shear_formula: ductility}}
            change: {beam_section.stirrup_grade: SD490}
            expect: none
          - {name: another formula, given: {declaration: {shear_formula: sabtec_arakawa}}, expect: none}
  sabtec.hoop-ratio:
    given:
      beam_section:
        {storey: 2FL, mark: G1, b: 633.5, depth: 800, fc: 30, top_dt: 90, bottom_dt: 70, stirrups: 2-K13@200,
         stirrup_grade: KH785}
    examples:
      - {name: on the lower limit, expect: pass, values: {pw: 0.200, pw_most: 1.111}}
      - {name: under it, change: {beam_section.b: 635}, expect: fail}
      - name: on the upper limit
        change: {beam_section.stirrups: 5-K13@100, beam_section.fc: 27}
        expect: pass
        values: {pw: 1.000}
      - name: over it
        change: {beam_section.stirrups: 5-K13@100, beam_section.fc: 26.9}
        expect: fail
        derives: {sabtec_hoop_ratio: {pw: 0.996}}
      - {name: the 785 class in strong concrete, change: {beam_section.fc: 36}, expect: pass, values: {pw_most: 1.200}}
      - {name: the 685 class, change: {beam_section.stirrup_grade: KH685}, expect: pass, values: {pw_most: 1.200}}
      - name: the 685 class in weak concrete
        change: {beam_section.stirrup_grade: KH685, beam_section.fc: 24}
        expect: pass
        values: {pw_most: 1.067}
      - name: SD490 in weak concrete
        change: {beam_section.stirrup_grade: SD490, beam_section.fc: 21}
        expect: pass
        values: {pw_most: 1.200}
      - {name: another product, change: {beam_section.stirrup_grade: KSS785}, expect: none}
      - {name: no hoops, change: {beam_section.stirrups: null}, expect: unknown}
  sabtec.required:
    given:
      beam_section: {storey: 2FL, mark: G1, b: 500, depth: 800, fc: 30, stirrups: 2-K13@100, stirrup_grade: KH785}
      column_section:
        {storey: 1F, mark: C1, dx: 800, dy: 500, fc: 30, hoops_x: 2-D13@100, hoops_y: 3-D13@100, hoop_grade: OT685}
      route: [{axis: X, route: "3"}, {axis: Y, route: "3"}]
    parts:
      beams:
        given: {column_section: {storey: 1F, mark: C1, hoop_grade: SD295}}
        examples:
          - {name: on route 3, expect: none, raises: [sabtec.long-term, sabtec.damage, sabtec.arakawa, sabtec.hook]}
          - name: the plastic formula
            given: {declaration: {shear_formula: sabtec_plastic}}
            expect: none
            raises: [sabtec.long-term, sabtec.damage, sabtec.plastic, sabtec.hook]
          - name: on route 1
            change: {route.route: "1"}
            expect: none
            raises: [sabtec.long-term, sabtec.damage, sabtec.safety, sabtec.hook]
          - name: only the other direction is
            given: {beam: {storey: 2FL, place: Y1-X1-X2, mark: G1, axis: X}}
            change: {route.2.route: "1"}
            expect: none
            raises: [sabtec.long-term, sabtec.damage, sabtec.arakawa, sabtec.hook]
          - {name: another product, change: {beam_section.stirrup_grade: KSS785}, expect: none, raises: []}
          - {name: outside the range, change: {beam_section.fc: 18}, expect: none, raises: []}
      columns:
        examples:
          - name: one direction on route 1
            change: {beam_section: null, route.2.route: "1"}
            expect: none
            raises: [sabtec.long-term, sabtec.damage, sabtec.safety, sabtec.arakawa, sabtec.hook]
