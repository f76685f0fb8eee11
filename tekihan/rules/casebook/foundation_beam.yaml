format: 2
kinds:
  steel_base:
    title: {ja: S造の最下階, en: The lowest storey of a steel frame}
    fields: {storey: text, direction: text, floor: text}
  steel_base_column:
    title: {ja: 基礎梁を考慮した S柱の種別, en: Rank of a steel column with its foundation beams}
    fields: {storey: text, direction: text, place: text, letter: text, shear: kN}
tables:
  rank_as_steel:
    title: {ja: RC 基礎梁の種別の S造への読み替え, en: An RC foundation beam's rank read as steel}
    clauses: [casebook-3.2.3]
    inputs: {rank: text}
    rows:
      - [FA,       B]
      - [FB,       C]
      - ["FC, FD", D]
rules:
  - id: ds.foundation-beam
    clauses: [casebook-3.2.3, notice-1792-steel]
    optional: true
    parts:
      lowest-storey:
        for: {s: ds_terms}
        with: {storey: {kind: storey, same: [storey]}}
        all:
          lower: {kind: storey, optional: true, where: known(lower.level) and lower.level == storey.level - 1}
          footings: {kind: beam, optional: true, where: surely(footings.foundation) and footings.storey == storey.floor_below}
        when: surely(s.structure == 'S') and (surely(count(footings) > 0) or count(lower) == 0)
        # With no floor named no beam is found, and the next part asks about them.
        derive: [{kind: steel_base, from: s, fields: {floor: "cases(known(storey.floor_below), storey.floor_below, '')"}}]

      model:
        for: {s: steel_base}
        with: {model: analysis_model}
        all: {beams: {kind: beam_rank, same: [direction], optional: true, where: beams.storey == s.floor}}
        let:
          hinges: >-
            cases(count(beams) > 0, any(beams.hinge_left or beams.hinge_right) or surely(model.foundation_hinges),
            model.foundation_hinges)
          modelled: first_known(model.foundation_beams, count(beams) > 0 or model.foundation_beams)
        subject: {kind: storey, storey: s.storey, direction: s.direction, item: "'base_model'"}
        checks: [{require: not hinges or modelled, else: query, say: base_is_taken_as_rigid, advice: model_the_beams}]
        raise:
          - check: ds.foundation-beam
            part: ds
            when: surely(hinges) and count(beams) == 0
            subject: {kind: storey, storey: s.storey, direction: s.direction}

      columns:
        for: {s: steel_base, m: ranked_member}
        join: [m.storey == s.storey, m.direction == s.direction, m.group == 'frame']
        all:
          ends:
            kind: beam_end_rank
            same: [direction]
            where: ends.storey == s.floor and ends.joint == column_joint(m.place) and ends.hinged
        let:
          _own: first_known(m.firm, m.letter)
          letter: cases(count(ends) > 0, max(_own, rank_as_steel(max(first_known(ends.firm, ends.rank)))), _own)
        derive: [{kind: steel_base_column, from: m}]

      ds:
        for: {s: steel_base}
        with:
          terms: {kind: ds_terms, same: [storey, direction]}
          table: {kind: storey_ds, same: [storey, direction]}
          frame_group: {kind: group_rank, same: [storey, direction], where: frame_group.group == 'frame'}
          brace_group: {kind: group_rank, same: [storey, direction], where: brace_group.group == 'wall'}
        all:
          beams: {kind: beam_rank, same: [direction], where: beams.storey == s.floor}
          ends: {kind: beam_end_rank, same: [direction], where: ends.storey == s.floor}
          columns: {kind: steel_base_column, same: [storey, direction]}
        when: surely(count(beams) > 0) and any(ends.hinged)
        let:
          reported: terms.reported
          beam_rank: max(first_known(ends.firm, ends.rank), where=ends.hinged)
          lowered: rank_as_steel(beam_rank)
          _beta: terms.firm_beta_u
          _braces: first_known(brace_group.firm, table.wall_rank)
          _steel: first_known(frame_group.firm, table.frame_rank)
          _total: sum(columns.shear, where=columns.letter != 'D')
          gamma_a: sum(columns.shear, where=columns.letter == 'A') / _total
          gamma_c: sum(columns.shear, where=columns.letter == 'C') / _total
          _shared: count(columns) > 0 and known(_total)
          _by_shares: cases(_total == 0, 'D', rank_by_shares(gamma_a, gamma_c))
          frame: max(_steel, cases(not _shared, lowered, any(columns.letter == 'D'), 'D', _by_shares))
          # With no shares, a lower rank is certain only when every beam end hinges.
          _best: min(first_known(ends.firm, ends.rank))
          _firm_frame: max(_steel, cases(_shared, _by_shares, not all(ends.hinged), 'A', rank_as_steel(_best)))
          ds_lowered: steel_ds(_braces, _beta, frame)
          ds_safer: max(steel_ds(_braces, _beta, _steel), rc_ds('A', 0, last_letter(beam_rank)))
          ds: min(ds_lowered, ds_safer)
          firm: min(steel_ds(_braces, _beta, _firm_frame), ds_safer)
          _why: cases(_shared or all(ends.hinged), '', 'no_column_shares')
        subject: {kind: storey, storey: s.storey, direction: s.direction}
        checks:
          - {require: beam_rank != 'FD', say: beams_are_fd, advice: guard_against_shear}
          - {require: reported >= ds, fail_if: reported < firm, say: ds_ignores_the_hinges, advice: revise_ds}
          - {when: reported >= ds, require: reported >= ds_lowered, else: query, say: braces_make_it_unsafe,
             advice: explain_it_is_safe}
        derive:
          - {kind: least_ds, from: s, when: known(lowest(firm)), fields: {ds: lowest(firm)}}
          - {kind: doubtful_ds, from: s, when: surely(ds > firm), fields: {doubt: "'foundation_hinges'"}}
