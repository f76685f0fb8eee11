format: 2
words:
  frame: {ja: 柱・梁群, en: frame group}
  walls: {ja: 壁・筋かい群, en: wall or brace group}
  braces: {ja: 筋かい群, en: brace group}
  beta_u: βu
