format: 2
words:
  z: Z
  c0_first: {ja: C0(一次設計), en: C0 (first stage)}
  c0_second: {ja: C0(二次設計), en: C0 (second stage)}
  weight: wi
  zwa: ZWAi
  period: T
  rt: Rt
  ai: Ai
  alpha: αi
  qud: Qud
  qi: Qi
  ci: Ci
  carried: Σwi
  ordinary: {ja: 一般階, en: ordinary storey}
  k: {ja: 水平震度, en: seismic coefficient}
phrases:
  not_one:
    ja: "地域係数 Z = {f.z} は告示の値 (0.7、0.8、0.9、1.0) ではありません。"
    en: "Z = {f.z} is not one of 0.7, 0.8, 0.9 and 1.0."
  first_stage_under:
    ja: "一次設計の C0 = {f.c0_first} が 0.2 を下回っています。"
    en: "C0 = {f.c0_first} for the first stage is under 0.2."
  required_strength_under:
    ja: "必要保有水平耐力の C0 = {f.c0_second} が 1.0 を下回っています。"
    en: "C0 = {f.c0_second} for the required strength is under 1.0."
  tc_not_ground:
    ja: "Tc = {f.tc} は地盤種別の値 (0.4、0.6、0.8 秒) ではありません。"
    en: "Tc = {f.tc} is not that of a ground type (0.4, 0.6 or 0.8 s)."
  every_storey_steel:
    ja: "全階が S造・木造ですが、その高さが建物の高さの {_steel:%} とされており、T と Ai が小さくなります。"
    en: "Every storey is steel or timber, yet they are given as {_steel:%} of the height, which lowers T and Ai."
  differs_formula:
    ja: "固有周期 T = {f.period} が告示式の {period} と一致しません。"
    en: "T = {f.period} differs from the formula's {period}."
  rt_under_formula:
    ja: "Rt = {f.rt} が告示式の {rt} を下回っています。"
    en: "Rt = {f.rt} is under the formula's {rt}."
  ai_under_recomputed:
    ja: "Ai = {s.ai} が再計算値 {ai} を下回っています。"
    en: "Ai = {s.ai} is under the recomputed {ai}."
  wi_under_sum:
    ja: "Σwi = {s.carried} が各階の重量の和 {_summed} を下回っています。"
    en: "Σwi = {s.carried} is under the sum of the weights, {_summed}."
  ci_under_recomputed:
    ja: "Ci = {s.ci1} が再計算値 {ci} を下回っています。"
    en: "Ci = {s.ci1} is under the recomputed {ci}."
  first_stage_shear:
    ja: "一次設計の層せん断力 {s.qi1} が再計算値 {qi} を下回っています。"
    en: "The first-stage shear, {s.qi1}, is under the recomputed {qi}."
  second_stage_ci:
    ja: "二次設計の Ci = {s.ci2} が再計算値 {qud / carried} を下回っています。"
    en: "The second-stage Ci = {s.ci2} is under the recomputed {qud / carried}."
  second_stage_shear:
    ja: "二次設計の層せん断力 {s.qi2} が再計算値 {qud} を下回っています。"
    en: "The second-stage shear, {s.qi2}, is under the recomputed {qud}."
  basement_shear_under:
    ja: "地下階の層せん断力 {s.qi1} が、上階のせん断力に水平震度 {k} による力を加えた {qi} を下回っています。"
    en: "The basement's shear, {s.qi1}, is under the {qi} that the storey above and a coefficient of {k} give."
  penthouse_coefficient_under:
    ja: "塔屋の水平震度 {k} が 1.0Z = {f.z} を下回っています。"
    en: "The penthouse's coefficient, {k}, is under 1.0Z = {f.z}."
  qud_under_recomputed:
    ja: "Qud = {c.qud} が再計算値 {qud} を下回っています。"
    en: "Qud = {c.qud} is under the recomputed {qud}."
rules:
  seismic.force:
    title:
      ja: 地震力
      en: Seismic force
    about:
      ja: 地上の一般階について再計算します。地下階と塔屋は、水平震度が小さいときに説明を求めます。市町村ごとの Z は検討しません。
      en: Recomputed for ordinary storeys above ground. A low coefficient on a basement or penthouse is queried. The Z of the municipality is not checked.
    advice:
      ja: 地震力を見直すか、その値とした根拠を示してください。
      en: "Revise the seismic force, or show the basis for this value."
