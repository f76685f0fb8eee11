format: 2
words:
  factor: {ja: 割増率, en: factor}
  needed: {ja: 必要な割増率, en: factor needed}
  enough: {ja: 割増率が足りる, en: the factor is enough}
  ci: Ci
  short: {ja: 割増率が足りない柱, en: columns whose factor is short}
  tall: {ja: 4階以上または高さ 20 m 超, en: "four storeys or more, or over 20 m"}
  released: {ja: 解除した節点の数, en: nodes released}
  share: {ja: 直上の層に対する床面積の比, en: area over that of the level above}
phrases:
  no_factors:
    ja: "耐力壁が層せん断力の {s.wall_share} を負担していますが、壁に接しない柱の応力の割増しが示されていません。"
    en: "Walls take {s.wall_share} of the storey shear, and no factor is shown for the columns outside them."
  factors_short:
    ja: "耐力壁が層せん断力の {s.wall_share} を負担する階で、柱 {short} の割増率が足りません ({factor} に対し 0.25·Ci·NL/QE = {needed})。"
    en: >-
      Walls take {s.wall_share} of the storey shear, and the factor on {short} is short: {factor} against
      0.25·Ci·NL/QE = {needed}.
  heavy_end_column:
    ja: "この階の長期荷重の {c.share} を支える柱があり、架構の端部の柱なら斜め方向の地震力の検討が必要です。"
    en: "A column carries {c.share} of this storey's long-term load. At an end of the frame, that calls for diagonal loading."
  inner_column: {ja: 負担率の大きい柱は架構の端部にありません。, en: The heavily loaded column is not at an end of the frame.}
  diagonal_done: {ja: 斜め方向の地震力を検討しています。, en: Diagonal loading is analysed.}
  nodes_released:
    ja: "水平荷重時に {released} 節点の剛床仮定を解除しています。"
    en: "{released} node(s) are released from the rigid floor under lateral load."
  small_floor:
    ja: "床面積 {here.area} は直上の {above.storey} ({above.area}) の {share} しかなく、大きな吹抜けがあると見られます。"
    en: "Its area, {here.area}, is only {share} of {above.storey} above ({above.area}), which suggests a large void."
  declared:
    ja: "「{list(said.document)}」によると申告されています。"
    en: "The designer refers to: {list(said.document)}."
rules:
  frame.column-factors:
    title: {ja: 柱に必要な応力の割増率, en: The factor that each frame column needs}
  frame.quarter-share:
    title: {ja: 耐力壁の多い階の柱の応力割増し, en: Frame columns where walls take most of the shear}
    advice:
      ja: 壁に接しない各柱を、支える重量に 0.25·Ci を乗じたせん断力以上で検定してください。
      en: Check each column outside the walls for at least 0.25·Ci times the weight that it carries.
    not_applicable: {ja: 分担率の表がありません。, en: No shares are given.}
    parts:
      frame:
        passed:
          ja: "耐力壁の分担率 {s.wall_share} は 50 % 以下です。"
          en: "Walls take {s.wall_share}, which is not over 50 %."
      columns:
        passed:
          ja: "耐力壁の分担率 {s.wall_share} は 50 % 以下であるか、柱の応力の割増しが足りています。"
          en: "Walls take {s.wall_share}: either that is not over 50 %, or the factors on the columns are enough."
  frame.size:
    title: {ja: 斜め方向の検討を要する規模, en: The size that calls for diagonal loading}
  frame.corner-column:
    title: {ja: 端部の柱と斜め方向の地震力, en: End columns and diagonal loading}
    passed:
      ja: "柱の長期軸力の負担率 {c.share} は 20 % 未満です。"
      en: "The column's share of the long-term load, {c.share}, is under 20 %."
    advice:
      ja: 張り間・けた行以外の方向の地震力に対する検討を示してください。
      en: Send the check under seismic force in a direction between the two axes.
    not_applicable: {ja: 3階以下で、高さが 20 m 以下です。, en: "It has three storeys or fewer, and is not over 20 m."}
  model.diaphragm-levels:
    title: {ja: 剛床仮定を照査する層, en: Levels whose diaphragm is checked}
  model.diaphragm:
    title: {ja: 剛床仮定, en: The rigid-floor assumption}
    about:
      ja: 直下の層より小さいのは通常のセットバックなので、指摘しません。
      en: Less area than the level below is an ordinary set-back, and is not raised.
    passed:
      ja: 剛床仮定を解除した節点は示されておらず、直上の層に比べて小さい床でもありません。
      en: No node is shown as released, and the floor is not small beside the one above.
    advice:
      ja: この層の床がせん断力を伝えられること、層間変形角・剛性率・偏心率の算定が吹抜けや解除した部分でも成り立つことを示してください。
      en: Show how this floor passes its shear, and that drift, Rs and Re hold for the void and the released part.
    not_applicable: {ja: 地上の層がありません。, en: There is no level above ground.}
