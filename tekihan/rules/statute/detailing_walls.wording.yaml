format: 2
words:
  certain: {ja: 耐力壁であることが確か, en: known to be a shear wall}
  wall_type: {ja: 壁式構造, en: wall-type structure}
  bar_size: {ja: 鉄筋の径, en: bar size}
  vertical_pitch: {ja: 縦筋の間隔, en: pitch of vertical bars}
  horizontal_pitch: {ja: 横筋の間隔, en: pitch of horizontal bars}
  vertical_limit: {ja: 縦筋の間隔の上限, en: limit for vertical bars}
  horizontal_limit: {ja: 横筋の間隔の上限, en: limit for horizontal bars}
  wall_length: {ja: 壁の長さ, en: wall length}
phrases:
  wall_is_thin:
    ja: "壁厚 {s.thickness} が耐力壁の下限 120 mm 未満です。"
    en: "The thickness, {s.thickness}, is under a shear wall's 120 mm."
  mesh_is_thin:
    ja: "壁筋の径 {bar_size} が 9 mm 未満です。"
    en: "The wall bars, {bar_size}, are thinner than 9 mm."
  vertical_bars_are_too_wide:
    ja: "縦筋 {s.vertical_bars} の間隔が上限 {vertical_limit} を超えています。"
    en: "The vertical bars, {s.vertical_bars}, are spaced wider than {vertical_limit}."
  horizontal_bars_are_too_wide:
    ja: "横筋 {s.horizontal_bars} の間隔が上限 {horizontal_limit} を超えています。"
    en: "The horizontal bars, {s.horizontal_bars}, are spaced wider than {horizontal_limit}."
  opening_bars_are_thin:
    ja: "開口補強筋の径 {bar_size} が 12 mm 未満です。"
    en: "The bars round the opening, {bar_size}, are thinner than 12 mm."
  end_bars_are_thin:
    ja: "壁式構造の耐力壁の端部補強筋の径 {bar_size} が 12 mm 未満です。"
    en: "The end bars of this wall-type structure's wall, {bar_size}, are thinner than 12 mm."
  wall_is_short:
    ja: "この符号の最も短い壁の長さ {wall_length} が、壁式構造の耐力壁の下限 450 mm 未満です。"
    en: "The shortest wall of this mark, {wall_length}, is under the 450 mm of a wall-type structure."
  route_3_waives_it:
    ja: "保有水平耐力計算 (ルート3) によれば、この規定は適用除外にできます (令36条2項一号)。"
    en: "A calculation of ultimate strength (route 3) may waive this provision (art. 36, para. 2)."
rules:
  detail.wall:
    title:
      ja: 耐力壁の仕様規定
      en: Statutory detailing of shear walls
    about:
      ja: 耐力壁かどうかは壁配置、部材種別の表、または EW を含む符号で判断し、わからない壁は不適合ではなく要説明とします。どの断面にも入力のない項目は、建物で1件の判定不能にまとめます。
      en: A shear wall is told by the wall table, a rank, or a mark with EW; a wall that may not be one is queried and never fails. An item that no section gives is unknown once, for the building.
    advice:
      ja: 壁の寸法・配筋を見直してください。耐力壁でない場合は、その旨を示してください。
      en: Revise the wall's size or bars. If it is not a shear wall, say so.
    not_applicable:
      ja: 耐力壁とみられる壁の断面がありません。
      en: "No section is that of a shear wall."
    parts:
      mesh:
        advice:
          ja: 壁筋を見直すか、耐力壁でないこと、または保有水平耐力計算によりこの規定を適用除外としていることを示してください。
          en: Revise the bars, or show that this is not a shear wall or that route 3 waives this provision.
        passed:
          ja: "縦筋 {s.vertical_bars}、横筋 {s.horizontal_bars} は径と間隔の規定を満たします。"
          en: "The size and pitch of {s.vertical_bars} (vertical) and {s.horizontal_bars} (horizontal) comply."
