format: 2
rules:
  piloti.strengths:
    parts:
      profile:
        examples:
          - name: the weaker sign of loading
            given:
              ranked_member:
                - {group: frame, storey: 1F, place: X1-Y1, direction: X+, letter: A, strength: 300}
                - {group: wall, storey: 1F, place: Y1-X1-X2, direction: X+, letter: A, strength: 900}
                - {group: frame, storey: 1F, place: X1-Y1, direction: X-, letter: A, strength: 250}
                - {group: wall, storey: 1F, place: Y1-X1-X2, direction: X-, letter: A, strength: 900}
            expect: none
            derives: {storey_profile: {members: 1150.0}}
      walls:
        given:
          storey: [{storey: 1F, level: 1}, {storey: 2F, level: 2}]
          wall: [{storey: 2F, place: Y1-X1-X2, axis: X}, {storey: 1F, place: Y2-X1-X2, axis: X}]
        examples:
          - {name: nothing beneath, expect: none, derives: {unsupported_wall: {storey: 1F, place: Y1-X1-X2}}}
          - {name: a wall beneath, change: {wall.2.place: Y1-X1-X2}, expect: none, derives: {unsupported_wall: []}}
          - name: a basement that lists no walls
            change: {storey.1.use: basement, wall.2.storey: 2F}
            expect: none
            derives: {unsupported_wall: []}
          - name: a basement that lists others
            change: {storey.1.use: basement}
            expect: none
            derives: {unsupported_wall: {storey: 1F}}
          - {name: not a shear wall, change: {wall.1.shear_wall: no}, expect: none, derives: {unsupported_wall: []}}
          - name: the wall beneath is a partition
            given:
              storey: [{storey: 1F, level: 1}, {storey: 2F, level: 2}]
              wall:
                - {storey: 2F, place: X2-Y1-Y2, axis: Y, shear_wall: yes, supported: yes}
                - {storey: 1F, place: X2-Y1-Y2, axis: Y, shear_wall: no}
            expect: none
            derives: {unsupported_wall: {storey: 1F, place: X2-Y1-Y2}}
  piloti.classification:
    given:
      storey_profile:
        - {storey: 1F, axis: X, level: 1, stated: 10000, design_shear: 10000, shear_walls: 2 m2, all_walls: 2 m2}
        - {storey: 2F, axis: X, level: 2, stated: 10800, design_shear: 8000, shear_walls: 3 m2, all_walls: 3 m2}
    examples:
      - name: piloti on the boundary
        expect: query
        values: {strength_ratio: 1.350, raw_ratio: 1.080, class: piloti}
        raises: [piloti.anchorage]
      - name: just borderline
        change: {storey_profile.2.stated: 10790}
        expect: query
        values: {class: borderline}
        raises: [piloti.anchorage]
      - name: borderline on the boundary
        change: {storey_profile.2.stated: 9600}
        expect: query
        values: {class: borderline}
      - {name: under 1.2, change: {storey_profile.2.stated: 9590}, expect: pass, values: {class: none}, raises: []}
      - name: the walls do not drop
        change: {storey_profile.1.shear_walls: 2.02 m2, storey_profile.1.all_walls: 2.02 m2}
        expect: pass
      - {name: only other walls drop, change: {storey_profile.shear_walls: 0}, expect: query}
      - {name: only shear walls drop, change: {storey_profile.all_walls: 4 m2}, expect: query}
      - {name: no walls at all, change: {storey_profile.shear_walls: 0, storey_profile.all_walls: 0}, expect: pass}
      - name: a wall with none beneath
        given: {unsupported_wall: {storey: 1F, axis: X, wall_storey: 2F, place: Y1-X1-X2}}
        change: {storey_profile.shear_walls: null, storey_profile.all_walls: null}
        subject: {direction: X}
        expect: query
      - {name: denied, given: {storey_declaration: {storey: 1F, piloti: no}}, expect: fail}
      - name: borderline and denied
        given: {storey_declaration: {storey: 1F, piloti: no}}
        change: {storey_profile.2.stated: 10000}
        expect: query
      - name: treated as one
        given: {storey_declaration: {storey: 1F, piloti: yes}}
        expect: pass
        raises: [piloti.anchorage]
      - {name: no design shear, change: {storey_profile.2.design_shear: null}, expect: unknown}
      - name: denied and the stronger of the two
        given: {storey_declaration: {storey: 1F, piloti: no}}
        change: {storey_profile.2.stated: 10000, storey_profile.2.design_shear: 5000}
        expect: query
        values: {class: piloti, raw_ratio: 1.0}
