format: 2
kinds:
  # `declared` and `settled` say that the standard and the yielding are the designer's, not our assumption.
  bond_condition:
    title: {ja: 付着の検討条件, en: Conditions of the bond check}
    fields: {storey: text, place: text, mark: text, standard: text, declared: flag, yielding: text, settled: flag, relief: text, uncracked: flag, brittle: flag}
  bond_claim:
    title: {ja: FA～FC とされた梁がある, en: Beams are ranked FA to FC}
    fields: {member: text}
  bond_gap:
    title: {ja: 付着の検討がない梁符号, en: A beam mark with no bond check}
    fields: {storey: text, mark: text}
rules:
  - id: bond.standard
    clauses: [casebook-3.2.6, notice-1792-rc]
    parts:
      beam:
        optional: true
        for: {x: bond_subject}
        with:
          m: {kind: bond_beam, same: [storey, place]}
          middle: {kind: beam_section, same: [storey, mark], where: middle.position == 'center'}
          declared: declaration
        all:
          others: bond_standard_used
          groups: {kind: bond_group, same: [storey, place]}
          along: {kind: beam_section, same: [storey, mark], optional: true}
          rows: {kind: bond_length, same: [storey, place], optional: true}
          ranks: {kind: beam_rank, same: [storey, place], optional: true}
          ends: {kind: beam_shear, same: [storey, place]}
        let:
          standard: first_known(m.standard, declared.bond_standard, min(others.standard), 'rc2018')
          _adopted: first_known(declared.bond_standard, min(others.standard))
          _agrees: m.standard == _adopted or (m.standard in ['rc2010', 'commentary'] and _adopted in ['rc2010', 'commentary'])
          method: first_known(m.method, 'stress')
          # A program prints σt for a beam that it takes as elastic, and ασy = 2 × 1.1F for one that yields at both ends.
          _printed: >-
            cases(any(known(rows.alpha_sigma_y)),
            cases(max(rows.alpha_sigma_y, where=known(rows.alpha_sigma_y)) > 1.5 * min(yield_strength(along.grade)), 'both', 'one'),
            any(known(rows.sigma_t)), 'neither', m.yielding)
          _stated: first_known(m.yielding, _printed)
          _hinges: max(cases(first_known(ranks.hinge_left, false), 1, 0) + cases(first_known(ranks.hinge_right, false), 1, 0))
          _both_hinge: first_known(_hinges == 2, false)
          yielding: cases(_both_hinge or not known(_stated), 'both', _stated == 'neither' and first_known(_hinges == 1, false), 'one', _stated)
          _bars_vary: >-
            max(bar_area(along.top_bars)) > min(bar_area(along.top_bars)) or max(bar_area(along.bottom_bars)) > min(bar_area(along.bottom_bars))
            or middle.top_bars == ''
          # Only the table by layer, or sections that include mid-span, can show that every bar runs through.
          has_cut_off: any(groups.cut_off) or cases(count(rows) > 0, first_known(_bars_vary, false), _bars_vary)
          _belongs: >-
            cases(method == 'arakawa', standard != 'ductility', method == 'vbu', standard == 'ductility',
            method == 'deep_beam', standard == 'rc2018', true)
          _needs_elastic: standard == 'rc2018' and method in ['arakawa', 'deep_beam']
          _needs_through: method in ['arakawa', 'vbu']
          shear_margin: min(ends.qsu - abs(ends.q0 + ends.n * ends.qm))
          relief: >-
            cases(not _belongs or (_needs_through and has_cut_off) or (_needs_elastic and yielding != 'neither')
            or (method == 'arakawa' and not first_known(shear_margin >= 0, false)), 'stress', method)
        subject: {kind: beam, storey: x.storey, place: x.place, mark: x.mark}
        checks:
          - when: known(m.standard)
            require: _agrees
            say: beam_checked_others
            advice: redo_check_one
          - when: method != 'stress'
            require: _belongs
            fail_if: known(_adopted)
            say: not_method_so
            advice: redo_check_one
          - when: _needs_through
            require: not has_cut_off
            say: cannot_stand_bond
            advice: show_check_bond
          - when: _needs_elastic
            require: yielding == 'neither'
            fail_if: known(_adopted) and (known(_stated) or _both_hinge)
            say: under_standard_excuses
            advice: show_check_bond
          - when: method == 'arakawa'
            require: shear_margin >= 0
            say: arakawa_strength_short
            advice: show_check_bond
          - when: known(m.yielding)
            require: m.yielding == yielding
            else: query
            say: rank_table_shows
            advice: use_stress_state
        derive:
          - kind: bond_condition
            fields: {storey: x.storey, place: x.place, mark: x.mark, standard: standard, declared: known(_adopted), yielding: yielding, settled: known(_stated) or _both_hinge, relief: relief, uncracked: "first_known(m.shear <= m.cracking_shear, false)", brittle: "count(ranks) > 0 and all(first_known(ranks.rank == 'FD', false))"}
      ranked:
        for: {r: beam_rank}
        all: {checked: {kind: bond_subject, same: [storey, mark]}}
        when: first_known(r.rank != 'FD', true)
        derive:
          - {kind: bond_claim, fields: {member: "'beam'"}}
          - kind: bond_gap
            when: known(r.mark) and not known(r.bond_guarantee) and first_known(count(checked) == 0, false)
            fields: {storey: r.storey, mark: r.mark}
      building:
        for: {claim: bond_claim}
        with: {declared: declaration, options: bond_method}
        all:
          checked: bond_condition
          gaps: bond_gap
        let:
          _some: count(checked) > 0
          standard: first_known(declared.bond_standard, min(checked.standard, where=checked.declared), declared.bond_standard)
          _named: standard in ['rc2010', 'rc2018', 'ductility', 'commentary']
          _skipped: first_known(not options.beam_splitting, false) and not known(standard)
        checks:
          - when: not _skipped
            require: _named
            say: no_standard_named
          - when: _skipped
            else: query
            say: beams_ranked_fa
            advice: say_rc_rc
          - when: first_known(standard in ['rc2010', 'rc2018'] and options.standard != standard, false)
            else: query
            say: ultimate_bond_check
            advice: redo_check_one
          - when: _some and count(gaps) > 0
            else: query
            say: beams_marked_ranked
            advice: add_their_checks
        raise:
          - {check: bond.rc2018, when: "not _some and first_known(standard == 'rc2018', true)"}
          - {check: bond.rc2010, when: "not _some and first_known(standard in ['rc2010', 'commentary'], false)"}
          - {check: bond.ductility, when: "not _some and first_known(standard == 'ductility', false)"}
