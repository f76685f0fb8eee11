format: 2
settings:
  near_limit:
    title: {ja: 余裕が小さいとみなす検定比, en: The ratio from which a member is near its limit}
    default: 0.95
    ours: true
rules:
  - id: member.ratio
    clauses: [order-82]
    for: {m: member_ratio}
    subject: &member {kind: m.role, storey: m.storey, place: m.place, mark: m.mark}
    checks:
      - when: m.role != 'wall' or known(m.bending)
        require: m.bending <= 1
        say: bending_axial_ratio
      - when: m.role != 'brace' or known(m.shear)
        require: m.shear <= 1
        say: shear_ratio_over

  - id: member.near-limit
    clauses: [screening-policy]
    for: {m: member_ratio}
    let:
      ratio: cases(m.role == 'brace', m.bending, m.role == 'wall', max(m.shear, first_known(m.bending, 0)), max(m.bending, m.shear))
    when: first_known(m.bending, 0) <= 1 and first_known(m.shear, 0) <= 1
    subject: *member
    checks:
      - require: ratio < setting.near_limit
        else: query
        say: ratio_more_leaves
