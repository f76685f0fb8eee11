format: 2
rules:
  joint.shear:
    given:
      storey: [{storey: 1F, floor_above: 2FL, floor_below: 1FL}, {storey: 2F, floor_above: RFL, floor_below: 2FL}]
      joint_shear: {storey: 2FL, place: X1-Y1, direction: X+, shape: side, confined: no, fc: 30, bj: 500, dj: 600, tu: 1603, qcu: 200, alpha: 1.1}
    examples:
      - {name: holds, expect: pass, values: {vju: 1544.2, joint_demand: 1543.3}, derives: {short_joint: []}}
      - name: short
        change: {joint_shear.tu_other: 1}
        expect: fail
        derives: {short_joint: {storey: 2FL, firm: yes}}
      - {name: short only of our α, change: {joint_shear.tu: 1744, joint_shear.alpha: null}, expect: query, values: {joint_factor: 1.100}}
      - {name: short without α, change: {joint_shear.tu: 1745, joint_shear.alpha: null}, expect: fail}
      - {name: at the section checks, change: {joint_shear.tu: 1745, joint_shear.stage: section}, expect: query, derives: {short_joint: []}}
      - {name: a cross with transverse beams, change: {joint_shear.shape: cross, joint_shear.confined: yes, joint_shear.tu_other: 900}, expect: pass, values: {vju: 2595.4}}
      - {name: "a cross with no Tu'", change: {joint_shear.shape: cross}, expect: unknown}
      - {name: a knee, change: {joint_shear.shape: knee}, expect: fail, values: {vju: 882.4}}
      - name: bj from the widths
        change: {joint_shear.beam_width: 400, joint_shear.side1: 400, joint_shear.side2: 100}
        expect: pass
        values: {bj: 600.0}
      - {name: QDu differs by rounding, change: {joint_shear.qdu: 1401}, expect: pass, values: {qdu: 1401.0}}
      - {name: QDu is understated, change: {joint_shear.qdu: 1400.95}, expect: pass, values: {qdu: 1403.0}}
      - {name: the columns yield, change: {joint_shear.mechanism: column, joint_shear.qdu_factored: 1100}, expect: pass, values: {qdu: 1000.0}}
      - {name: Vju within 1 %, change: {joint_shear.vju: 1559}, expect: pass}
      - {name: Vju is overstated, change: {joint_shear.vju: 1560}, expect: query}
      - {name: the report says NG, change: {joint_shear.verdict: NG}, expect: query}
      - {name: no sizes, change: {joint_shear.bj: null, joint_shear.vju: 1544}, expect: unknown}
      - {name: no sizes but short as reported, change: {joint_shear.bj: null, joint_shear.vju: 1543}, expect: fail}
      - {name: no beam this way, change: {joint_shear.tu: null, joint_shear.verdict: OK}, expect: none}
      - {name: no forces, change: {joint_shear.tu: null}, expect: unknown}
      - {name: across the loading, change: {joint_shear.plane: Y}, expect: none}
      - {name: its columns are FD already, given: {column_rank: {storey: 1F, place: Y1-X1, direction: X+, rank: FD}}, change: {joint_shear.tu: 2000}, expect: none}
  joint.columns:
    given:
      storey: [{storey: 1F, floor_above: 2FL}, {storey: 2F, floor_above: 3FL, floor_below: 2FL}, {storey: 3F, floor_below: 3FL}]
      short_joint: {storey: 2FL, place: X1-Y1, direction: X+, firm: yes, open: no}
    examples:
      - name: above and below
        expect: none
        derives: {member_failure: [{storey: 1F, place: X1-Y1, cause: joint_failure}, {storey: 2F, direction: X+}]}
        never_derives: {member_failure: {storey: 3F}}
      - {name: only queried, change: {short_joint.firm: no}, expect: none, derives: {member_failure: [], doubtful_failure: {storey: 1F}}}
