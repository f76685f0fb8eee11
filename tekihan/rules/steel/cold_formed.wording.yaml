format: 2
words:
  inner: {ja: 内ダイアフラムに必要な係数, en: factor needed with inner diaphragms}
  forming: {ja: "角形鋼管の種類", en: "kind of box"}
  hinged: {ja: "柱にヒンジ", en: "a column hinges"}
  factor: {ja: "必要な割増し係数", en: "factor needed"}
  ours: "ΣMpc/ΣMpb"
  ratio: {ja: "柱はり耐力比", en: "strength ratio"}
  weak: {ja: "耐力比 1.5 未満の節点の数", en: "joints under 1.5"}
  least: {ja: "最小の耐力比", en: "least ratio"}
  qun: "Qun"
  column_factor: {ja: "冷間成形角形鋼管の応力割増し", en: "stress factor on cold-formed columns"}
  storey_mechanism: {ja: "冷間成形角形鋼管の崩壊形", en: "mechanism with cold-formed columns"}
phrases:
  setting_short:
    ja: "{c.forming} の応力割増し係数の設定 (内 {program.inner}、通し {program.through}、外 {program.outer}) が、告示の値 (内 {inner}、ほか {factor}) を下回っています。"
    en: >-
      The program's factors for {c.forming} (inner {program.inner}, through {program.through}, outer {program.outer})
      are under the notification's {inner} (inner) and {factor} (others).
  factor_short:
    ja: "冷間成形角形鋼管の柱の地震時応力の割増しが {design.column_factor} で、必要な {factor} を下回っています。"
    en: >-
      Seismic forces in the cold-formed columns are multiplied by {design.column_factor}, under the {factor} needed.
  foot_factor_short:
    ja: "1階の STKR の柱脚の地震時応力の割増しが {design.column_factor} で、必要な {factor} を下回っています。"
    en: >-
      Seismic forces at the first-storey STKR feet are multiplied by {design.column_factor}, under the {factor}
      needed.
  apply_factor:
    ja: "応力を割り増して断面検定をやり直してください。"
    en: "Apply the factor, and check the columns again."
  send_the_study:
    ja: "急激な耐力低下のないことを確かめた調査・研究の資料を示してください。"
    en: "Send the study which shows that the boxes lose no strength suddenly."
  weak_columns:
    ja: "ルート2 ですが、柱はり耐力比 {ratio} が 1.5 未満です。"
    en: "On route 2, the column-to-beam ratio, {ratio}, is under 1.5."
  one_column:
    ja: "この節点は柱が上下の一方だけです。最上階の柱頭か1階の柱脚であれば、この規定の対象外です。"
    en: "This joint has only one column. The rule leaves out the heads of the top storey and the feet of the first."
  strengthen_columns: {ja: "柱の断面を見直してください。", en: "Strengthen the columns."}
  ratio_overstated:
    ja: "柱はり耐力比は {j.ratio} とされていますが、各部材の全塑性モーメントからは {ours} です。"
    en: "The ratio is given as {j.ratio}, but the members' plastic moments give {ours}."
  explain_ratio: {ja: "耐力比の算定過程を示してください。", en: "Send how the ratio was worked out."}
  mechanism_in_doubt:
    ja: "冷間成形角形鋼管の柱の {count(joints)} 節点のうち {weak} 節点で、柱はり耐力比が 1.5 未満です (最小は {_floor} {_joint} の {least})。BCR・BCP のルート3 ではそれだけで不適合にはなりませんが、各階が全体崩壊形か局部崩壊形かの判定が見当たりません。"
    en: >-
      At {weak} of {count(joints)} joints of cold-formed columns the column-to-beam ratio is under 1.5 (the least is
      {least}, at {_floor} {_joint}). That alone fails no BCR or BCP column on route 3, but no storey's mechanism is shown.
  columns_hinge:
    ja: "冷間成形角形鋼管の柱 ({list(storeys.storey, where=storeys.hinged)}) に塑性ヒンジが生じており、局部崩壊形のおそれがあります。"
    en: >-
      Cold-formed columns hinge ({list(storeys.storey, where=storeys.hinged)}), so a storey may collapse locally.
  stkr_keeps_ratio:
    ja: "STKR の柱はルート3 でも柱はり耐力比 1.5 以上が必要とされていますが、{weak} 節点で下回っています (最小 {least})。"
    en: >-
      STKR columns are understood to need a ratio of 1.5 on route 3 too; {weak} joints are under it (the least is
      {least}).
  reduced_qu_short:
    ja: "局部崩壊形の階で、柱の耐力を低減した保有水平耐力 {s.reduced_qu} が必要保有水平耐力 {qun} を下回っています。"
    en: >-
      The storey collapses locally, and Qu with the columns' strength reduced, {s.reduced_qu}, is under Qun = {qun}.
rules:
  steel.cold-formed:
    title: {ja: "冷間成形角形鋼管の柱", en: "Cold-formed box columns"}
    about:
      ja: "板厚 6 mm 以上が対象です。ルート1 は応力の割増し、ルート2 は節点ごとの柱はり耐力比、ルート3 は階の崩壊形を確認します。"
      en: >-
        For walls of 6 mm or more: the stress factor on route 1, each joint's ratio on route 2, and the storey
        mechanism on route 3.
    advice:
      ja: "各階の崩壊形の判定と、局部崩壊形の階では柱の耐力を低減しても Qu ≧ Qun となることを示してください。"
      en: >-
        Send each storey's mechanism, overall or local, and for a local one show Qu ≥ Qun with the columns' strength
        reduced.
    not_applicable: {ja: "冷間成形角形鋼管の柱がありません。", en: "There is no cold-formed box column."}
    parts:
      program-factors:
        passed:
          ja: "{c.forming} の応力割増し係数の設定は告示の値以上です。各柱のダイアフラム形式の指定は確認していません。"
          en: "The program's factors for {c.forming} meet the notification. Which diaphragm each column is given was not checked."
      mechanism:
        passed:
          ja: "全体崩壊形か、柱の耐力を低減しても Qu ≧ Qun です。"
          en: "The mechanism is overall, or Qu ≥ Qun with the columns' strength reduced."
