# The SABTEC guideline switches itself on from the grade of a section's hoops. Ordinary hoops give nothing here.
format: 2
clauses:
  sabtec-2:
    document: &sabtec {ja: SABTEC高強度せん断補強筋設計施工指針, en: SABTEC guideline for high-strength hoops}
    edition: "2016"
    article: {ja: 1章・2章 (適用範囲と材料), en: chapters 1 and 2 (scope and materials)}
    verified: secondary
    note: &slides {ja: 発行元の講習会資料で確認。指針本文は未確認。, en: "Read in the publisher's lecture slides, not in the guideline itself."}
  sabtec-3: {document: *sabtec, edition: "2016", article: {ja: 3章 式(3.1), en: "chapter 3, eq. 3.1"}, verified: secondary, note: *slides}
  sabtec-4: {document: *sabtec, edition: "2016", article: {ja: 4章 (許容応力度設計), en: chapter 4 (allowable stress)}, verified: secondary, note: *slides}
  sabtec-5: {document: *sabtec, edition: "2016", article: {ja: 5.1・5.2 (荒川mean式), en: 5.1 and 5.2 (Arakawa mean)}, verified: secondary, note: *slides}
  sabtec-5.3:
    document: *sabtec
    edition: "2016"
    article: {ja: 5.3・6.3 (両端ヒンジ部材とみなせる柱の特別条件), en: 5.3 and 6.3 (columns that count as hinged at both ends)}
    verified: secondary
    note: *slides
  sabtec-index:
    document: *sabtec
    edition: "2016"
    article: {ja: 5章解説(6) 解表5.2, en: "chapter 5, commentary 6, table 5.2"}
    verified: secondary
    note: {ja: 保有水平耐力計算規準案19条の引用。, en: It quotes art. 19 of a draft AIJ standard.}
  sabtec-6:
    document: *sabtec
    edition: "2016"
    article: {ja: 6.1・6.2 (修正塑性式), en: 6.1 and 6.2 (modified plastic formula)}
    verified: secondary
    note: {ja: ν、k1～k3 は講習会資料になく、同じ式の他の資料によります。, en: "The slides omit ν and k1 to k3, which come from other accounts of the formula."}
  sabtec-6-bond:
    document: *sabtec
    edition: "2016"
    article: {ja: 式(6.5) の付着割裂強度 τb, en: the bond strength τb in eq. 6.5}
    verified: unverified
  sabtec-6-tension:
    document: tekihan
    article: {ja: 引張軸力を受ける柱への修正塑性式の適用, en: the modified plastic formula for a column in tension}
    verified: derived
    note: {ja: 6章の資料に記載がないため、式(5.5)にならいアーチ機構を見込まずに確かめます。, en: "Chapter 6 of the slides is silent, so the arch is left out, as in eq. 5.5."}
  sabtec-7: {document: *sabtec, edition: "2016", article: {ja: 7章 (構造規定), en: chapter 7 (detailing)}, verified: secondary, note: *slides}
