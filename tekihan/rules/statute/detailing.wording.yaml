format: 2
words:
  subject.detail_bars: {ja: 主筋, en: main bars}
  subject.detail_hoops: {ja: 帯筋, en: hoops}
  subject.detail_stirrups: {ja: あばら筋, en: stirrups}
  subject.detail_width: {ja: 柱の小径, en: least width of columns}
  subject.detail_thickness: {ja: 壁厚, en: wall thickness}
  subject.detail_mesh: {ja: 壁筋, en: wall bars}
  subject.detail_opening_bars: {ja: 開口補強筋, en: bars round openings}
  subject.detail_end_bars: {ja: 壁端部の補強筋, en: bars at wall ends}
  subject.detail_length: {ja: 壁の長さ, en: wall length}
  item: {ja: 項目, en: item}
  axis: {ja: 方向, en: direction}
rules:
  detail.route:
    title:
      ja: 仕様規定を適用する計算ルート
      en: Routes on which detailing is binding
    about:
      ja: どちらかの方向がルート1 またはルート2 なら、仕様規定の適用除外はないものとします。
      en: With route 1 or 2 in either direction, no detailing provision is taken as waived.
