format: 2
clauses:
  notice-594-1-3:
    document: {ja: 平19国交告第594号, en: Notification 594 of 2007}
    article: {ja: 第1第三号, en: "part 1, item 3"}
    verified: secondary
rules:
  - id: wall.opening
    clauses: [notice-594-1-3]
    optional: true
    for: {o: wall_opening}
    with:
      w: {kind: wall, same: [storey, place]}
    all:
      openings: {kind: wall_opening, same: [storey, place]}
      strengths: {kind: wall_shear, same: [storey, place], optional: true}
      ranked: {kind: wall_rank, same: [storey, place], optional: true}
    let:
      _bearing: first_known(w.shear_wall, contains(w.mark, 'EW'), false) or count(strengths) + count(ranked) > 0
      r0: wall_opening_ratio(sum(openings.width * openings.height), w.length, w.height)
      # Openings that overlap in projection take up no more than the rectangle round them all.
      _across: max(openings.offset_x + openings.width) - min(openings.offset_x)
      _up: max(openings.offset_y + openings.height) - min(openings.offset_y)
      l0: first_known(min(sum(openings.width), _across), sum(openings.width))
      h0: first_known(min(sum(openings.height), _up), sum(openings.height))
      r2: wall_opening_factor(r0, l0, h0, w.length, w.height)
      _used: max(first_known(strengths.opening_factor, 0))
      # A model that classes no wall would otherwise have every window queried.
      _grouped: not _bearing and possibly(r0 > 0.4)
    when: _bearing or first_known(w.shear_wall, true)
    subject:
      kind: cases(_grouped, 'building', 'wall')
      storey: cases(_grouped, '', o.storey)
      place: cases(_grouped, '', o.place)
      mark: cases(_grouped, '', w.mark)
      item: cases(_grouped, 'opening_unclassed', '')
    checks:
      - require: r0 <= 0.4
        fail_if: _bearing
        say: wall_over_cannot
        advice: if_counted_shear
      - when: surely(_used > 0 and r0 <= 0.4)
        require: _used <= r2
        tolerance: "0.01"
        fail_if: count(openings) == 1
        say: opening_factor_used
        advice: check_openings_model
