format: 2
words:
  watanabe_a: {ja: A法, en: method A}
  watanabe_b: {ja: B法, en: method B}
  member_length: {ja: 部材長さ a, en: member length a}
  jt: jt
  truss_arch: {ja: トラス・アーチ式の Qu, en: truss and arch Qu}
  by_arakawa: {ja: 荒川式の Qsu, en: Arakawa's Qsu}
  acting_shear: {ja: 設計用せん断力, en: design shear}
  length: {ja: 内法長さ, en: clear length}
phrases:
  under_arakawa:
    ja: "参考として、{e.direction} 加力時の{e.position:word}のせん断強度をトラス・アーチ式 ({_method:word}) で求めると {truss_arch} となり、荒川式の {by_arakawa} より {1 - truss_arch / by_arakawa:%} 小さく、設計用せん断力 {acting_shear} を下回ります。"
    en: "As a second opinion, truss and arch ({_method:word}) gives {truss_arch} at the {e.position:word} under {e.direction} loading: {1 - truss_arch / by_arakawa:%} under Arakawa's {by_arakawa}, and under the design shear, {acting_shear}."
  no_length: {ja: 内法長さがわかりません。, en: The clear length is not known.}
rules:
  watanabe.shear:
    title: {ja: トラス・アーチ式によるせん断強度 (参考), en: Shear strength by truss and arch (advisory)}
    about:
      ja: 荒川式の値を設定の割合より大きく下回り、かつ設計用せん断力に届かない梁・柱だけを報告します。
      en: Reports only a beam or column whose strength is under Arakawa's by more than the setting, and under its design shear.
    not_applicable:
      ja: せん断保証設計を行った RC の梁・柱がありません。
      en: No RC beam or column has a shear guarantee.
    parts:
      members:
        advice:
          ja: 法令上の不適合ではありません。せん断の余裕が十分か確かめ、必要ならせん断補強筋を増してください。
          en: No provision is violated. Consider whether the margin in shear is enough, and add hoops if not.
        passed:
          ja: トラス・アーチ式で見ても、報告するほどの不足はありません。
          en: Truss and arch shows no shortfall worth reporting.
