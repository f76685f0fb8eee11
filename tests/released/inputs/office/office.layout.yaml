format: 1
layouts:
  - name: office.strength
    title: 耐力集計表
    kind: storey_capacity
    repeat: [X, Y]  # each row gives one record for X and one for Y
    columns:
      storey: フロア
      direction: {value: '{}'}
      ds: '{}方向/構造特性'
      fes: '{}方向/形状係数'
      qud: '{}方向/地震力'
      qun: '{}方向/必要耐力'
      qu: '{}方向/保有耐力'
    ignore: 担当

  - name: office.columns
    sheet: column-list  # a sheet's name, or a CSV file's
    kind: column_section
    columns:
      storey: フロア
      mark: 柱記号
      dx: {header: 断面寸法, take: '^(\d+)', unit: cm}
      dy: {header: 断面寸法, take: '(\d+)$', unit: cm}
      fc: {header: コンクリート種別, unit: kgf/cm2}
      bars_x: 主筋(X面)
      bars_y: 主筋(Y面)
      bar_count: 総本数
      hoops_x: フープ
      hoops_y: フープ
      grade: {header: 鋼種, values: {普通: SD345, 高強度: SD390}}
