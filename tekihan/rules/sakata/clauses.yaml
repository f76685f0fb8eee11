format: 2
clauses:
  sakata-a2:
    document: &sakata
      ja: 坂田弘安「曲げ降伏するはりの軸方向伸びを考慮した鉄筋コンクリート平面骨組の弾塑性性状に関する研究」
      en: Sakata, thesis on RC plane frames whose yielding beams elongate
    edition: "1990"
    article: {ja: Appendix 2 (略算), en: appendix 2 (the quick estimate)}
    verified: primary
    note: &advisory {ja: 学位論文であり、法令上の規定ではありません。, en: "A doctoral thesis, not a legal provision."}
  sakata-2:
    document: *sakata
    edition: "1990"
    article: {ja: 第2章 (梁の実験), en: chapter 2 (beam tests)}
    verified: primary
    note: *advisory
  sakata-4:
    document: *sakata
    edition: "1990"
    article: {ja: 第4章 2.5 (3つの略算), en: "chapter 4, 2.5 (three estimates)"}
    verified: primary
    note: *advisory
  sakata-a1:
    document: *sakata
    edition: "1990"
    article: {ja: Appendix 1・第5章 (骨組解析), en: appendix 1 and chapter 5 (frame analysis)}
    verified: primary
    note: *advisory
  elongation-reading:
    document: tekihan
    article: {ja: 梁の伸びの検討の解釈, en: reading of the elongation screen}
    verified: derived
    note:
      ja: 軸力を柱の余力で頭打ちにすること、柱と架構をせん断耐力と比べることは本ツールの解釈です。
      en: Bounding the force by the columns' spare strength, and comparing shears with Arakawa mean, is our reading.
