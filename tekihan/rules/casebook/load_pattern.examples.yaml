format: 2
rules:
  pushover.distribution:
    parts:
      declared:
        examples:
          - {name: Ai, given: {declaration: {load_pattern: ai}}, expect: pass, raises: []}
          - {name: Qun unexplained, given: {declaration: {load_pattern: qun}}, expect: query, raises: [pushover.distribution]}
          - {name: Qun explained, given: {declaration: {load_pattern: qun}, storey_load_pattern: {storey: 1F, qu_pattern: ai, ds_pattern: ai}}, expect: pass}
          - {name: another pattern, given: {declaration: {load_pattern: other}}, expect: query}
          - {name: not declared, given: {declaration: {structure: RC}}, expect: none}
      apparent:
        given:
          storey_capacity:
            - {storey: 1F, direction: X+, qud: 10000, qun: 3000, qu: 3000}
            - {storey: 2F, direction: X+, qud: 10100, qun: 3150, qu: 3181.5}
        examples:
          - {name: on both boundaries, expect: query, values: {qun_spread: 1.000, ai_spread: 5.000}, raises: [pushover.distribution]}
          - {name: Qu/Qun varies, change: {storey_capacity.2.qun: 3149}, expect: none}
          - {name: Qu follows Qud, change: {storey_capacity.2.qud: 10110}, expect: none}
      # Once the pattern is declared or explained anywhere, every storey needs its row.
      every-storey:
        given:
          ds_case: {storey: 2F, direction: X+}
          storey_load_pattern: {storey: 1F, qu_pattern: qun, ds_pattern: ai, state: overall}
        examples:
          - {name: a storey is left out, expect: unknown}
          - {name: all on Ai, change: {storey_load_pattern.qu_pattern: ai}, expect: none, raises: []}
          - {name: declared as Qun, given: {declaration: {load_pattern: qun}}, change: {storey_load_pattern.qu_pattern: ai}, expect: unknown}
      storey:
        given:
          storey: [{storey: 1F, level: 1}, {storey: 2F, level: 2}]
          storey_ds: {storey: 1F, direction: X+, structure: RC, beta_u: 0.8, ds: 0.55}
          storey_load_pattern:
            - {storey: 1F, direction: X+, qu_pattern: qun, ds_pattern: ai, state: overall}
            - {storey: 2F, direction: X+, qu_pattern: ai, ds_pattern: ai, state: overall}
        examples:
          - {name: an overall mechanism, expect: pass}
          - {name: Ds under Qun, change: {storey_load_pattern.1.ds_pattern: qun}, expect: fail}
          - {name: the collapsing storey, change: {storey_load_pattern.1.state: collapsing}, expect: fail}
          - {name: not overall after all, change: {storey_load_pattern.2.state: collapsing}, expect: query}
          - {name: confirmed beside a collapsing storey, change: {storey_load_pattern.1.state: confirmed, storey_load_pattern.2.state: collapsing}, expect: pass}
          - {name: a wall fails in shear, given: {ranked_member: {member: wall, group: wall, storey: 1F, place: Y1-X1-X2, direction: X+, letter: D}}, expect: query}
          - {name: uncollapsed with the largest Ds, change: {storey_load_pattern.1.state: uncollapsed}, expect: pass, values: {largest_ds: 0.55}}
          - {name: with a lower Ds, change: {storey_load_pattern.1.state: uncollapsed, storey_ds.ds: 0.50}, expect: fail}
          - {name: and no βu, change: {storey_load_pattern.1.state: uncollapsed, storey_ds.ds: 0.50, storey_ds.beta_u: null}, expect: query, values: {largest_ds: 0.550}}
          - {name: steel with no βu, change: {storey_load_pattern.1.state: uncollapsed, storey_ds.structure: S, storey_ds.beta_u: null}, expect: pass, values: {largest_ds: 0.500}}
          - {name: a bare frame, change: {storey_load_pattern.1.state: uncollapsed, storey_ds.ds: 0.45, storey_ds.beta_u: 0}, expect: pass}
          - {name: steel, change: {storey_load_pattern.1.state: uncollapsed, storey_ds.structure: S, storey_ds.ds: 0.50}, expect: pass}
          - {name: SRC, change: {storey_load_pattern.1.state: uncollapsed, storey_ds.structure: SRC, storey_ds.ds: 0.50}, expect: pass, values: {largest_ds: 0.5000}}
          - {name: no mechanism above it, change: {storey_load_pattern.1.state: uncollapsed, storey.2.level: 1}, expect: query}
          - {name: a special study, change: {storey_load_pattern.1.state: uncollapsed, storey_load_pattern.1.special_study: yes, storey_ds.ds: 0.4}, expect: query}
          - {name: no state, change: {storey_load_pattern.1.state: null}, expect: unknown}
