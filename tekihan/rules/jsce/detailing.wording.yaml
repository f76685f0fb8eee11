format: 2
words:
  l_d: l/d
  eta: {ja: 軸方向圧縮応力度比 η, en: axial stress ratio η}
  pw: {ja: せん断補強鉄筋比, en: shear reinforcement ratio}
  pitch: {ja: 接合部付近の間隔, en: pitch near the joint}
  most_pitch: {ja: 最大間隔, en: greatest pitch}
  share: {ja: 定着する鉄筋の割合, en: share cut off}
  least_extension: {ja: 必要な延長, en: extension needed}
  _anchored: {ja: 端部の形状が規定どおり, en: the ends are as required}
phrases:
  too_squat:
    ja: "l/d = {l_d} は 2.0 以下で、せん断破壊しやすく、じん性が低い形状です (1.0 以下では補強による改善も困難です)。"
    en: "l/d = {l_d} is 2.0 or less, a shape prone to shear failure with little ductility (at 1.0 or less, reinforcement hardly helps)."
  too_much_axial_force:
    ja: "軸方向圧縮応力度比 η = {eta} が、じん性が良好な範囲 (0.25 以下) を超えています。"
    en: "The axial stress ratio, η = {eta}, is over the 0.25 up to which ductility is good."
  too_much_steel:
    ja: "l/d = {l_d} (3.0 以下) の部材で、引張鉄筋比 {m.pt} が 1.0 % を超えています。"
    en: "With l/d = {l_d} (3.0 or less), the tension bar ratio, {m.pt}, is over 1.0 %."
  too_few_hoops:
    ja: "せん断補強鉄筋比 {pw} が、4δy の変形性能の目安 0.2 % を下回っています。"
    en: "The shear reinforcement ratio, {pw}, is under the 0.2 % that gave 4δy in tests."
  hoops_not_anchored:
    ja: "帯鉄筋の端部が「{m.hoop_end}」ですが、135° 以上の折曲げか、らせん鉄筋とする必要があります。"
    en: "The hoops neither end in a bend of 135° or more nor form a spiral."
  hoops_too_far_apart:
    ja: "接合部付近の帯鉄筋の間隔 {pitch} が、部材最小寸法の 1/4 ({most_pitch}) を超えています。"
    en: "The pitch near the joint, {pitch}, is over a quarter of the least dimension, {most_pitch}."
  too_few_in_a_vital_column:
    ja: "耐震上重要な柱の帯鉄筋比 {pw} が 0.2 % を下回っています。"
    en: "The hoop ratio of this important column, {pw}, is under 0.2 %."
  stirrups_not_anchored:
    ja: "スターラップの端部が「{m.hoop_end}」ですが、135° 以上折り曲げるか、閉合形とする必要があります。"
    en: "The stirrups neither end in a bend of 135° or more nor form a closed shape."
  stirrups_too_far_apart:
    ja: "接合部付近のスターラップの間隔 {pitch} が、有効高さの 1/4 ({most_pitch}) を超えています。"
    en: "The pitch near the joint, {pitch}, is over a quarter of the effective depth, {most_pitch}."
  too_many_cut_off:
    ja: "同一断面で全引張鉄筋の {share:%} を定着しており、1/2 を超えています。"
    en: "{share:%} of the tension bars end at one section, over a half."
  extension_too_short:
    ja: "計算上不要となる点からの延長 {c.extension} が、有効高さ {m.d} と定着長 {c.development} の和 {least_extension} を下回っています。"
    en: "The extension, {c.extension}, is under the effective depth, {m.d}, plus the development length, {c.development}."
  too_weak_in_shear:
    ja: "定着区間の設計せん断耐力 {c.vyd} が、設計せん断力の 1.5 倍 ({1.5 * c.vd}) を下回っています。"
    en: "The shear capacity over the extension, {c.vyd}, is under 1.5 times the design shear, {1.5 * c.vd}."
rules:
  jsce.ductility:
    title: {ja: 部材のじん性 (示方書の旧版), en: Ductility of a member (old JSCE edition)}
    about:
      ja: 解説が実験から示す目安のため、外れても要説明です。
      en: The commentary gives these as guidance from tests, so each is only queried.
    advice:
      ja: 4δy 程度の繰返し変位に耐えられることを示してください。この指摘は示方書の旧版によるものです。
      en: "Show that the member survives cycles of about 4δy. This finding rests on an old edition."
    passed:
      ja: "l/d = {l_d}、η = {eta}、せん断補強鉄筋比 {pw} は旧版の目安の範囲内です。"
      en: "l/d = {l_d}, η = {eta} and the ratio {pw} are within the old edition's guidance."
    not_applicable: {ja: 土木学会示方書の適用が申告されていません。, en: The JSCE specification is not selected.}
  jsce.hoops:
    title: {ja: 帯鉄筋 (示方書の旧版), en: Hoops (old JSCE edition)}
    advice:
      ja: 配筋を見直してください。訂正後の計算書と図面を提出してください。この指摘は示方書の旧版によるものです。
      en: Revise the reinforcement. Send the revised calculation and drawings. This finding rests on an old edition.
    passed:
      ja: "帯鉄筋 {m.hoops} (端部 {m.hoop_end}) は旧版の構造細目を満足します。"
      en: "The hoops, {m.hoops}, and their ends meet the old edition's detailing."
    not_applicable:
      ja: 土木学会示方書を適用する柱がありません。
      en: No column is designed to the JSCE specification.
  jsce.stirrups:
    title: {ja: スターラップ (示方書の旧版), en: Stirrups (old JSCE edition)}
    advice:
      ja: 配筋を見直してください。訂正後の計算書と図面を提出してください。この指摘は示方書の旧版によるものです。
      en: Revise the reinforcement. Send the revised calculation and drawings. This finding rests on an old edition.
    passed:
      ja: "スターラップ {m.hoops} (端部 {m.hoop_end}) は旧版の構造細目を満足します。"
      en: "The stirrups, {m.hoops}, and their ends meet the old edition's detailing."
    not_applicable:
      ja: 土木学会示方書を適用するはりがありません。
      en: No beam is designed to the JSCE specification.
  jsce.cutoff:
    title: {ja: 引張主鉄筋の途中定着 (示方書の旧版), en: Bars cut off in tension (old JSCE edition)}
    advice:
      ja: 配筋を見直してください。訂正後の計算書と図面を提出してください。この指摘は示方書の旧版によるものです。
      en: Revise the reinforcement. Send the revised calculation and drawings. This finding rests on an old edition.
    passed:
      ja: "途中定着の割合 {share:%}、延長 {c.extension}、せん断耐力は旧版の条件を満足します。"
      en: "The share, {share:%}, the extension, {c.extension}, and the shear capacity meet the old edition."
    not_applicable:
      ja: 土木学会示方書を適用し、主鉄筋を途中定着する部材がありません。
      en: No member under the JSCE specification has bars cut off.
