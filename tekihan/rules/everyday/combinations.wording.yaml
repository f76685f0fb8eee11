format: 2
words:
  formula: {ja: 組合せ, en: combination}
  formulas: {ja: 組合せ, en: combinations}
  dead: {ja: G の係数, en: factor on G}
  gravity: {ja: P を含む, en: has P}
  long_term: G+P
  quake_x: G+P+K (X)
  quake_y: G+P+K (Y)
  with_snow: G+P+S
  with_wind: G+P+W
  long_snow: G+P+0.7S
  snow_quake: G+P+0.35S+K
  snow_wind: G+P+0.35S+W
  snow: {ja: S の係数, en: factor on S}
  lateral: {ja: 水平力を含む, en: has a lateral load}
  diagonal: {ja: 斜め方向の地震力, en: diagonal earthquake}
  xp: EX+
  xn: EX-
  yp: EY+
  yn: EY-
  wind_x: WX
  wind_y: WY
  basements: {ja: 地下の階数, en: storeys below ground}
phrases:
  not_in_the_list: {ja: 一覧にない組合せは検定していないため, en: a combination that is not listed was not checked}
  no_long_term: {ja: 長期 (G+P) の組合せがありません。, en: There is no long-term combination G+P.}
  no_earthquake_x: {ja: X 方向の地震時 (G+P+K) の組合せがありません。, en: There is no combination G+P+K in X.}
  no_earthquake_y: {ja: Y 方向の地震時 (G+P+K) の組合せがありません。, en: There is no combination G+P+K in Y.}
  one_sign_only:
    ja: "地震時の組合せが、正負の一方しかない方向があります ({formulas})。"
    en: "The earthquake is taken in only one sense of a direction ({formulas})."
  no_snow:
    ja: 積雪荷重を考慮するとしていますが、G+P+S の組合せがありません。
    en: Snow is said to be considered, but there is no combination G+P+S.
  no_wind:
    ja: 風圧力を考慮するとしていますが、X・Y 両方向の G+P+W の組合せがそろっていません。
    en: Wind is said to be considered, but G+P+W is not there in both X and Y.
  no_long_term_snow:
    ja: 多雪区域ですが、長期の G+P+0.7S の組合せがありません。
    en: In a heavy-snow area, there is no long-term combination G+P+0.7S.
  no_snow_with_earthquake:
    ja: 多雪区域ですが、X・Y 両方向の G+P+0.35S+K の組合せがそろっていません。
    en: In a heavy-snow area, G+P+0.35S+K is not there in both X and Y.
  no_snow_with_wind:
    ja: 多雪区域ですが、X・Y 両方向の G+P+0.35S+W の組合せがそろっていません。
    en: In a heavy-snow area, G+P+0.35S+W is not there in both X and Y.
  no_earth_pressure:
    ja: "地下が {basements} 階ありますが、土圧・水圧を入力していません。"
    en: "No earth or water pressure is entered, with {basements} storey(s) below ground."
  declared:
    ja: "「{list(said.document)}」によると申告されています。"
    en: "The designer refers to: {list(said.document)}."
rules:
  load.combination-terms:
    title: {ja: 荷重の組合せの読み取り, en: Reading the load combinations}
  load.combinations:
    title: {ja: 荷重の組合せ, en: Load combinations}
    about:
      ja: 積雪荷重や風圧力そのものを省略した場合は、load.snow と load.wind で扱います。
      en: Snow or wind that is left out altogether belongs to load.snow and load.wind.
    passed:
      ja: "考慮する荷重の組合せがそろっています ({formulas})。"
      en: "Each load that is considered has its combinations ({formulas})."
    advice:
      ja: 不足している組合せで断面を検定するか、省略できる理由を示してください。
      en: Check the sections under the missing combinations, or show why they cannot govern.
    not_applicable: {ja: 組合せの表がありません。, en: There is no list of combinations.}
  load.earth-pressure:
    title: {ja: 地下部分の土圧・水圧, en: Earth and water pressure on a basement}
    passed: {ja: 地下部分の土圧・水圧を入力しています。, en: Earth and water pressure on the basement are entered.}
    advice:
      ja: 地下外壁と架構に対する土圧・水圧の検討を示してください。
      en: Send the check of the basement walls and frame under earth and water pressure.
    not_applicable: {ja: 地下階がありません。, en: There is no basement.}
