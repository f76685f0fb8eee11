format: 2
words:
  top_count: {ja: 上端筋の本数, en: top bars}
  bottom_count: {ja: 下端筋の本数, en: bottom bars}
  pitch: {ja: あばら筋の間隔, en: stirrup pitch}
phrases:
  not_doubly_reinforced:
    ja: "主筋が上端 {top_count} 本、下端 {bottom_count} 本で、複筋梁になっていません。"
    en: "There are {top_count} top and {bottom_count} bottom bars; a beam needs both."
  stirrups_are_too_wide:
    ja: "あばら筋の間隔 {pitch} が、梁せい {s.depth} の 3/4 を超えています。"
    en: "The stirrup pitch, {pitch}, is over 3/4 of the depth, {s.depth}."
rules:
  detail.beam:
    title:
      ja: 梁の仕様規定
      en: Statutory detailing of beams
    about:
      ja: 臥梁の上限 (300 mm) は検討しません。どの断面にも入力のない項目は、建物で1件の判定不能にまとめます。
      en: The 300 mm limit for bond beams (臥梁) is not checked. An item that no section gives is unknown once, for the building.
    advice:
      ja: 配筋を見直してください。この規定は計算ルートによらず適用されます。
      en: Revise the bars. This article applies on every route.
    not_applicable:
      ja: 寸法または配筋の示された RC梁がありません。
      en: "No RC beam is given with its size or bars."
    parts:
      bars:
        passed:
          ja: "上端筋 {top_count} 本、下端筋 {bottom_count} 本の複筋梁です。"
          en: "There are {top_count} top and {bottom_count} bottom bars."
