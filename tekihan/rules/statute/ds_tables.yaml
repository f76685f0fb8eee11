# The Ds tables of 告示1792. The four values of a row are for the frame groups A, B, C and D.
# The calculators ds-rc and ds-steel read the first two.
format: 2
tables:
  rc_ds:
    title: {ja: RC造の Ds, en: Ds for RC}
    clauses: [notice-1792-rc]
    inputs: {walls: text, beta_u: number, frame: text}
    across: {frame: [A, B, C, D]}
    gives: number
    rows:
      - [any, "<= 0",   0.30, 0.35, 0.40, 0.45]
      - [A,   "<= 0.3", 0.30, 0.35, 0.40, 0.45]
      - [A,   "<= 0.7", 0.35, 0.40, 0.45, 0.50]
      - [A,   "> 0.7",  0.40, 0.45, 0.45, 0.55]
      - [B,   "<= 0.3", 0.35, 0.35, 0.40, 0.45]
      - [B,   "<= 0.7", 0.40, 0.40, 0.45, 0.50]
      - [B,   "> 0.7",  0.45, 0.45, 0.50, 0.55]
      - [C,   "<= 0.3", 0.35, 0.35, 0.40, 0.45]
      - [C,   "<= 0.7", 0.40, 0.45, 0.45, 0.50]
      - [C,   "> 0.7",  0.50, 0.50, 0.50, 0.55]
      - [D,   "<= 0.3", 0.40, 0.40, 0.45, 0.45]
      - [D,   "<= 0.7", 0.45, 0.50, 0.50, 0.50]
      - [D,   "> 0.7",  0.55, 0.55, 0.55, 0.55]
  steel_ds:
    title: {ja: S造の Ds, en: Ds for steel}
    clauses: [notice-1792-steel]
    inputs: {braces: text, beta_u: number, frame: text}
    across: {frame: [A, B, C, D]}
    gives: number
    rows:
      - [any, "<= 0",   0.25, 0.30, 0.35, 0.40]
      - [A,   any,      0.25, 0.30, 0.35, 0.40]
      - [B,   "<= 0.3", 0.25, 0.30, 0.35, 0.40]
      - [B,   "<= 0.7", 0.30, 0.30, 0.35, 0.45]
      - [B,   "> 0.7",  0.35, 0.35, 0.40, 0.50]
      - [C,   "<= 0.3", 0.30, 0.30, 0.35, 0.40]
      - [C,   "<= 0.5", 0.35, 0.35, 0.40, 0.45]
      - [C,   "> 0.5",  0.40, 0.40, 0.45, 0.50]
  wall_type_ds:
    title: {ja: 壁式構造の Ds, en: Ds for wall-type RC}
    clauses: [notice-1792-other-ds]
    inputs: {walls: text}
    gives: number
    rows:
      - [A,      0.45]
      - [B,      0.50]
      - ["C, D", 0.55]
  ds_by_structure:
    title: {ja: 構造種別による Ds の表, en: The Ds table of each structure}
    clauses: [notice-1792-rc, notice-1792-steel]
    inputs: {structure: text, frame: text, walls: text, beta_u: number}
    gives: number
    rows:
      - [RC,  any, any, any, "rc_ds(walls, beta_u, frame)"]
      - [S,   any, any, any, "steel_ds(walls, beta_u, frame)"]
      - [SRC, any, any, any, "rc_ds(walls, beta_u, frame) - 0.05"]
      - [WRC, any, any, any, "wall_type_ds(walls)"]
