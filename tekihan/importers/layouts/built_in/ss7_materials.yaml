# SS7's tables of materials, as its CSV has them. The bond strengths are recomputed by the bond rules.
format: 1
layouts:
  - name: ss7.concretes
    title: コンクリート材料
    kind: concrete_material
    ignore:
      [長期許容応力度/付着(fa)/上端筋/異形, 長期許容応力度/付着(fa)/その他/異形, 短期許容応力度/付着(fa)/上端筋/異形,
       短期許容応力度/付着(fa)/その他/異形, 短期許容応力度/付着(fb)/上端筋, 短期許容応力度/付着(fb)/その他]
    columns:
      name: 材料名
      lightweight: {header: 種類, take: '^(普通|軽量)', values: {普通: 'no', 軽量: 'yes'}}
      fc: Fc
      long_compression: 長期許容応力度/圧縮
      long_shear: 長期許容応力度/せん断
      short_compression: 短期許容応力度/圧縮
      short_shear: 短期許容応力度/せん断

  - name: ss7.bars
    title: 鉄筋材料
    kind: bar_material
    columns:
      name: 材料名
      strength: F値
      long_thin: 長期許容応力度/引張・圧縮/D29未満
      long_thick: 長期許容応力度/引張・圧縮/D29以上
      long_shear: 長期許容応力度/せん断補強
      short: 短期許容応力度/引張・圧縮
      short_shear: 短期許容応力度/せん断補強
      ultimate: {header: 材料強度(倍率)/引張・圧縮, take: '^([\d.]+)'}
      ultimate_shear: {header: 材料強度(倍率)/せん断補強, take: '^([\d.]+)'}
