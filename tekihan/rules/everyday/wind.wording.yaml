format: 2
words:
  v0: {ja: 基準風速 V0, en: V0}
  roughness: {ja: 地表面粗度区分, en: terrain category}
  height: {ja: 建物高さ, en: building height}
  floor_height: {ja: その階の床の高さ, en: height of the storey's floor}
  width: {ja: 見付け幅, en: width across the wind}
  pressure: {ja: 速度圧 q, en: velocity pressure q}
  shear: {ja: 風圧力による層せん断力, en: storey shear from wind}
  seismic: {ja: 地震層せん断力 Qi, en: seismic shear Qi}
  ratio: {ja: 風圧力/地震力, en: wind over earthquake}
phrases:
  as_the_report_has_it: {ja: 計算書の値を敷地の値とみなすため, en: the report's value is taken as the site's}
  worst_in_japan: {ja: 国内で最も厳しい値, en: the most severe in Japan}
  whole_height: {ja: 階高が不明なら建物の全高で風を受けるとするため, en: without storey heights the whole height takes the wind}
  v0_under_any_site:
    ja: "基準風速 V0 = {c.v0} が、告示の最小値 30 m/s を下回っています。"
    en: "V0 = {c.v0} is under 30 m/s, the least for any site."
  v0_under_the_site:
    ja: "基準風速 V0 = {c.v0} が、敷地の {v0} を下回っています。"
    en: "V0 = {c.v0} is under the site's {v0}."
  terrain_too_rough:
    ja: "地表面粗度区分を {c.roughness} としていますが、敷地は {roughness} で、速度圧を小さく見ています。"
    en: "Terrain category {c.roughness} is used on a site of category {roughness}, which understates the pressure."
  wind_may_govern:
    ja: "風圧力を考慮していませんが、q = {pressure} で概算すると {storey} {axis} 方向で {shear} となり、地震層せん断力 {seismic} を超えます。"
    en: >-
      Wind is not considered, but at q = {pressure} it may give {shear} on {storey} in {axis}, over the seismic
      {seismic}.
  declared:
    ja: "「{list(said.document)}」によると申告されています。"
    en: "The designer refers to: {list(said.document)}."
rules:
  load.wind-shear:
    title: {ja: 風圧力による層せん断力の概算, en: Estimate of the storey shear from wind}
    about:
      ja: 風力係数を風上 0.8、風下 0.4 とし、その階の床より上の全高に頂部の速度圧をかけます。
      en: The pressure at the top acts on the whole height above the storey's floor, with 0.8 windward and 0.4 leeward.
  load.wind:
    title: {ja: 風圧力, en: Wind load}
    about: {ja: 外装材と屋根の吹上げは対象外です。, en: Cladding and roof uplift are not covered.}
    not_applicable: {ja: 荷重の条件がありません。, en: There are no load conditions.}
    parts:
      considered:
        passed:
          ja: "風圧力を考慮しています (V0 = {c.v0})。"
          en: "Wind is considered, with V0 = {c.v0}."
        advice:
          ja: 敷地の基準風速と地表面粗度区分で計算し直してください。
          en: Recompute with the site's V0 and terrain category.
      omitted:
        passed:
          ja: "風圧力は考慮していませんが、q = {pressure} でも最大で地震力の {ratio} 倍です ({storey} {axis} 方向、{shear} / {seismic})。"
          en: >-
            Wind is not considered, but at q = {pressure} it is at most {ratio} of the seismic shear ({storey} in
            {axis}: {shear} against {seismic}).
        advice:
          ja: 敷地の基準風速と地表面粗度区分を示し、風圧力と地震力を比較してください。
          en: State the site's V0 and terrain category, and compare the wind with the seismic force.
