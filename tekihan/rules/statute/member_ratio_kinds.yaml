format: 1
kinds:
  recomputed_ratio:
    title: {ja: 再計算した検定比, en: Recomputed ratio}
    fields: {role: text, storey: text, place: text, mark: text, check: text, ratio: number}
  printed_ratio:
    title: {ja: 検定表に出力された検定比, en: Ratio printed in a check table}
    fields: {role: text, storey: text, place: text, mark: text, check: text, ratio: number}
