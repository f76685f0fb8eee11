# Each row of the shear guarantee, with the terms that its member's section gives.
format: 2
clauses:
  equivalent-square:
    document: {ja: 構造計算プログラム Squid-N, en: The program Squid-N}
    article: {ja: 円形柱の等価正方形断面, en: the equivalent square of a circular column}
    verified: secondary
    note:
      ja: 断面積の等しい正方形とし、主筋の 1/4 を引張鉄筋とします。規準の原文は未確認のため、不適合とはしません。
      en: A square of the same area, with a quarter of the bars in tension. No standard's text was seen, so it never fails.
settings:
  shear_span_tolerance:
    title:
      ja: M/Qd が内法長さによる下限を下回ってよい割合
      en: Shortfall of M/Qd under the clear length's that is let pass
    default: 5
    unit: "%"
    ours: true
kinds:
  # `position` is center for a beam's weaker middle, which has no reported strength.
  shear_end:
    title: {ja: せん断保証設計の材端, en: A member end in the shear guarantee}
    fields:
      {member: text, storey: text, place: text, mark: text, direction: text, stage: text, position: text, plane: text,
       b: mm, depth: mm, d: mm, pt: "%", pw: "%", fc: N/mm2, hoop_grade: text, fwy: N/mm2, m_qd: number, sigma0: N/mm2,
       opening_factor: number, qsu: kN, q0: kN, qm: kN, n: number, both_hinge: flag, brittle: flag, ranked: flag,
       typed_in: flag, circular: flag}
    optional: [circular]
  # `evidence` is always missing, and so names what would tell the faces apart.
  doubtful_face:
    title:
      ja: 引張側が分からない梁端の反対側の諸元
      en: The other face of a beam end whose tension face is not known
    fields:
      {member: text, storey: text, place: text, direction: text, stage: text, position: text, d: mm, pt: "%",
       evidence: flag}
  least_shear_span:
    title: {ja: 内法長さによる M/Qd の下限, en: The least M/Qd that the clear length allows}
    fields:
      {member: text, storey: text, place: text, direction: text, stage: text, position: text, plane: text, m_qd: number}
