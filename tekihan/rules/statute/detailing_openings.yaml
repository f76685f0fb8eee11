format: 2
clauses:
  notice-594-1-3:
    document: {ja: 平19国交告第594号, en: Notification 594 of 2007}
    article: {ja: 第1第三号, en: "part 1, item 3"}
    verified: secondary
kinds:
  # Several openings may be combined in more than one way, so they have no `firm` factor.
  opening_reduction:
    title: {ja: 開口寸法による低減率, en: The factor that a wall's openings give}
    fields: {storey: text, place: text, r2: number, firm: number}
rules:
  - id: wall.opening
    clauses: [notice-594-1-3]
    optional: true
    for: {o: wall_opening}
    with: {w: {kind: wall, same: [storey, place]}, method: strength_method}
    all:
      openings: {kind: wall_opening, same: [storey, place]}
      strengths: {kind: wall_shear, same: [storey, place], optional: true}
      ranked: {kind: wall_rank, same: [storey, place], optional: true}
    let:
      _bearing: surely(first_known(w.shear_wall, contains(w.mark, 'EW'))) or count(strengths) + count(ranked) > 0
      # Openings that overlap in projection take up no more than the rectangle round them all.
      _across: max(openings.offset_x + openings.width) - min(openings.offset_x)
      _up: max(openings.offset_y + openings.height) - min(openings.offset_y)
      _enveloped: surely(method.openings == 'envelope') and known(_across * _up)
      l0: cases(_enveloped, _across, first_known(min(sum(openings.width), _across), sum(openings.width)))
      h0: cases(_enveloped, _up, first_known(min(sum(openings.height), _up), sum(openings.height)))
      r0: wall_opening_ratio(cases(_enveloped, l0 * h0, sum(openings.width * openings.height)), w.length, w.height)
      r2: wall_opening_factor(r0, l0, h0, w.length, w.height)
      _certain: count(openings) == 1 or _enveloped
      _used: max(strengths.opening_factor, where=known(strengths.opening_factor))
      # A model that classes no wall would otherwise have every window queried.
      _grouped: not _bearing and possibly(r0 > 0.4)
    when: _bearing or possibly(w.shear_wall)
    subject:
      kind: cases(_grouped, 'building', 'wall')
      storey: cases(_grouped, '', o.storey)
      place: cases(_grouped, '', o.place)
      mark: cases(_grouped, '', w.mark)
      item: cases(_grouped, 'opening_unclassed', '')
    checks:
      - {require: r0 <= 0.4, fail_if: _bearing, say: opening_is_too_large, advice: model_it_as_a_frame}
      - {when: known(_used) and surely(r0 <= 0.4), require: _used <= r2, tolerance: "0.01", fail_if: _certain,
         say: factor_is_overstated, advice: reduce_by_r2}
    derive:
      - {kind: opening_reduction, from: o, when: count(strengths) > 0, fields: {firm: "cases(_certain, r2, 1)"}}
