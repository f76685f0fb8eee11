format: 2
words:
  subject.building: {ja: 建物, en: building}
  subject.column: {ja: 柱, en: column}
  subject.beam: {ja: 梁, en: beam}
  subject.wall: {ja: 壁, en: wall}
  subject.brace: {ja: 筋かい, en: brace}
  subject.joint: {ja: 接合部, en: joint}
  subject.slab: {ja: スラブ, en: slab}
  subject.foundation: {ja: 基礎, en: foundation}
  subject.frame: {ja: 架構, en: frame}
  subject.pier: {ja: 橋脚, en: pier}
  subject.frame_group: {ja: 柱・梁群, en: frame group}
  subject.wall_group: {ja: 壁・筋かい群, en: wall or brace group}
  # The label of a derived field or a `let` that its own file does not name.
  field.storey: {ja: 階, en: storey}
  field.place: {ja: 位置, en: place}
  field.mark: {ja: 符号, en: mark}
  field.direction: {ja: 方向, en: direction}
  field.axis: {ja: 方向, en: direction}
  field.plane: {ja: 断面の方向, en: plane}
  field.position: {ja: 断面位置, en: position}
  field.stage: {ja: 時点, en: stage}
  field.case: {ja: ケース, en: case}
  field.secondary_walls: {ja: 雑壁, en: secondary walls}
  field.member: {ja: 部材, en: member}
  field.group: {ja: 部材群, en: group}
  field.joint: {ja: 節点, en: joint}
  field.level: {ja: 下からの順番, en: level}
  field.structure: {ja: 構造種別, en: structure}
  field.strength: {ja: 耐力, en: strength}
  field.cause: {ja: 決定要因, en: cause}
  field.basis: {ja: 算定方法, en: basis}
  field.value: {ja: 値, en: value}
  field.fc: Fc
phrases:
  blank_means_no: {ja: 該当するときだけ記載される項目のため, en: it is written only where it applies}
  blank_means_none: {ja: ないときは空欄とする項目のため, en: it is left blank where there is none}
  safe_side: {ja: 安全側, en: on the safe side}