rules:
  - id: shear.ends
    clauses: [notice-594-4-3, equivalent-square]
    assume:
      s.alpha_m: {value: 1, leans: neither, because: blank_means_none}
      s.typed_in: {value: "false", leans: neither, because: blank_means_no}
    let:
      qm: s.qm * max(s.alpha_m, 1)
      brittle: surely(last_letter(rank.rank) == 'D' or rank.mode == 'brittle')
      ranked: known(rank.rank)
    parts:
      beam:
        for: {s: beam_shear}
        with:
          placed: {kind: beam, same: [storey, place]}
          section:
            kind: beam_section
            same: [storey, mark]
            where: section.position == cases(placed.mirrored, cases(s.position == 'left', 'right', 'left'), s.position)
          rank: {kind: beam_rank, same: [storey, place, direction]}
          far_end: {kind: beam_shear, same: [storey, place, direction, stage], where: far_end.position != s.position}
        assume:
          placed.mirrored: {value: "false", leans: neither, because: blank_means_no}
        let:
          # One row for both ends: at one of them the seismic shear adds to Q0, whatever its sign.
          q0: cases(surely(far_end.qm == s.qm and far_end.q0 == s.q0 and s.q0 * s.qm < 0), -s.q0, s.q0)
          b: first_known(section.b, s.b)
          depth: first_known(section.depth, s.depth)
          _top [%]: bar_area(section.top_bars) / (b * (depth - section.top_dt))
          _bottom [%]: bar_area(section.bottom_bars) / (b * (depth - section.bottom_dt))
          _nearer: abs(_top - s.pt) <= abs(_bottom - s.pt)
          _on_top: first_known(_nearer, _top <= _bottom, section.top_dt >= section.bottom_dt)
          d: depth - cases(_on_top, section.top_dt, section.bottom_dt)
          pt: first_known(cases(_on_top, _top, _bottom), s.pt)
          pw: first_known(hoop_ratio(section.stirrups, b), s.pw)
          _faces_differ: first_known(_top != _bottom or section.top_dt != section.bottom_dt, known(_top) or known(_bottom))
        derive:
          - kind: shear_end
            from: s
            fields:
              {member: "'beam'", plane: first_letter(s.direction), fc: section.fc, hoop_grade: section.stirrup_grade,
               fwy: yield_strength(section.stirrup_grade), sigma0: 0, opening_factor: 1,
               both_hinge: rank.hinge_left and rank.hinge_right}
          - kind: doubtful_face
            from: s
            when: not known(_nearer) and _faces_differ
            fields:
              {member: "'beam'", evidence: _nearer, d: "depth - cases(_on_top, section.bottom_dt, section.top_dt)",
               pt: "first_known(cases(_on_top, _bottom, _top), s.pt)"}

      column:
        for: {s: column_shear}
        with:
          placed: {kind: column, same: [storey, place]}
          section: {kind: column_section, same: [storey, mark, position]}
          rank: {kind: column_rank, same: [storey, place, direction]}
        assume:
          section.shape: {value: "'rectangle'", leans: neither, because: blank_means_rectangle}
          placed.rotation: {value: 0 deg, leans: neither, because: blank_means_none}
        let:
          plane: cases(s.plane == 'loading', first_letter(s.direction), s.plane)
          # A row that names its plane names the section's own.
          _turned: s.plane == 'loading' and abs(sin(placed.rotation)) > abs(cos(placed.rotation))
          _in_x: cases(_turned, plane != 'X', plane == 'X')
          circular: section.shape == 'circle'
          _dx: first_known(section.dx, s.dx)
          _dy: first_known(section.dy, s.dy)
          b: cases(circular, equivalent_square(_dx), _in_x, _dy, _dx)
          depth: cases(circular, b, _in_x, _dx, _dy)
          d: depth - cases(_in_x, section.dt_x, circular, first_known(section.dt_y, section.dt_x), section.dt_y)
          _bars: >-
            cases(circular, section.bar_count * size_area(section.bar_size) / 4,
            bar_area(cases(_in_x, section.bars_x, section.bars_y)))
          pt [%]: first_known(_bars / (b * depth), s.pt)
          _hoops: cases(_in_x, section.hoops_x, circular, first_known(section.hoops_y, section.hoops_x), section.hoops_y)
          pw: first_known(hoop_ratio(_hoops, b), s.pw)
          hoop_grade: cases(known(_by_plane), _by_plane, section.hoop_grade)
          _by_plane: cases(_in_x, section.hoop_grade_x, section.hoop_grade_y)
        derive:
          - kind: shear_end
            from: s
            fields:
              {member: "'column'", fc: section.fc, fwy: yield_strength(hoop_grade),
               sigma0: s.axial / (b * depth), opening_factor: 1, q0: 0, both_hinge: rank.hinge_top and rank.hinge_bottom}

      # te is at most 1.5 times the web, and pte and pwh are ratios to te.
      wall:
        optional: true
        for: {s: wall_shear}
        with:
          rank: {kind: wall_rank, same: [storey, place, direction]}
          placed: {kind: wall, same: [storey, place]}
          section:
            kind: wall_section
            where: ["section.mark == first_known(s.mark, placed.mark)", "section.storey in [s.storey, '全階']"]
          openings: {kind: opening_reduction, same: [storey, place]}
        let:
          b: first_known(min(s.te, 1.5 * section.thickness), s.te)
          pt [%]: s.pt * s.te / b
          pw: first_known(hoop_ratio(section.horizontal_bars, b), s.pw * s.te / b)
          fc: first_known(section.fc, s.fc)
          fwy: first_known(yield_strength(section.grade), s.fwy)
          opening_factor: min(cases(surely(openings.firm < s.opening_factor - 0.01), openings.firm, s.opening_factor), 1)
        derive:
          - kind: shear_end
            from: s
            fields:
              {member: "'wall'", position: "'whole'", plane: first_letter(s.direction), depth: s.d, hoop_grade: "''",
               q0: 0, both_hinge: "false"}

  # The seismic shear is the same all along a beam. The middle takes the terms of the end with the longer shear span.
  - id: shear.mid-span
    clauses: [notice-594-4-3]
    optional: true
    for: {e: shear_end, middle: beam_section}
    join:
      - e.member == 'beam' and e.position in ['left', 'right'] and possibly(not e.typed_in) and known(e.mark)
      - middle.storey == e.storey and middle.mark == e.mark and middle.position == 'center'
    all:
      ends: {kind: beam_shear, same: [storey, place, direction, stage], optional: true}
      sections: {kind: beam_section, same: [storey, mark], where: sections.position != 'center'}
    let:
      pw: hoop_ratio(middle.stirrups, e.b)
      hoop_grade: first_known(middle.stirrup_grade, e.hoop_grade)
      fwy: yield_strength(hoop_grade)
      _at_ends: max(hoop_ratio(sections.stirrups, e.b) * yield_strength(sections.stirrup_grade))
      _unreported: min(ends.qsu, where=false)
      _leading: first_known(min(ends.position, where=ends.m_qd >= e.m_qd), min(ends.position))
    when:
      - known(_at_ends) and possibly(pw * fwy < _at_ends)
      - possibly(e.m_qd >= max(ends.m_qd)) and surely(e.position == _leading)
    derive: [{kind: shear_end, from: e, fields: {position: "'center'", q0: 0, qsu: _unreported}}]

  # The end moments add up to the seismic shear times the clear length, so one end has at least half of that.
  - id: shear.span
    clauses: [notice-594-4-3, screening-policy]
    optional: true
    for: {e: shear_end}
    join: e.stage == 'ds' and e.position != 'center' and surely(e.m_qd < 3)
    all:
      ends:
        {kind: shear_end, same: [member, storey, place, direction, stage, plane], where: ends.position != 'center'}
    let:
      m_qd: min(length / (2 * e.d) * abs(e.qm) / (abs(e.qm) + max(abs(ends.q0))), 3)
    when:
      - count(ends) == 2 and surely(e.m_qd >= max(ends.m_qd))
      - surely(max(e.m_qd, 1) < m_qd * (1 - setting.shear_span_tolerance))
    derive: [{kind: least_shear_span, from: e}]
    parts:
      beam:
        join: e.member == 'beam'
        with: {beam: {kind: beam, same: [storey, place]}}
        let: {length: beam.clear_length}
      # Where the rank table holds 2M/QD, that gives the longer shear span itself.
      column:
        join: e.member == 'column' and e.plane == first_letter(e.direction) and possibly(not e.circular)
        with:
          column: {kind: column, same: [storey, place]}
          rank: {kind: column_rank, same: [storey, place, direction], where: "rank.plane in ['loading', e.plane]"}
          storey: {kind: storey, same: [storey]}
        # A column through two storeys takes a load on its way.
        when: possibly(length <= storey.height)
        let: {length: "first_known(column.clear_height, rank.h0_d * e.depth)"}
