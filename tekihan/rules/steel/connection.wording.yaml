format: 2
words:
  brace_ends: {ja: 筋かいの端部, en: brace ends}
  alpha: "α"
  needed_moment: "αMp"
  needed_shear: {ja: "必要なせん断耐力", en: "shear needed"}
  share: "m"
  mu: "Mu"
  qu: "Qu"
  yield_force: {ja: "軸部の降伏耐力", en: "yield force of the brace"}
phrases:
  brace_ends_declared:
    ja: 筋かいが降伏する前に端部・接合部が破断すると申告されています。
    en: The ends of the braces are declared to break before they yield.
  usual_scallops: {ja: "通常のスカラップの範囲", en: "the usual range of scallops"}
  no_gravity_shear: {ja: "記載がなく、長期のせん断力を加えていないため", en: "none is given, so no long-term shear is added"}
  if_fillet_welded:
    ja: "この耐力は、ウェブをすみ肉溶接とした値です。完全溶込み溶接であれば足りることがあります。"
    en: "This strength is for a fillet-welded web. A fully penetrated one may be enough."
  moment_short:
    ja: "{c.end}の{c.part}の最大曲げ耐力 {_mu} が αMp = {needed_moment} ({section}、α = {alpha}) を下回り、保有耐力接合になっていません。"
    en: >-
      The {c.end} {c.part} is not full-strength: Mu = {_mu} is under αMp = {needed_moment} ({section}, α =
      {alpha}).
  shear_short:
    ja: "{c.end}の{c.part}の最大せん断耐力 {_qu} が必要な {needed_shear} ({section}) を下回り、保有耐力接合になっていません。"
    en: >-
      The {c.end} {c.part} is not full-strength: Qu = {_qu} is under the {needed_shear} that {section}
      needs.
  strength_overstated:
    ja: "{c.end}の{c.part}の耐力は Mu = {c.mu}、Qu = {c.qu} とされていますが、再計算では {mu}、{qu} です。"
    en: "The {c.end} {c.part} is given Mu = {c.mu} and Qu = {c.qu}, but they work out at {mu} and {qu}."
  demand_understated:
    ja: "{c.end}の{c.part}の必要耐力は曲げ {c.needed_moment}、せん断 {c.needed_shear} とされていますが、再計算では {needed_moment}、{needed_shear} です。"
    en: >-
      The {c.end} {c.part} is said to need {c.needed_moment} and {c.needed_shear}, but needs
      {needed_moment} and {needed_shear}.
  explain_connection:
    ja: "接合部の詳細と算定式を示してください。"
    en: "Send the connection's details and the formulas used."
  brace_end_breaks:
    ja: "筋かい {m.section} の端部の破断耐力 {c.end_strength} が、軸部の降伏耐力 {yield_force} を下回っています。"
    en: "The end of the brace {m.section} breaks at {c.end_strength}, before it yields at {yield_force}."
  brace_end_margin:
    ja: "筋かい {m.section} の端部の破断耐力 {c.end_strength} が、軸部の降伏耐力 {yield_force} の 1.2 倍に達していません。"
    en: >-
      The end of the brace {m.section} breaks at {c.end_strength}, under 1.2 times its yield force of {yield_force}.
rules:
  steel.connection:
    title: {ja: "仕口・継手・筋かい端部の保有耐力接合", en: "Full-strength connections"}
    about:
      ja: "仕口はウェブをすみ肉溶接とした式、継手は母材と添板の破断で計算します。ボルトのせん断と筋かい端部の破断耐力は計算書の値を使います。ルート1-2、2 では不適合、ルート3 では部材群の種別に引き継ぎます。"
      en: >-
        A welded end is worked out with a fillet-welded web, and a splice by its beam and plates. Bolt shear and the
        strength of brace ends are taken as reported. A shortfall fails routes 1-2 and 2, and on route 3 travels to
        the group rank.
    advice:
      ja: "接合部を補強してください。ルート3 では、部材群の種別と Ds での扱いを示すことでも構いません。"
      en: "Strengthen the connection. On route 3 you may instead show how the group rank and Ds allow for it."
    not_applicable:
      ja: "仕口・継手・筋かいの表がないか、ルート1-1 です。"
      en: "There is no table of connections or braces, or the route is 1-1."
    parts:
      weld:
        passed:
          ja: "仕口の Mu = {_mu}、Qu = {_qu} は必要な {needed_moment}、{needed_shear} 以上です。"
          en: "The welded end has Mu = {_mu} and Qu = {_qu}, for the {needed_moment} and {needed_shear} needed."
      splice:
        passed:
          ja: "継手の Mu = {_mu}、Qu = {_qu} は必要な {needed_moment}、{needed_shear} 以上です。ボルトのせん断は再計算していません。"
          en: >-
            The splice has Mu = {_mu} and Qu = {_qu}, for the {needed_moment} and {needed_shear} needed. Bolt shear is
            not worked out.
