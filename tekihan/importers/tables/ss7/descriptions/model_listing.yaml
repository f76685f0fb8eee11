# What the input listing says about the model, for the casebook's findings on modelling.
format: 1
passages:
  - section: 梁のレベル調整
    volume: listing
    part: 大梁.*
    grids:
      table:
        columns: {storey: 層, place: フレーム-軸-軸, code face: 押さえ, level: レベル}
        holds: {name: [storey, place, face], signed: level}
        ditto: storey
        folds: true
    facts:
      - {kind: beam_level, from: table}

  # A row covers a range of floors, frames and grid lines, and is named by where the range starts.
  - section: 剛度増減率
    volume: listing
    part: 梁
    partly: true
    grids:
      table:
        columns:
          storey last_storey: 層
          frame last_frame: フレーム
          start end: 軸
          case: ケース
          plane: 断面方向
          bars: φI 鉄筋鉄骨
          walls: φI 腰壁垂壁
          phi: φI 床スラブ
          shear_bars: φA 鉄筋鉄骨
          shear_walls: φA 腰壁垂壁
          shear_slab: φA 床スラブ
        holds: {name: [storey, last_storey, frame, last_frame, start, end, case, plane]}
        unlabelled: {row: '\d+'}
    facts:
      - kind: typed_slab_factor
        from: table
        when: {plane: 鉛直面内}
        fields: {place: '{frame}-{start}-{end}'}
