format: 2
kinds:
  # `declared` and `settled` say that the standard and the yielding are the designer's, not our assumption.
  bond_condition:
    title: {ja: 付着の検討条件, en: Conditions of the bond check}
    fields:
      {storey: text, place: text, mark: text, standard: text, declared: flag, yielding: text, settled: flag,
       relief: text, uncracked: flag, brittle: flag}
  bond_yielding:
    title: {ja: 付着の検討で曲げ降伏する端部, en: The ends that yield in the bond check}
    fields: {storey: text, place: text, yielding: text, settled: flag}
  bond_claim:
    title: {ja: FA～FC とされた梁がある, en: Beams are ranked FA to FC}
    fields: {member: text}
  bond_gap:
    title: {ja: 付着の検討がない梁符号, en: A beam mark with no bond check}
    fields: {storey: text, mark: text}
tables:
  bond_method_belongs:
    title: {ja: 規準ごとに認められる検討方法, en: The methods that each standard allows}
    clauses: [casebook-3.2.6]
    inputs: {method: text, standard: text}
    gives: flag
    rows:
      - [stress,    any,                          true]
      - [arakawa,   "rc2010, commentary, rc2018", true]
      - [vbu,       ductility,                    true]
      - [deep_beam, rc2018,                       true]
      - [otherwise, false]
assume:
  bond_beam.method: {value: "'stress'", leans: neither, because: blank_claims_no_relief}
