# Bond splitting by the AIJ RC standard. Each check is solved for the length, as design programs print it.
format: 2
clauses:
  aij-rc-2010-16:
    document: &rc {ja: 日本建築学会 RC規準, en: AIJ Standard for RC Structures}
    edition: "2010"
    article: &article {ja: 16条, en: art. 16}
    verified: secondary
  aij-rc-2018-16: {document: *rc, edition: "2018", article: *article, verified: secondary}
settings:
  bond_spacing:
    title:
      ja: RC規準2018 の鉄筋のあき C (実あき、または略算の (16.10)式)
      en: "Spacing C in RC規準2018: as placed, or by the approximate eq. 16.10"
    default: actual
    choices: [actual, approximate]
kinds:
  # `basis` says whose choice the edition is. `shortfall` is in the bond length, or in the extension l' + d.
  bond_marked_ng:
    title: {ja: 計算書が NG とする付着, en: Bars that the report itself marks NG}
    fields:
      {storey: text, place: text, mark: text, position: text, face: text, layer: number, bars: text, edition: text,
       basis: text, shortfall: text, length: mm, needed: mm}
tables:
  through_bar_factor:
    title: {ja: 表-1 通し筋の応力状態を表す係数 α1, en: "Table 1: α1 of through bars"}
    clauses: [casebook-3.2.6]
    inputs: {yielding: text, layer: number}
    gives: number
    rows:
      - [both, "<= 1", 2]
      - [both, "> 1",  1.5]
      - [otherwise, 1]
  cut_off_bar_factor:
    title: {ja: 表-2 カットオフ筋の応力状態を表す係数 α2, en: "Table 2: α2 of cut-off bars"}
    clauses: [casebook-3.2.6]
    inputs: {length: mm, span: mm, layer: number}
    gives: number
    rows:
      - [any,           any, "<= 1", 1]
      - ["<= span / 2", any, "> 1",  0.75]
      - [otherwise, 1]
