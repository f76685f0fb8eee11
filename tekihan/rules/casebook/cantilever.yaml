format: 2
kinds:
  # `framed` beams are members of the frame, whose analysis balances their root moments.
  listed_cantilever:
    title: {ja: 配置された片持部材, en: A cantilever in the layout}
    fields: {storey: text, place: text, mark: text, role: text, length: mm, depth: mm, framed: flag}
tables:
  waiving_depth:
    title: {ja: たわみの確認を要しないせいの比 (これを超える場合), en: Depth ratio above which deflection needs no check}
    clauses: [notice-1459]
    inputs: {form: text}
    gives: number
    rows:
      - [timber_beam,    1/12]
      - [deck_slab,      1/25]
      - [steel_beam,     1/15]
      - [rc_slab,        1/10]
      - [rc_beam,        1/10]
      - [src_beam,       1/12]
      - [aluminium_beam, 1/10]
      - [alc_slab,       1/25]
      - [otherwise, outside]
  cantilever_creep:
    title: {ja: 変形増大係数, en: Creep factor}
    clauses: [notice-1459]
    inputs: {form: text}
    gives: number
    rows:
      - [timber_beam,    2]
      - [steel_beam,     1]
      - [deck_slab,      1.5]
      - [rc_slab,        16]
      - [rc_beam,        8]
      - [src_beam,       4]
      - [aluminium_beam, 1]
      - [alc_slab,       1.6]
      - [otherwise, outside]
