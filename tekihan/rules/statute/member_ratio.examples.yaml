format: 2
rules:
  member.ratio:
    given: &given {member_ratio: {role: beam, storey: 2FL, place: Y1-X1-X2, bending: 0.80, shear: 0.60}}
    examples:
      - {name: holds, expect: pass}
      - {name: exactly 1, change: {member_ratio.bending: 1.00, member_ratio.shear: 1.00}, expect: pass}
      - {name: bending over, change: {member_ratio.bending: 1.01}, expect: fail}
      - {name: shear over, change: {member_ratio.shear: 1.01}, expect: fail}
      - {name: no shear ratio, change: {member_ratio.shear: null}, expect: unknown}
      - {name: no bending ratio, change: {member_ratio.bending: null}, expect: unknown}
      - {name: a brace has no shear, change: {member_ratio.role: brace, member_ratio.shear: null}, expect: pass}
  member.near-limit:
    given: *given
    examples:
      - {name: holds, change: {member_ratio.bending: 0.94}, expect: pass}
      - {name: on the boundary, change: {member_ratio.shear: 0.95}, expect: query}
      - {name: exactly 1, change: {member_ratio.bending: 1.00, member_ratio.shear: 1.00}, expect: query}
      - {name: over 1 is member.ratio's, change: {member_ratio.bending: 1.01}, expect: none}
      - {name: shear over 1, change: {member_ratio.shear: 1.01}, expect: none}
      - {name: no shear ratio, change: {member_ratio.shear: null}, expect: unknown}
