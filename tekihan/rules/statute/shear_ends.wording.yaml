format: 2
words:
  circular: {ja: "円形柱", en: "circular"}
  length: {ja: "内法長さ", en: "clear length"}
  m_qd: M/Qd
phrases:
  blank_means_rectangle:
    ja: "空欄は矩形を表すため"
    en: "a blank stands for a rectangle"
rules:
  shear.ends:
    title:
      ja: せん断保証設計の諸元
      en: Data of the shear guarantee
    about:
      ja: 断面表から d、pt、pw を求めます。引張側は印字されないので、pt が印字値に近い側とします。
      en: Takes d, pt and pw from the section. The tension face is not printed, so it is the one whose pt is nearer the print.
  shear.mid-span:
    title: {ja: 梁中央のせん断補強, en: "The middle of a beam in the shear guarantee"}
    about:
      ja: 中央のあばら筋が端部より少ない梁は、中央でも n·QM に対して検討します。
      en: "A beam with fewer stirrups in the middle than at its ends is also checked there, for n·QM."
  shear.span:
    title: {ja: 内法長さと M/Qd, en: "M/Qd against the clear length"}
    about:
      ja: 両端の M/Qd がともに内法長さによる下限より小さいときは、下限の値でせん断耐力を求めます。
      en: "Where the M/Qd of both ends is under what the clear length allows, the strength is worked at that least value."
