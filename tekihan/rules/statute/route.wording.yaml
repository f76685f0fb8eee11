format: 2
words:
  height: {ja: "建物高さ", en: "height"}
  tallest: {ja: "高さの上限", en: "height limit"}
  most_storeys: {ja: "階数の上限", en: "most storeys"}
  widest: {ja: "柱の間隔の上限", en: "widest column spacing"}
  largest: {ja: "延べ面積の上限", en: "largest floor area"}
  ductile_strength: {ja: "ルート2-2 の強度", en: "strength on route 2-2"}
  rs: "Rs"
  re: "Re"
  strength: {ja: "壁量・柱量による強度", en: "strength of walls and columns"}
  needed: {ja: "必要量", en: "needed"}
phrases:
  height_over_route:
    ja: "高さ {height} が{r.route} の上限 {tallest} を超えています。"
    en: "The height, {height}, is over route {r.route}'s limit of {tallest}."
  route_aspect_ratio:
    ja: "ルート2 ですが塔状比 {r.slenderness} が 4 を超えています。"
    en: "On route 2, the aspect ratio, {r.slenderness}, is over 4."
  no_route_2_3:
    ja: "ルート2-3 は 2015 年改正後の告示にありません。"
    en: "The notification as amended in 2015 has no route 2-3."
  timber_not_checked:
    ja: "木造のルート1・2 に固有の条件は、本ツールでは検討していません。"
    en: "The conditions of routes 1 and 2 for timber are not checked here."
  mixed_not_checked:
    ja: "S造と RC造などを併用する建物のルート1 の条件は、本ツールでは検討していません。"
    en: "The conditions of route 1 for a building that mixes steel and concrete are not checked here."
  check_separately:
    ja: "告示の条件を別途確認してください。"
    en: "Check the notification's conditions separately."
  which_steel_route:
    ja: "S造のルート1 は、1-1、1-2、1-3 で条件が違います。"
    en: "For steel, routes 1-1, 1-2 and 1-3 have different conditions."
  name_the_route: {ja: "どのルートによるかを示してください。", en: "Say which is meant."}
  eaves_below_the_top: {ja: "軒は建物の高さ以下のため", en: "the eaves are no higher than the building"}
  too_many_storeys:
    ja: "地上階数 {design.storeys} がルート{f.route} の上限 {most_storeys} を超えています。"
    en: "There are {design.storeys} storeys, over route {f.route}'s {most_storeys}."
  eaves_too_high:
    ja: "軒の高さ {design.eaves} がルート{f.route} の上限 9 m を超えています。"
    en: "The eaves, at {design.eaves}, are over route {f.route}'s 9 m."
  columns_too_far_apart:
    ja: "柱の間隔 {design.spacing} がルート{f.route} の上限 {widest} を超えています。"
    en: "The column spacing, {design.spacing}, is over route {f.route}'s {widest}."
  floor_area_over:
    ja: "延べ面積 {design.floor_area} がルート{f.route} の上限 {largest} を超えています。"
    en: "The floor area, {design.floor_area}, is over route {f.route}'s {largest}."
  c0_under:
    ja: "S造のルート{f.route} では C0 を 0.3 以上としますが、{factors.c0_first} です。"
    en: "Steel on route {f.route} needs C0 of 0.3 or more, not {factors.c0_first}."
  closed_to_1_2:
    ja: "薄板軽量形鋼造と、屋上を駐車場などに使う建物には、ルート1-2 を適用できません。"
    en: "Route 1-2 is closed to light-gauge steel, and to a roof that carries parking or the like."
  brace_ends_break:
    ja: "ルート{f.route} では、筋かいが降伏するまで端部・接合部が破断してはなりませんが、満たさないと申告されています。"
    en: >-
      On route {f.route} a brace's ends must not break before it yields, and they are declared not to meet this.
  declared_unbraced:
    ja: "ルート{f.route} ですが、梁が保有耐力横補剛を満たさないと申告されています。"
    en: "On route {f.route}, the beams are declared not to be braced for full strength."
  declared_weak_joints:
    ja: "ルート{f.route} ですが、保有耐力接合でないと申告されています。"
    en: "On route {f.route}, the connections are declared not to be full-strength."
  declared_brittle_base:
    ja: "ルート{f.route} ですが、伸び能力のないアンカーボルトの柱脚が降伏すると申告されています。"
    en: "On route {f.route}, a base with brittle anchor bolts is declared to yield."
  drift_over_on_1_3:
    ja: "ルート1-3 では層間変形角を 1/120 まで緩和できないとされていますが、{s.drift} です。"
    en: "Route 1-3 is understood not to allow the drift to be eased to 1/120; it is {s.drift}."
  rs_under:
    ja: "剛性率 {s.rs} が 0.6 未満のため、ルート2 は適用できません。"
    en: "Rs = {s.rs} is under 0.6, so route 2 does not apply."
  re_over:
    ja: "偏心率 {s.re} が 0.15 を超えるため、{r.route} は適用できません。"
    en: "Re = {s.re} is over 0.15, so route {r.route} does not apply."
  rc_gives_less: {ja: "SRC造より強度が小さくなる側", en: "it gives less strength than SRC"}
  walls_columns_give:
    ja: "壁量・柱量による強度 {strength} が{r.route} の必要量 {needed} を下回っています。"
    en: "The walls and columns give {strength}, under the {needed} that route {r.route} needs."
rules:
  route.eligibility:
    title: {ja: "計算ルートの適用条件", en: "Conditions of the route"}
    about:
      ja: "S造の部材ごとの条件は steel. で始まるルールが検討します。ルート1-3 は条文を確認できていないため、高さのほかは要説明までとします。RC造の設計用せん断力の割増しは member.design-shear が検討します。木造、併用構造のルート1、特定天井、実験や大臣認定による除外は検討しません。"
      en: >-
        The steel rules check what a route asks of each steel member. The text of route 1-3 was not seen, so it is
        queried at worst, but for its height. member.design-shear checks the factors on the design shear of RC members.
        Timber, mixed structures on route 1, ceilings, and exemptions by test or by approval are not checked.
    not_applicable: {ja: 計算ルートの記載がありません。, en: No route is stated.}
    advice:
      ja: "条件を満たす計算ルートに変更するか、計画を見直してください。"
      en: "Change to a route whose conditions hold, or revise the design."
    parts:
      steel-braces:
        passed:
          ja: "筋かいの端部・接合部は破断しないと申告されています。"
          en: "Brace ends are declared not to break."
      steel-declared:
        passed:
          ja: "横補剛・接合部・柱脚の条件のうち、申告されたものは満たしています。"
          en: "Of the conditions on bracing, connections and bases, those that are declared hold."
