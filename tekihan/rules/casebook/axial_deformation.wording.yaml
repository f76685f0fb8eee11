format: 2
words:
  subject.set_back: {ja: セットバック, en: set-back}
  subject.discontinued: {ja: 連続しない柱, en: discontinued columns}
  subject.joint_shortening: {ja: 接合部の軸変形, en: axial deformation of joints}
  subject.lateral_analysis: {ja: 水平荷重時, en: under lateral load}
  columns: {ja: 柱の本数, en: number of columns}
  example: {ja: 位置の例, en: one of their places}
  storeys_above: {ja: 上にある階の数, en: storeys above}
  width_x: {ja: X方向の幅, en: width in X}
  width_y: {ja: Y方向の幅, en: width in Y}
  height: {ja: 建物高さ, en: building height}
  level: {ja: 下からの順番, en: level}
  evidence: {ja: 根拠, en: evidence}
  set_back_message: {ja: 計算プログラムのメッセージ, en: the program's message}
  set_back_plan: {ja: 柱の配置, en: the column layout}
  set_back_declared: {ja: 設計者の申告, en: the designer's declaration}
  _apart: {ja: 高層部と低層部は一体でないと申告, en: the high and low parts are declared not to be joined}
  stated: {ja: 直下の支持の記載, en: its support is stated}
phrases:
  blank_is_ordinary: {ja: 空欄は一般階を表すため, en: a blank stands for an ordinary storey}
  rigid_under_lateral_load:
    ja: 水平荷重に対する応力解析で、柱の軸方向変形が考慮されていません。
    en: The analysis under lateral load ignores the columns' axial deformation.
  rerun_lateral_analysis:
    ja: 水平荷重時は、柱の軸方向変形を考慮して解析してください。
    en: "Under lateral load, always include it."
  rigid_beside_a_set_back:
    ja: "{evidence:word}によればセットバックがありますが、鉛直荷重に対する解析で柱の軸方向変形が考慮されていません。高層部と低層部の柱の縮みの差により、境界の梁や床に大きな部材角が生じるおそれがあります。"
    en: "By {evidence:word} there is a set-back, yet the analysis under vertical load ignores the columns' axial deformation. Unequal shortening may rotate the beams and floors between the high and low parts."
  rigid_over_a_beam:
    ja: "下階に連続しない柱が {c.columns} 本 ({c.example}) ありますが、鉛直荷重に対する解析で柱の軸方向変形が考慮されていません。"
    en: "{c.columns} columns ({c.example}) do not go on down, but the analysis under vertical load leaves out the columns' axial deformation."
  rigid_joints:
    ja: "高さ {t.height} の RC 造ですが、水平力に対する解析で柱梁接合部の軸方向変形が考慮されていません。"
    en: "This RC building is {t.height} high, yet the analysis under lateral load takes its joints as axially rigid."
  soften_the_columns:
    ja: 柱の軸方向剛性に用いる断面積に「柱の材長/階高」を乗じるなどして補正するか、影響が小さいことを示してください。
    en: Correct for it, for instance by multiplying the columns' area by their length over the storey height, or show that the effect is small.
rules:
  column.set-back:
    title: {ja: セットバックのある建物, en: A building with a set-back}
    parts: {}
  column.discontinued:
    title: {ja: 上下階に連続しない柱, en: Discontinued columns}
  column.tall-concrete:
    title: {ja: 高さ 45 m を超える RC 造, en: An RC building over 45 m}
  column.axial-deformation:
    title: {ja: 柱の軸方向変形, en: Axial deformation of columns}
    about:
      ja: RC造は1層ずつ不陸を直しながら施工されるため、セットバックや連続しない柱がなければ、鉛直荷重時には無視してよいものとします。
      en: RC is levelled storey by storey as it is built, so under vertical load it may be ignored unless there is a set-back or a discontinued column.
    advice:
      ja: 柱の軸方向変形を考慮して応力を再計算するか、その影響が小さいことを示してください。
      en: Rerun the analysis with the columns' axial deformation, or show that its effect is small.
    not_applicable: {ja: 応力解析のモデル化の記載がありません。, en: The analysis model is not described.}
    parts:
      lateral:
        passed:
          ja: 水平荷重時に柱の軸方向変形を考慮しています。
          en: The columns deform axially under lateral load.
      set-back:
        passed:
          ja: 鉛直荷重時に柱の軸方向変形を考慮しているか、高層部と低層部が一体ではないと申告されています。
          en: The columns deform axially under vertical load, or no low part is declared to be joined to a high one.
      discontinued:
        passed:
          ja: 鉛直荷重時に柱の軸方向変形を考慮しています。
          en: The columns deform axially under vertical load.
      joints:
        passed: {ja: 接合部の軸方向変形を考慮しています。, en: The joints deform axially.}
  column.continuity:
    title: {ja: 柱の上下の連続, en: Whether columns go on down}
    about:
      ja: 通り心と柱配置がそろっていれば、下のどの階にも柱がない位置の柱を、連続しない柱とします。
      en: With the grid and the columns given, a column is discontinued if no storey below has one in its place.
