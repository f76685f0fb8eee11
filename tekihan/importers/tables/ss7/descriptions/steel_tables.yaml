# The settings, row tables and drawing that go with the steel cards.
format: 1
passages:
  - section: S造
    reader: steel_settings.read_settings

  - section: S梁の横補剛
    grids:
      table:
        columns:
          frame: フレーム
          start end: 軸-軸
          mark: 符号
          length: 部材長
          count: n
          left_first: 左端 Lb1
          left_second: 左端 Lb2
          right_second: 右端 Lb2
          right_first: 右端 Lb1
          longest: 最大Lb (入力)
          slenderness: λ
          even_limit: 等間隔に設ける 限界Lb
          needed: 必要n
          left_yield: Myを超える範囲 左端#2
          right_yield: Myを超える範囲 右端#2
          end_limit: 端部に設ける 限界Lb
          verdict: 判定
        holds: {name: [frame, start, end, mark], verdict: verdict}
        ditto: frame
    facts:
      - kind: steel_bracing
        from: table
        fields:
          storey: '{heading_level}'
          place: '{frame}-{start}-{end}'
          # A pinned end does not yield.
          left_pinned: {text: '{left_yield}', words: &pinned {'0': 'yes', .+: 'no'}}
          right_pinned: {text: '{right_yield}', words: *pinned}

  - section: S柱の幅厚比
    grids:
      table:
        columns:
          storey: 階
          mark: 符号
          flange_1: 柱頭 フランジ 幅厚比
          flange_rank_1: 柱頭 フランジ 種別
          web_1: 柱頭 ウェブ 幅厚比
          web_rank_1: 柱頭 ウェブ 種別
          flange_2: 柱脚 フランジ 幅厚比
          flange_rank_2: 柱脚 フランジ 種別
          web_2: 柱脚 ウェブ 幅厚比
          web_rank_2: 柱脚 ウェブ 種別
        holds: {name: [storey, mark], rank: [flange_rank_1, web_rank_1, flange_rank_2, web_rank_2]}
        ditto: storey
    hook: steel_cards.plate_ratios

  - section: S梁の幅厚比
    grids:
      table:
        columns:
          storey: 層
          mark: 符号
          flange_1: 左端 フランジ 幅厚比
          flange_rank_1: 左端 フランジ 種別
          web_1: 左端 ウェブ 幅厚比
          web_rank_1: 左端 ウェブ 種別
          flange_2: 中央 フランジ 幅厚比
          flange_rank_2: 中央 フランジ 種別
          web_2: 中央 ウェブ 幅厚比
          web_rank_2: 中央 ウェブ 種別
          flange_3: 右端 フランジ 幅厚比
          flange_rank_3: 右端 フランジ 種別
          web_3: 右端 ウェブ 幅厚比
          web_rank_3: 右端 ウェブ 種別
        holds:
          name: [storey, mark]
          rank: [flange_rank_1, web_rank_1, flange_rank_2, web_rank_2, flange_rank_3, web_rank_3]
        ditto: storey
    hook: steel_cards.plate_ratios

  - section: 柱はり耐力比図.*
    reader: steel_joint_ratios.read_drawings
