# The pushover's conditions and its end, the reactions, and the piles.
format: 1

passages:
  - section: 基本条件
    number: 11\..*
    topic: 保有水平耐力時の条件
    statements:
      - about: 浮き上がりを考慮
        says: ^浮き上がりを考慮(?P<uplift_qu>する|しない)。
        facts: [{kind: analysis_options}]

  - section: 復元力特性
    statements:
      - about: 梁Muにスラブ筋を
        says: 梁Muにスラブ筋を考慮(?P<slab_bars>する|しない)。
        facts: [{kind: analysis_options}]
      - about: 標準スラブ筋断面積
        says: ': ?at = (?P<slab_bar_area>[\d.]+) ?mm2'
        facts: [{kind: analysis_options}]

  - section: 必要保有水平耐力と保有水平耐力比較表
    statements:
      - about: 最終ステップ
        says: '^(?P<stage>Ds算定時|保有水平耐力時) ?: ?(?P<reason>[^【(]+?) ?(【.*】)? ?(\( ?(?P<drift>1/ ?\d+) ?\))? ?最終ステップ'
        facts: [{kind: pushover_end, fields: {direction: '{heading_case}'}}]

  - section: 支点反力図
    part: 鉛直荷重時|地震荷重時
    reader: plans.read_reactions
  - section: 保有水平耐力時の支点反力図
    reader: plans.read_reactions

  - section: 基礎反力表
    grids:
      table:
        columns: {storey: 層, x: X軸, y: Y軸, source: タイプ, reaction: Rz, mx: Mx, my: My, tilt_x: θX, tilt_y: θY}
        holds: {name: [storey, x, y, source], signed: [reaction, mx, my, tilt_x, tilt_y]}
        needs: [x, y, source, reaction]
        ditto: [storey, x, y]
    facts:
      - kind: support_reaction
        from: table
        when: {source: 上部, heading_case: 常時}
        fields: {place: '{x}-{y}', case: long}
      - kind: support_reaction
        from: table
        when: {source: 上部, heading_case: '地震時[XY]方向[正負]加力'}
        fields: {place: '{x}-{y}', case: seismic, direction: {text: '{heading_case}', take: 地震時(.*)}}

  - section: 断面リスト
    number: 12\..*
    part: 独立杭基礎
    grids:
      table:
        columns:
          mark: 符号
          piles: 本数-符号
          arrangement: 配置 タイプ
          px: 杭間隔 Px
          py: 杭間隔 Py
          ex: へりあき Ex
          ey: へりあき Ey
          depth: せい
          embedment: Df
          concrete: 材料
          socket: 埋込長
        holds: {name: [mark, piles, concrete], text: arrangement, signed: [px, py, ex, ey]}
        needs: [mark, piles]
    facts:
      - kind: pile_cap
        from: table
        fields: {count: {text: '{piles}', take: '^(\d+)-'}, pile: {text: '{piles}', take: '^\d+-(.+)'}}

  - section: 基礎梁への曲げ戻し応力表
    grids:
      table:
        columns:
          storey: 層
          x: X軸
          y: Y軸
          pile: 杭符号
          count: 本数
          sense: 加力方向
          x_moment: X方向 杭頭M
          x_shear: X方向 杭頭Q
          x_lever: X方向 h
          x_returned: X方向 曲戻しM
          y_moment: Y方向 杭頭M
          y_shear: Y方向 杭頭Q
          y_lever: Y方向 h
          y_returned: Y方向 曲戻しM
        holds:
          name: [storey, x, y, pile]
          '[正負]加力': sense
          signed: [x_moment, x_shear, x_lever, x_returned, y_moment, y_shear, y_lever, y_returned]
        ditto: [storey, x, y]
    hook: piles.head_moments

  - section: 支持力検討用軸力表
    reader: piles.read_loads
