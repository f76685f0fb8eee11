# The SABTEC guideline switches itself on from the grade of a section's hoops. Ordinary hoops give nothing here.
format: 2
clauses:
  sabtec-2:
    document: &sabtec {ja: SABTEC高強度せん断補強筋設計施工指針, en: SABTEC guideline for high-strength hoops}
    edition: "2016"
    article: {ja: 1章・2章 (適用範囲と材料), en: chapters 1 and 2 (scope and materials)}
    verified: secondary
    note: &slides
      ja: 発行元の講習会資料で確認。指針本文は未確認。
      en: Read in the publisher's lecture slides, not in the guideline itself.
  sabtec-3:
    document: *sabtec
    edition: "2016"
    article: {ja: 3章 式(3.1), en: "chapter 3, eq. 3.1"}
    verified: secondary
    note: *slides
  sabtec-4:
    document: *sabtec
    edition: "2016"
    article: {ja: 4章 (許容応力度設計), en: chapter 4 (allowable stress)}
    verified: secondary
    note: *slides
  sabtec-5:
    document: *sabtec
    edition: "2016"
    article: {ja: 5.1・5.2 (荒川mean式), en: 5.1 and 5.2 (Arakawa mean)}
    verified: secondary
    note: *slides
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
    note:
      ja: ν、k1～k3 は講習会資料になく、同じ式の他の資料によります。
      en: "The slides omit ν and k1 to k3, which come from other accounts of the formula."
  sabtec-6-bond:
    document: *sabtec
    edition: "2016"
    article: {ja: 式(6.5) の付着割裂強度 τb, en: the bond strength τb in eq. 6.5}
    verified: unverified
  sabtec-6-tension:
    document: tekihan
    article: {ja: 引張軸力を受ける柱への修正塑性式の適用, en: the modified plastic formula for a column in tension}
    verified: derived
    note:
      ja: 6章の資料に記載がないため、式(5.5)にならいアーチ機構を見込まずに確かめます。
      en: "Chapter 6 of the slides is silent, so the arch is left out, as in eq. 5.5."
  sabtec-7:
    document: *sabtec
    edition: "2016"
    article: {ja: 7章 (構造規定), en: chapter 7 (detailing)}
    verified: secondary
    note: *slides
