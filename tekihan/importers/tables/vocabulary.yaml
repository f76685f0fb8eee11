# The words that offices write in place of the fields' own labels. Spaces part the words, and {a,b} is either.
# Letter case, brackets, ・ and の make no difference. A word must have one meaning in its kind: leave a doubtful one out.

# For every field that has this label. `/ 1` is the first part of a place.
labels:
  階: 層 階数 階層 フロア フロアー 階名称 floor story level FL 当該階 {,該当}階数
  層: 階数 階層 フロア フロアー 階名称 story level FL
  方向: "{検討,地震,載荷,計算,地震力,荷重}方向 加力 加力方向 向き 正負 加力向き dir dir. X/Y 荷重ケース ケース"
  符号: "{,部材,断面,柱,梁,大梁,壁}{符号,記号} {部材,柱,梁,大梁,壁}名 部材名称 名称"
  位置: "{部材,柱,梁,壁}位置 場所 通り芯 軸-軸 フレーム-軸-軸"
  位置 / 1: X軸 X通り X通 フレーム 通り 架構 構面
  位置 / 2: Y軸 Y通り Y通 始端軸 左軸 区間 軸間
  位置 / 3: 終端軸 右軸
  断面位置: 位置 部位 箇所
  荷重: ケース 荷重{状態,条件,種別} 応力{状態,種別} 長短 長期/短期 長期短期
  ケース: 荷重ケース
  部材: 部材{種,種類,区分} 部位 種類
  Fc: コンクリート{種別,種類,材料,設計基準強度} 設計基準強度 使用コンクリート Con
  階高: h 構造階高 階高さ 高さ
  構造種別: 構造形式
  かぶり: かぶり{厚,厚さ} 被り 被り厚

# After the name of any bars.
parts:
  whole: 配筋 本数-径 本数-径@ピッチ 径@ピッチ 径ピッチ 径間隔 径@間隔
  count: 本数 数 本 形状 形 {1,一}段{,目,筋}{,本数}
  second: "{2,二}段{,目,筋}{,本数}"
  size: 径 鉄筋径 呼び名 サイズ
  pitch: ピッチ 間隔 @

# These say nothing of the value beneath them.
neutral: 一次設計{,時,用} 値 数値 内容 結果 計算値 設計値 採用値 算定値 計算結果 入力値 項目 単位 記号 係数 諸元 配筋 鉄筋 value item

# These often stand in a table, and no rule needs them. They are listed as not read, and tell that a row is a header.
beside: >-
  判定 可否 合否 備考 メモ 摘要 コメント note notes remarks comment no no. 番号 # 担当 Qu/Qun 余裕{度,率} 耐力比 保有耐力比 安全率 保有水平耐力比
  αi α Pi 水平力 {制限,規定,許容,限界,目標,判定}値 腹筋 幅止{,め}筋 {,幅止め}巾止筋 断面図 姿図 形状図 床面積 Fe Fs rs rs平均 合計 平均 最大 最小
  {仕口,仕口部,パネル,パネルゾーン,接合部}{,帯筋,フープ} pg pw pt 主筋比 帯筋比 あばら筋比 重心 剛心

# One table may hold several of these kinds.
together: [storey_capacity, storey_ds, storey_drift, storey_stiffness, storey_eccentricity, seismic_storey, seismic_factors, wall_quantity, route]

