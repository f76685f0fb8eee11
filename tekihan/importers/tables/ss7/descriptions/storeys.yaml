# Tables by storey. SS7 also exports them as CSV, so they go to the same layouts.
format: 1
passages:
  - section: 地震力
    part: &seismic '(?!.*(風|積雪)).*'
    printed_as: {title: 地震力}
    grids:
      table:
        columns: [{層(階) 層(階)/#2: 層(階)}, 階高, wi, Σwi, αi, Ai, 一次設計用 Ci1, 一次設計用 Qi1, 一次設計用 Pi1,
                  二次設計用 Ci2, 二次設計用 Qi2, 二次設計用 Pi2]
        holds:
          '\S+\(\S+\)': 層(階)
          '\D\S*': 層(階)/#2
          positive: [階高, Σwi]
          amount: [wi, αi, Ai, 一次設計用/Ci1, 一次設計用/Qi1, 二次設計用/Ci2, 二次設計用/Qi2]
          signed: [一次設計用/Pi1, 二次設計用/Pi2]
        needs: [層(階), Σwi, Ai]
        ditto: 層(階)

  - section: 壁量・柱量
    part: *seismic
    printed_as: {title: 壁量・柱量}
    grids:
      table:
        columns: [階, 主体構造, ΣAw, ΣAc, ΣAw', ΣαAw, ΣαAc, ΣαAw', (1)式, (2)式, ZIWAi, 0.75ZIWAi]
        holds:
          name: 階
          structure: 主体構造
          amount: [ΣAw, ΣAc, ΣAw', ΣαAw, ΣαAc, ΣαAw', (1)式, (2)式]
          positive: [ZIWAi, 0.75ZIWAi]
        needs: [階, ΣAw]
        ditto: 階

  - section: 層間変形角
    part: *seismic
    printed_as: {title: 層間変形角}
    grids:
      table:
        columns: [階, X軸, Y軸, 柱構造, 階高, δx, δy, δ, 最大層間変形角]
        holds: {name: 階, any: [X軸, Y軸, 柱構造], positive: 階高, signed: [δx, δy, δ], fraction: 最大層間変形角}
        needs: [階, 最大層間変形角]
        ditto: 階

  - section: 剛性率
    part: *seismic
    printed_as: {title: 剛性率, by_axis: true}
    grids:
      table:
        columns: [階, 主体構造, Q, K, δ, h, rs, rs平均, Rs, Fs]
        holds: {name: 階, structure: 主体構造, signed: [Q, K, δ], positive: [h, rs, rs平均, Rs, Fs]}
        needs: [階, Rs]
        ditto: 階

  - section: 偏心率
    part: *seismic
    printed_as: {title: 偏心率, by_axis: true}
    grids:
      table:
        columns: [階, 主体構造, 重心 gx, 重心 gy, 剛心 px, 剛心 py, 偏心距離 ex, 偏心距離 ey, {主軸方向: 主軸 方向},
                  水平剛性 K, ねじり剛性 KR, 弾力半径 re, 偏心率 Re, {形状特性係数/Fe: 形状特性 係数 Fe}]
        holds:
          name: 階
          structure: 主体構造
          signed: [重心/gx, 重心/gy, 剛心/px, 剛心/py, 偏心距離/ex, 偏心距離/ey, 主軸方向, 水平剛性/K, ねじり剛性/KR]
          amount: 偏心率/Re
          positive: [弾力半径/re, 形状特性係数/Fe]
        needs: [階, 偏心率/Re]
        ditto: 階

  - section: 部材群の種別
    part: (RC)?柱・梁群としての種別
    printed_as: {title: 柱・梁群の種別}
    grids:
      table:
        columns: [階, 主体構造, FA Q, FA 割合, FB Q, FB 割合, FC Q, FC 割合, FA+FB+FC, FD, Q(合計), 種別, 備考]
        holds:
          name: 階
          structure: 主体構造
          signed: [FA/Q, FA/割合, FB/Q, FB/割合, FC/Q, FC/割合, FA+FB+FC, FD, Q(合計)]
          group_rank: 種別
          footnotes: 備考
        needs: [階, FA/Q, 種別]
        ditto: 階

  - section: Ds値算定表
    part: *seismic
    printed_as: {title: Ds値算定表}
    grids:
      table:
        columns: [階, 主体構造, 柱・梁群 Q, 柱・梁群 種別, 耐震壁群 Q, 耐震壁群 種別, ブレース群 Q, ブレース群 種別,
                  Q(合計), βu, Ds, 備考]
        holds:
          name: 階
          structure: 主体構造
          group_rank: [柱・梁群/種別, 耐震壁群/種別, ブレース群/種別]
          signed: [柱・梁群/Q, 耐震壁群/Q, ブレース群/Q, Q(合計), βu]
          positive: Ds
          footnotes: 備考
        needs: [階, Ds]
        ditto: 階

  - section: 必要保有水平耐力と保有水平耐力比較表
    part: *seismic
    printed_as: {title: 必要保有水平耐力と保有水平耐力比較表}
    grids:
      table:
        columns: [階, 主体構造, Ds, Fe, Fs, Fes, Qud, Qun, Qu, Qu/Qun, 判定, 層間変形角, 備考]
        holds:
          name: 階
          structure: 主体構造
          positive: [Ds, Fe, Fs, Fes, Qud, Qun]
          amount: [Qu, Qu/Qun]
          verdict: 判定
          fraction: 層間変形角
          footnotes: 備考
        needs: [階, Qun, Qu]
        ditto: 階
