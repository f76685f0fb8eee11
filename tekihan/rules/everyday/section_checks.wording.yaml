format: 2
words:
  subject.mark: {ja: 符号, en: mark}
  role: {ja: 部材, en: member}
  check: {ja: 検定の種類, en: check}
  section_at: {ja: 検定位置, en: where}
  printed: {ja: 計算書の検定比, en: printed ratio}
  ratio: {ja: 応力/許容値, en: force over allowable}
  long_term: {ja: 長期の検定比, en: long-term ratio}
  short_term: {ja: 短期の検定比, en: short-term ratio}
  top: {ja: 短期の検定比 (上端), en: short-term ratio at the top}
  bottom: {ja: 短期の検定比 (下端), en: short-term ratio at the bottom}
  far_end: {ja: もう一方の端部も満足, en: the other end holds too}
  b: b
  at: {ja: 引張鉄筋断面積 at, en: tension steel at}
  least: 0.004bd
  needed: {ja: 必要な引張鉄筋, en: tension steel needed}
  pw: pw
  members: {ja: 部材の数, en: members}
  storeys: {ja: 階, en: storeys}
  item: {ja: 項目, en: item}
  under: {ja: まとめる先, en: listed under}
  bending: {ja: 曲げ, en: bending}
  shear: {ja: せん断, en: shear}
  wall: {ja: 壁, en: wall}
  left: {ja: 左端, en: left end}
  right: {ja: 右端, en: right end}
  center: {ja: 中央, en: centre}
  quarter: {ja: 1/4 点, en: quarter point}
  three_quarter: {ja: 3/4 点, en: three-quarter point}
  left_haunch: {ja: 左ハンチ, en: left haunch}
  right_haunch: {ja: 右ハンチ, en: right haunch}
phrases:
  no_allowable: {ja: 許容値がなく再計算できないため, en: with no allowable it cannot be recomputed}
  only_what_is_given: {ja: 示された断面だけを照査するため, en: only the sections given are checked}
  printed_too_low:
    ja: "{check:word}の検定比が {printed} とされていますが、検定表の応力と許容値からは {ratio} になります ({section_at:word})。"
    en: "The {check:word} ratio is given as {printed}, but the card's own forces give {ratio} ({section_at:word})."
  tension_steel_short:
    ja: "長期の引張鉄筋 at = {at} は 0.004bd = {least} 未満で、必要量の 4/3 倍にも足りません ({c.position}、ML/MAL = {ratio})。"
    en: >-
      The long-term tension steel ({c.position}), {at}, is under 0.004bd = {least} and under 4/3 of what is needed
      (ML/MAL = {ratio}).
  stirrups_few:
    ja: "あばら筋比 {pw} が 0.2 % を下回っています。"
    en: "The stirrup ratio, {pw}, is under 0.2 %."
  add_stirrups: {ja: あばら筋比を 0.2 % 以上としてください。, en: Provide stirrups of at least 0.2 %.}
  designed_elsewhere:
    ja: "終局耐力を直接入力した符号で、{storeys} の {members} 本が一次設計の検定を満たしていません。プレストレス部材など、別途設計した部材と見られます。"
    en: >-
      Its strengths are typed in, and {members} member(s) on {storeys} fail the first-stage check. It seems to be
      designed elsewhere, for instance as prestressed.
rules:
  member.ratio-check:
    title: {ja: 検定比と検定表の応力の整合, en: Ratios against their own forces}
    about:
      ja: 計算書の検定比が小さすぎる場合と、示されていない場合は、再計算した値を member.ratio で判定します。
      en: Where the printed ratio is too low or absent, member.ratio judges the recomputed one.
    passed:
      ja: "{check:word}の検定比 {printed} は、検定表の応力と許容値による {ratio} と整合しています ({section_at:word})。"
      en: "The {check:word} ratio, {printed}, agrees with the {ratio} of the card's own forces ({section_at:word})."
    advice:
      ja: 検定比の算定を確認し、検定表と整合する計算書を提出してください。
      en: Check how the ratio was found, and send a report that agrees with its own tables.
    not_applicable: {ja: 応力・許容値と検定比の両方が示された部材がありません。, en: No member has both its forces and a ratio.}
  member.min-steel:
    title: {ja: 梁の最小鉄筋量, en: Least steel in beams}
    advice:
      ja: 引張鉄筋を、0.004bd と必要量の 4/3 倍の小さい方以上としてください。
      en: Provide tension steel of 0.004bd or of 4/3 of the need, whichever is less.
    not_applicable: {ja: 長期の曲げと許容曲げの示された梁がありません。, en: No beam has its long-term moment and allowable.}
    parts:
      card:
        passed:
          ja: "長期の引張鉄筋は、0.004bd 以上か、必要量の 4/3 倍以上です ({c.position}: at = {at}、0.004bd = {least}、ML/MAL = {ratio})。"
          en: >-
            The long-term tension steel meets 0.004bd or 4/3 of the need ({c.position}: {at} against {least};
            ML/MAL = {ratio}).
  member.typed-strengths:
    title: {ja: 耐力を直接入力した部材, en: Members with typed-in strengths}
  member.outside-design:
    title: {ja: 別途設計と見られる部材, en: Members designed elsewhere}
    about:
      ja: その部材の検定比・たわみ・直接入力の指摘をこの下にまとめます。申告があっても、不適合は解消しません。
      en: Their findings on ratios, deflection and typed-in values are listed beneath it. A declaration clears no failure.
    not_applicable:
      ja: 耐力を直接入力し、かつ検定比が 1 を超える部材はありません。
      en: No member has both a typed-in strength and a ratio over 1.
    parts:
      mark:
        passed:
          ja: "別途設計した部材と申告されています (「{list(said.document)}」)。"
          en: "They are declared to be designed elsewhere ({list(said.document)})."
        advice:
          ja: その部材の別途計算書 (断面検定、たわみ、入力した終局耐力とひび割れ耐力の算定) を添付してください。
          en: "Attach their separate calculation: the section checks, the deflection, and the strengths typed in."
