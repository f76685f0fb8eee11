# RC members at the mechanism: their ranks and the guarantee design (保証設計). They go to the layouts of SS7's CSV.
format: 1
passages:
  - section: 部材種別パラメータ
    part: (RC)?梁
    printed_as: {title: 部材種別パラメータ(梁), level: 層}
    grids:
      table:
        columns: [フレーム, {軸-軸 軸-軸/#2: 軸-軸}, 符号, 種別, 塑性ヒンジ 左端, 塑性ヒンジ 右端, {破壊モード: 破壊 モード},
                  τu/Fc 左端, τu/Fc 右端, 保証設計 せん断, 保証設計 付着]
        holds:
          name: [フレーム, 軸-軸, 軸-軸/#2, 符号]
          rank: 種別
          '[-0@]{3}': [塑性ヒンジ/左端, 塑性ヒンジ/右端]
          'M|S\*?|-+': 破壊モード
          ranked: [τu/Fc/左端, τu/Fc/右端]
          'OK|NG|-+': [保証設計/せん断, 保証設計/付着]
        needs: [フレーム, 軸-軸, 軸-軸/#2, 種別, τu/Fc/左端]
        ditto: [フレーム, 軸-軸, 軸-軸/#2]

  - section: 部材種別パラメータ
    part: (RC)?柱
    printed_as: {title: 部材種別パラメータ(柱), level: 階, units: {pt/柱頭: '%', pt/柱脚: '%'}}
    grids:
      table:
        columns: [X軸, Y軸, 符号, 種別, {方向: 方 向}, 塑性ヒンジ 柱頭, 塑性ヒンジ 柱脚, {破壊モード: 破壊 モード},
                  ho/D, σo/Fc, τu/Fc 柱頭, τu/Fc 柱脚, pt 柱頭, pt 柱脚,
                  保証設計 柱 せん断, 保証設計 柱 付着, 保証設計 接合部 柱頭, 保証設計 接合部 柱脚]
        holds:
          name: [X軸, Y軸, 符号]
          rank: 種別
          '[xy]': 方向
          '[-0@]{3}': [塑性ヒンジ/柱頭, 塑性ヒンジ/柱脚]
          'M|S\*?|-+': 破壊モード
          ranked: [ho/D, σo/Fc, τu/Fc/柱頭, τu/Fc/柱脚, pt/柱頭, pt/柱脚]
          'OK|NG|-+': [保証設計/柱/せん断, 保証設計/柱/付着, 保証設計/接合部/柱頭, 保証設計/接合部/柱脚]
        needs: [X軸, Y軸, 種別, ho/D, 方向]
        ditto: [X軸, Y軸]

  - section: せん断保証設計
    part: (RC)?梁
    printed_as: {title: せん断保証設計(梁), level: 層}
    grids:
      table:
        columns: [フレーム, {軸-軸 軸-軸/#2: 軸-軸}, 符号, 位置, b, D, Qo, QM, αM, QD, pt, M/Qd, Pw, Qu,
                  {(Qu-Qo)/αQM: (Qu-Qo) /αQM}, n, 判定, {雑壁: 雑 壁}]
        holds:
          name: [フレーム, 軸-軸, 軸-軸/#2, 符号]
          左端|右端: 位置
          positive: [b, D, αM]
          signed: [Qo, QM, QD, (Qu-Qo)/αQM]
          amount: [pt, M/Qd, Pw, Qu, n]
          verdict: 判定
          W: 雑壁
        needs: [フレーム, 軸-軸, 軸-軸/#2, 位置, Qo, Qu, pt, M/Qd, Pw]
        ditto: [フレーム, 軸-軸, 軸-軸/#2]

  - section: せん断保証設計
    part: (RC)?柱
    printed_as: {title: せん断保証設計(柱), level: 階}
    grids:
      table:
        columns: [X軸, Y軸, 符号, {方向: 方 向}, 位置, Dx, Dy, N, QM, αM, QD, pt, M/Qd, Pw, Qu, {Qu/αQM: Qu /αQM}, n, 判定,
                  {雑壁: 雑 壁}]
        holds:
          name: [X軸, Y軸, 符号]
          '[xy]': 方向
          柱頭|柱脚: 位置
          positive: [Dx, Dy, αM]
          signed: [N, QM, QD, Qu/αQM]
          amount: [pt, M/Qd, Pw, Qu, n]
          verdict: 判定
          W: 雑壁
        needs: [X軸, Y軸, 位置, 方向, Qu, pt, M/Qd, Pw]
        ditto: [X軸, Y軸]

  - section: 柱はり接合部の検定
    printed_as: {title: 柱はり接合部の検定, level: 層}
    grids:
      table:
        columns: [X軸, Y軸, 符号, {方向: 方 向}, κ, φ, 崩壊形, hc, hc', Tu, Tu', Mb1, Mb1', Qcu, QDu, Vju, Vju/QDu, α, 判定]
        holds:
          name: [X軸, Y軸, 符号]
          '[xy]': 方向
          positive: [κ, φ, α]
          梁|柱|耐震壁|-+: 崩壊形
          signed: [hc, hc', Tu, Tu', Mb1, Mb1', Qcu, QDu, Vju/QDu]
          amount: Vju
          verdict: 判定
        needs: [X軸, Y軸, Vju, QDu, 方向]
        ditto: [X軸, Y軸]
