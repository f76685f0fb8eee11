format: 2
words:
  z: Z
  _site_z: {ja: 敷地の地域係数 Z, en: Z at the site}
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
  share: {ja: "S造・木造の高さの比", en: "share in steel or timber"}
  _given: {ja: "S造・木造の高さの比", en: "share in steel or timber"}
  refuted: {ja: "階の構造種別と不整合", en: "at odds with the storeys"}
  depth: {ja: "深さ H", en: "depth H"}
phrases:
  z_is_not_listed:
    ja: "地域係数 Z = {f.z} は告示の値 (0.7、0.8、0.9、1.0) ではありません。"
    en: "Z = {f.z} is not one of 0.7, 0.8, 0.9 and 1.0."
  first_c0_is_low:
    ja: "一次設計の C0 = {f.c0_first} が 0.2 を下回っています。"
    en: "C0 = {f.c0_first} for the first stage is under 0.2."
  second_c0_is_low:
    ja: "必要保有水平耐力の C0 = {f.c0_second} が 1.0 を下回っています。"
    en: "C0 = {f.c0_second} for the required strength is under 1.0."
  tc_is_not_listed:
    ja: "Tc = {f.tc} は地盤種別の値 (0.4、0.6、0.8 秒) ではありません。"
    en: "Tc = {f.tc} is not that of a ground type (0.4, 0.6 or 0.8 s)."
  all_storeys_are_light:
    ja: "全階が S造・木造ですが、その高さが建物の高さの {share:%} とされており、T と Ai が小さくなります。"
    en: "Every storey is steel or timber, yet they are given as {share:%} of the height, which lowers T and Ai."
  period_differs:
    ja: "固有周期 T = {f.period} が告示式の {period} と一致しません。"
    en: "T = {f.period} differs from the formula's {period}."
  rt_is_low:
    ja: "Rt = {f.rt} が告示式の {rt} を下回っています。"
    en: "Rt = {f.rt} is under the formula's {rt}."
  ai_is_low:
    ja: "Ai = {s.ai} が再計算値 {ai} を下回っています。"
    en: "Ai = {s.ai} is under the recomputed {ai}."
  weight_is_left_out:
    ja: "Σwi = {s.carried} が各階の重量の和 {_summed} を下回っています。"
    en: "Σwi = {s.carried} is under the sum of the weights, {_summed}."
  first_ci_is_low:
    ja: "Ci = {s.ci1} が再計算値 {ci} を下回っています。"
    en: "Ci = {s.ci1} is under the recomputed {ci}."
  first_shear_is_low:
    ja: "一次設計の層せん断力 {s.qi1} が再計算値 {qi} を下回っています。"
    en: "The first-stage shear, {s.qi1}, is under the recomputed {qi}."
  second_ci_is_low:
    ja: "二次設計の Ci = {s.ci2} が再計算値 {qud / carried} を下回っています。"
    en: "The second-stage Ci = {s.ci2} is under the recomputed {qud / carried}."
  second_shear_is_low:
    ja: "二次設計の層せん断力 {s.qi2} が再計算値 {qud} を下回っています。"
    en: "The second-stage shear, {s.qi2}, is under the recomputed {qud}."
  basement_shear_is_low:
    ja: "地下階の層せん断力 {s.qi1} が、上階のせん断力に水平震度 {k} による力を加えた {qi} を下回っています。"
    en: "The basement's shear, {s.qi1}, is under the {qi} that the storey above and a coefficient of {k} give."
  penthouse_coefficient_is_low:
    ja: "塔屋の水平震度 {k} が 1.0Z = {f.z} を下回っています。"
    en: "The penthouse's coefficient, {k}, is under 1.0Z = {f.z}."
  qud_is_low:
    ja: "Qud = {c.qud} が再計算値 {qud} を下回っています。"
    en: "Qud = {c.qud} is under the recomputed {qud}."
  blank_means_ordinary:
    ja: "空欄は一般階を表すため"
    en: "a blank stands for an ordinary storey"
  zone_as_reported: {ja: 敷地の Z が与えられていないため計算書の値, en: "as reported, since the site's own Z is not given"}
  as_reported:
    ja: "再計算できないため計算書の値"
    en: "as reported, since it cannot be recomputed"
  share_from_structure:
    ja: "構造種別または記載の T による"
    en: "from the structure, or else the reported T"
  any_ground:
    ja: "第1種から第3種までのどの地盤でも"
    en: "on any of the three types of ground"
  any_depth:
    ja: "式の深さの範囲で"
    en: "at any depth that the formula takes"
  share_is_not_the_storeys:
    ja: "固有周期の算定で S造・木造の高さの比を {_given:%} としていますが、各階の構造種別と階高からは {share:%} になります。"
    en: "For the period, {_given:%} of the height is taken as steel or timber, but the storeys give {share:%}."
  no_storey_is_light:
    ja: "S造・木造の階がないのに、その高さが建物の高さの {share:%} とされており、T が長く、Rt が小さくなります。"
    en: "No storey is steel or timber, yet they are given as {share:%} of the height, which lengthens T and lowers Rt."
  timber_on_soft_ground:
    ja: "第3種地盤の木造で C0 = {f.c0_first} です。著しく軟弱な区域に指定されていれば、原則として 0.3 以上が必要です。"
    en: "C0 = {f.c0_first} for timber on type 3 ground. Where that is designated as very soft, 0.3 is as a rule the least."
  taller_than_the_building:
    ja: "固有周期の算定に用いた高さ {f.height} が、建物高さ {route.height} を上回っています。"
    en: "The height for the period, {f.height}, is over the building's {route.height}."
  lower_than_the_storeys:
    ja: "固有周期の算定に用いた高さ {f.height} が、階高の合計 {_stacked:m} を下回っており、Ai が小さくなります。"
    en: "The height for the period, {f.height}, is under the {_stacked:m} of the storeys, which lowers Ai."
  rt_by_special_study:
    ja: "直接入力された値で、特別な調査・研究による場合の下限 (告示式の 3/4) は満たしています。"
    en: "It is typed in, and within the three quarters of the formula's value that a special study allows."
  importance_is_not_applied:
    ja: "用途係数は {f.importance} とされていますが、一次設計の層せん断力 {s.qi1} には乗じられていません (乗じると {f.importance * qi})。"
    en: "The importance factor is {f.importance}, yet the first-stage shear, {s.qi1}, lacks it (with it, {f.importance * qi})."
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
    not_applicable:
      ja: 地震力の表がある場合の検討です。
      en: "It needs the tables of seismic force."
