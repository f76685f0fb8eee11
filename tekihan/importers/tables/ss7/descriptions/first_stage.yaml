# How the first-stage design shares out the storey shear and finds its design shears.
format: 1
passages:
  - section: モデル化共通条件
    statements:
      - about: 支点の浮き上がりを
        says: 支点の浮き上がりを考慮(?P<uplift_first>する|しない)。
        facts: [{kind: analysis_options}]

  - section: 剛床の指定
    reader: plans.read_released_nodes
  - section: 長期軸力と負担率
    reader: plans.read_column_shares

  - section: 分担率
    grids:
      table:
        columns:
          storey: 階
          columns_shear: ΣQc
          walls_shear: ΣQw 壁
          braces_shear: ΣQw ブレース
          timber_shear: ΣQw 木質壁
          total: ΣQc+ΣQw
          column_share: 分担率 柱
          wall_share: 分担率 壁
          brace_share: 分担率 ブレース
          timber_share: 分担率 木質壁
        holds:
          name: storey
          signed:
            [columns_shear, walls_shear, braces_shear, timber_shear, total, column_share, wall_share, brace_share,
             timber_share]
        needs: [storey, wall_share]
    facts:
      - kind: shear_share
        from: table
        when: {heading_case: 地震時.*}
        fields: {direction: {text: '{heading_case}', take: 地震時(.*)}}

  - section: 柱の割増率
    grids:
      table:
        columns:
          x: X軸
          y: Y軸
          mark: 符号
          nl: NL
          least: 0.25 CiNL
          positive_qe: 正加力 QE
          positive_factor: 正加力 割増率
          negative_qe: 負加力 QE
          negative_factor: 負加力 割増率
        holds: {name: [x, y, mark], signed: [nl, least, positive_qe, negative_qe]}
        ditto: [x, y]
        skip: 負担率
    facts:
      - kind: column_surcharge
        from: table
        fields:
          storey: '{heading_level}'
          place: '{x}-{y}'
          direction: {text: '{heading_case}', words: {X加力: X+, Y加力: Y+}}
          qe: '{positive_qe}'
          factor: '{positive_factor}'
        when: {positive_qe: '.*\d.*'}
      - kind: column_surcharge
        from: table
        fields:
          storey: '{heading_level}'
          place: '{x}-{y}'
          direction: {text: '{heading_case}', words: {X加力: X-, Y加力: Y-}}
          qe: '{negative_qe}'
          factor: '{negative_factor}'
        when: {negative_qe: '.*\d.*'}

  - section: RC造
    number: 7\.[567]\.\d+
    topic: QD計算方法
    reader: design_shear.read_method

  - section: RC接合部\(通し配筋定着\)の断面検定表
    grids:
      table:
        columns:
          storey: 層
          x: X軸
          y: Y軸
          axis: 方 向
          shape: 形状
          left: 梁符号 左
          right: 梁符号 右
          layer: 位置
          fc: Fc
          depth: D
          fs: fs
          diameter: d
          needed: 3.6(1.5+0.1Fc)
          ratio: D/d
        holds: {name: [storey, x, y, left, right, layer], any: shape, '[xy]': axis}
        needs: [storey, x, y, axis, fc, depth, fs, diameter]
        ignore: [fs#2]
        ditto: [storey, x, y, axis]
    facts:
      - kind: through_bar
        from: table
        when: {diameter: .+}
        fields: {place: '{x}-{y}'}

  # No wall card has been seen in print. These are the labels that readers of the CSV look for.
  - section: RC耐震壁の断面検定表
    partly: true
    cards: {}
    values:
      - (?<!\S)QE (?P<qe>-?[\d.]+)
      - (?<!\S)QDL (?P<ql>-?[\d.]+)
      - (?<!\S)QAL (?P<qal>[\d.]+\*?)
      - (?<!\S)QDS (?P<qd>-?[\d.]+)
      - (?<!\S)QAS (?P<qas>[\d.]+\*?)
    facts: [{kind: wall_check, when: {qd: .+, qas: .+}}]
