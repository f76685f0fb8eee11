format: 2
rules:
  member.ratio:
    parts:
      listed:
        given: &listed {member_ratio: {role: beam, storey: 2FL, place: Y1-X1-X2, bending: 0.80, shear: 0.60}}
        examples:
          - {name: holds, expect: pass, derives: {overstressed: []}}
          - {name: exactly 1, change: {member_ratio.bending: 1.00, member_ratio.shear: 1.00}, expect: pass}
          - {name: bending over, change: {member_ratio.bending: 1.01}, expect: fail}
          - {name: shear over, change: {member_ratio.shear: 1.01}, expect: fail}
          - {name: bending over for one load, change: {member_ratio.bending: 1.01, member_ratio.load: 短期}, expect: fail}
          - {name: shear over for one load, change: {member_ratio.shear: 1.01, member_ratio.load: 長期}, expect: fail}
          - {name: no shear ratio, change: {member_ratio.shear: null}, expect: unknown}
          - {name: no bending ratio, change: {member_ratio.bending: null}, expect: unknown}
          - name: only the largest is given
            change: {member_ratio.bending: null, member_ratio.shear: null, member_ratio.largest: 1.00}
            expect: pass
          - {name: the largest is over, change: {member_ratio.largest: 1.01}, expect: fail}
          - {name: a brace has no shear, change: {member_ratio.role: brace, member_ratio.shear: null}, expect: pass}
      diagram:
        given: &drawn
          diagram_ratio:
            {role: beam, storey: 2FL, place: Y1-X1-X2, load: seismic, position: left, check: shear, ratio: 0.8, whole: yes}
        examples:
          - {name: exactly 1, change: {diagram_ratio.ratio: 1.00}, expect: pass}
          - {name: over, change: {diagram_ratio.ratio: 1.01}, expect: fail}
          - {name: another load's diagram is absent, change: {diagram_ratio.whole: no}, expect: none}
          - name: over on its card too
            given: {member_ratio: {role: beam, storey: 2FL, place: Y1-X1-X2, bending: 0.9, shear: 1.2}}
            change: {diagram_ratio.ratio: 1.2}
            expect: fail
          - {name: over on the one load seen, change: {diagram_ratio.whole: no, diagram_ratio.ratio: 1.01}, expect: fail}
      printed:
        given: &printed {printed_ratio: {role: column, storey: 1F, place: X1-Y1, mark: C1, check: combined, ratio: 1.00}}
        examples:
          - {name: exactly 1, expect: pass}
          - {name: over, change: {printed_ratio.ratio: 1.01}, expect: fail}
      recomputed:
        given: &ours {recomputed_ratio: {role: brace, storey: 1F, place: Y1-X1-X2, mark: V1, check: axial, ratio: 1.00}}
        examples:
          - {name: exactly 1, expect: pass}
          - {name: over, change: {recomputed_ratio.ratio: 1.01}, expect: fail}
  member.near-limit:
    parts:
      listed:
        given: *listed
        examples:
          - {name: holds, change: {member_ratio.bending: 0.94}, expect: pass}
          - {name: on the boundary, change: {member_ratio.shear: 0.95}, expect: query}
          - {name: exactly 1, change: {member_ratio.bending: 1.00, member_ratio.shear: 1.00}, expect: query}
          - {name: over 1 is member.ratio's, change: {member_ratio.bending: 1.01}, expect: none}
          - {name: only the largest, change: {member_ratio.shear: null, member_ratio.largest: 0.95}, expect: query}
          - {name: shear over 1, change: {member_ratio.shear: 1.01}, expect: none}
          - {name: no shear ratio, change: {member_ratio.shear: null}, expect: unknown}
      diagram:
        given: *drawn
        examples:
          - {name: holds, change: {diagram_ratio.ratio: 0.94}, expect: pass}
          - {name: on the boundary, change: {diagram_ratio.ratio: 0.95, diagram_ratio.whole: no}, expect: query}
          - {name: another load's diagram is absent, change: {diagram_ratio.whole: no}, expect: none}
          - name: its card is over 1
            given: {member_ratio: {role: beam, storey: 2FL, place: Y1-X1-X2, bending: 1.2, shear: 0.6}}
            change: {diagram_ratio.ratio: 0.97}
            expect: none
      printed:
        given: *printed
        examples: [{name: exactly 1, expect: query}, {name: holds, change: {printed_ratio.ratio: 0.94}, expect: pass}]
      recomputed:
        given: *ours
        examples: [{name: exactly 1, expect: query}, {name: holds, change: {recomputed_ratio.ratio: 0.94}, expect: pass}]
