# SS7's steel tables. No CSV written by SS7 was available: these follow a program that imitates its output.
format: 1
layouts:
  - name: ss7.steel-bracing
    title: [保有耐力横補剛, S梁の横補剛]
    kind: steel_bracing
    columns:
      storey: 層
      place: {join: [フレーム, 軸-軸, '軸-軸/#2']}
      mark: 符号
      length: 部材長
      count: n
      left_first: 左端/Lb1
      left_second: 左端/Lb2
      right_second: 右端/Lb2
      right_first: 右端/Lb1
      longest: [最大Lb/(入力), 最大Lb]
      even_limit: 等間隔に設ける/限界Lb
      needed: 等間隔に設ける/必要n
      left_yield: &left [端部に設ける/Myを超える範囲/左端, 端部に設ける/Myを超える範囲]
      right_yield: &right [端部に設ける/Myを超える範囲/右端, '端部に設ける/Myを超える範囲/#2']
      left_pinned: {header: *left, take: '^(0|)(?:$|[1-9])', values: {'0': 'yes'}}  # a pinned end does not yield
      right_pinned: {header: *right, take: '^(0|)(?:$|[1-9])', values: {'0': 'yes'}}
      end_limit: 端部に設ける/限界Lb
      verdict: 判定
    ignore: [等間隔に設ける/λ]

  - name: ss7.steel-joint-ratios
    title: [柱梁耐力比, 柱はり耐力比]
    kind: steel_joint_ratio
    repeat: [x, y]
    only_with: ratio
    columns:
      storey: 層
      place: {join: [X軸, Y軸]}
      axis: {value: '{}'}
      case: {caption: '^(?!.*耐力比)(.+)$'}
      upper: '{}方向/柱耐力/上柱'
      lower: '{}方向/柱耐力/下柱'
      left: '{}方向/梁耐力/左梁'
      right: '{}方向/梁耐力/右梁'
      ratio: '{}方向/柱梁/耐力比'
    ignore:
      [x方向/角度, x方向/柱耐力/種別, x方向/耐力の合計/柱, x方向/耐力の合計/梁,
       y方向/角度, y方向/柱耐力/種別, y方向/耐力の合計/柱, y方向/耐力の合計/梁]

  - name: ss7.steel-beam-sections
    title: S梁断面
    kind: steel_section
    columns:
      role: {value: beam}
      storey: 層
      mark: {header: 梁符号, prefix: 添字}
      start_section: 鉄骨登録形状/左端
      section: 鉄骨登録形状/中央
      end_section: 鉄骨登録形状/右端
      grade: 材料/中央
    ignore: [鉄骨形状, 鉄骨登録形状/タイプ左, 鉄骨登録形状/タイプ中, 鉄骨登録形状/タイプ右]

  - name: ss7.steel-column-sections
    title: S柱断面
    kind: steel_section
    columns:
      role: {value: column}
      storey: 階
      mark: {header: 柱符号, prefix: 添字}
      section: 鉄骨断面/登録形状
      grade: 鉄骨断面/鉄骨材料
    ignore: [鉄骨形状, 鉄骨断面/タイプX]

  - name: ss7.brace-ratios-by-mark
    title: 鉛直ブレース検定比一覧
    kind: member_ratio
    columns:
      role: {value: brace}
      storey: {value: 全階}  # the table has one row for each mark, and no storey
      mark: 符号
      bending: {largest: [N/左下り, N/右下り]}
