format: 2
words:
  lever: {ja: 水平力の重心高さ, en: height of the lateral resultant}
  estimate_1: {ja: 略算1 (梁の軸力 0), en: estimate 1 (no beam compression)}
  estimate_2: {ja: 略算2 (2階の梁が最大強度), en: estimate 2 (second-floor beams at their peak)}
  estimate_3: {ja: 略算3 (全階の梁が最大強度), en: estimate 3 (all beams at their peak)}
  restrained: {ja: 略算の軸力での水平耐力, en: strength at the screen's axial forces}
  first_storey: {ja: 1階柱の水平耐力の和, en: summed strength of the first-storey columns}
  stays: {ja: 梁の伸びを考慮しても1階の層崩壊になりません, en: Restrained elongation does not make the first storey the mechanism}
  already: {ja: 梁の軸力が 0 でも1階柱で耐力が決まり、梁の伸びで崩壊形は変わりません, en: "The first-storey columns govern even without beam compression, so elongation changes nothing"}
  base_shear: {ja: 目標変形角での層せん断力, en: base shear at the target drift}
  step: {ja: 到達したステップ, en: step reached}
  steps: {ja: ステップ数, en: steps planned}
  largest_compression: {ja: 2階の梁の最大圧縮軸力, en: largest second-floor beam compression}
  share: {ja: せん断力の分担率, en: share of the frame's shear}
  qsu: Qsu
  frame_analysis: {ja: 骨組解析, en: frame analysis}
  frame_diverged: {ja: 収束せず。到達ステップ, en: "did not converge, at step"}
  frame_incomplete: {ja: 断面・寸法が不足, en: lacks the section or size of}
  frame_unsupported: {ja: 耐力壁・RC 以外・不整形のため解析せず, en: "not analysed for a wall, non-RC or irregular member at"}
  line: {ja: 通り, en: frame}
  sign: {ja: 加力の向き, en: sense}
  at_zero: {ja: 軸力 0 の Mu, en: Mu without axial force}
  peak: {ja: N-M 曲線の頂点の Mu, en: Mu at the top of the N-M curve}
  frame: {ja: 架構, en: frame}
  obstacle: {ja: 解析できなかった理由, en: what stopped it}
  obstacle_at: {ja: その位置, en: where}
  axial: {ja: 軸力, en: axial force}
  shear: {ja: せん断力, en: shear}
phrases:
  storey_gives_way:
    ja: "梁の伸びが拘束されると、架構 {f.line} の梁降伏形の水平耐力が {estimate_1} から {restrained} に上がり、1階柱の耐力の和 {first_storey} を超えます (略算2 {estimate_2}、略算3 {estimate_3})。"
    en: "Restrained elongation raises the strength of frame {f.line} from {estimate_1} to {restrained}, past the first-storey columns' {first_storey} (estimate 2 is {estimate_2}, estimate 3 {estimate_3})."
  too_close_to_call:
    ja: "梁の伸びが拘束されると、架構 {f.line} の梁降伏形の水平耐力が {estimate_1} から {restrained} に上がって1階柱の耐力の和 {first_storey} とほぼ等しくなり、崩壊形はどちらともいえません。"
    en: "Restrained elongation raises the strength of frame {f.line} from {estimate_1} to {restrained}, too near the first-storey columns' {first_storey} to tell which governs."
  frame_unstable:
    ja: "全体変形角 {setting.elongation_drift} までに、架構が水平耐力を失います。"
    en: "The frame loses its lateral strength before a drift of {setting.elongation_drift}."
  examine_stability:
    ja: 鉛直荷重による不安定を検討してください。
    en: Examine its stability under gravity.
  column_overloaded:
    ja: "梁の伸びを考慮した解析では、この柱のせん断力が {a.shear} (架構の {share}) に達し、荒川mean式の {qsu} を超えます。"
    en: "With beam elongation, analysis gives this column {a.shear} ({share} of its frame's shear), past Arakawa mean's {qsu}."
rules:
  elongation.frame:
    title:
      ja: 梁の伸びを考慮した架構の耐力
      en: Frame strength with beam elongation
    not_applicable:
      ja: RC の柱に両端が取り付く2階の RC 梁がないか、検討の結果を梁の伸びの他のルールがまとめて示しています。
      en: No second-floor RC beam stands between RC columns, or another elongation rule reports for this one.
    about:
      ja: 全梁端と1階柱脚が降伏する機構の耐力を3通りに略算します。--analyse-elongation では、すべての架構の1階柱のせん断力を解析で求めます。
      en: Three estimates of the strength with hinges at every beam end and column base. With --analyse-elongation, the first-storey column shears of every frame come from analysis.
    parts:
      estimates:
        advice:
          ja: 1階の層崩壊に対する余裕を示してください。
          en: Show the margin against a first-storey mechanism.
        passed:
          ja: "{_outcome:word} (水平耐力 {restrained}、1階柱 {first_storey}。略算1 {estimate_1}、略算2 {estimate_2}、略算3 {estimate_3})。"
          en: "{_outcome:word} (strength {restrained}, columns {first_storey}; the three estimates are {estimate_1}, {estimate_2} and {estimate_3})."
      analysis:
        passed:
          ja: "全体変形角 {setting.elongation_drift} で層せん断力は {base_shear}、2階の梁の圧縮軸力は最大 {largest_compression} です。"
          en: "At a drift of {setting.elongation_drift} the base shear is {base_shear}, and second-floor beams are compressed by up to {largest_compression}."
        undecided:
          ja: "骨組解析の結果が得られず、判定できません ({r.obstacle:word} {r.obstacle_at})。"
          en: "The frame analysis gave no result ({r.obstacle:word} {r.obstacle_at})."
      share:
        advice:
          ja: 2階の梁の伸びは加力方向の先頭側の1階柱にせん断力を集めます。帯筋を増すか、余裕を示してください。
          en: The second floor's elongation gathers shear in the leading first-storey columns. Add hoops, or show the margin.
        passed:
          ja: "梁の伸びを考慮した解析で、この柱のせん断力は {a.shear} (架構の {share})、荒川mean式は {qsu} です。"
          en: "With beam elongation, analysis gives this column {a.shear} ({share} of its frame's shear); Arakawa mean is {qsu}."
