format: 2
settings:
  elongation_tee_stress:
    title:
      ja: T形梁の変形能力を問う圧縮応力度 (Fc に対する比)
      en: Compression, over Fc, at which a T-beam's ductility is queried
    default: 0.2
    ours: true
rules:
  - id: elongation.shear
    clauses: [sakata-a2]
    advisory: true
    parts:
      end:
        ask_once: {about: elongation, rank: 3}
        for: {e: elongation_end}
        with:
          s:
            kind: elongation_beam_section
            same: [storey, mark, tension]
            where: s.position == section_end(e.position, surely(e.mirrored))
        all: {reported: {kind: beam_shear, same: [storey, place, position], optional: true}}
        assume: {_q0: {value: 0 kN, leans: lenient, clause: sakata-a2, because: no_gravity_shear}}
        let:
          _q0: max(abs(reported.q0))
          _d: s.depth - cases(e.tension == 'top', s.top_dt, s.bottom_dt)
          _pt: cases(e.tension == 'top', s.top_area, s.bottom_area) / (s.b * _d)
          # Gravity adds to the seismic shear at the hogging end only.
          gravity: cases(e.tension == 'top', _q0, 0 kN)
          demand [kN]: e.spared_shear + gravity
          _sigma0: e.spared / (s.b * s.depth)
          qsu: arakawa_shear(s.b, _d, _pt, s.fc, e.spared_face / (e.spared_shear * _d), s.pw, s.fwy, _sigma0)
          compression: e.spared / (s.b * s.depth * s.fc)
        subject: {kind: beam, storey: e.storey, place: e.place, mark: e.mark}
        checks:
          - require: demand <= qsu
            else: query
            say: shear_raised
            advice: add_stirrups
          - when: s.flange_width > 0
            require: compression < setting.elongation_tee_stress
            else: query
            clauses: [sakata-2]
            say: tee_compressed
            advice: confine_the_soffit
        derive:
          - {kind: elongation_flagged, when: surely(demand > qsu), from: e, fields: {cause: "'beam_in_shear'"}}
          - kind: elongation_flagged
            when: surely(s.flange_width > 0 and compression >= setting.elongation_tee_stress)
            from: e
            fields: {cause: "'tee_crushes'"}
