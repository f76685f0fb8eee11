# SS7's CSV tables as other people's readers expect them; no sample has been seen. Those readers run stacked headers
# together, so where one header ends and the next begins is not known: hence `run_on`.
format: 1
layouts:
  - name: ss7.input.column-sections
    title: RC柱断面
    run_on: true
    kind: column_section
    repeat: [柱頭, 柱脚]
    only_with: dx
    columns:
      storey: 階
      mark: {header: 柱符号, prefix: 添字}
      position: {value: '{}'}
      shape: {header: コンクリート形状, values: {角: 矩形, 円: 円形, 丸: 円形}}
      dx: コンクリートDx
      dy: コンクリートDy
      fc: コンクリート材料
      bars_x: {join: ['主筋本数{}X', '主筋径{}X'], between: ['-']}
      bars_y: {join: ['主筋本数{}Y', '主筋径{}Y'], between: ['-']}
      grade: '主筋材料{}X'
      hoops_x: {join: [帯筋本数X, 帯筋径, 帯筋ピッチ], between: ['-', '@']}
      hoops_y: {join: [帯筋本数Y, 帯筋径, 帯筋ピッチ], between: ['-', '@']}
      hoop_grade: 帯筋材料

  - name: ss7.input.beam-sections
    title: RC梁断面
    run_on: true
    ignore: [ハンチ左端, ハンチ右端]
    kind: beam_section
    repeat: [左, 右]
    only_with: b
    columns:
      storey: 層
      mark: &girder {header: 梁符号, prefix: 添字}
      position: {value: '{}端'}
      b: 'コンクリート{}端b'
      depth: 'コンクリート{}端D'
      fc: コンクリート材料
      top_bars: &top {join: ['主筋本数{}上', '主筋径{}上'], between: ['-']}
      bottom_bars: &bottom {join: ['主筋本数{}下', '主筋径{}下'], between: ['-']}
      grade: '主筋材料{}上'
      bottom_grade: '主筋材料{}下'
      top_dt1: &top_dt {header: '主筋dt1{}上', values: {'0': ''}}
      bottom_dt1: &bottom_dt {header: '主筋dt1{}下', values: {'0': ''}}
      stirrups: {join: ['あばら筋{}端本数', 'あばら筋{}端径', 'あばら筋{}端ピッチ'], between: ['-', '@']}
      stirrup_grade: あばら筋材料
    also:
      - kind: beam_section
        repeat: [中央]
        only_with: b
        columns:
          storey: 層
          mark: *girder
          position: {value: 中央}
          b: コンクリート中央b
          depth: コンクリート中央D
          fc: コンクリート材料
          top_bars: *top
          bottom_bars: *bottom
          grade: 主筋材料中央上
          bottom_grade: 主筋材料中央下
          top_dt1: *top_dt
          bottom_dt1: *bottom_dt
          stirrups: {join: [あばら筋中央本数, あばら筋中央径, あばら筋中央ピッチ], between: ['-', '@']}
          stirrup_grade: あばら筋材料

  - name: ss7.input.wall-sections
    title: 壁断面
    exact_title: true
    run_on: true
    kind: wall_section
    columns:
      storey: {value: 全階}
      mark: 壁符号
      thickness: [t, コンクリートt]
      fc: コンクリート材料
      vertical_bars: {join: [縦筋径1, 縦筋ピッチ, 縦筋配筋], between: ['@'], take: &mesh '^(.*(?:ダブル|シングル)|)'}
      horizontal_bars: {join: [横筋径1, 横筋ピッチ, 横筋配筋], between: ['@'], take: *mesh}
      grade: 横筋材料1

  - {name: ss7.input.columns, title: 柱配置, exact_title: true, kind: column, columns: {storey: 階, place: 軸-軸, mark: 符号}}
  - {name: ss7.input.beams, title: 大梁配置, exact_title: true, kind: beam, columns: {storey: 層, place: フレーム-軸-軸, mark: 符号}}
  - {name: ss7.input.walls, title: 壁配置, exact_title: true, kind: wall, columns: {storey: 階, place: フレーム-軸-軸, mark: 符号}}

  - name: ss7.storey-heights
    title: 構造階高
    exact_title: true
    kind: storey
    ignore: [構造, 構造階高, 床面積, ダミー層, 従属層]
    only_with: height
    columns: {storey: 階, floor_above: 層, height: 階高}

  - name: ss7.column-members
    title: 柱部材断面情報
    exact_title: true
    run_on: true
    kind: column_section
    repeat: [柱頭, 柱脚]
    only_with: bars_x
    columns:
      storey: 階
      mark: 符号
      position: {value: '{}'}
      dx: {header: コンクリートDx×Dy, take: '(\d+)'}
      dy: {header: コンクリートDx×Dy, take: '(\d+)\D*$'}
      shape: {header: コンクリートDx×Dy, take: '([×xX]|$)', values: {×: 矩形, x: 矩形, '': 円形}}
      fc: コンクリート材料
      bars_x: '{}主筋本数-径X'
      bars_y: '{}主筋本数-径Y'
      grade: '{}主筋材料X'
      hoops_x: '{}帯筋本数-径@ピッチX'
      hoops_y: '{}帯筋本数-径@ピッチY'
      hoop_grade: '{}帯筋材料X'
    also:
      - {kind: column, columns: {storey: 階, place: &node {join: [X軸, Y軸]}, mark: 符号}}

  - name: ss7.wall-members
    title: 耐震壁部材断面情報
    exact_title: true
    run_on: true
    kind: wall_section
    columns:
      storey: 階
      mark: 符号
      thickness: コンクリートt
      fc: コンクリート材料
      vertical_bars: 壁筋径@ピッチ縦
      horizontal_bars: 壁筋径@ピッチ横
      grade: 壁筋材料横
      cover: [壁筋かぶり厚, かぶり厚]
    also:
      - kind: wall
        columns: {storey: 階, place: &span {join: [フレーム, 軸-軸, '軸-軸/#2']}, mark: 符号, shear_wall: {value: 'yes'}}

  - name: ss7.wall-shear
    title: RC耐震壁保証設計(靭性指針式)
    exact_title: true
    kind: wall_shear
    columns: {storey: 階, place: *span, mark: 符号, qm: QM, qsu: Vu, n: n}

  # One row for each mark, or, case by case, for each member.
  - name: ss7.beam-ratios-by-mark
    title: [RC梁検定比一覧, SRC梁検定比一覧, S梁検定比一覧]
    kind: member_ratio
    columns:
      role: {value: beam}
      storey: 層
      mark: 符号
      bending: &beam_bending {largest: [M/仕口左, M/左端, M/Joint左, M/ハンチ左, M/中央, M/ハンチ右, M/Joint右, M/右端, M/仕口右]}
      shear: &beam_shear {largest: [Q/仕口左, Q/左端, Q/Joint左, Q/中央, Q/Joint右, Q/右端, Q/仕口右]}

  - name: ss7.beam-ratios-by-case
    title: [RC梁検定比一覧, SRC梁検定比一覧, S梁検定比一覧]
    kind: member_ratio
    columns:
      role: {value: beam}
      storey: 層
      place: *span
      mark: 符号
      load: &case {caption: '^(?!.*検定比)(.+)$'}
      bending: *beam_bending
      shear: *beam_shear

  - name: ss7.column-ratios-by-mark
    title: [RC柱検定比一覧, SRC柱検定比一覧, S柱検定比一覧]
    kind: member_ratio
    columns:
      role: {value: column}
      storey: 階
      mark: 符号
      bending: &column_bending {largest: [M/柱頭, M/中央, M/柱脚, 組合せ, 組合せ/柱頭, 組合せ/柱脚]}
      shear: &column_shear {largest: [Q/柱頭, Q/中央, Q/柱脚, Q/柱頭/x, Q/柱頭/y, Q/柱脚/x, Q/柱脚/y]}

  - name: ss7.column-ratios-by-case
    title: [RC柱検定比一覧, SRC柱検定比一覧, S柱検定比一覧]
    kind: member_ratio
    columns: {role: {value: column}, storey: 階, place: *node, mark: 符号, load: *case, bending: *column_bending, shear: *column_shear}