rules:
  - id: bond.marked
    clauses: [program-output]
    optional: true
    for: {r: bond_length}
    with:
      c: {kind: bond_condition, same: [storey, place]}
      bars: {kind: bond_group, same: [storey, place, position, layer], where: "starts_with(bars.face, r.face)"}
      options: bond_method
    when: (_too_short or _not_extended) and c.relief != 'arakawa'
    let:
      _too_short: surely(first_known(r.verdict == 'NG', length < r.required_length))
      _not_extended: surely(r.extension_verdict == 'NG')
      mark: c.mark
      face: cases(r.face == 'top', 'top_face', 'bottom_face')
      edition: first_known(options.standard, c.standard)
      basis: cases(known(options.standard) or c.declared, 'edition_adopted', 'edition_unstated')
      length: bars.length
    derive:
      - {kind: bond_marked_ng, when: _too_short, from: r, fields: {shortfall: "'bond'", needed: r.required_length}}
      - {kind: bond_marked_ng, when: _not_extended, from: r, fields: {shortfall: "'extension'", needed: r.extension}}

  - id: bond.rc2018
    clauses: [casebook-3.2.6, aij-rc-2018-16]
    optional: true
    parts:
      marked:
        for: {b: bond_marked_ng}
        when: b.edition not in ['rc2010', 'commentary']
        subject: {kind: beam, storey: b.storey, place: b.place, mark: b.mark}
        checks:
          - {else: query, say: own_ng}
          - {when: b.shortfall == 'bond', else: query, say: own_ng_on_length}
          - {when: b.shortfall == 'extension', else: query, say: own_ng_on_extension}

      recomputed:
        for: {b: bond_bar}
        with:
          row: {kind: bond_length, same: [storey, place, position, layer], where: "starts_with(b.face, row.face)"}
          options: bond_method
        all: {marked: {kind: bond_marked_ng, same: [storey, place]}}
        when: b.standard == 'rc2018'
        assume:
          _stress: {value: sigma_y, leans: safe, because: at_most_yield}
          needed: {value: row.required_length, leans: lenient, clause: program-output, because: as_printed}
          length: {value: _printed_length, leans: lenient, clause: program-output, because: as_printed}
          extension: {value: row.extension, leans: lenient, clause: program-output, because: as_printed}
        let:
          sigma_y: 1.1 * b.fy
          _stress: cases(b.yielding == 'neither', b.acting, sigma_y)
          sigma_d: min(_stress, sigma_y)
          alpha: >-
            cases(not b.at_end, 1, b.cut_off, cut_off_bar_factor(b.length, b.span, b.layer),
            through_bar_factor(b.yielding, b.layer))
          _to_face: b.dt1 - b.db / 2
          _cover: min(_to_face, b.side_cover)
          _approximate: splitting_spacing(b.b, b.db, b.count, cases(b.cover_known, _cover, _to_face)) # eq. 16.10
          _placed: splitting_spacing(b.b, b.db, b.count, _cover, b.side_cover)
          c: cases(setting.bond_spacing == 'actual', _placed, _approximate)
          k: splitting_factor(c, b.db, b.count, hoop_area(b.stirrups), hoop_pitch(b.stirrups))
          _best_k: splitting_factor(max(c, _approximate), b.db, b.count, hoop_area(b.stirrups), hoop_pitch(b.stirrups))
          fb: splitting_strength(b.fc, b.face == 'top_face', b.layer, b.lightweight)
          shift: cases(b.uncracked, 0, b.d)
          length: cases(b.at_end and not b.cut_off, min(b.length, b.span - b.needed_for), b.length)
          needed: bond_length_needed(alpha * sigma_d, b.db, k * fb, shift) # eqs. 16.5 and 16.6
          _least_needed: bond_length_needed(alpha * sigma_d, b.db, _best_k * fb, shift)
          extension: b.needed_for + b.d
          _printed_length: cases(known(row.required_length), b.length, row.required_length)
          tau_y: average_bond_stress(sigma_y, b.db, b.length, b.d / 2)
          deep_holds: >-
            b.relief == 'deep_beam' and b.cut_off and b.length > b.d / 2 and alpha * tau_y <= k * fb
            and hoop_ratio(b.stirrups, b.b) * b.fwy >= 2 * b.cut_count * 3.14159 * b.db * tau_y / b.b
          _firm: b.declared and b.settled
          # Where the report's own NG is quoted, ours adds to it only if it can fail.
          _ours: _firm or count(marked) == 0
          _checked: _ours and not (b.relief == 'arakawa' or deep_holds)
          # Eqs. 16.7 and 16.8 are for beams that yield. For an elastic one, 16.8 is our own stand-in.
          _guessed: b.yielding == 'neither' and not b.exact and b.needed_for > 0
          _splits: surely(_checked and length < needed)
          _short: _splits or surely(_ours and b.cut_off and b.length < extension)
          _what: cases(b.cut_off, 'cut_bars', 'through_bars')
        subject: {kind: beam, storey: b.storey, place: b.place, mark: b.mark}
        checks:
          - when: _checked
            require: length >= needed
            fail_if: >-
              _firm and (b.yielding != 'neither' or known(b.acting))
              and cases(_guessed, b.length, length) < _least_needed
            say: too_short
          - when: _ours and b.cut_off
            require: b.length >= extension
            fail_if: _firm and not deep_holds and not _guessed
            say: not_extended
            advice: lengthen_cut_off_bars
          - {when: _short and not b.declared and known(options.standard), else: query, say: ranks_left_alone}
          - {when: _short and _guessed, else: query, say: cut_off_point_guessed}
          - {when: _splits and surely(length >= _least_needed), else: query, say: approximate_c_holds}
        derive:
          - kind: member_failure
            when: status == 'fail'
            from: b
            fields: &splits {member: "'beam'", direction: "'all'", cause: "'bond_failure'"}
          - {kind: undecided_failure, when: status == 'unknown', from: b, fields: *splits}

  - id: bond.rc2010
    clauses: [casebook-3.2.6, aij-rc-2010-16]
    optional: true
    parts:
      marked:
        for: {b: bond_marked_ng}
        when: b.edition in ['rc2010', 'commentary']
        subject: {kind: beam, storey: b.storey, place: b.place, mark: b.mark}
        checks:
          - {else: query, say: own_ng}
          - {when: b.shortfall == 'bond', else: query, say: own_ng_on_length}
          - {when: b.shortfall == 'extension', else: query, say: own_ng_on_extension}

      recomputed:
        for: {b: bond_bar}
        with:
          row: {kind: bond_length, same: [storey, place, position, layer], where: "starts_with(b.face, row.face)"}
        all: {marked: {kind: bond_marked_ng, same: [storey, place]}}
        when: b.standard in ['rc2010', 'commentary'] and (_firm or count(marked) == 0)
        assume:
          needed: {value: row.required_length, leans: lenient, clause: program-output, because: as_printed}
          length: {value: _printed_length, leans: lenient, clause: program-output, because: as_printed}
          extension: {value: row.extension, leans: lenient, clause: program-output, because: as_printed}
        let:
          sigma_y: 1.1 * b.fy
          c: splitting_spacing(b.b, b.db, b.count, min(b.dt1 - b.db / 2, b.side_cover), b.side_cover)
          k: splitting_factor(c, b.db, b.count, hoop_area(b.stirrups), hoop_pitch(b.stirrups))
          fb: splitting_strength(b.fc, b.face == 'top_face', b.layer, b.lightweight)
          shift: cases(b.uncracked, 0, b.d)
          _reverses: b.at_end and not b.cut_off and b.yielding == 'both'
          length: cases(b.cut_off, b.length, min(b.length, cases(_reverses, (b.span + b.d) / 2, b.span)))
          needed: bond_length_needed(sigma_y, b.db, k * fb, shift) # eq. 3
          extension: b.needed_for + b.d
          _printed_length: cases(known(row.required_length), b.length, row.required_length)
          _firm: b.declared and b.settled
          _what: cases(b.cut_off, 'cut_bars', 'through_bars')
        subject: {kind: beam, storey: b.storey, place: b.place, mark: b.mark}
        checks:
          - require: length >= needed
            fail_if: _firm and b.cover_known
            say: too_short_at_yield
            unless: [{clause: casebook-3.2.6, when: b.relief == 'arakawa', then: query, say: arakawa_stands_in}]
          - when: b.cut_off
            require: b.length >= extension
            fail_if: _firm and b.exact
            say: not_extended
            advice: lengthen_cut_off_bars
        derive:
          - kind: member_failure
            when: status == 'fail'
            from: b
            fields: *splits
          - {kind: undecided_failure, when: status == 'unknown', from: b, fields: *splits}
