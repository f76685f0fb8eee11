format: 2
rules:
  - id: steel.lateral-bracing
    clauses: [steel-full-strength, notice-1791]
    optional: true
    for: {b: steel_bracing}
    with:
      m: {kind: steel_member, same: [storey, place], where: m.role == 'beam'}
      beam: {kind: steel_beam, same: [storey, place]}
      left: {kind: steel_connection, same: [storey, place], where: left.part == 'weld' and left.end == 'left'}
      right: {kind: steel_connection, same: [storey, place], where: right.part == 'weld' and right.end == 'right'}
      r: {kind: steel_route, where: r.axis == m.axis}
    assume:
      b.left_pinned: &rigid {value: "false", leans: neither, because: blank_means_no}
      b.right_pinned: *rigid
    when: possibly(r.route != '1-1') and not (_left_pin and _right_pin)
    let:
      _left_pin: b.left_pinned or surely(left.pinned) or surely(beam.pinned in ['left', 'both'])
      _right_pin: b.right_pinned or surely(right.pinned) or surely(beam.pinned in ['right', 'both'])
      _rigid: not (_left_pin or _right_pin)
      _strength: max(steel_tensile_strength(m.grade), _left_strength, _right_strength)
      _left_strength: steel_tensile_strength(first_known(m.start_grade, m.grade))
      _right_strength: steel_tensile_strength(first_known(m.end_grade, m.grade))
      length: first_known(b.length, beam.length)
      longest: cases(b.count == 0, length, b.longest)
      # Where no table gives the section, the program's limits are taken.
      needed: first_known(braces_needed(m.section, length, _strength), b.needed)
      even_limit: first_known(even_brace_spacing(m.section, length, _strength), b.even_limit)
      evenly: _rigid and (needed == 0 or (b.count >= needed and longest <= even_limit + 1 mm))
      end_limit: >-
        first_known(min(end_brace_spacing(m.start_section, _left_strength),
        end_brace_spacing(m.end_section, _right_strength)), b.end_limit)
      left_yield: first_known(yielding_length(m.start_section, length, _left_strength, _right_pin), b.left_yield)
      right_yield: first_known(yielding_length(m.end_section, length, _right_strength, _left_pin), b.right_yield)
      # Lengths are printed rounded up. Beyond the second spacing only the longest, or the program's verdict, is known.
      _limit: end_limit + 1 mm
      _left: >-
        _left_pin or (b.count > 0 and b.left_first <= _limit and (b.left_first >= left_yield
        or (b.left_second <= _limit and (b.left_first + b.left_second >= left_yield or b.verdict == 'OK'))))
      _right: >-
        _right_pin or (b.count > 0 and b.right_first <= _limit and (b.right_first >= right_yield
        or (b.right_second <= _limit and (b.right_first + b.right_second >= right_yield or b.verdict == 'OK'))))
      near_ends: longest <= _limit or (_left and _right)
      _braced: evenly or near_ends
      _too_few: surely(b.count < needed)
      _by_law: surely(r.route in ['1-2', '2'])
      _holds: _braced and possibly(b.verdict == 'OK')
    subject: {kind: beam, storey: b.storey, place: b.place, mark: b.mark}
    checks:
      - {when: _rigid and _too_few, require: _braced, fail_if: _by_law, say: too_few_braces}
      - {when: _rigid and not _too_few, require: _braced, fail_if: _by_law, say: braces_too_far_apart}
      - {when: not _rigid, require: _braced, fail_if: _by_law, say: pinned_beam_unbraced}
      - {when: possibly(_braced) and surely(b.verdict == 'NG'), fail_if: _by_law, say: reported_unbraced}
      - when: known(b.end_limit) and known(m.section)
        require: >-
          possibly(b.needed >= needed) and possibly(b.even_limit <= even_limit * 1.01) and b.end_limit <= end_limit * 1.01
          and possibly(_left_pin or b.left_yield >= left_yield * 0.99)
          and possibly(_right_pin or b.right_yield >= right_yield * 0.99)
        else: query
        say: limits_differ
        advice: explain_limits
    derive:
      - {kind: steel_ductility, from: m, fields: {condition: "'lateral_bracing'", holds: _holds}}
      - {kind: same_cause, when: surely(not _holds), from: b,
         fields: {rule: "'program.message'", mark: "''", item: "'676'", under: "'steel.lateral-bracing'"}}
