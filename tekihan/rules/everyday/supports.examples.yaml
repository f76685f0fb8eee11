format: 2
rules:
  model.supports:
    given: &supports
      analysis_options: {uplift_first: no, uplift_qu: no}
      support_reaction:
        - {place: X1-Y1, case: long, reaction: 800}
        - {place: X1-Y1, case: seismic, direction: X+, reaction: -800}
        - {place: X1-Y1, case: qu, direction: X+, reaction: 0}
    examples:
      - {name: the long term is added, expect: none, derives: {support_force: {case: seismic, force: 0}}}
      - name: the table is preferred
        given: {drawn_reaction: {place: X2-Y1, case: long, reaction: 801}}
        expect: none
        never_derives: {support_force: {place: X2-Y1}}
      - name: from the plans
        given: {drawn_reaction: {place: X2-Y1, case: long, reaction: 801}}
        change: {support_reaction: null}
        expect: none
        derives: {support_force: {place: X2-Y1, force: 801}}
  model.uplift:
    given: *supports
    examples:
      - {name: just unloaded, expect: pass}
      - {name: tension in the first stage, change: {support_reaction.2.reaction: -801}, expect: query}
      - {name: tension at Qu, change: {support_reaction.3.reaction: -1}, expect: query}
      - {name: allowed to lift, change: {support_reaction.2.reaction: -900, analysis_options.uplift_first: yes}, expect: pass}
      - {name: explained, change: {support_reaction.3.reaction: -1}, given: {designer_note: {topic: uplift, document: 杭の計算書}}, expect: pass}
      - {name: no reactions, change: {support_reaction: null}, expect: unknown}
      - name: only the long term
        given: {support_reaction: {place: X1-Y1, case: long, reaction: 800}, analysis_options: {uplift_first: no}}
        expect: unknown
