format: 2
words:
  height: {ja: 建物高さ, en: height}
  tallest: {ja: 高さの上限, en: height limit}
  ductile_strength: {ja: ルート2-2 の強度, en: strength on route 2-2}
  rs: Rs
  re: Re
  strength: {ja: 壁量・柱量による強度, en: strength of walls and columns}
  needed: {ja: 必要量, en: needed}
phrases:
  height_over_route:
    ja: "高さ {height} が{r.route} の上限 {tallest} を超えています。"
    en: "The height, {height}, is over route {r.route}'s limit of {tallest}."
  route_aspect_ratio:
    ja: "ルート2 ですが塔状比 {r.slenderness} が 4 を超えています。"
    en: "On route 2, the aspect ratio, {r.slenderness}, is over 4."
  notification_amended_no:
    ja: ルート2-3 は 2015 年改正後の告示にありません。
    en: The notification as amended in 2015 has no route 2-3.
  conditions_route_steel:
    ja: S造・木造のルート1 の条件は、本ツールでは検討していません。
    en: The conditions of route 1 for steel or timber are not checked here.
  check_notification_conditions:
    ja: 告示の条件を別途確認してください。
    en: Check the notification's conditions separately.
  conditions_route_steel_timber:
    ja: S造・木造のルート2 に固有の条件 (筋かいの応力割増し、接合部、幅厚比など) は、本ツールでは検討していません。
    en: The conditions of route 2 for steel or timber (brace stresses, connections, width-thickness ratios) are not checked here.
  rs_under_so:
    ja: "剛性率 {s.rs} が 0.6 未満のため、ルート2 は適用できません。"
    en: "Rs = {s.rs} is under 0.6, so route 2 does not apply."
  re_over_so:
    ja: "偏心率 {s.re} が 0.15 を超えるため、ルート2 は適用できません。"
    en: "Re = {s.re} is over 0.15, so route 2 does not apply."
  walls_columns_give:
    ja: "壁量・柱量による強度 {strength} が{r.route} の必要量 {needed} を下回っています。"
    en: "The walls and columns give {strength}, under the {needed} that route {r.route} needs."
rules:
  route.eligibility:
    title:
      ja: 計算ルートの適用条件
      en: Conditions of the route
    about:
      ja: S造・木造のルート1、2 に固有の条件は収録していないため、その場合は確認を求めます。RC造の設計用せん断力の割増しは検討しません。
      en: >-
        The conditions of routes 1 and 2 that are special to steel and timber are not encoded, so such a building is queried.
        The routes' factors on the design shear of RC members are not checked.
    advice:
      ja: 条件を満たす計算ルートに変更するか、計画を見直してください。
      en: "Change to a route whose conditions hold, or revise the design."
