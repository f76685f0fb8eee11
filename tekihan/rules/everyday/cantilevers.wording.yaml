format: 2
words:
  side: {ja: 跳出方向・識別, en: side or tier}
  role: {ja: 部材, en: member}
  length: {ja: 跳出し長さ, en: projection}
  from_grid: {ja: 通り心からの長さ, en: measured from the grid line}
  reach: {ja: 最大の跳出し長さ, en: longest projection}
  beams: {ja: 2 m を超える片持梁の数, en: cantilever beams over 2 m}
  slabs: {ja: 2 m を超える片持床の数, en: cantilever slabs over 2 m}
  longest_beam: {ja: 片持梁の最大の長さ, en: longest cantilever beam}
  longest_slab: {ja: 片持床の最大の長さ, en: longest cantilever slab}
  girders: {ja: 大梁として入力した片持梁の数, en: cantilevers modelled as girders}
  longest_girder: {ja: その最大の長さ, en: the longest of those}
  z: Z
phrases:
  long_beams:
    ja: "跳出しが 2 m を超える片持梁が {beams} 本あります (最大 {longest_beam})。"
    en: "{beams} cantilever beam(s) project over 2 m, up to {longest_beam}."
  long_slabs:
    ja: "跳出しが 2 m を超える片持床が {slabs} か所あります (最大 {longest_slab})。"
    en: "{slabs} cantilever slab(s) project over 2 m, up to {longest_slab}."
  long_girders:
    ja: "大梁として入力した 2 m を超える片持梁が {girders} 本あります (最大 {longest_girder})。"
    en: "{girders} cantilever(s) over 2 m are modelled as girders, up to {longest_girder}."
  not_checked_vertically:
    ja: 鉛直震度 1.0Z 以上による検討が示されていません。
    en: No check is shown at a vertical seismic coefficient of 1.0Z or more.
  measured_from_the_grid:
    ja: 長さは通り心からの値で、外壁からの突出はこれより短くなります。
    en: The lengths are from the grid line, so the projection from the wall is shorter.
  checked:
    ja: "鉛直震度 {loads.vertical_coefficient} で検討しています。"
    en: "They are checked at a vertical coefficient of {loads.vertical_coefficient}."
  declared:
    ja: "「{list(said.document)}」によると申告されています。"
    en: "The designer refers to: {list(said.document)}."
rules:
  cantilever.projections:
    title: {ja: 片持部材の跳出し長さ, en: Projections of the cantilevers}
  cantilever.vertical-seismic:
    title: {ja: 片持部材の鉛直震度, en: Vertical seismic force on cantilevers}
    about:
      ja: 建物の規模によらず適用します。基礎の層は除きます。
      en: It applies at any size of building. The foundation level is left out.
    passed:
      ja: "跳出しは最大 {reach} です。"
      en: "The longest projection is {reach}."
    advice:
      ja: 外壁から 2 m を超えて突出する部分とその接続部について、鉛直震度 1.0Z 以上による検討を示してください。
      en: For what projects over 2 m from the wall, and for its support, send the check at a vertical 1.0Z or more.
    not_applicable: {ja: 基礎の層より上に片持部材は示されていません。, en: No cantilever is given above the foundation level.}
