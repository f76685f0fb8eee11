# The member and group ranks of 告示1792. The first row that fits applies.
format: 2
tables:
  # `brittle`: it fails in shear, by bond splitting or in compression, and so loses its strength suddenly.
  rc_column_rank:
    title: {ja: RC柱の種別, en: Rank of an RC column}
    clauses: [notice-1792-rc]
    inputs: {brittle: flag, h0_d: number, axial: number, pt: "%", tau: number}
    rows:
      - [false, ">= 2.5", "<= 0.35", "<= 0.8 %", "<= 0.1",   FA]
      - [false, ">= 2.0", "<= 0.45", "<= 1.0 %", "<= 0.125", FB]
      - [false, any,      "<= 0.55", any,        "<= 0.15",  FC]
      - [otherwise,                                          FD]
  rc_beam_rank:
    title: {ja: RC梁の種別, en: Rank of an RC beam}
    clauses: [notice-1792-rc]
    inputs: {brittle: flag, tau: number}
    rows:
      - [false, "<= 0.15", FA]
      - [false, "<= 0.2",  FB]
      - [false, any,       FC]
      - [otherwise,        FD]
  rc_wall_rank:
    title: {ja: 耐力壁の種別, en: Rank of a shear wall}
    clauses: [notice-1792-rc, notice-1792-src]
    inputs: {structure: text, brittle: flag, tau: number}
    rows:
      - [SRC, false, any,        WA]
      - [SRC, true,  any,        WC]
      - [WRC, false, "<= 0.1",   WA]
      - [WRC, false, "<= 0.125", WB]
      - [WRC, false, "<= 0.15",  WC]
      - [WRC, any,   any,        WD]
      - [any, false, "<= 0.2",   WA]
      - [any, false, "<= 0.25",  WB]
      - [any, false, any,        WC]
      - [otherwise,              WD]
  src_column_rank:
    title: {ja: SRC柱の種別, en: Rank of an SRC column}
    clauses: [notice-1792-src]
    inputs: {axial: number, steel_share: number, mode: text}
    across: {mode: [ductile, brittle]}
    rows:
      - ["<= 0.3", ">= 0.4", FA, FB]
      - ["<= 0.3", "< 0.4",  FB, FC]
      - ["<= 0.4", ">= 0.4", FB, FC]
      - ["<= 0.4", "< 0.4",  FC, FD]
      - ["> 0.4",  any,      FD, FD]

  # Each limit is multiplied by `plate_factor`.
  plate_limit:
    title: {ja: 幅厚比・径厚比の制限値, en: Limits on the width-thickness ratio}
    clauses: [notice-1792-steel]
    inputs: {part: text, rank: text}
    across: {rank: [FA, FB, FC]}
    gives: number
    rows:
      - [column_flange, 9.5, 12, 15.5]
      - [column_web,    43,  45, 48]
      - [box,           33,  37, 48]
      - [pipe,          50,  70, 100]
      - [beam_flange,   9,   11, 15.5]
      - [beam_web,      60,  65, 71]
  plate_factor:
    title:
      ja: 幅厚比の制限値に乗じる係数 (F = 205～375 の炭素鋼)
      en: "Factor on those limits (carbon steel, F from 205 to 375)"
    clauses: [notice-1792-steel]
    inputs: {part: text, f: N/mm2}
    gives: number
    rows:
      - [pipe, ">= 205 N/mm2, <= 375 N/mm2", 235 N/mm2 / f]
      - [any,  ">= 205 N/mm2, <= 375 N/mm2", sqrt(235 N/mm2 / f)]
      - [otherwise, outside]
  steel_plate_rank:
    title: {ja: 幅厚比による種別 (F = 205～375 の炭素鋼), en: "Rank by width-thickness (carbon steel, F from 205 to 375)"}
    clauses: [notice-1792-steel]
    inputs: {part: text, ratio: number, f: N/mm2}
    rows:
      - [any, any, "< 205 N/mm2", outside]
      - [any, any, "> 375 N/mm2", outside]
      - [any, "<= plate_limit(part, 'FA') * plate_factor(part, f)", any, FA]
      - [any, "<= plate_limit(part, 'FB') * plate_factor(part, f)", any, FB]
      - [any, "<= plate_limit(part, 'FC') * plate_factor(part, f)", any, FC]
      - [otherwise, FD]
  brace_rank:
    title: {ja: 筋かいの種別, en: Rank of a brace}
    clauses: [notice-1792-steel]
    inputs: {slenderness: number, f: N/mm2}
    rows:
      - ["<= 495 / sqrt(f / 1 N/mm2)",  any, BA]
      - ["<= 890 / sqrt(f / 1 N/mm2)",  any, BB]
      - ["< 1980 / sqrt(f / 1 N/mm2)",  any, BC]
      - [otherwise,                          BB]

  # The shares leave out the members of rank D.
  rank_by_shares:
    title: {ja: 部材群の種別, en: Rank of a group}
    clauses: [notice-1792-rc, notice-1792-steel]
    inputs: {gamma_a: number, gamma_c: number}
    rows:
      - [">= 0.5", "<= 0.2", A]
      - [any,      "< 0.5",  B]
      - [any,      ">= 0.5", C]
