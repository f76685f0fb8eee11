# The allowable-stress cards (断面検定表) of RC members, and the messages under the cards of any member.
format: 1
passages:
  - section: .*検定表
    partly: true
    reader: messages.read_card_messages

  - section: RC梁の断面検定表
    cards:
      carried: &concrete
        opens: ^コンクリート
        values:
          - Fc (?P<fc>\d+(\.\d+)?)
          - f[ab]\(上端筋\) (?P<top_bond_long>\S+) (?P<top_bond_short>\S+)
          - f[ab]\(その他\) (?P<bottom_bond_long>\S+) (?P<bottom_bond_short>\S+)
      blocks: ^<(?P<block>直交加力時)>
    values:
      - 部材長 (?P<span>\d+)
      - 内法 (?P<clear_length>\d+)
      - B×D (?P<size_left>\d+×\d+)( (?P<size_center>\d+×\d+) (?P<size_right>\d+×\d+))?
    panels:
      moments:
        across: position
        columns: &points {left: 左端|左ハンチ, quarter: 1/4, center: 中央, three_quarter: 1/4, right: 右端|右ハンチ}
        optional: [quarter, three_quarter]
        rows: {ml: ML', ms_top: MS 上, ms_bottom: MS 下}
      strengths:
        across: position
        columns: *points
        optional: [quarter, three_quarter]
        rows:
          at_top: at 上
          at_bottom: at 下
          mal: MAL
          mas_top: MAS 上
          mas_bottom: MAS 下
          mu_top: Mu 上
          mu_bottom: Mu 下
          dt_top: dt 上
          dt_bottom: dt 下
          bending_ratio: 検定比
      shears:
        across: position
        columns: {left: 左端, right: 右端, center: 中間}
        optional: center
        rows: {ql: QL, qe: QE, q0: Qo, qd: QD, qd_case: QD#2, pw: Pw, qal: QAL, qas: QAS, shear_ratio: 検定比}
    facts:
      - kind: member_ratio
        fields: {role: 梁, bending: {largest: bending_ratio}, shear: {largest: shear_ratio}}
      - kind: beam
    hook: check_cards.beam_checks

  - section: RC柱の断面検定表
    cards: {carried: *concrete}
    values:
      - 部材長 (?P<length>\d+)
      - (?s)<X>ψ.*?τ/fa (?P<bond_top_X>\S+) .*?τ/fa (?P<bond_bottom_X>\S+)
      - (?s)<Y>ψ.*?τ/fa (?P<bond_top_Y>\S+) .*?τ/fa (?P<bond_bottom_Y>\S+)
    grids:
      bending:
        columns: {case: ケース, nd: ND, mx: MX, my: MY, mdx: MDX, mdy: MDY, allowable_x: MAX, allowable_y: MAY, ratio: 検定比}
        holds: {case: case}
        unlabelled: {position: '[TCB]'}
        ditto: [case, nd]
        until: 付着|軸力N/NA
    panels:
      shears:
        across: axis
        columns: [X, Y]
        rows:  # a column through two storeys has a T and a B line of each
          ql: [QL T, QL]
          qe: [QE T, QE]
          qd: [QD T, QD]
          qd_case: [QD T#2, QD#2]
          qal: [QAL T, QAL]
          qas: [QAS T, QAS]
          foot_ql: QL B
          foot_qe: QE B
          foot_qd: QD B
          foot_qd_case: QD B#2
          foot_qal: QAL B
          foot_qas: QAS B
          shear_ratio: 検定比
      mechanism:
        across: axis
        columns: [X, Y]
        rows: {mud_top: [Mud T, Mud], mud_bottom: [Mud B, Mud#2], q0: [Qo T, Qo], foot_q0: [Qo B, Qo#2], clear_height: ho}
      centroids:
        across: axis
        columns: {X: <X>, Y: <Y>}
        rows: {柱頭: dt T, 柱脚: dt B}
        may_be_absent: true
    facts:
      - kind: column
        fields: {clear_height: {least: clear_height}}
      - kind: column_bending
        from: bending
        when: {ratio: .+}
    hook: check_cards.column_checks

  - section: RC接合部\(終局時\)の断面検定表
    cards: {carried: *concrete}
    values:
      - '[aα]: ?(?P<alpha>\d+\.\d+)'
    grids:
      loadings:
        columns:
          {shape: 形状, factor: 'κ,φ', width: 'bj,bb', dj: Dj, vju: Vju, mechanism: 崩壊, tu: Tu, tu_other: Tu', qcu: Qcu,
           qdu_factored: QDu, ratio: QDu/Vju}
        ignore: ['b1,2', 'ba1,2', hc, hc', Mb1, Mb1']
        holds: {any: [shape, mechanism]}
        unlabelled: {plane: '<[XY]>', direction: '[XY][-+]'}
    hook: check_cards.joint_checks

  - section: RC梁付着\(使用性・損傷制御\)の断面検定表
    cards: {carried: *concrete}
    values:
      - Lo= ?(?P<clear_length>\d+)
    panels:
      layers:  # the three sizes head the bars
        across: column
        columns:
          {bars_左端: '\d+×\d+', bars_中央: '\d+×\d+', bars_右端: '\d+×\d+',
           stress_左端: σt, required_左端: lend\+ld, tau_左端: τa, stress_1/4: σt, required_1/4: ld, tau_1/4: τa,
           stress_3/4: σt, required_3/4: ld, tau_3/4: τa, stress_右端: σt, required_右端: lend\+ld, tau_右端: τa}
        rows: &layers
          {上端1: 上端, 上端2: 上端#2, 上端3: 上端#3, 上端4: 上端#4, 下端1: 下端, 下端2: 下端#2, 下端3: 下端#3, 下端4: 下端#4}
    facts:
      - kind: beam
    hook: bond_cards.stresses

  - section: RC梁付着\(安全性\)の断面検定表
    cards: {carried: *concrete}
    values:
      - Lo= ?(?P<clear_length>\d+)
      - カットオフ筋がある場合の通し筋  # the top line of the next card
    panels:
      layers:
        across: column
        columns:
          {bars_左端: '\d+×\d+', bars_中央: '\d+×\d+', bars_右端: '\d+×\d+',
           stress_左端: ασy|σt, required_左端: ldb\+d, stress_中央: ασy|σt, required_中央: ldb\+d,
           stress_右端: ασy|σt, required_右端: ldb\+d, stress_左側通し筋: ασy|σt, required_左側通し筋: ldb\+d,
           stress_右側通し筋: ασy|σt, required_右側通し筋: ldb\+d}
        rows: *layers
    facts:
      - kind: beam
    hook: bond_cards.lengths
