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
  there_main_bars:
    ja: "主筋が {main_bars} 本で、4 本未満です。"
    en: "There are {main_bars} main bars, fewer than 4."
  provide_least_main:
    ja: 主筋を 4 本以上としてください。
    en: Provide at least 4 main bars.
  main_bar_ratio:
    ja: "主筋比 pg = {pg} が 0.8 % 未満です。"
    en: "The main bar ratio, pg = {pg}, is under 0.8 %."
  hoops_thinner_mm:
    ja: "帯筋の径 {hoop_size} が 6 mm 未満です。"
    en: "The hoops, {hoop_size}, are thinner than 6 mm."
  hoop_pitch_over:
    ja: "帯筋の間隔 {pitch} が、梁・壁から柱の小径の 2 倍以内の範囲の上限 100 mm (その他は 150 mm) を超えています。"
    en: "The hoop pitch, {pitch}, is over the 100 mm allowed within twice the least width of a beam or wall (150 mm elsewhere)."
  hoop_pitch_over_times:
    ja: "帯筋の間隔 {pitch} が、最も細い主筋の径 {thinnest} の 15 倍を超えています。"
    en: "The hoop pitch, {pitch}, is over 15 times the thinnest main bar, {thinnest}."
  hoop_ratio_under:
    ja: "X方向の帯筋比 {pw_x} が 0.2 % 未満です。"
    en: "The hoop ratio in X, {pw_x}, is under 0.2 %."
  hoop_ratio_under_2:
    ja: "Y方向の帯筋比 {pw_y} が 0.2 % 未満です。"
    en: "The hoop ratio in Y, {pw_y}, is under 0.2 %."
  least_width_under:
    ja: "柱の小径 {least_width} が、支点間の距離 {unbraced} の 1/15 未満です。"
    en: "The least width, {least_width}, is under 1/15 of the distance between supports, {unbraced}."
  enlarge_section_show:
    ja: 断面を大きくするか、座屈を考慮した構造計算を示してください。
    en: "Enlarge the section, or show the calculation for buckling that waives this limit."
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
    parts:
      bars:
        passed:
          ja: "主筋 {main_bars} 本 ≧ 4 本、pg = {pg} ≧ 0.8 %。"
          en: "{main_bars} main bars ≧ 4, and pg = {pg} ≧ 0.8 %."
      hoops:
        passed:
          ja: "帯筋の径 {hoop_size}、間隔 {pitch}、帯筋比 {least_pw} 以上で、規定を満たします。"
          en: "Hoops of {hoop_size} at {pitch}, with a ratio of at least {least_pw}, comply."