kinds:
  # One for each end and, in a column, each plane. A beam's `plane` is `any`.
  sabtec_section:
    title: {ja: 高強度せん断補強筋を用いた断面, en: A section with high-strength hoops}
    fields:
      {member: text, storey: text, mark: text, position: text, plane: text, product: text, listed: flag,
       strength_class: text, fwy: N/mm2, hoops: text, pw: "%", fc: N/mm2, lightweight: flag, shape: text, b: mm,
       depth: mm, d_top: mm, d_bottom: mm, top_bars: text, bottom_bars: text, grade: text, cover: mm, plain: flag}
    optional: [plain]
  sabtec_excluded:
    title: {ja: SABTEC指針の適用範囲外の断面, en: A section outside the SABTEC guideline's scope}
    fields: {member: text, storey: text, mark: text}
  sabtec_hoop_ratio:
    title: {ja: 終局耐力に算入できる横補強筋比, en: Hoop ratio that may count toward strength}
    fields: {member: text, storey: text, mark: text, position: text, plane: text, pw: "%"}
tables:
  sabtec_most_hoops:
    title: {ja: 式(3.1) 横補強筋比の上限, en: "Eq. 3.1: the most hoop ratio"}
    clauses: [sabtec-3]
    inputs: {strength_class: text, fc: N/mm2}
    gives: "%"
    rows:
      - ["490", any, 1.2 %]
      - ["685", any, "min(1.2 %, 1.2 % * fc / 27 N/mm2)"]
      - [otherwise, "min(1.2 %, 1.0 % * fc / 27 N/mm2)"]
assume:
  beam_section.lightweight: {value: "false", leans: neither, because: blank_means_no}
  column_section.lightweight: {value: "false", leans: neither, because: blank_means_no}
  column_section.shape: {value: "'rectangle'", leans: neither, because: blank_is_rectangular}
rules:
  - id: sabtec.sections
    clauses: [sabtec-2]
    optional: true
    with: {declared: declaration}
    let:
      product: sabtec_symbol(_grade)
      listed: surely(product in ['SD490', 'OT685', 'KH685', 'SPR685', 'KH785', 'JH785', 'USD785'])
      fwy: yield_strength(product)
      strength_class: cases(fwy == 490 N/mm2, '490', fwy == 685 N/mm2, '685', '785')
      _not_jis: not (starts_with(_grade, 'SD') or starts_with(_grade, 'SR'))
      _odd_size: not (contains(hoops, '-D') or contains(hoops, '-R'))
      # JIS SD490 is anyone's to use. The guideline binds it only under a trade name, or with its own formula.
      plain: listed and _grade == 'SD490' and not surely(starts_with(declared.shear_formula, 'sabtec'))
    when: listed or surely(first_known(fwy > 490 N/mm2, _not_jis, _odd_size))
    parts:
      beam:
        for: {s: beam_section}
        let:
          _grade: s.stirrup_grade
          hoops: s.stirrups
          d_top: s.depth - s.top_dt
          d_bottom: s.depth - s.bottom_dt
          pw: hoop_ratio(hoops, s.b)
        derive: [{kind: sabtec_section, from: s, fields: {member: "'beam'", plane: "'any'", shape: "'rectangle'"}}]

      column:
        for: {s: column_section}
        let:
          _grade: cases(known(s.hoop_grade_x), s.hoop_grade_x, s.hoop_grade)
          grade: first_known(s.grade_x, s.grade)
          hoops: s.hoops_x
          b: s.dy
          depth: s.dx
          d_top: s.dx - s.dt_x
          d_bottom: d_top
          pw: hoop_ratio(hoops, b)
        derive:
          - kind: sabtec_section
            from: s
            fields: {member: "'column'", plane: "'X'", top_bars: s.bars_x, bottom_bars: s.bars_x}

      column-y:
        for: {s: column_section}
        let:
          _grade: cases(known(s.hoop_grade_y), s.hoop_grade_y, s.hoop_grade)
          grade: first_known(s.grade_y, s.grade)
          hoops: s.hoops_y
          b: s.dx
          depth: s.dy
          d_top: s.dy - s.dt_y
          d_bottom: d_top
          pw: hoop_ratio(hoops, b)
        derive:
          - kind: sabtec_section
            from: s
            fields: {member: "'column'", plane: "'Y'", top_bars: s.bars_y, bottom_bars: s.bars_y}

  - id: sabtec.scope
    clauses: [sabtec-2]
    optional: true
    parts:
      section:
        for: {s: sabtec_section}
        let:
          product: s.product
          size: hoop_diameter(s.hoops)
          _binds: not surely(s.plain)
        subject: {kind: s.member, storey: s.storey, mark: s.mark}
        checks:
          - {when: product != '', require: s.listed, else: query, say: another_product, advice: send_its_approval}
          - {when: s.listed, require: "size in [10 mm, 13 mm, 16 mm]", fail_if: _binds, say: another_size}
          - {when: s.listed, require: not s.lightweight, fail_if: _binds, say: lightweight}
          - {when: s.listed, require: s.fc >= 21 N/mm2, fail_if: _binds, say: fc_out_of_range}
          - {when: s.listed, require: s.fc <= 60 N/mm2, fail_if: _binds, say: fc_out_of_range}
        derive: [{kind: sabtec_excluded, when: "s.listed and status in ['fail', 'query']", from: s}]

      method:
        for: {declared: declaration}
        all: {sections: {kind: sabtec_section, where: [sections.listed, sections.strength_class != '490']}}
        when: surely(declared.shear_formula == 'ductility') and count(sections) > 0
        subject: {kind: building, item: "'sabtec_ductility'"}
        checks: [{else: query, say: appendix_not_encoded}]

  # A calculation that is wholly absent is asked for once. Once it has rows, each mark and plane needs its own.
  - id: sabtec.required
    clauses: [sabtec-2]
    optional: true
    with:
      excluded: {kind: sabtec_excluded, same: [member, storey, mark]}
      declared: declaration
    when: s.listed and not found(excluded)
    parts:
      beams:
        for: {s: sabtec_section}
        all:
          rows: {kind: sabtec_beam_force, optional: true}
          beams: {kind: beam, same: [storey, mark], optional: true}
          routes: {kind: route, optional: true}
        when: s.member == 'beam'
        let:
          _off_route_3: surely(any(routes.route != '3' and (_both or _one_axis == routes.axis)))
          _one_axis: min(beams.axis)
          _both: not surely(_one_axis == max(beams.axis))
        raise:
          - {check: sabtec.long-term, part: beam, subject: {kind: building}}
          - {check: sabtec.damage, part: beam, subject: {kind: building}}
          - {check: sabtec.safety, part: beam, when: _off_route_3 and count(rows) == 0, subject: {kind: building}}
          - check: sabtec.long-term
            part: beam
            when: count(rows) > 0
            subject: {kind: beam, storey: s.storey, mark: s.mark}
          - check: sabtec.damage
            part: beam
            when: count(rows) > 0
            subject: {kind: beam, storey: s.storey, mark: s.mark}
          - check: sabtec.safety
            part: beam
            when: _off_route_3 and count(rows) > 0
            subject: {kind: beam, storey: s.storey, mark: s.mark}

      columns:
        for: {s: sabtec_section}
        with: {route: {kind: route, where: route.axis == s.plane}}
        all: {rows: {kind: sabtec_column_force, optional: true}}
        when: s.member == 'column'
        let: {_off_route_3: surely(route.route != '3')}
        raise:
          - {check: sabtec.long-term, part: column, subject: {kind: building}}
          - {check: sabtec.damage, part: column, subject: {kind: building}}
          - {check: sabtec.safety, part: column, when: _off_route_3 and count(rows) == 0, subject: {kind: building}}
          - check: sabtec.long-term
            part: column
            when: count(rows) > 0
            subject: {kind: column, storey: s.storey, mark: s.mark, direction: s.plane}
          - check: sabtec.damage
            part: column
            when: count(rows) > 0
            subject: {kind: column, storey: s.storey, mark: s.mark, direction: s.plane}
          - check: sabtec.safety
            part: column
            when: _off_route_3 and count(rows) > 0
            subject: {kind: column, storey: s.storey, mark: s.mark, direction: s.plane}

      ultimate:
        for: {s: sabtec_section}
        all:
          beams: {kind: beam_shear, optional: true}
          columns: {kind: column_shear, optional: true}
          ends: {kind: shear_end, same: [member, storey, mark]}
          routes: {kind: route, optional: true}
        when: (count(routes) == 0 or any(possibly(routes.route == '3'))) and not surely(count(ends) > 0)
        let:
          _some: count(beams) + count(columns) > 0
          _plastic: surely(declared.shear_formula == 'sabtec_plastic')
          _arakawa: not _plastic and not surely(declared.shear_formula == 'ductility')
        raise:
          - {check: sabtec.arakawa, when: _arakawa and not _some, subject: {kind: building}}
          - {check: sabtec.plastic, when: _plastic and not _some, subject: {kind: building}}
          - check: sabtec.arakawa
            when: _arakawa and _some
            subject: {kind: s.member, storey: s.storey, mark: s.mark}
          - check: sabtec.plastic
            when: _plastic and _some
            subject: {kind: s.member, storey: s.storey, mark: s.mark}

      # With none of the guideline's calculations sent, they are one request.
      nothing-sent:
        for: {s: sabtec_section}
        all:
          beams: {kind: sabtec_beam_force, optional: true}
          columns: {kind: sabtec_column_force, optional: true}
          hooks: {kind: sabtec_hook, optional: true}
        when: count(beams) + count(columns) + count(hooks) == 0
        let: {storey: "''", place: "''", mark: "''", item: "''", under: "'sabtec.damage'"}
        derive:
          - {kind: same_cause, from: s, fields: {rule: "'sabtec.long-term'"}}
          - {kind: same_cause, from: s, fields: {rule: "'sabtec.safety'"}}
          - {kind: same_cause, from: s, fields: {rule: "'sabtec.hook'"}}

      hooks:
        for: {s: sabtec_section}
        all: {hooks: {kind: sabtec_hook, optional: true, where: sabtec_symbol(hooks.grade) == s.product}}
        raise:
          - {check: sabtec.hook, subject: {kind: building, product: s.product}}
          - check: sabtec.hook
            when: count(hooks) > 0 and surely(all(size_diameter(hooks.size) != hoop_diameter(s.hoops)))
            subject: {kind: building, product: s.product, size: hoop_size(s.hoops)}

  - id: sabtec.hoop-ratio
    clauses: [sabtec-3]
    optional: true
    for: {s: sabtec_section}
    when: s.listed
    let:
      pw: s.pw
      pw_most [%]: sabtec_most_hoops(s.strength_class, s.fc)
      _binds: not surely(s.plain)
    subject: {kind: s.member, storey: s.storey, mark: s.mark}
    checks:
      - {require: pw >= 0.2 %, fail_if: _binds, say: too_few_hoops, advice: add_hoops}
      - {require: pw <= pw_most, fail_if: _binds, say: too_many_hoops, advice: revise_the_section}
    derive:
      - {kind: sabtec_hoop_ratio, from: s, fields: {pw: "min(pw, pw_most)"}}
      # Under 0.2 % the short-term formulas are out of range.
      - kind: same_cause
        when: surely(pw < 0.2 %)
        from: s
        fields: {rule: "'sabtec.damage'", place: "''", item: "''", under: "'sabtec.hoop-ratio'"}
      - kind: same_cause
        when: surely(pw < 0.2 %)
        from: s
        fields: {rule: "'sabtec.safety'", place: "''", item: "''", under: "'sabtec.hoop-ratio'"}
