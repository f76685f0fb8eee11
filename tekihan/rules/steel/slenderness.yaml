format: 2
kinds:
  column_buckling:
    title: {ja: S柱の長期許容圧縮応力度, en: Long-term allowable compressive stress of a column}
    fields: {storey: text, place: text, slenderness_x: number, slenderness_y: number, i_x: cm, i_y: cm, fc: N/mm2}
rules:
  - id: steel.slenderness
    clauses: [order-65]
    optional: true
    with: {m: {kind: steel_member, same: [storey, place], where: "m.role != 'beam'"}}
    parts:
      column:
        for: {c: steel_column}
        let:
          _even: steel_gyration(m.section, 'strong') == steel_gyration(m.section, 'weak')
          i_x: steel_gyration(m.section, cases(_even or c.strong_axis == 'X', 'strong', 'weak'))
          i_y: steel_gyration(m.section, cases(_even or c.strong_axis == 'Y', 'strong', 'weak'))
          slenderness_x: c.lk_x / i_x
          slenderness_y: c.lk_y / i_y
          slenderness: max(slenderness_x, slenderness_y)
          _fc: steel_fc(m.f, slenderness)
        subject: {kind: column, storey: c.storey, place: c.place, mark: c.mark}
        checks: [{require: slenderness <= 200, say: column_too_slender}]
        derive: [{kind: column_buckling, from: c, fields: {i_x: i_x, i_y: i_y, fc: _fc}}]
      # A model gives no buckling length. It speaks only where the member's own length is already too much.
      column-of-a-model:
        for: {c: column}
        with: {own: {kind: steel_column, same: [storey, place]}}
        when: not found(own) and surely(c.length / steel_gyration(m.section) > 200)
        let: {slenderness: c.length / steel_gyration(m.section)}
        subject: {kind: column, storey: c.storey, place: c.place, mark: c.mark}
        checks: [{require: slenderness <= 200, else: query, say: slender_by_length, advice: send_buckling_length}]
      brace:
        for: {b: brace}
        with: {own: {kind: steel_brace, same: [storey, place]}}
        all: {sides: {kind: steel_brace, optional: true, same: [storey, place]}}
        assume: {_tension_only: {value: "false", leans: neither, because: blank_means_no}}
        when: (count(sides) > 0 or known(b.length)) and not _tension_only
        let:
          _tension_only: first_known(own.tension_only, b.tension_only)
          lk: first_known(max(sides.lk), max(sides.length), b.length)
          slenderness: lk / steel_gyration(m.section)
        subject: {kind: brace, storey: b.storey, place: b.place, mark: b.mark}
        checks: [{require: slenderness <= 250, fail_if: known(max(sides.lk)), say: brace_too_slender}]
      beam:
        for: {s: steel_beam_stress}
        with: {m: {kind: steel_member, same: [storey, place], where: "m.role == 'beam'"}}
        when: surely(s.n > 0) and known(s.lb)
        let: {slenderness: "s.lb / steel_gyration(m.section)"}
        subject: {kind: beam, storey: s.storey, place: s.place, mark: s.mark}
        checks: [{require: slenderness <= 250, else: query, say: beam_too_slender}]