kinds:
  # One for each end and, in a column, each plane. A beam's `plane` is `any`.
  sabtec_section:
    title: {ja: 高強度せん断補強筋を用いた断面, en: A section with high-strength hoops}
    fields: {member: text, storey: text, mark: text, position: text, plane: text, product: text, listed: flag, strength_class: text, fwy: N/mm2, hoops: text, pw: "%", fc: N/mm2, lightweight: flag, shape: text, b: mm, depth: mm, d_top: mm, d_bottom: mm, top_bars: text, bottom_bars: text, grade: text, cover: mm}
  sabtec_excluded:
    title: {ja: SABTEC指針の適用範囲外の断面, en: A section outside the SABTEC guideline's scope}
    fields: {member: text, storey: text, mark: text}
  sabtec_hoop_ratio:
    title: {ja: 終局耐力に算入できる横補強筋比, en: Hoop ratio that may count toward strength}
    fields: {member: text, storey: text, mark: text, position: text, plane: text, pw: "%"}
rules:
  - id: sabtec.sections
    clauses: [sabtec-2]
    optional: true
    parts:
      beam:
        for: {s: beam_section}
        let:
          _grade: s.stirrup_grade
          _hoops: s.stirrups
          product: &product sabtec_symbol(_grade)
          listed: &listed first_known(product in ['SD490', 'OT685', 'KH685', 'SPR685', 'KH785', 'JH785', 'USD785'], false)
          fwy: yield_strength(product)
          strength_class: &class cases(fwy == 490 N/mm2, '490', fwy == 685 N/mm2, '685', '785')
        when: &high >-
          listed or first_known(fwy > 490 N/mm2, not (starts_with(_grade, 'SD') or starts_with(_grade, 'SR')),
          not (contains(_hoops, '-D') or contains(_hoops, '-R')), false)
        derive:
          - kind: sabtec_section
            fields:
              <<: &common {storey: s.storey, mark: s.mark, position: s.position, product: product, listed: listed, fwy: fwy, hoops: _hoops, strength_class: strength_class, fc: s.fc, lightweight: "first_known(s.lightweight, false)", grade: s.grade, cover: s.cover}
              member: "'beam'"
              plane: "'any'"
              shape: "'rectangle'"
              b: s.b
              depth: s.depth
              d_top: s.depth - s.top_dt
              d_bottom: s.depth - s.bottom_dt
              pw: hoop_ratio(_hoops, s.b)
              top_bars: s.top_bars
              bottom_bars: s.bottom_bars
      column:
        for: {s: column_section}
        let:
          _grade: s.hoop_grade
          _hoops: s.hoops_x
          product: *product
          listed: *listed
          fwy: yield_strength(product)
          strength_class: *class
        when: *high
        derive:
          - kind: sabtec_section
            fields:
              <<: *common
              member: "'column'"
              shape: first_known(s.shape, 'rectangle')
              plane: "'X'"
              b: s.dy
              depth: s.dx
              d_top: s.dx - s.dt_x
              d_bottom: s.dx - s.dt_x
              pw: hoop_ratio(s.hoops_x, s.dy)
              top_bars: s.bars_x
              bottom_bars: s.bars_x
          - kind: sabtec_section
            fields:
              <<: *common
              member: "'column'"
              shape: first_known(s.shape, 'rectangle')
              plane: "'Y'"
              hoops: s.hoops_y
              b: s.dx
              depth: s.dy
              d_top: s.dy - s.dt_y
              d_bottom: s.dy - s.dt_y
              pw: hoop_ratio(s.hoops_y, s.dx)
              top_bars: s.bars_y
              bottom_bars: s.bars_y

  - id: sabtec.scope
    clauses: [sabtec-2]
    optional: true
    parts:
      section:
        for: {s: sabtec_section}
        with: {declared: declaration}
        all: {routes: route}
        let:
          product: s.product
          size: hoop_diameter(s.hoops)
          _method: first_known(declared.shear_formula, 'undeclared')
          _ultimate: s.listed and first_known(any(routes.route == '3'), true)
          _allowable_only: s.listed and first_known(any(routes.route != '3'), false)
        subject: &section {kind: s.member, storey: s.storey, mark: s.mark}
        checks:
          - when: product != ''
            require: s.listed
            else: query
            say: sabtec_guideline_does
            advice: send_approval_design
          - when: s.listed
            require: size in [10 mm, 13 mm, 16 mm]
            say: guideline_covers_sizes
          - when: s.listed
            require: not s.lightweight
            say: lightweight_concrete_guideline
          - when: s.listed
            require: s.fc >= 21 N/mm2
            say: used_fc_guideline
          - when: s.listed
            require: s.fc <= 60 N/mm2
            say: used_fc_guideline
        derive:
          - kind: sabtec_excluded
            when: status == 'fail'
            fields: {member: s.member, storey: s.storey, mark: s.mark}
        raise:
          - {check: sabtec.long-term, part: beam, when: s.listed and s.member == 'beam' and status != 'fail', subject: &storey {kind: s.member, storey: s.storey}}
          - {check: sabtec.long-term, part: column, when: s.listed and s.member == 'column' and status != 'fail', subject: *storey}
          - {check: sabtec.damage, part: beam, when: s.listed and s.member == 'beam' and status != 'fail', subject: *storey}
          - {check: sabtec.damage, part: column, when: s.listed and s.member == 'column' and status != 'fail', subject: *storey}
          - {check: sabtec.safety, part: beam, when: _allowable_only and s.member == 'beam' and status != 'fail', subject: *storey}
          - {check: sabtec.safety, part: column, when: _allowable_only and s.member == 'column' and status != 'fail', subject: *storey}
          - {check: sabtec.arakawa, when: "_ultimate and _method not in ['sabtec_plastic', 'ductility'] and status != 'fail'", subject: *storey}
          - {check: sabtec.plastic, when: _ultimate and _method == 'sabtec_plastic' and status != 'fail', subject: *storey}
          - {check: sabtec.hook, when: s.listed, subject: {kind: building, product: s.product}}
      method:
        for: {declared: declaration}
        all: {sections: {kind: sabtec_section, where: [sections.listed, sections.strength_class != '490']}}
        when: first_known(declared.shear_formula == 'ductility', false) and count(sections) > 0
        subject: {kind: building, item: "'sabtec_ductility'"}
        checks:
          - else: query
            say: ductility_formula_used

  - id: sabtec.hoop-ratio
    clauses: [sabtec-3]
    optional: true
    for: {s: sabtec_section}
    when: s.listed
    let:
      pw: s.pw
      _fc_ratio: s.fc / 27 N/mm2
      pw_most [%]: cases(s.strength_class == '490', 1.2 %, s.strength_class == '685', min(1.2 %, 1.2 % * _fc_ratio), min(1.2 %, 1.0 % * _fc_ratio))
    subject: *section
    checks:
      - require: pw >= 0.2 %
        say: hoops_give_pw
        advice: add_hoops
      - require: pw <= pw_most
        say: hoops_give_pw_over
        advice: revise_section_concrete
    derive:
      - kind: sabtec_hoop_ratio
        fields: {member: s.member, storey: s.storey, mark: s.mark, position: s.position, plane: s.plane, pw: "min(pw, pw_most)"}
