format: 2
rules:
  sabtec.hook:
    given:
      beam_section:
        {storey: 1FL, mark: G1, b: 500, depth: 900, fc: 30, top_bars: 4-D29, bottom_bars: 4-D29, stirrups: 2-K13@200,
         stirrup_grade: KH685}
      sabtec_hook: {grade: スーパーフープ685, size: K13, form: 135°, extension: 78, bend: 52}
    examples:
      - {name: on both limits, expect: pass, values: {least_extension: 78.0}}
      - {name: a short extension, change: {sabtec_hook.extension: 77}, expect: fail}
      - {name: a tight bend, change: {sabtec_hook.bend: 51}, expect: fail}
      - {name: 180 degrees, change: {sabtec_hook.form: "180"}, expect: pass, values: {least_extension: 78.0}}
      - {name: 90 degrees, change: {sabtec_hook.form: "90"}, expect: fail, values: {least_extension: 130.0}}
      - name: SD490 at 180
        change: {sabtec_hook.form: "180", sabtec_hook.grade: SD490, beam_section.stirrup_grade: SD490}
        expect: pass
        values: {least_extension: 52.0}
      - name: SD490 at 90
        change: {sabtec_hook.form: "90", sabtec_hook.grade: SD490, beam_section.stirrup_grade: SD490}
        expect: query
        values: {least_extension: 104.0}
      - {name: welded, change: {sabtec_hook.form: welded, sabtec_hook.extension: null}, expect: pass}
      - {name: no extension, change: {sabtec_hook.extension: null}, expect: unknown}
      - {name: the product in use has no detail, change: {sabtec_hook.grade: OT685}, expect: unknown}
      - {name: ordinary hoops, change: {beam_section.stirrup_grade: SD295}, expect: none}
      - name: a size that is used has no row
        given:
          beam_section: {storey: 2FL, mark: G1, b: 500, depth: 800, fc: 30, stirrups: 2-K16@100, stirrup_grade: KH785}
          sabtec_hook: {grade: KH785, size: K13, form: "135", extension: 80, bend: 52}
        subject: {size: K16}
        expect: unknown
  sabtec.lap:
    given:
      beam_section:
        {storey: 1FL, mark: G1, b: 500, depth: 900, fc: 30, top_bars: 4-D29, bottom_bars: 4-D29, stirrups: 2-K13@200,
         stirrup_grade: KH685}
      sabtec_lap: {storey: 1FL, mark: G1, hook: 135°, length: 650}
    examples:
      - {name: on the limit, expect: pass, values: {least_lap: 650.0}}
      - {name: short, change: {sabtec_lap.length: 649}, expect: fail}
      - {name: Fc 27, change: {beam_section.fc: 27}, expect: pass}
      - {name: under 27, change: {beam_section.fc: 26.9}, expect: fail}
      - {name: under 33, change: {beam_section.fc: 32.9}, expect: pass, values: {least_lap: 650.0}}
      - {name: Fc 33, change: {beam_section.fc: 33}, expect: pass, values: {least_lap: 585.0}}
      - {name: under 42, change: {beam_section.fc: 41.9}, expect: pass, values: {least_lap: 585.0}}
      - {name: Fc 42, change: {beam_section.fc: 42}, expect: pass, values: {least_lap: 520.0}}
      - {name: a 90 degree hook, change: {sabtec_lap.hook: "90"}, expect: fail}
      - {name: a product that may not be lapped, change: {beam_section.stirrup_grade: OT685}, expect: fail}
      - name: not a foundation beam
        given: {beam: {storey: 1FL, place: Y1-X1-X2, mark: G1, foundation: no}}
        expect: fail
      - {name: ordinary stirrups, change: {beam_section.stirrup_grade: SD295}, expect: none}
      - {name: no such section, change: {sabtec_lap.mark: G2}, expect: unknown}
  sabtec.section:
    given:
      declaration: {shear_formula: sabtec_plastic}
      beam_section:
        {storey: 1FL, mark: G1, b: 500, depth: 900, fc: 30, top_bars: 4-D29, bottom_bars: 4-D29, stirrups: 2-K13@200,
         stirrup_grade: KH685}
      column_section:
        {storey: 1F, mark: C1, dx: 1200, dy: 400, fc: 30, bars_x: 4-D25, bars_y: 4-D25, hoops_x: 2-K13@100,
         hoops_y: 4-K13@100, hoop_grade: KH785}
    examples:
      - name: on every limit
        change: {beam_section.b: 250, beam_section.depth: 1000}
        expect: pass
        derives: {sabtec_detailed: []}
      - {name: a narrow beam, change: {beam_section.b: 249}, expect: fail}
      - {name: a deep beam, change: {beam_section.depth: 2001}, expect: fail}
      - {name: a small column, change: {column_section.dx: 399}, expect: fail}
      - {name: a flat column, change: {column_section.dx: 1201}, expect: fail}
      - {name: no formula declared, change: {column_section.dx: 399, declaration: null}, expect: query}
      - name: Arakawa declared
        change: {column_section.dx: 399, declaration.shear_formula: sabtec_arakawa}
        expect: none
      - name: but the column is confined
        given: {sabtec_confined: {member: column, storey: 1F, mark: C1}}
        change: {column_section.dx: 399, declaration.shear_formula: sabtec_arakawa}
        expect: fail
        derives: {sabtec_detailed: {holds: no}}
      - name: and holds
        given: {sabtec_confined: {member: column, storey: 1F, mark: C1}}
        expect: pass
        derives: {sabtec_detailed: {holds: yes}}
      - {name: no width, change: {beam_section.b: null}, expect: unknown}
  sabtec.spacing:
    given:
      declaration: {shear_formula: sabtec_plastic}
      beam_section:
        {storey: 1FL, mark: G1, b: 500, depth: 900, fc: 30, top_bars: 4-D29, bottom_bars: 4-D29, stirrups: 2-K13@200,
         stirrup_grade: KH685, position: left}
      beam_rank: {storey: 1FL, place: Y1-X1-X2, mark: G1, direction: X+, hinge_left: yes, hinge_right: no}
    examples:
      - {name: a hinge on the limit, expect: pass, values: {most_in_hinge: 200.0, most_elsewhere: 290.0, hinge: yes}}
      - {name: over it, change: {beam_section.stirrups: 2-K13@201}, expect: fail}
      - name: no hinge at this end
        change: {beam_section.position: right, beam_section.stirrups: 2-K13@290}
        expect: pass
      - name: over the limit at the centre
        change: {beam_section.position: center, beam_section.stirrups: 2-K13@291}
        expect: fail
        values: {hinge: no}
      - {name: hinges not known, change: {beam_rank: null, beam_section.stirrups: 2-K13@290}, expect: query}
      - {name: too wide either way, change: {beam_rank: null, beam_section.stirrups: 2-K13@291}, expect: fail}
      - {name: thin main bars, change: {beam_section.bottom_bars: 4-D22}, expect: fail, values: {most_in_hinge: 176.0}}
      - name: thick main bars
        change: {beam_section.top_bars: 4-D35, beam_section.bottom_bars: 4-D35}
        expect: pass
        values: {most_elsewhere: 300.0}
      - name: a shallow beam
        change: {beam_section.depth: 540}
        expect: fail
        values: {most_in_hinge: 180.0, most_elsewhere: 270.0}
      - name: size 10 in a beam
        change: {beam_section.stirrups: 4-K10@150}
        expect: pass
        values: {most_in_hinge: 150.0, most_elsewhere: 200.0}
      - {name: no formula declared, change: {beam_section.stirrups: 2-K13@201, declaration: null}, expect: query}
      - {name: Arakawa declared, change: {declaration.shear_formula: sabtec_arakawa}, expect: none}
      - {name: no main bars, change: {beam_section.top_bars: null}, expect: unknown}
      - name: a column
        given:
          column_section:
            {storey: 1F, mark: C1, dx: 1200, dy: 400, fc: 30, bars_x: 4-D25, bars_y: 4-D25, hoops_x: 2-K13@100,
             hoops_y: 4-K13@100, hoop_grade: KH785, position: top}
          column_rank: {storey: 1F, place: X1-Y1, mark: C1, direction: X+, hinge_top: no, hinge_bottom: yes}
        subject: {mark: C1}
        expect: pass
        values: {most_in_hinge: 100.0, most_elsewhere: 200.0, hinge: no}
      - name: its hinge
        given:
          column_section:
            {storey: 1F, mark: C1, dx: 1200, dy: 400, fc: 30, bars_x: 4-D25, bars_y: 4-D25, hoops_x: 2-K13@100,
             hoops_y: 4-K13@100, hoop_grade: KH785, position: top}
          column_rank: {storey: 1F, place: X1-Y1, mark: C1, direction: X+, hinge_top: no, hinge_bottom: yes}
        subject: {mark: C1}
        change: {column_section.position: bottom, column_section.hoops_y: 4-K13@101}
        expect: fail
      - name: its thick bars
        given:
          column_section:
            {storey: 1F, mark: C1, dx: 1200, dy: 400, fc: 30, bars_x: 4-D25, bars_y: 4-D25, hoops_x: 2-K13@100,
             hoops_y: 4-K13@100, hoop_grade: KH785, position: top}
          column_rank: {storey: 1F, place: X1-Y1, mark: C1, direction: X+, hinge_top: no, hinge_bottom: yes}
        subject: {mark: C1}
        change: {column_section.bars_x: 4-D29, column_section.bars_y: 4-D29}
        expect: pass
        values: {most_elsewhere: 200.0}
      - name: its thin bars
        given:
          column_section:
            {storey: 1F, mark: C1, dx: 1200, dy: 400, fc: 30, bars_x: 4-D25, bars_y: 4-D25, hoops_x: 2-K13@100,
             hoops_y: 4-K13@100, hoop_grade: KH785, position: top}
          column_rank: {storey: 1F, place: X1-Y1, mark: C1, direction: X+, hinge_top: no, hinge_bottom: yes}
        subject: {mark: C1}
        change: {column_section.bars_x: 4-D16, column_section.bars_y: 4-D16}
        expect: pass
        values: {most_in_hinge: 96.0, most_elsewhere: 128.0}
      - name: size 10 in a column
        given:
          column_section:
            {storey: 1F, mark: C1, dx: 1200, dy: 400, fc: 30, bars_x: 4-D25, bars_y: 4-D25, hoops_x: 2-K13@100,
             hoops_y: 4-K13@100, hoop_grade: KH785, position: top}
          column_rank: {storey: 1F, place: X1-Y1, mark: C1, direction: X+, hinge_top: no, hinge_bottom: yes}
        subject: {mark: C1}
        change: {column_section.hoops_x: 4-K10@100, column_section.hoops_y: 4-K10@100}
        expect: pass
        values: {most_in_hinge: 100.0, most_elsewhere: 100.0}
      - name: a confined column counts as hinged
        given:
          column_section:
            {storey: 1F, mark: C1, dx: 1200, dy: 400, fc: 30, bars_x: 4-D25, bars_y: 4-D25, hoops_x: 2-K13@100,
             hoops_y: 4-K13@100, hoop_grade: KH785, position: top}
          column_rank: {storey: 1F, place: X1-Y1, mark: C1, direction: X+, hinge_top: no, hinge_bottom: yes}
          sabtec_confined: {member: column, storey: 1F, mark: C1}
        subject: {mark: C1}
        change: {column_section.hoops_y: 4-K13@101}
        expect: fail
        derives: {sabtec_detailed: {holds: no}}
      - name: and holds
        given:
          column_section:
            {storey: 1F, mark: C1, dx: 1200, dy: 400, fc: 30, bars_x: 4-D25, bars_y: 4-D25, hoops_x: 2-K13@100,
             hoops_y: 4-K13@100, hoop_grade: KH785, position: top}
          column_rank: {storey: 1F, place: X1-Y1, mark: C1, direction: X+, hinge_top: no, hinge_bottom: yes}
          sabtec_confined: {member: column, storey: 1F, mark: C1}
        subject: {mark: C1}
        expect: pass
        derives: {sabtec_detailed: {holds: yes}}
