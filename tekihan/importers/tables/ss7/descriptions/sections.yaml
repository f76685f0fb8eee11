# The section lists, and the materials that they name.
format: 1
finally: section_lists.concrete_by_name
passages:
  - section: 断面リスト
    label: 大梁|基礎大梁|片持梁|小梁|基礎小梁|柱|壁|外部袖壁|フレーム外雑壁|パラペット
    reader: section_lists.read_section_list

  - section: コンクリート材料
    volume: any
    grids:
      table:
        columns:
          {name: 材料名, sort: 種類, fc: Fc, long_compression: 圧縮, long_shear: せん断,
           short_compression: 圧縮#2, short_shear: せん断#2}
        holds: {name: [name, sort]}
        # Bond strengths are recomputed.
        ignore: [異形, 異形#2, 異形#3, 異形#4, 丸鋼, 丸鋼#2, 上端筋#3, その他#3]
    facts:
      - kind: concrete_material
        from: table
        fields: {lightweight: {text: '{sort}', words: {普通: 'no', 軽量.*: 'yes'}}}

  - section: 鉄筋材料
    volume: any
    grids:
      table:
        columns:
          {name: 材料名, strength: F値, long_thin: D29未満, long_thick: D29以上, long_shear: せん断補強,
           short: 引張・圧縮#2, short_shear: せん断補強#2, ultimate: 引張・圧縮#3, ultimate_shear: せん断補強#3}
        holds: {name: name}
        needs: [name, strength]
    facts:
      - kind: bar_material
        from: table
        fields:
          ultimate: {text: '{ultimate}', take: '^([\d.]+)'}
          ultimate_shear: {text: '{ultimate_shear}', take: '^([\d.]+)'}