# titles        what a table of the kind may be called
# not_titled    a regular expression: under such a title it is another table
# marks         a regular expression for the usual marks, which decides between kinds that fit equally
# needs         without a title, one of these fields must be there
# words         by field. `a & b` gives both the value; `a × b` parts 600×700; `a - b` parts 12-D25; `/ size` is a part
# grades        the grade field of each field of bars, for 4-D25(SD390) and for D19以上 SD345
# instead       other fields that a word without 1 or 一次 means, where the header, a note or the title matches `when`
# stated_above  kinds whose values may be written in a line above the table, as Z=1.0 is
# storey        the storey of a table that names none, by a regular expression for its title
kinds:
  storey_capacity:
    titles: 保有{,水平}耐力 保有{,水平}耐力時{,層間}変形角
    needs: [qu, qun]
    words:
      ds: 構造特性係数 Ds値
      fes: 形状{,特性}係数 Fes値
      qud: 地震{力,時水平力,層せん断力} 地震力によって生ずる水平力
      qun: 必要{保有水平,保有,水平,}耐力
      qu: 保有耐力
      drift: 変形角 最大層間変形角 {保有耐力,Qu}時{,層間}変形角
  storey_ds:
    titles: Ds{,値}算定 構造特性係数
    needs: [frame_rank, wall_rank, beta_u]
    words:
      ds: 構造特性係数 Ds値
      beta_u: "{耐力壁,耐震壁,壁,筋かい,ブレース}{,水平耐力}{負担率,分担率}"
      frame_rank: "{柱梁,フレーム,ラーメン}{,群,部材群}{種別,ランク}"
      wall_rank: "{壁,耐震壁,耐力壁,筋かい,ブレース}{,群}{種別,ランク}"
      frame_shear: "{柱梁,フレーム,ラーメン}{,群}{Q,耐力,水平耐力}"
      wall_shear: "{壁,耐震壁,耐力壁,筋かい,ブレース}{,群}{Q,耐力,水平耐力}"
  storey_drift:
    titles: 変形角 層間変位 層間変形
    not_titled: 保有(水平)?耐力時|Ds算定時|二次設計
    needs: [drift, displacement]
    words:
      drift: "{,最大}変形角 層間変位角 StoreyDrift StoryDrift δ/h δi/hi δ/H γ θ R"
      displacement: "{,最大}層間{変位,変形}{,量} δi δmax"
      height: hi
  storey_stiffness:
    needs: [ratio]
    words:
      ratio: Rs
      inverse_drift: rs h/δ 層間変形角逆数
      displacement: 層間変位{,量} δi
      height: 階高 構造階高 hi
  storey_eccentricity:
    needs: [ratio]
    words:
      ratio: Re
      radius: re
      ex: 偏心距離ex
      ey: 偏心距離ey
  seismic_storey:
    titles: 地震{,層}せん断力 層せん断力 地震荷重 Ai分布
    needs: [weight, carried, ai]
    stated_above: [seismic_factors]
    instead: &second_stage
      when: (?i)二次|2次|大地震|保有(水平)?耐力|C[o0] ?[=:]? ?1(\.\d+)?(?!\d)
      unless: (?i)一次|1次|中地震|C[o0] ?[=:]? ?0\.
      fields: {ci1: ci2, qi1: qi2, c0_first: c0_second}
    words:
      weight: W {層,階,各階,各層,}重量 地震時重量
      carried: ΣW {支持,累計,累積,総,支える}重量 Σ重量
      ai: Ai{分布,値} {,高さ方向}分布係数 {,地震}層せん断力{,係数}分布係数
      ci1: "{,一次設計,一次設計用}{Ci,層せん断力係数,地震層せん断力係数,せん断力係数}"
      qi1: "{,一次設計,一次設計用}{Qi,Q,層せん断力,地震層せん断力,せん断力}"
      ci2: 二次設計{,用}{Ci,層せん断力係数}
      qi2: 二次設計{,用}{Qi,層せん断力}
  seismic_factors:
    titles: 地震力 地震荷重 地震{,力}{諸元,係数,算定条件}
    needs: [z, rt, c0_first, c0_second, period, tc]
    instead: *second_stage
    words:
      z: 地震地域係数
      importance: 重要度係数
      tc: 地盤{,種別による}{周期,係数} 地盤{卓越,固有}周期
      c0_first: "{,一次設計,一次設計用}{Co,C0,標準せん断力係数,標準層せん断力係数} {Co,C0,標準せん断力係数}一次{,設計}"
      c0_second: "二次設計{,用}{Co,C0,標準せん断力係数} {Co,C0,標準せん断力係数}二次{,設計}"
      height: h H 建築物高さ
      period: "{,設計用}{,一次}固有周期"
  wall_quantity:
    titles: 壁量 柱量
    needs: [walls, columns]
    words:
      walls: Aw {耐力壁,耐震壁,壁}{,水平}断面積
      columns: Ac 柱{,水平}断面積
      other_walls: Aw' {雑壁,非耐力壁}{,水平}断面積
      demand: ZΣWAi ZWiAi ZΣWiAi
  route:
    needs: [route]
    words:
      route: "{構造計算,設計,適用,採用}ルート"
      height: 建築物高さ
      slenderness: アスペクト比
  member_ratio:
    titles: 検定比 検定値 断面検定 断面算定結果
    needs: [bending, shear, largest]
    words:
      bending: "{曲げ,M}{検定比,検定値,応力比} 検定{比,値}{曲げ,M} 曲げ 曲げモーメント検定比 M/Ma Md/Ma σb/fb"
      shear: "{せん断,せん断力,Q}{検定比,検定値,応力比} 検定{比,値}{せん断,Q} せん断 Q/Qa Qd/Qa τ/fs"
      largest: "{,最大}検定{比,値}"
  beam_section:
    titles: "{,大,基礎,地中}梁{,断面}{リスト,表,一覧} 梁断面 梁配筋"
    not_titled: 小梁|片持|鉄骨|(?<![A-Za-z])S(RC)?造? ?大?梁
    marks: \d*[A-Z]*G\d
    needs: [b, top_bars, bottom_bars, stirrups]
    storey: {基礎梁|地中梁: 基礎}
    grades: {top_bars: grade, bottom_bars: grade, stirrups: stirrup_grade}
    words:
      b: 幅 巾 梁巾
      depth: せい 成 梁成 梁背 H
      b × depth: "{,断面,寸法,断面寸法}{b×D,bxD,b*D} 断面 {,断面,部材,コンクリート,梁}{寸法,サイズ} {幅,巾}×{せい,成} 梁断面"
      depth × b: D×b Dxb
      top_bars: "{上端,上}{,筋,主筋,鉄筋} 主筋{上,上端,上端筋} top"
      bottom_bars: "{下端,下}{,筋,主筋,鉄筋} 主筋{下,下端,下端筋} bottom"
      top_bars & bottom_bars: 上下{,端}筋 上下共 主筋上下{,共}
      top_bars & bottom_bars / size: 主筋径
      stirrups: 肋筋 アバラ筋 スターラップ スタラップ STP STP. ST ST. S.T S.T. せん断補強筋
      grade: 主筋{材質,種別,鋼種,種類,規格,強度}
      stirrup_grade: "{あばら筋,肋筋,スターラップ,スタラップ,STP,せん断補強筋}{材料,材質,種別,鋼種,種類,規格,強度}"
      top_dt & bottom_dt: dt
  column_section:
    titles: 柱{,断面}{リスト,表,一覧} 柱断面 柱配筋
    not_titled: 間柱|鉄骨|柱脚リスト|(?<![A-Za-z])S(RC)?造? ?柱
    marks: \d*[A-Z]*C\d
    needs: [dx, bars_x, bar_count, hoops_x]
    grades: {bars_x: grade, bars_y: grade, bar_size: grade, hoops_x: hoop_grade, hoops_y: hoop_grade}
    words:
      dx: B 幅 巾 柱幅 {寸法,断面寸法,柱寸法,断面}X
      dy: D せい 成 柱せい {寸法,断面寸法,柱寸法,断面}Y
      dx × dy: >-
        {,断面,寸法,断面寸法}{B×D,BxD,B*D,Dx×Dy,DxxDy,X×Y} 断面 {,断面,部材,コンクリート,柱}{寸法,サイズ} {幅,巾}×{せい,成} 柱断面
      dy × dx: Dy×Dx D×B
      bar_count - bar_size: 主筋 柱主筋 全主筋 主筋{全体,合計,本数-径}
      bar_count: "{,主筋}{全,総}本数 主筋本数"
      bar_size: 主筋径
      bars_x: 主筋X面
      bars_y: 主筋Y面
      hoops_x & hoops_y: 帯筋 フープ フープ筋 HOOP せん断補強筋
      hoops_x: "{フープ,HOOP,せん断補強筋}X"
      hoops_y: "{フープ,HOOP,せん断補強筋}Y"
      grade: 主筋{材質,種別,鋼種,種類,規格,強度}
      hoop_grade: "{帯筋,フープ,HOOP,せん断補強筋}{材料,材質,種別,鋼種,種類,規格,強度}"
      dt_x & dt_y: dt
  wall_section:
    titles: 壁{,断面}{リスト,表,一覧} 壁断面 壁配筋
    marks: \d*[A-Z]*W\d
    needs: [thickness, vertical_bars]
    storey: {"": 全階}
    grades: {vertical_bars: grade, horizontal_bars: grade}
    words:
      thickness: 厚 厚さ 壁厚さ
      vertical_bars: タテ筋 たて筋 縦 タテ 壁筋{縦,タテ}
      horizontal_bars: ヨコ筋 よこ筋 横 ヨコ 壁筋{横,ヨコ}
      vertical_bars & horizontal_bars: 壁筋 縦横筋 縦筋横筋 {,壁筋}{縦横,タテヨコ}{,共,とも}
      grade: 壁筋{材質,種別,鋼種}
