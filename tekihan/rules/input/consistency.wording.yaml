format: 2
phrases:
  given_both:
    ja: 「{c.table:word}」の {c.field:word} が、{c.first} ({source(c.first)}) と {c.second} ({source(c.second)}) で食い違っています。
    en: "{c.field:word} in '{c.table:word}' is given both as {c.first} ({source(c.first)}) and as {c.second} ({source(c.second)})."
  outside_usual_range:
    ja: 「{v.table:word}」の {v.field:word} = {v.value} は通常の範囲 ({v.usual}) を外れており、単位の誤りが疑われます。
    en: "{v.field:word} = {v.value} in '{v.table:word}' is outside the usual range ({v.usual}): a unit slip is likely."
rules:
  input.conflict:
    title:
      ja: 入力どうしの食い違い
      en: Inputs that disagree
    about:
      ja: 同じ値が2か所で異なるときは、どちらも採用しません。その値を使う検討は判定不能になります。
      en: When two places give one value differently, neither is used, and checks that need it are unknown.
    advice:
      ja: どちらが正しいかを確認し、資料を整合させてください。
      en: "Confirm which is right, and make the documents agree."
    not_applicable:
      ja: 入力どうしに食い違いはありません。
      en: "No two inputs disagree."
  input.implausible:
    title:
      ja: 単位の誤りが疑われる値
      en: A likely unit slip
    about:
      ja: 通常の範囲を大きく外れた値は使いません。その値を使う検討は判定不能になります。
      en: A value far outside its usual range is not used, and checks that need it are unknown.
    advice:
      ja: 値と単位を確認してください。
      en: Check the value and its unit.
    not_applicable:
      ja: 通常の範囲を外れた値はありません。
      en: "No value is outside its usual range."
