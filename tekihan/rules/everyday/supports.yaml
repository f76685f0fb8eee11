format: 2
kinds:
  reactions_given:
    title: {ja: 支点反力のある時点, en: A load case whose reactions are given}
    fields: {case: text}
  support_force:
    title: {ja: 常時を含む支点反力, en: A reaction with the long-term load}
    fields: {case: text, place: text, direction: text, force: kN}
rules:
  - id: model.supports
    clauses: [order-82]
    let: {force: "r.reaction + long.reaction if r.case == 'seismic' else r.reaction"}
    derive:
      - {kind: reactions_given, from: r}
      - {kind: support_force, from: r}
    parts:
      table:
        for: {r: support_reaction}
        with: {long: {kind: support_reaction, same: [place], where: "long.case == 'long'"}}
      plans:  # rounded, and placed by eye, so only where there is no table
        optional: true
        for: {r: drawn_reaction}
        with: {long: {kind: drawn_reaction, same: [place], where: "long.case == 'long'"}}
        all: {tabled: {kind: support_reaction, optional: true, where: "tabled.case != 'qu'"}}
        when: count(tabled) == 0

  - id: model.uplift
    clauses: [notice-594-as-built, screening-policy]
    for: {o: analysis_options}
    all:
      first: {kind: support_force, where: "first.case != 'qu'"}
      second: {kind: support_force, where: "second.case == 'qu'"}
      seismic: {kind: reactions_given, where: "seismic.case == 'seismic'"}
      said: {kind: explained, where: "said.topic == 'uplift' and said.target == ''"}
    when: known(o.uplift_first) or known(o.uplift_qu) or count(first) + count(second) > 0
    let:
      # With no seismic reaction the long-term ones prove nothing, so the least is then missing.
      least_first: min(first.force, where=_cases > 0)
      _cases: count(seismic)
      least_qu: min(second.force)
      lifting_first: list(first.place, where=first.force < 0)
      lifting_qu: list(second.place, where=second.force < 0)
    checks:
      - when: known(o.uplift_first) or _cases > 0
        require: least_first >= 0
        else: query
        say: tension_in_first_stage
        unless: [{clause: notice-594-as-built, when: o.uplift_first, then: pass, say: may_lift_first}]
      - when: known(o.uplift_qu) or count(second) > 0
        require: least_qu >= 0
        else: query
        say: tension_at_qu
        unless: [{clause: notice-594-as-built, when: o.uplift_qu, then: pass, say: may_lift_at_qu}]
    unless: [{clause: screening-policy, when: count(said) > 0, then: pass, say: declared}]
