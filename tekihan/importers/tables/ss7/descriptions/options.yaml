# Options that decide rules. Most are stated twice: in the report and in the input listing.
format: 1
finally: options.load_pattern

statements:
  # Stiffness
  - about: 床による梁のIの計算方法
    says: は、協力幅による。
    facts: [{kind: analysis_model, fields: {slab_method: exact}}]
  - about: 柱軸変形を
    says:
      - 柱軸変形を鉛直荷重時は考慮(?P<axial_vertical>する|しない)、 ?水平荷重時は考慮(?P<axial_lateral>する|しない)。
      - 柱軸変形を鉛直荷重時・水平荷重時ともに考慮(?P<axial_vertical>(?P<axial_lateral>する|しない))。
    facts: [{kind: analysis_model}]
  - about: 複数開口の
    unless: 剛域の計算
    says: の計算方法は、(?P<openings>包絡矩形)による。
    facts: [{kind: strength_method}]

  # Bond
  - about: 梁の付着 RC規準
    says: (?P<standard>RC規準\d{4})を採用する。
    facts: [{kind: bond_method}]
  - about: 梁の付着 使用性確保・損傷制御の検討
    says: \(RC規準\)を(?P<beam_allowable>する|しない)。
    facts: [{kind: bond_method}]
  - about: 梁の付着 安全性確保の検討
    says: \(RC規準\)を(?P<beam_safety>する|しない)。
    facts: [{kind: bond_method}]
  - about: 柱の付着の検討
    says: \(RC規準\)を(?P<column_allowable>する|しない)。
    facts: [{kind: bond_method}]
  - about: 梁の付着割裂破壊の検討
    unless: 検討\(  # with its standard in brackets, it is an option of the section checks
    says:
      - 検討を(?P<beam_splitting>しない)。
      - 検討(を(?P<beam_splitting>する))?.*?(?P<bond_standard>RC規準201[08]|[靭靱]性指針)
      - 検討を(?P<beam_splitting>する)。
    facts: [{kind: bond_method}, {kind: declaration}]
  - about: 柱の付着割裂破壊の検討
    unless: 検討\(
    says: 検討を(?P<column_splitting>する|しない)。
    facts: [{kind: bond_method}]
  - about: 梁のカットオフ余長は
    says: '端部: ?(?P<end_extension>\d+)d, ?中央部: ?(?P<center_extension>\d+)d'
    facts: [{kind: bond_method}]
  - about: 梁の末端のフックは
    says: フックは(?P<hooks>あり|なし)
    facts: [{kind: bond_method}]

  # Member ranks
  - about: ho/Dで2M/QD
    says: 2M/QDを考慮(?P<shear_span>する|しない)。
    facts: [{kind: rank_method}]
  - about: ptを考慮
    says: ^・?ptを考慮(?P<tension_steel>する|しない)。
    facts: [{kind: rank_method}]
  - about: 梁・柱の種別の決定は
    says: ヒンジの生ずる部材のうち最下位とする。
    facts: [{kind: rank_method, fields: {hinging_only: 'yes'}}]
  - about: D部材を考慮
    says: ^・D部材を考慮する。\(Qu、Dsに算入する\)
    facts: [{kind: rank_method, fields: {d_members_counted: 'yes'}}]
  - about: '付着割裂破壊 :'
    says: ': ?部材種別に考慮(?P<splitting_ranked>する|しない)$'
    facts: [{kind: rank_method}]
  - about: 雑壁の有無の
    says: 雑壁の有無の不利な方を採用する。
    facts: [{kind: rank_method, fields: {worse_of_walls: 'yes'}}]

  # Lateral forces of the pushover
  - about: 層せん断力分布係数は
    says: は、Ai分布による。
    facts: [{kind: force_pattern, fields: {follows_ai: 'yes'}}]
  - about: Ds算定時における外力分布
    says: 外力分布は変更しない。
    facts: [{kind: force_pattern, fields: {unchanged_for_ds: 'yes'}}]
  - about: 保有水平耐力時における外力分布
    says:
      - 外力分布は変更(?P<unchanged>しない)。
      - 外力分布.*?(?P<pattern>Qun|必要保有水平耐力|Ai|直接入力)
    facts:
      - {kind: force_pattern, when: {unchanged: .+}, fields: {unchanged_for_qu: 'yes'}}
      - kind: declaration
        fields: {load_pattern: {text: '{pattern}', words: {必要保有水平耐力: Qun}}}

  # Strengths and the guarantee design
  - about: 柱・梁Qu算定式は
    says: は、(?P<shear_formula>荒川mean|荒川min|[靭靱]性指針)
    facts: [{kind: declaration}]
  - about: 荒川式最大Pw
    lines: 3
    says:
      - \n柱 梁 耐震壁\n最大Pw (?P<column_pw>[\d.]+) (?P<beam_pw>[\d.]+) (?P<wall_pw>[\d.]+)$
      - \n柱 梁\n最大Pw (?P<column_pw>[\d.]+) (?P<beam_pw>[\d.]+)$
    facts: [{kind: strength_method}]
  - about: ・RC部材の応力割り増し率
    lines: 6
    says: (?m)^(?P<role>梁|柱|耐震壁|柱梁接合部) (?P<hinged>[\d.]+|-+) (?P<other>[\d.]+|-+)$
    facts: [{kind: guarantee_factor}]

passages:
  - section: 基本条件|保有水平耐力計算条件
    volume: any
    topic: (Ds算定時|保有水平耐力時)の条件
    statements:
      - about: 脆性破壊の考慮と処理
        lines: 7
        says:
          \nRC部材 梁 柱 壁\n(X加力 )?せん断破壊 (?P<x>.+)\n(X加力\n)?軸圧縮破壊 .*\n(Y加力 )?せん断破壊 (?P<y>.+)
        facts:
          - kind: brittle_handling
            fields:
              stage: &stage {text: '{heading_topic}', take: (.*)の条件}
              axis: X
              shear_stops: {text: '{x}', words: &stops {解析終了 解析終了 解析終了: 'yes'}}
          - kind: brittle_handling
            fields: {stage: *stage, axis: Y, shear_stops: {text: '{y}', words: *stops}}
