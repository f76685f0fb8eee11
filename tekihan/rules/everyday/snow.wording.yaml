format: 2
words:
  subject.roof: {ja: 屋根, en: roof}
  depth: {ja: 垂直積雪量, en: snow depth}
  heavy: {ja: 多雪区域, en: heavy-snow area}
  stated: {ja: 多雪区域の別が示されている, en: the snow area is stated}
  lightest: {ja: 最も軽い床の荷重, en: the lightest floor}
  harmless: {ja: 支配しない積雪量の上限, en: the most snow that cannot govern}
  alpha: {ja: 割増係数 α, en: factor α}
phrases:
  as_the_report_has_it: {ja: 計算書の値を敷地の値とみなすため, en: the report's value is taken as the site's}
  heavy_from_one_metre:
    ja: 垂直積雪量 1 m 以上を多雪区域とみなすため。積雪日数による指定は考慮していません
    en: a depth of 1 m or more is taken as a heavy-snow area; designation by days of snow cover is not considered
  snow_too_light:
    ja: "積雪の単位荷重 {c.snow_unit} が 20 N/m2/cm を下回っています。"
    en: "The unit weight of snow, {c.snow_unit}, is under 20 N/m2/cm."
  local_unit_weight:
    ja: 多雪区域では特定行政庁が別の値を定めることができます。
    en: In a heavy-snow area the local authority may set another value.
  snow_too_shallow:
    ja: "計算に用いた垂直積雪量 {c.snow_depth} が、敷地の {site.depth} を下回っています。"
    en: "The snow depth used, {c.snow_depth}, is under the site's {site.depth}."
  removed:
    ja: 雪下ろしを行うなら 1 m まで低減できます。
    en: Where snow is removed, the depth may be reduced to 1 m.
  omitted_in_heavy_snow:
    ja: 多雪区域ですが、積雪荷重を考慮していません。
    en: The site is in a heavy-snow area, and snow is not considered.
  omitted_with_no_depth:
    ja: 積雪荷重を考慮していませんが、敷地の垂直積雪量も、省略できる理由も示されていません。
    en: Snow is not considered, and neither the site's snow depth nor a reason is given.
  would_pass_up_to:
    ja: "多雪区域でなく、垂直積雪量が {harmless} 以下なら、最も軽い床 ({lightest}) でも長期で決まります。"
    en: "Outside a heavy-snow area and up to {harmless}, the long term governs even the lightest floor ({lightest})."
  snow_may_govern:
    ja: "積雪荷重を考慮していませんが、垂直積雪量 {site.depth} は、最も軽い床 ({lightest}) が長期で決まる {harmless} を超えています。"
    en: >-
      Snow is not considered, but its depth, {site.depth}, is over the {harmless} up to which the long term governs
      the lightest floor ({lightest}).
  add_snow:
    ja: 積雪荷重を考慮した計算を示してください。
    en: Send the calculation with the snow load.
  rain_not_added:
    ja: "勾配 {r.slope}、棟から軒まで {r.run} の屋根 (垂直積雪量 {depth}) で、積雪荷重の割増し {r.factor} が α = {alpha} を下回っています。"
    en: >-
      On a roof of {r.slope} and {r.run} from ridge to eaves, under {depth} of snow, the factor {r.factor} is under
      α = {alpha}.
  declared:
    ja: "「{list(said.document)}」によると申告されています。"
    en: "The designer refers to: {list(said.document)}."
rules:
  load.snow-site:
    title: {ja: 敷地の積雪の条件, en: Snow at the site}
  load.snow:
    title: {ja: 積雪荷重, en: Snow load}
    not_applicable: {ja: 荷重の条件がありません。, en: There are no load conditions.}
    parts:
      considered:
        passed:
          ja: "積雪荷重を考慮しています (単位荷重 {c.snow_unit}、垂直積雪量 {c.snow_depth})。"
          en: "Snow is considered: {c.snow_unit} and {c.snow_depth} deep."
        advice:
          ja: 特定行政庁が定める単位荷重と垂直積雪量で計算し直してください。
          en: Recompute with the unit weight and depth that the local authority sets.
      omitted:
        passed:
          ja: "積雪荷重は考慮していませんが、垂直積雪量 {site.depth} は {harmless} 以下で、最も軽い床 ({lightest}) でも長期で決まります。"
          en: >-
            Snow is not considered, but at {site.depth}, within {harmless}, the long term governs even the lightest
            floor ({lightest}).
        advice:
          ja: 敷地の垂直積雪量と、多雪区域かどうかを示してください。
          en: State the site's snow depth, and whether it is in a heavy-snow area.
  load.snow-rain:
    title: {ja: 積雪後の降雨による割増し, en: Rain on snow}
    parts:
      roof:
        passed:
          ja: "積雪荷重の割増し {r.factor} は α = {alpha} 以上です。"
          en: "The factor on the snow load, {r.factor}, is at least α = {alpha}."
    advice:
      ja: 割り増した積雪荷重による屋根と架構の検討を示してください。
      en: Send the check of the roof and frame under the increased snow load.
    not_applicable:
      ja: 多雪区域以外で垂直積雪量が 15 cm 以上の、RC・SRC造でない緩勾配の大きな屋根は示されていません。
      en: No large, flat roof other than RC or SRC is given under 15 cm or more of snow outside a heavy-snow area.
