format: 2
words:
  topic: {ja: 事項, en: topic}
  target: {ja: 対象, en: applies to}
  document: {ja: 理由・資料, en: reason or document}
  depth: {ja: 垂直積雪量が異なる, en: the snow depths differ}
  heavy: {ja: 多雪区域の別が異なる, en: the snow areas differ}
  wind: {ja: V0 が異なる, en: V0 differs}
  terrain: {ja: 粗度区分が異なる, en: the terrains differ}
  zone: {ja: Z が異なる, en: Z differs}
  soils: {ja: 地盤種別が異なる, en: the soil classes differ}
  subject.site: {ja: 敷地の条件, en: the site}
  soil: {ja: 地盤種別, en: soil class}
  z: {ja: 敷地の Z, en: Z of the site}
  tc: {ja: 地盤種別による Tc, en: Tc of the soil}
  period: {ja: 固有周期 T, en: period T}
phrases:
  two_depths:
    ja: "垂直積雪量が、表では {s.snow_depth}、設定では {setting.site_snow_depth} です。"
    en: "The snow depth is {s.snow_depth} in the table and {setting.site_snow_depth} in the settings."
  two_snow_areas:
    ja: 多雪区域かどうかが、表と設定で異なります。
    en: The table and the settings disagree on whether this is a heavy-snow area.
  two_speeds:
    ja: "V0 が、表では {s.v0}、設定では {setting.site_v0} です。"
    en: "V0 is {s.v0} in the table and {setting.site_v0} in the settings."
  two_terrains:
    ja: "地表面粗度区分が、表では {s.roughness}、設定では {setting.site_roughness} です。"
    en: "The terrain category is {s.roughness} in the table and {setting.site_roughness} in the settings."
  two_zones:
    ja: "Z が、表では {s.z}、設定では {setting.site_z} です。"
    en: "Z is {s.z} in the table and {setting.site_z} in the settings."
  two_soils:
    ja: "地盤種別が、表では{s.soil_class}、設定では第{setting.site_soil_class}種です。"
    en: "The soil class is {s.soil_class} in the table and {setting.site_soil_class} in the settings."
  z_under_the_site:
    ja: "地域係数 Z = {f.z} が、敷地の値 {z} を下回っています。"
    en: "Z = {f.z} is under the site's {z}."
  tc_under_the_soil:
    ja: "Tc = {f.tc} が、敷地の地盤種別による {tc} を下回っています。"
    en: "Tc = {f.tc} is under the {tc} of the site's soil class."
  z_reduced:
    ja: "地域係数を Z = {f.z} としていますが、敷地の Z が示されていません。"
    en: "Z is taken as {f.z}, and the site's Z is not stated."
  rt_reduced:
    ja: "Tc = {f.tc} として Rt を低減しています (T = {period}) が、地盤種別の根拠が示されていません。"
    en: "Tc = {f.tc} lowers Rt (T = {period}), and the soil class is not stated."
  redo_seismic_force:
    ja: 敷地の Z と地盤種別で地震力を計算し直してください。
    en: Recompute the seismic force with the site's Z and soil class.
rules:
  input.designer-notes:
    title: {ja: 理由・別途検討の申告, en: Declared reasons and separate calculations}
    about:
      ja: 理由または資料名のある申告だけを、要説明を解消するものとして扱います。
      en: Only a declaration that names its reason or document clears a query.
  seismic.site:
    title: {ja: 敷地の条件と地域係数・地盤種別, en: "The site, Z and Tc"}
    not_applicable: {ja: Z も Tc も示されていません。, en: Neither Z nor Tc is given.}
    parts:
      factors:
        passed:
          ja: "Z = {f.z}、Tc = {f.tc} は敷地の条件を満たすか、どの敷地でも地震力が変わらない値です。"
          en: "Z = {f.z} and Tc = {f.tc} suit the stated site, or give the force that any site would."
        advice:
          ja: 建設地の地域係数と、地盤種別を判定した地盤調査結果を示してください。
          en: State the site's Z, and send the soil report that gives the soil class.
      stated-twice:
        advice:
          ja: 敷地の条件は表か設定のどちらかに記入してください。照査には設定の値を使いました。
          en: State the site once, in the table or in the settings. The settings were used.