rules:
  - id: bond.standard
    clauses: [casebook-3.2.6, notice-1792-rc]
    parts:
      yielding:
        optional: true
        for: {x: bond_subject}
        with: {m: {kind: bond_beam, same: [storey, place]}}
        all:
          along: {kind: beam_section, same: [storey, mark], optional: true}
          rows: {kind: bond_length, same: [storey, place], optional: true}
          ranks: {kind: beam_rank, same: [storey, place], optional: true}
        assume:
          yielding: {value: "'both'", leans: safe, because: both_is_worst}
        let:
          # A program prints σt for a beam that it takes as elastic, and ασy = 2 × 1.1F where both ends yield.
          _alpha: max(rows.alpha_sigma_y, where=known(rows.alpha_sigma_y)) / min(yield_strength(along.grade))
          _printed: >-
            cases(any(known(rows.alpha_sigma_y)), cases(_alpha > 1.5, 'both', 'one'),
            any(known(rows.sigma_t)), 'neither', m.yielding)
          _stated: first_known(m.yielding, _printed)
          _two_hinges: any(surely(ranks.hinge_left and ranks.hinge_right))
          _a_hinge: any(surely(ranks.hinge_left or ranks.hinge_right))
          yielding: cases(_two_hinges, 'both', _stated == 'neither' and _a_hinge, 'one', _stated)
          settled: known(_stated) or _two_hinges
        derive: [{kind: bond_yielding, from: x}]

      beam:
        optional: true
        for: {x: bond_subject}
        with:
          y: {kind: bond_yielding, same: [storey, place]}
          m: {kind: bond_beam, same: [storey, place]}
          beam: {kind: beam, same: [storey, place]}
          middle: {kind: beam_section, same: [storey, mark], where: middle.position == 'center'}
          declared: declaration
          options:
            {kind: bond_method, where: "surely(options.beam_safety and options.standard in ['rc2010', 'rc2018'])"}
        all:
          others: bond_standard_used
          groups: {kind: bond_group, same: [storey, place]}
          along: {kind: beam_section, same: [storey, mark], optional: true}
          rows: {kind: bond_length, same: [storey, place], optional: true}
          ranks: {kind: beam_rank, same: [storey, place], optional: true}
          ends: {kind: beam_shear, same: [storey, place]}
        assume:
          standard: {value: "'rc2018'", leans: safe, because: trial_only}
        let:
          _adopted: first_known(declared.bond_standard, min(others.standard))
          standard: first_known(m.standard, _adopted, options.standard)
          _by_2010: m.standard in ['rc2010', 'commentary'] and _adopted in ['rc2010', 'commentary']
          method: m.method
          yielding: y.yielding
          settled: y.settled
          _bars_vary: >-
            max(bar_area(along.top_bars)) > min(bar_area(along.top_bars))
            or max(bar_area(along.bottom_bars)) > min(bar_area(along.bottom_bars)) or middle.top_bars == ''
          # Only the table by layer, or sections that include mid-span, can show that every bar runs through.
          has_cut_off: any(groups.cut_off) or cases(count(rows) > 0, surely(_bars_vary), _bars_vary)
          _belongs: bond_method_belongs(method, standard)
          _needs_elastic: method in ['arakawa', 'deep_beam'] and standard == 'rc2018'
          _needs_through: method in ['arakawa', 'vbu']
          shear_margin: min(ends.qsu - abs(ends.q0 + ends.n * ends.qm))
          _refused: >-
            not _belongs or (_needs_through and has_cut_off) or (_needs_elastic and yielding != 'neither')
            or (method == 'arakawa' and not surely(shear_margin >= 0))
          relief: cases(_refused, 'stress', method)
          _longest: first_known(beam.clear_length, beam.span)
          uncracked: surely(m.shear <= m.cracking_shear) and not surely(max(abs(ends.q0 + ends.qm)) > m.cracking_shear)
          brittle: count(ranks) > 0 and all(surely(ranks.rank == 'FD'))
        subject: {kind: beam, storey: x.storey, place: x.place, mark: x.mark}
        checks:
          - when: known(m.standard)
            require: m.standard == _adopted or _by_2010
            say: standards_mixed
            advice: use_one_standard
          - when: method != 'stress'
            require: _belongs
            fail_if: known(_adopted)
            say: method_of_another_standard
            advice: use_one_standard
          - {when: _needs_through, require: not has_cut_off, say: bars_are_cut_off, advice: check_the_stress}
          - when: _needs_elastic
            require: yielding == 'neither'
            fail_if: known(_adopted) and settled
            say: only_if_elastic
            advice: check_the_stress
          - {when: method == 'arakawa', require: shear_margin >= 0, say: arakawa_is_short, advice: check_the_stress}
          - when: known(m.yielding)
            require: m.yielding == yielding
            else: query
            say: more_hinges
            advice: use_the_mechanism
          - {when: surely(m.clear_length > _longest + step(m.clear_length)), else: query, say: longer_than_the_beam}
        derive: [{kind: bond_condition, from: x, fields: {declared: known(_adopted)}}]

      ranked:
        for: {r: beam_rank}
        all: {checked: {kind: bond_subject, same: [storey, mark]}}
        when: not surely(r.rank == 'FD')
        derive:
          - {kind: bond_claim, fields: {member: "'beam'"}}
          - kind: bond_gap
            when: known(r.mark) and not known(r.bond_guarantee) and surely(count(checked) == 0)
            from: r

      building:
        for: {claim: bond_claim}
        with: {declared: declaration, options: bond_method}
        all: {checked: bond_condition, gaps: bond_gap}
        let:
          _some: count(checked) > 0
          _ultimate: first_known(declared.bond_standard, min(checked.standard, where=checked.declared))
          # The RC standard's safety check is one of the accepted ways to rule out splitting.
          _by_safety_check: surely(options.beam_safety and options.standard in ['rc2010', 'rc2018'])
          standard: cases(known(_ultimate), _ultimate, _by_safety_check, options.standard, declared.bond_standard)
          _named: standard in ['rc2010', 'rc2018', 'ductility', 'commentary']
          _skipped: surely(not options.beam_splitting) and not known(standard)
        checks:
          - {when: not _skipped, require: _named, say: no_standard}
          - {when: _skipped, else: query, say: splitting_skipped, advice: name_the_standard}
          - when: surely(standard in ['rc2010', 'rc2018'] and options.standard != standard)
            else: query
            say: two_editions
            advice: use_one_standard
          - {when: _some and count(gaps) > 0, else: query, say: marks_left_out, advice: add_the_marks}
        raise:
          - {check: bond.rc2018, part: recomputed, when: not _some and not surely(standard != 'rc2018')}
          - {check: bond.rc2010, part: recomputed, when: "not _some and surely(standard in ['rc2010', 'commentary'])"}
          - {check: bond.ductility, when: not _some and surely(standard == 'ductility')}
        derive:
          - kind: same_cause
            when: not _some and not known(standard)
            fields:
              {rule: "'bond.standard'", storey: "''", place: "''", mark: "''", item: "''", under: "'bond.rc2018'"}
