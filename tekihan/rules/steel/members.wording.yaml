format: 2
words:
  subject.base: {ja: "柱脚", en: "column base"}
  field.role: {ja: "部材", en: "member"}
  field.section: {ja: "断面", en: "section"}
  field.f: "F"
  field.route: {ja: "計算ルート", en: "route"}
  grade: {ja: "鋼材種別", en: "grade"}
  reported: {ja: "計算書の種別", en: "reported rank"}
  stated_f: {ja: "計算書の F", en: "stated F"}
  by_grade: {ja: "材質と板厚による F", en: "F by grade and thickness"}
  in_list: {ja: "部材リストの断面", en: "section in the list"}
  start_section: {ja: "左端・柱脚の断面", en: "section at the left or foot"}
  end_section: {ja: "右端・柱頭の断面", en: "section at the right or head"}
  start_f: {ja: "左端・柱脚の F", en: "F at the left or foot"}
  end_f: {ja: "右端・柱頭の F", en: "F at the right or head"}
phrases:
  f_overstated:
    ja: "{section} ({grade}) の F 値を {stated_f} としていますが、この板厚では {by_grade} です。"
    en: "F of {section} ({grade}) is given as {stated_f}, but is {by_grade} at this thickness."
  sections_differ:
    ja: "検定表の断面は {section} ですが、部材リストやモデルでは {in_list} です。"
    en: "The check uses {section}, but the list or model has {in_list}."
  say_which_section:
    ja: "どちらが設計断面かを示し、計算書と図面を整合させてください。"
    en: "Say which section is meant, and make the calculation and drawings agree."
rules:
  steel.section:
    title: {ja: "鉄骨部材の断面と基準強度", en: "Sections and strengths of steel members"}
    about:
      ja: "断面は部材ごとの表、なければ部材リストからとります。断面名に半径がないとき、H形鋼は JIS の値、角形鋼管は材質に応じて 2t (STKR)、2.5t (BCR)、3.5t (BCP) とします。"
      en: >-
        A section is taken from the member's own row, or else from the list. Where its name has no radius, an H takes
        that of JIS, and a box 2t (STKR), 2.5t (BCR) or 3.5t (BCP).
    passed:
      ja: "{section} の断面と F = {f} に食い違いはありません。"
      en: "The tables agree on {section} and F = {f}."
    advice: {ja: "基準強度を訂正して再計算してください。", en: "Correct F and recalculate."}
    not_applicable:
      ja: "F 値や断面を突き合わせられる鉄骨部材がありません。"
      en: "No steel member has an F or a section to compare."
