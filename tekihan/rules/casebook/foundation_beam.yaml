format: 2
kinds:
  steel_base:
    title: {ja: S造の最下階, en: The lowest storey of a steel frame}
    fields: {storey: text, direction: text, floor: text}
  steel_base_column:
    title: {ja: 基礎梁を考慮した S柱の種別, en: Rank of a steel column with its foundation beams}
    fields: {storey: text, direction: text, place: text, letter: text, shear: kN}
rules:
  - id: ds.foundation-beam
    clauses: [casebook-3.2.3, notice-1792-steel]
    optional: true
    parts:
      lowest-storey:
        for: {s: ds_case}
        with:
          table: {kind: storey_ds, same: [storey, direction]}
          used: {kind: storey_capacity, same: [storey, direction]}
          storey: {kind: storey, same: [storey]}
          declared: declaration
        all:
          lower: {kind: storey, optional: true, where: known(lower.level) and lower.level == storey.level - 1}
          footings: {kind: beam, optional: true, where: "first_known(footings.foundation, false) and footings.storey == storey.floor_below"}
        when:
          - first_known(table.structure, used.structure, storey.structure, declared.structure, 'RC') == 'S'
          - surely(count(footings) > 0) or count(lower) == 0
        derive: [{kind: steel_base, fields: {storey: s.storey, direction: s.direction, floor: "first_known(storey.floor_below, '')"}}]
      model:
        for: {s: steel_base}
        with: {model: analysis_model}
        all: {beams: {kind: beam_rank, same: [direction], optional: true, where: beams.storey == s.floor}}
        let:
          hinges: cases(count(beams) > 0, any(beams.hinge_left or beams.hinge_right) or first_known(model.foundation_hinges, false), model.foundation_hinges)
          modelled: first_known(model.foundation_beams, count(beams) > 0 or model.foundation_beams)
        subject: {kind: storey, storey: s.storey, direction: s.direction, item: "'base_model'"}
        checks:
          - require: not hinges or modelled
            else: query
            say: rc_foundation_beams
            advice: put_foundation_beams
        raise:
          - check: ds.foundation-beam
            part: ds
            when: first_known(hinges, false) and count(beams) == 0
            subject: &storey {kind: storey, storey: s.storey, direction: s.direction}
      columns:
        for: {s: steel_base, m: ranked_member}
        join: [m.storey == s.storey, m.direction == s.direction, m.group == 'frame']
        all:
          ends: {kind: beam_end_rank, same: [direction], where: ends.storey == s.floor and ends.joint == column_joint(m.place) and ends.hinged}
        let: {_beam: "cases(count(ends) > 0, max(ends.rank), '')"}
        derive:
          - kind: steel_base_column
            fields:
              storey: s.storey
              direction: s.direction
              place: m.place
              letter: max(m.letter, cases(_beam == '', 'A', _beam == 'FA', 'B', _beam == 'FB', 'C', 'D'))
              shear: m.shear
      ds:
        for: {s: steel_base}
        with:
          table: {kind: storey_ds, same: [storey, direction]}
          used: {kind: storey_capacity, same: [storey, direction]}
          frame_group: {kind: group_rank, same: [storey, direction], where: frame_group.group == 'frame'}
          brace_group: {kind: group_rank, same: [storey, direction], where: brace_group.group == 'wall'}
        all:
          beams: {kind: beam_rank, same: [direction], where: beams.storey == s.floor}
          ends: {kind: beam_end_rank, same: [direction], where: ends.storey == s.floor}
          columns: {kind: steel_base_column, same: [storey, direction]}
        when: surely(count(beams) > 0) and any(ends.hinged)
        let:
          reported: first_known(min(table.ds, used.ds), table.ds, used.ds)
          beam_rank: max(ends.rank, where=ends.hinged)
          lowered: cases(beam_rank == 'FA', 'B', beam_rank == 'FB', 'C', 'D')
          _beta: first_known(table.beta_u, table.wall_shear / (table.frame_shear + table.wall_shear), table.beta_u)
          _braces: cases(_beta == 0, 'A', first_known(brace_group.firm, table.wall_rank))
          _steel: first_known(frame_group.firm, table.frame_rank)
          _total: sum(columns.shear, where=columns.letter != 'D')
          gamma_a: sum(columns.shear, where=columns.letter == 'A') / _total
          gamma_c: sum(columns.shear, where=columns.letter == 'C') / _total
          _shared: count(columns) > 0 and known(_total)
          _by_shares: cases(_total == 0, 'D', rank_by_shares(gamma_a, gamma_c))
          frame: max(_steel, cases(not _shared, lowered, any(columns.letter == 'D'), 'D', _by_shares))
          # With no shares, a lower rank is certain only when every beam end hinges.
          _best: min(ends.rank)
          _firm_frame: max(_steel, cases(_shared, _by_shares, not all(ends.hinged), 'A', _best == 'FA', 'B', _best == 'FB', 'C', 'D'))
          ds_lowered: steel_ds(_braces, _beta, frame)
          ds_safer: max(steel_ds(_braces, _beta, _steel), rc_ds('A', 0, last_letter(beam_rank)))
          ds: min(ds_lowered, ds_safer)
          firm: min(steel_ds(_braces, _beta, _firm_frame), ds_safer)
          _why: cases(_shared or all(ends.hinged), '', 'no_column_shares')
        subject: *storey
        checks:
          - require: beam_rank != 'FD'
            say: rc_foundation_beams_fd
            advice: design_them_against
          - require: reported >= ds
            fail_if: reported < firm
            say: rc_foundation_beams_hinge
            advice: revise_storey_ds
          - when: reported >= ds
            require: reported >= ds_lowered
            else: query
            say: ds_safer_rc
            advice: explain_why_not
        derive: [{kind: least_ds, when: known(firm), fields: {storey: s.storey, direction: s.direction, ds: firm}}]
