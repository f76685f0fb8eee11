format: 2
words:
  mirrored: {ja: 断面を左右反転, en: the section is mirrored}
  at_half: {ja: 軸力 N/2 の Mu, en: Mu at N/2}
  at_full: {ja: 軸力 N の Mu, en: Mu at N}
  shear: {ja: 軸力 N のときのせん断力, en: shear at N}
  tension: {ja: 引張側, en: tension face}
  at_zero: {ja: 軸力 0 の Mu, en: Mu without axial force}
  line: {ja: 通り, en: frame}
  sign: {ja: 加力の向き, en: sense}
  axial: {ja: 梁の圧縮軸力 N, en: beam compression N}
  free_shear: {ja: 軸力 0 のせん断力, en: shear without axial force}
  face: {ja: 柱面の Mu, en: Mu at the column face}
  spared: {ja: 柱の余力で頭打ちにした軸力, en: compression within the columns' spare strength}
  at_spared: {ja: その軸力での Mu, en: Mu at that compression}
  spared_shear: {ja: その軸力でのせん断力, en: shear at that compression}
  spared_face: {ja: その軸力での柱面の Mu, en: Mu at the face at that compression}
rules:
  elongation.beam-ends:
    title:
      ja: 軸力を受ける2階の梁の曲げ終局強度
      en: Strength of second-floor beams under compression
