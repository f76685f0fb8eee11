format: 2
words:
  brittle: {ja: 脆性破壊, en: brittle failure}
  h0_d: h0/D
  axial: {ja: 軸力比, en: the axial ratio}
  pt: pt
  tau: τu/Fc
  steel_share: sM0/M0
  mode: {ja: 破壊モード, en: failure mode}
  part: {ja: 部位, en: part}
  ratio: {ja: 幅厚比, en: width-thickness ratio}
  rank: {ja: 種別, en: rank}
  f: F
  slenderness: {ja: 有効細長比, en: the slenderness}
  gamma_a: γA
  gamma_c: γC
