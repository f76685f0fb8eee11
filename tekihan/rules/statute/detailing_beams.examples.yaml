format: 2
rules:
  detail.beam:
    given:
      beam_section: {storey: 2FL, mark: G1, position: left, depth: 400, top_bars: 3-D19, bottom_bars: 2-D19, stirrups: 2-D10@300}
      detail_binding: {axis: X}
    parts:
      given:
        examples:
          - {name: both, expect: none, derives: {detail_given: [item: beam_bars, item: beam_stirrups]}}
          - {name: one face and a pitch, given: {beam_section: {storey: 2FL, mark: G1, top_bars: 3-D19, stirrup_pitch: 200}}, expect: none, derives: {detail_given: [item: beam_bars, item: beam_stirrups]}}
          - {name: neither, given: &bare {beam_section: {storey: 2FL, mark: G1, depth: 400}}, expect: none, derives: {detail_given: []}}
      bars:
        examples:
          - {name: both faces, expect: pass, values: {top_count: 3, bottom_count: 2}}
          - {name: no bottom bars, change: {beam_section.bottom_bars: 0-D19}, expect: fail}
          - {name: no top bars on route 3, change: {beam_section.top_bars: 0-D19, detail_binding: null}, expect: fail}
          - {name: a blank is not zero, change: {beam_section.bottom_bars: null}, subject: {kind: beam}, expect: unknown}
          - {name: no section has bars, given: *bare, subject: {kind: building}, expect: unknown}
      stirrups:
        examples:
          - {name: on the limit, expect: pass, values: {pitch: 300}}
          - {name: too wide, change: {beam_section.stirrups: 2-D10@301}, expect: fail}
          - {name: too wide on route 3, change: {beam_section.stirrups: 2-D10@301, detail_binding: null}, expect: fail}
          - {name: only the pitch is given, change: {beam_section.stirrups: null, beam_section.stirrup_pitch: 350}, expect: fail}
          - {name: no depth, change: {beam_section.depth: null}, subject: {kind: beam}, expect: unknown}
          - {name: no section has stirrups, given: *bare, subject: {kind: building}, expect: unknown}
