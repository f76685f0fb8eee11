format: 2
settings:
  elongation_tee_stress:
    title: {ja: T形梁の変形能力を問う圧縮応力度 (Fc に対する比), en: "Compression, over Fc, at which a T-beam's ductility is queried"}
    default: 0.2
    ours: true
rules:
  - id: elongation.shear
    clauses: [sakata-a2]
    parts:
      no-data:
        optional: true
        for: {f: elongation_floor}
        when: not known(f.ready)
        subject: {kind: storey, storey: f.storey}
        checks: [{require: f.ready, else: query, say: spans_sections_needed}]
      end:
        for: {e: elongation_end}
        with: {s: {kind: elongation_beam_section, same: [storey, mark, position, tension]}}
        all: {reported: {kind: beam_shear, same: [storey, place, position], optional: true}}
        let:
          _d: s.depth - cases(e.tension == 'top', s.top_dt, s.bottom_dt)
          _pt: cases(e.tension == 'top', s.top_area, s.bottom_area) / (s.b * _d)
          # Gravity adds to the seismic shear at the hogging end only.
          gravity: cases(e.tension == 'top', first_known(max(abs(reported.q0)), 0 kN), 0 kN)
          demand [kN]: e.shear + gravity
          qsu: arakawa_shear(s.b, _d, _pt, s.fc, e.face / (e.shear * _d), s.pw, s.fwy)
          compression: e.axial / (s.b * s.depth * s.fc)
        subject: {kind: beam, storey: e.storey, place: e.place, mark: e.mark}
        checks:
          - require: demand <= qsu
            else: query
            say: restraint_force_raises
            advice: add_stirrups_show
          - when: s.flange_width > 0
            require: compression < setting.elongation_tee_stress
            else: query
            clauses: [sakata-2]
            say: beam_compressed_fc
            advice: do_not_count
        derive: [{kind: elongation_flagged, when: status == 'query', fields: {line: e.line, axis: e.axis}}]
