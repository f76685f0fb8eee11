format: 2
words:
  axial: σ0/Fc
  tau: τu/Fc
  pt: pt
  h0_d: h0/D
  rank: {ja: 種別, en: rank}
  doubt: {ja: 前提, en: premise}
rules:
  rank.refuted:
    title: {ja: 応力と断面から求めた種別のパラメータ, en: Rank parameters from the forces and the section}
    about:
      ja: せん断保証設計の応力と断面から σ0/Fc、τu/Fc、pt を、内法高さから h0/D を求めます。記載値より種別が下がるときは、その種別で Qu まで検討し、要説明とします。
      en: >-
        Works σ0/Fc, τu/Fc and pt from the shear guarantee's forces and the section, and h0/D from the clear height.
        A rank that is worse than the printed parameters give is carried to Qu, as a query.
  rank.provisos:
    title: {ja: 部材種別のただし書, en: Provisos to the member ranks}
    about:
      ja: 梁が降伏する柱の 2M/QD、付着割裂破壊を検討した柱の pt、SN材の幅厚比の相関式によれば種別が良くなりうるとき、その範囲の不足は要説明とします。
      en: >-
        A shortfall is only queried where it may be made good by 2M/QD for a column whose beam hinges, by waiving pt for
        one that is checked for splitting, or by the interaction formula for SN steel.
