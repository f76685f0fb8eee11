format: 2
words:
  length: {ja: "部材長", en: "length"}
  longest: {ja: "最大の補剛間隔", en: "longest spacing"}
  needed: {ja: "均等配置の必要数", en: "braces needed at even spacing"}
  even_limit: {ja: "均等配置の限界間隔", en: "longest even spacing"}
  evenly: {ja: "均等配置の方法を満足", en: "even spacing holds"}
  end_limit: {ja: "端部の限界間隔", en: "longest spacing near the ends"}
  left_yield: {ja: "左端の My を超える範囲", en: "yielding length, left"}
  right_yield: {ja: "右端の My を超える範囲", en: "yielding length, right"}
  near_ends: {ja: "端部に設ける方法を満足", en: "bracing near the ends holds"}
phrases:
  too_few_braces:
    ja: "部材長 {length} に対して横補剛が {b.count} か所で、均等配置に必要な {needed} か所 (間隔 {even_limit} 以下) に足りません。端部に設ける方法 (端から {left_yield} にかかる間隔が {end_limit} 以下) も満たさず、保有耐力横補剛になっていません。"
    en: >-
      Over {length} the beam has {b.count} lateral braces, of the {needed} needed at even spacing ({even_limit} or less).
      Nor is it braced near the ends ({end_limit} or less within {left_yield} of each).
  braces_too_far_apart:
    ja: "横補剛の最大間隔 {longest} が、均等配置の限界 {even_limit} を超えています。端部に設ける方法 (端から {left_yield} にかかる間隔が {end_limit} 以下) も満たさず、保有耐力横補剛になっていません。"
    en: >-
      The longest spacing of lateral braces, {longest}, is over the {even_limit} allowed at even spacing. Nor is the beam
      braced near the ends ({end_limit} or less within {left_yield} of each).
  pinned_beam_unbraced:
    ja: "一端ピンの梁で、剛接端から {cases(_left_pin, right_yield, left_yield)} にかかる横補剛の間隔が限界 {end_limit} を超え (横補剛 {b.count} か所、最大間隔 {longest})、保有耐力横補剛になっていません。"
    en: >-
      The beam is pinned at one end. Within {cases(_left_pin, right_yield, left_yield)} of its rigid end, its lateral
      braces are more than {end_limit} apart ({b.count} braces, at up to {longest}).
  reported_unbraced:
    ja: 計算書で横補剛が NG とされています。
    en: The report marks the lateral bracing NG.
  limits_differ:
    ja: "横補剛の必要数・限界間隔・My を超える範囲が、{m.section} からの再計算 ({needed} か所、均等 {even_limit}、端部 {end_limit}、範囲 {left_yield}) より緩くなっています。"
    en: >-
      The reported limits are looser than those of {m.section} ({needed} braces, {even_limit} evenly, {end_limit}
      near the ends, over {left_yield}).
  explain_limits:
    ja: "制限値の算定に用いた断面と鋼種を示してください。"
    en: "Send the section and class of steel behind these limits."
rules:
  steel.lateral-bracing:
    title: {ja: "梁の保有耐力横補剛", en: "Lateral bracing for full strength"}
    about:
      ja: "均等間隔の方法と端部に設ける方法のどちらかを満たせば適合です。一端がピンの梁は端部の方法だけで判定します。ルート1-2、2 では不適合、ルート3 では部材群の種別に引き継ぎます。"
      en: >-
        Either even spacing or bracing near the ends will do; a beam with a pinned end is judged by the second alone.
        A shortfall fails routes 1-2 and 2, and on route 3 travels to the group rank.
    advice:
      ja: "横補剛を追加してください。ルート3 では、横座屈を考慮した耐力と部材種別 (Ds) の扱いを示すことでも構いません。"
      en: >-
        Add braces. On route 3 you may instead show how lateral buckling is allowed for in the strength, the rank and
        Ds.
    passed:
      ja: "保有耐力横補剛を満たしています。"
      en: "The beam is braced for full strength."
    not_applicable:
      ja: "横補剛の表がないか、ルート1-1 です。"
      en: "There is no table of lateral bracing, or the route is 1-1."
