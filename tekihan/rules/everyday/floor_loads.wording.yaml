format: 2
words:
  subject.load: {ja: 荷重, en: load}
  name: {ja: 荷重の名称, en: name of the load}
  room: {ja: 室の種類, en: room}
  rooms: {ja: 室の種類, en: rooms}
  slab: {ja: 表のスラブ用, en: the table's load for slabs}
  frame: {ja: ラーメン用, en: load for frames}
  seismic: {ja: 表の地震用, en: the table's seismic load}
  serves_public: {ja: 教室・売場・集会室に連絡する廊下, en: "the corridor serves classrooms, shops or halls"}
  as_shop: {ja: 学校・百貨店の屋上やバルコニー, en: the terrace is of a school or department store}
  use: {ja: 階の種類, en: kind of storey}
  area: {ja: 床面積, en: floor area}
  weight: {ja: 地震用重量, en: seismic weight}
  unit_weight: {ja: 単位重量 wi/A, en: unit weight wi/A}
  reactions: {ja: 長期支点反力の合計, en: long-term reactions}
  balance: {ja: 地震用重量/長期支点反力, en: weight over reactions}
  dwelling: {ja: 居室, en: dwellings}
  terrace: {ja: 屋上広場・バルコニー, en: terraces and balconies}
  office: {ja: 事務室, en: offices}
  classroom: {ja: 教室, en: classrooms}
  shop: {ja: 売場, en: shops}
  fixed_seats: {ja: 集会室 (固定席), en: halls with fixed seats}
  assembly: {ja: 集会室 (その他), en: other halls}
  public_corridor: {ja: 教室・売場・集会室に連絡する廊下, en: "corridors to classrooms, shops or halls"}
  garage: {ja: 自動車車庫, en: garages}
phrases:
  told_from_the_list: {ja: 積載荷重表の用途から判断, en: judged from the uses in the list of live loads}
  slab_load_low:
    ja: "スラブ用 {l.slab} が、{rooms:word}の {slab} を下回っています。"
    en: "The load for slabs, {l.slab}, is under the {slab} for {rooms:word}."
  frame_load_low:
    ja: "ラーメン用 {l.frame} が、{rooms:word}の {frame} を下回っています。"
    en: "The load for frames, {l.frame}, is under the {frame} for {rooms:word}."
  seismic_load_low:
    ja: "地震用 {l.seismic} が、{rooms:word}の {seismic} を下回っています。"
    en: "The seismic load, {l.seismic}, is under the {seismic} for {rooms:word}."
  loads_out_of_order:
    ja: "スラブ用 {l.slab}、ラーメン用 {l.frame}、地震用 {l.seismic} の大小が逆転しています。"
    en: "The loads for slabs ({l.slab}), frames ({l.frame}) and earthquakes ({l.seismic}) are out of order."
  warehouse_light:
    ja: "倉庫のスラブ用 {l.slab} が、倉庫業を営む倉庫の下限 3,900 N/m2 を下回っています。"
    en: "The store's load for slabs, {l.slab}, is under the 3,900 N/m2 for a commercial warehouse."
  actual_load:
    ja: "実況による値と申告されています (「{list(said.document)}」)。"
    en: "It is declared to be the actual load ({list(said.document)})."
  declared:
    ja: "「{list(said.document)}」によると申告されています。"
    en: "The designer refers to: {list(said.document)}."
  taken_as_above_ground: {ja: 地上の階として照査するため, en: it is checked as above ground}
  level_light:
    ja: "地震用重量 {w.weight} は床面積 {w.area} あたり {unit_weight} で、RC・SRC造の目安 {setting.least_floor_weight} を下回っています。"
    en: >-
      The seismic weight, {w.weight} on {w.area}, is {unit_weight}: under the {setting.least_floor_weight}
      expected of RC or SRC.
  seismic_weight_short:
    ja: "地震用重量の合計 {b.weight} が長期支点反力の合計 {reactions} の {balance} 倍しかありません。"
    en: "The seismic weight, {b.weight}, is only {balance} of the long-term reactions, {reactions}."
  reactions_short:
    ja: "地震用重量の合計 {b.weight} が長期支点反力の合計 {reactions} を上回っています ({balance} 倍)。"
    en: "The seismic weight, {b.weight}, is {balance} times the long-term reactions, {reactions}."
rules:
  load.rooms:
    title: {ja: 積載荷重の室の種類, en: The rooms of each live load}
    about:
      ja: 室の種類は名称から判断します。教室・売場・集会室があり、その廊下の値を満たす荷重がなければ廊下はそれらに連絡するものとし、ほかは居室と比べます。
      en: >-
        The room comes from the name. Corridors are taken to serve classrooms, shops or halls where the building has
        these and no corridor load meets that row. Other corridors are compared with dwellings.
  load.live:
    title: {ja: 積載荷重, en: Live loads}
    advice:
      ja: 令85条の表の値とするか、実況による値の算定根拠を示してください。
      en: Use the value in the table of article 85, or show how the actual load was found.
    not_applicable: {ja: 積載荷重がありません。, en: There is no live load.}
    parts:
      listed:
        passed:
          ja: "{l.slab}、{l.frame}、{l.seismic} は、{rooms:word}の {slab}、{frame}、{seismic} 以上です。"
          en: "{l.slab}, {l.frame} and {l.seismic} meet the {slab}, {frame} and {seismic} for {rooms:word}."
      unlisted:
        passed:
          ja: "令85条の表にない用途です。スラブ用 {l.slab} ≧ ラーメン用 {l.frame} ≧ 地震用 {l.seismic} の順だけを確認しました。"
          en: "Article 85 has no row for it. Only the order was checked: {l.slab}, {l.frame}, {l.seismic}."
      warehouse:
        passed:
          ja: "倉庫のスラブ用 {l.slab} は 3,900 N/m2 以上です。"
          en: "The store's load for slabs, {l.slab}, is at least 3,900 N/m2."
        advice:
          ja: 倉庫業を営む倉庫なら 3,900 N/m2 以上としてください。そうでなければ、その旨と実況による値の根拠を示してください。
          en: Use at least 3,900 N/m2 for a commercial warehouse. For any other, say so and show how the load was found.
  load.levels:
    title: {ja: 層の重量と床面積, en: Weights and areas of the levels}
  load.floor-weight:
    title: {ja: 地震用重量の妥当性, en: Plausibility of the seismic weight}
    advice:
      ja: 荷重の拾い落としがないか確認し、重量の内訳を示してください。
      en: Look for a load that was left out, and send the breakdown of the weight.
    not_applicable: {ja: 地上に RC・SRC造の層がありません。, en: No level above ground is RC or SRC.}
    parts:
      level:
        passed:
          ja: "単位重量 wi/A = {unit_weight} は {setting.least_floor_weight} 以上です。"
          en: "The unit weight, {unit_weight}, is at least {setting.least_floor_weight}."
      balance:
        passed:
          ja: "地震用重量の合計 {b.weight} は長期支点反力の合計 {reactions} の {balance} 倍で、釣り合っています。"
          en: "The seismic weight, {b.weight}, is {balance} of the long-term reactions, {reactions}."
