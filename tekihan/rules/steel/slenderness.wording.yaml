format: 2
words:
  slenderness: {ja: "細長比 λ", en: "slenderness λ"}
  slenderness_x: "λx"
  slenderness_y: "λy"
  i_x: "ix"
  i_y: "iy"
  fc: "fc"
  lk: {ja: "座屈長さ", en: "buckling length"}
phrases:
  column_too_slender:
    ja: "柱 {m.section} の有効細長比 {slenderness} が 200 を超えています。"
    en: "The effective slenderness of {m.section}, {slenderness}, is over 200."
  slender_by_length:
    ja: "柱 {m.section} は、部材長 {c.length} を座屈長さとすると細長比が {slenderness} で、200 を超えます。"
    en: "Over its length of {c.length}, {m.section} has a slenderness of {slenderness}, which is over 200."
  send_buckling_length:
    ja: "座屈止めの位置と座屈長さを示してください。"
    en: "Send the positions of its restraints and its buckling length."
  brace_too_slender:
    ja: "圧縮を負担する筋かい {m.section} の細長比 {slenderness} (長さ {lk}) が 250 を超えています。"
    en: "The brace {m.section} takes compression, and its slenderness over {lk}, {slenderness}, is over 250."
  beam_too_slender:
    ja: "圧縮力 {s.n} を受ける梁 {m.section} の細長比 {slenderness} が 250 を超えています。"
    en: "The beam {m.section} carries {s.n} of compression, and its slenderness, {slenderness}, is over 250."
rules:
  steel.slenderness:
    title: {ja: "圧縮材の有効細長比", en: "Slenderness of compression members"}
    about:
      ja: "座屈長さは計算書の値を使います。引張専用の筋かいは対象外です。"
      en: "Buckling lengths are taken as reported. Tension-only braces are exempt."
    advice:
      ja: "断面を大きくするか、座屈止めを設けてください。"
      en: "Use a larger section, or restrain it."
    not_applicable:
      ja: "座屈長さの分かる鉄骨の圧縮材がありません。"
      en: "No steel compression member has a known buckling length."
