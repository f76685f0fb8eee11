format: 2
words:
  lowest: {ja: 表の中の最下階, en: lowest storey given}
  listed: {ja: 表にある部材の負担せん断力, en: shear of the listed members}
  expected: {ja: 部材群の負担せん断力, en: shear of the group}
  _structure: {ja: "構造種別", en: "structure"}
phrases:
  storey_beneath_is_lacking:
    ja: "{s.storey} の下の階が、どの表にもありません。"
    en: "No table has the storey beneath {s.storey}."
  members_not_listed:
    ja: 部材の表がありません。
    en: The members are not listed.
  listed_members_fall_short:
    ja: "種別の表にある部材の負担せん断力の和 {listed} が部材群の {expected} に足りません。表にない部材の種別は検討していません。"
    en: "The members whose ranks are listed carry {listed} of the group's {expected}. The rest have not been checked."
  columns_are_not_known:
    ja: この梁が取り付く柱が分かりません。
    en: The columns that this beam meets are not known.
  no_ratios:
    ja: 検定比がありません。
    en: It has no ratios.
  most_tables_are_rc:
    ja: "構造種別の記載がないため"
    en: "no structure is stated"
rules:
  input.storeys:
    title:
      ja: 地上の全階・全方向で必要な検討
      en: Checks due on every storey and direction
    about:
      ja: 階ごとの表に、ほかの表にある階や方向がなければ、その検討を求めます。どの表にもない階は、階の番号が飛んでいるときに分かります。
      en: >-
        Where a storey table lacks a storey or direction that another table has, that check is required.
        A storey that no table has shows as a gap in the numbering.
    not_applicable:
      ja: 階の番号に抜けはありません。
      en: "No storey is lacking between those given."
    parts:
      gap:
        advice:
          ja: 全階の表を提出するか、「階」の表で階の順番を示してください。
          en: "Send the tables of every storey, or give the storeys' levels."
  input.members:
    title:
      ja: 部材の表の抜け
      en: Members that the tables leave out
    about:
      ja: 部材群の種別と Ds は部材の種別で決まります。その階・方向の部材の表がないか、一部の部材しかないときに知らせます。検定比が柱と梁の一方にしかないときも同様です。
      en: >-
        Group ranks and Ds rest on the members' ranks. This speaks when a storey and direction has none listed, or only some,
        and when allowable-stress ratios are given for the columns or the beams alone.
    advice:
      ja: この階・方向のすべての部材の種別を示してください。
      en: Send the rank of every member of this storey and direction.
    passed:
      ja: 部材の表があります。
      en: The members are listed.
    not_applicable:
      ja: Ds を定める階がなく、検定比の表にも抜けはありません。
      en: "No storey has a Ds, and the ratios leave out no kind of member."
