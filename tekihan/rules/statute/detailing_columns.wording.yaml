format: 2
words:
  main_bars: {ja: 主筋の本数, en: number of main bars}
  pg: pg
  hoop_size: {ja: 帯筋の径, en: hoop size}
  pitch: {ja: 間隔, en: pitch}
  thinnest: {ja: 最も細い主筋の径, en: thinnest main bar}
  pw_x: pwX
  pw_y: pwY
  least_pw: {ja: 帯筋比の最小値, en: least hoop ratio}
  least_width: {ja: 小径, en: least width}
  unbraced: {ja: 支点間の距離, en: distance between supports}
phrases:
  too_few_bars:
    ja: "主筋が {main_bars} 本で、4 本未満です。"
    en: "There are {main_bars} main bars, fewer than 4."
  provide_four_bars:
    ja: 主筋を 4 本以上としてください。
    en: Provide at least 4 main bars.
  pg_is_low:
    ja: "主筋比 pg = {pg} が 0.8 % 未満です。"
    en: "The main bar ratio, pg = {pg}, is under 0.8 %."
  hoops_are_thin:
    ja: "帯筋の径 {hoop_size} が 6 mm 未満です。"
    en: "The hoops, {hoop_size}, are thinner than 6 mm."
  hoops_are_too_wide:
    ja: "帯筋の間隔 {pitch} が、梁・壁から柱の小径の 2 倍以内の範囲の上限 100 mm (その他は 150 mm) を超えています。"
    en: "The hoop pitch, {pitch}, is over the 100 mm allowed within twice the least width of a beam or wall (150 mm elsewhere)."
  too_wide_for_the_bars:
    ja: "帯筋の間隔 {pitch} が、最も細い主筋の径 {thinnest} の 15 倍を超えています。"
    en: "The hoop pitch, {pitch}, is over 15 times the thinnest main bar, {thinnest}."
  pw_x_is_low:
    ja: "X方向の帯筋比 {pw_x} が 0.2 % 未満です。"
    en: "The hoop ratio in X, {pw_x}, is under 0.2 %."
  pw_y_is_low:
    ja: "Y方向の帯筋比 {pw_y} が 0.2 % 未満です。"
    en: "The hoop ratio in Y, {pw_y}, is under 0.2 %."
  too_slender:
    ja: "柱の小径 {least_width} が、支点間の距離 {unbraced} の 1/15 未満です。"
    en: "The least width, {least_width}, is under 1/15 of the distance between supports, {unbraced}."
  show_buckling:
    ja: 断面を大きくするか、座屈を考慮した構造計算を示してください。
    en: "Enlarge the section, or show the calculation for buckling that waives this limit."
  blank_means_rectangle:
    ja: "空欄は矩形を表すため"
    en: "a blank stands for a rectangle"
  route_3_waives_it:
    ja: "保有水平耐力計算 (ルート3) によれば、この規定は適用除外にできます (令36条2項一号)。"
    en: "A calculation of ultimate strength (route 3) may waive this provision (art. 36, para. 2)."
  steel_counts_in_src:
    ja: SRC造の柱であれば、鉄骨の断面積も算入できます。
    en: If it is an SRC column, its steel section counts too.
  no_hoop_ratio_for_src:
    ja: SRC造の柱であれば、帯筋比の規定は適用されません。
    en: If it is an SRC column, the least hoop ratio does not apply.
  any_main_bar:
    ja: "主筋は D10～D51 のいずれかのため"
    en: "a main bar is one of D10 to D51"
  within_the_storey:
    ja: "内法高さは階高を超えないため"
    en: "a clear height is no more than the storey's"
rules:
  detail.column:
    title:
      ja: 柱の仕様規定
      en: Statutory detailing of columns
    about:
      ja: 柱頭・柱脚の帯筋を、梁に接する範囲の帯筋として検討します。どの断面にも入力のない項目は、建物で1件の判定不能にまとめます。
      en: The hoops given for a column's top and bottom are taken as those next to the beams. An item that no section gives is unknown once, for the building.
    advice:
      ja: 配筋を見直してください。ルート3 でこの規定を適用除外とする場合は、その旨を計算書に明記してください。
      en: Revise the bars. If the design is on route 3 and waives this provision, say so in the calculation.
    not_applicable:
      ja: 寸法または配筋の示された RC柱がありません。
      en: "No RC column is given with its size or bars."
    parts:
      bars:
        passed:
          ja: "主筋 {main_bars} 本 ≧ 4 本、pg = {pg} ≧ 0.8 %。"
          en: "{main_bars} main bars ≧ 4, and pg = {pg} ≧ 0.8 %."
      hoops:
        passed:
          ja: "帯筋の径 {hoop_size}、間隔 {pitch}、帯筋比 {least_pw} 以上で、規定を満たします。"
          en: "Hoops of {hoop_size} at {pitch}, with a ratio of at least {least_pw}, comply."