rules:
  - id: cantilever.required
    clauses: [casebook-3.1.2]
    optional: true
    parts:
      in-the-model:
        for: {b: beam}
        with: {section: {kind: beam_section, same: [storey, mark], where: section.position == 'center'}}
        all:
          rows: {kind: cantilever, same: [storey], optional: true}
          ratios: {kind: member_ratio, same: [storey, mark], optional: true, where: ratios.role == 'beam'}
        when: surely(b.cantilever) and not any(rows.place == b.place or surely(rows.mark == b.mark))
        let:
          length: first_known(b.clear_length, b.span)
          depth: section.depth
          _listed: known(length) and known(depth) and count(ratios) > 0
        derive: [{kind: listed_cantilever, when: _listed, from: b, fields: {role: "'beam'", framed: "true"}}]
        # A storey with no row is asked once. After that, each cantilever that is left out is named.
        raise:
          - check: cantilever.deflection
            part: calculated
            when: not _listed and count(rows) == 0
            subject: {kind: storey, storey: b.storey}
          - check: cantilever.support
            part: calculated
            when: not _listed and count(rows) == 0
            subject: {kind: storey, storey: b.storey}
          - check: cantilever.deflection
            part: calculated
            when: not _listed and count(rows) > 0
            subject: {kind: beam, storey: b.storey, place: b.place}
          - check: cantilever.support
            part: calculated
            when: not _listed and count(rows) > 0
            subject: {kind: beam, storey: b.storey, place: b.place}

      slabs:
        for: {s: slab}
        all: {rows: {kind: cantilever, same: [storey], optional: true}}
        when: surely(s.cantilever) and not any(rows.place == s.place or surely(rows.mark == s.mark))
        raise:
          - check: cantilever.deflection
            part: calculated
            when: count(rows) == 0
            subject: {kind: storey, storey: s.storey}
          - check: cantilever.support
            part: calculated
            when: count(rows) == 0
            subject: {kind: storey, storey: s.storey}
          - check: cantilever.deflection
            part: calculated
            when: count(rows) > 0
            subject: {kind: slab, storey: s.storey, place: s.place}
          - check: cantilever.support
            part: calculated
            when: count(rows) > 0
            subject: {kind: slab, storey: s.storey, place: s.place}

      layout:
        for: {c: cantilever_layout}
        all:
          sections: {kind: minor_beam_section, same: [mark], where: sections.use == 'cantilever'}
          rows: {kind: cantilever, same: [storey], optional: true}
          slabs: {kind: slab_section, where: "slabs.group == 'cantilever' and possibly(slabs.mark == c.mark)"}
        # A slab that rests on a beam at its tip spans between two beams.
        when: not surely(c.transfer == '先端小梁') and not any(rows.place == c.place or surely(rows.mark == c.mark))
        let:
          depth: cases(c.role == 'beam', max(sections.depth), min(slabs.thickness))
        derive:
          - {kind: listed_cantilever, from: c, fields: {framed: "false"}}
          - kind: same_cause
            fields:
              {rule: "'cantilever.deflection'", storey: c.storey, place: c.place, mark: "''", item: "''",
               under: "'report.separate'"}
          - kind: same_cause
            fields:
              {rule: "'cantilever.support'", storey: c.storey, place: c.place, mark: "''", item: "''",
               under: "'report.separate'"}

      declared:
        for: {m: analysis_model}
        when: surely(m.cantilevers)
        raise: [{check: cantilever.deflection}, {check: cantilever.support}]

  - id: cantilever.deflection
    clauses: [casebook-3.1.2, notice-1459]
    optional: true
    parts:
      calculated:
        for: {c: cantilever}
        assume:
          _reported: {value: delta, leans: lenient, clause: screening-policy, because: nothing_to_compare}
        let:
          _slab: surely(contains(c.form, 'slab'))
          _by_loads: cantilever_moment(c.length, c.load, c.tip_load)
          moment: first_known(max(abs(c.moment), _by_loads), abs(c.moment), _by_loads)
          theta [1/n]: first_known(c.rotation, back_span_rotation(moment, c.back_span, c.back_rigidity))
          delta1: c.length * theta
          _fixed: cantilever_deflection(c.length, c.load, c.tip_load, c.rigidity)
          delta2: first_known(max(c.fixed_deflection, _fixed), c.fixed_deflection, _fixed)
          delta3: cases(known(c.settlement) or c.support != 'column', c.settlement, 0 mm)
          delta: delta1 + delta2 + delta3
          _reported: c.deflection
          creep: first_known(c.tested_creep, cantilever_creep(c.form))
          sag [1/n]: creep * abs(delta) / c.length
          depth_ratio [1/n]: c.depth / c.length
          least_depth_ratio [1/n]: waiving_depth(c.form)
          # θ = ML'/3EI' leaves out the restraint of a column or a stiff beam, so there it is only an upper bound.
          _firm: known(c.rotation) or c.support == 'open_beam' or creep * (delta2 + delta3) / c.length > 1/250
        subject:
          kind: "cases(_slab, 'slab', 'beam')"
          storey: c.storey
          place: c.place
          mark: c.mark
        checks:
          - require: sag <= 1/250
            fail_if: depth_ratio <= least_depth_ratio and _firm
            say: deflects_too_far
            advice: stiffen_it
          - require: _reported >= delta
            tolerance: cases(known(c.deflection), step(c.deflection), 0) + setting.recomputation_tolerance * delta
            else: query
            say: root_movement_left_out
            advice: include_the_support

      listed:
        for: {c: listed_cantilever}
        all:
          said: &said
            kind: explained
            where:
              - said.topic == 'cantilevers' or (said.topic == 'slabs' and c.role == 'slab')
              - said.target in ['', c.storey, c.place] or surely(said.target == c.mark)
        unless: &elsewhere [{clause: screening-policy, when: count(said) > 0, then: pass, say: designed_elsewhere}]
        let:
          depth_ratio [1/n]: c.depth / c.length
          # The depth comes from a list of RC sections, whatever the building's frame is.
          least_depth_ratio [1/n]: waiving_depth(cases(c.role == 'slab', 'rc_slab', 'rc_beam'))
        subject: {kind: c.role, storey: c.storey, place: c.place, mark: c.mark}
        checks:
          - when: known(depth_ratio) and c.role == 'beam'
            require: depth_ratio > least_depth_ratio
            else: query
            say: shallow_beam
          - when: known(depth_ratio) and c.role == 'slab'
            require: depth_ratio > least_depth_ratio
            else: query
            say: thin_slab
          - {when: not known(depth_ratio), else: query, say: no_deflection_check}

  - id: cantilever.support
    clauses: [casebook-3.1.2, notice-594-modelling]
    optional: true
    parts:
      calculated:
        for: {c: cantilever}
        let:
          _slab: surely(contains(c.form, 'slab'))
          _by_loads: cantilever_moment(c.length, c.load, c.tip_load)
          moment: first_known(max(abs(c.moment), _by_loads), abs(c.moment), _by_loads)
          twist: cases(c.support == 'stiff_beam', c.torsion, 0)
          held: c.back_moment + twist
        subject:
          kind: "cases(_slab, 'slab', 'beam')"
          storey: c.storey
          place: c.place
          mark: c.mark
        checks:
          - require: held >= moment
            tolerance: setting.recomputation_tolerance * moment
            say: support_too_weak
            advice: design_the_support
          - when: c.support == 'stiff_beam'
            require: c.torsion > 0
            else: query
            say: no_torsion_check
            advice: show_torsion_check

      listed:
        for: {c: listed_cantilever}
        with: {m: analysis_model}
        all: {columns: {kind: column, same: [place], optional: true}, said: *said}
        unless: *elsewhere
        assume:
          m.cantilevers_in_frame: {value: "true", leans: lenient, clause: program-output, because: program_loads_joint}
        subject: {kind: c.role, storey: c.storey, place: c.place, mark: c.mark}
        checks:
          - require: c.framed or (c.role == 'beam' and count(columns) > 0 and m.cantilevers_in_frame)
            else: query
            say: no_support_check
