format: 2
words:
  condition: {ja: 条件, en: condition}
  holds: {ja: 満足, en: holds}
  addition: {ja: 割増し, en: addition}
  reported: {ja: 計算書の種別, en: reported rank}
  rank: {ja: 再計算した種別, en: recomputed rank}
  z: Z
  tc: Tc
