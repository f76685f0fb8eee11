format: 2
rules:
  load.snow-site:
    given: {load_conditions: {snow: no}, site: {snow_depth: 99}}
    examples:
      - {name: under a metre, expect: none, derives: {snow_site: {heavy: no, stated: no}}}
      - {name: a metre, change: {site.snow_depth: 100}, expect: none, derives: {snow_site: {heavy: yes, stated: no}}}
      - {name: stated, settings: {site_heavy_snow: "yes"}, expect: none, derives: {snow_site: {heavy: yes, stated: yes}}}
  load.snow:
    parts:
      considered:
        given: {load_conditions: {snow: yes, snow_unit: 20, snow_depth: 30}, site: {snow_depth: 30, heavy_snow: no}}
        examples:
          - {name: holds, expect: pass}
          - {name: light snow, change: {load_conditions.snow_unit: 19.5}, expect: fail}
          - {name: a local value, change: {load_conditions.snow_unit: 19, site.heavy_snow: yes}, expect: query}
          - {name: shallow, change: {load_conditions.snow_depth: 29}, expect: fail}
          - name: removed to a metre
            change: {site.snow_depth: 200, load_conditions.snow_depth: 100, load_conditions.snow_removal: yes}
            expect: pass
          - {name: perhaps removed, change: {site.snow_depth: 200, load_conditions.snow_depth: 100}, expect: query}
          - name: removed too far
            change: {site.snow_depth: 200, load_conditions.snow_depth: 99, load_conditions.snow_removal: yes}
            expect: fail
          - {name: no unit weight, change: {load_conditions.snow_unit: null}, expect: unknown}
      omitted:
        given: {load_conditions: {snow: no}, floor_load: [{mark: S1, total: 3000}, {mark: S2, total: 7000}]}
        examples:
          - {name: no site, expect: query, values: {harmless: 75}}
          - {name: one setting, settings: {site_snow_depth: 75}, expect: pass}
          - {name: deep enough to govern, given: {site: {snow_depth: 76, heavy_snow: no}}, expect: query}
          - {name: a heavy-snow area, given: {site: {heavy_snow: yes}}, expect: fail}
          - {name: only taken as one, given: {site: {snow_depth: 120}}, expect: query}
          - {name: no floor loads, settings: {site_snow_depth: 30}, change: {floor_load: null}, expect: unknown}
  load.snow-rain:
    given:
      site: {snow_depth: 30, heavy_snow: no}
      roof: {name: 大屋根, concrete: no, slope: 2, run: 25, factor: 1.23}
    examples:
      - {name: raised, expect: pass, values: {alpha: 1.23}}
      - {name: not raised, change: {roof.factor: 1.22}, expect: query}
      - {name: concrete, change: {roof.concrete: yes}, expect: none}
      - {name: at every edge, change: {roof.slope: 15, roof.run: 10, site.snow_depth: 15}, expect: pass}
      - {name: steep, change: {roof.slope: 15.5}, expect: none}
      - {name: short, change: {roof.run: 9.9}, expect: none}
      - {name: little snow, change: {site.snow_depth: 14.5}, expect: none}
      - {name: heavy snow, change: {site.heavy_snow: yes}, expect: none}
      - {name: no factor, change: {roof.factor: null}, expect: unknown}
      - name: a steel building whose roof is not described
        given: {declaration: {structure: S}, load_conditions: {snow: yes}}
        change: {roof: null, site.snow_depth: 15}
        expect: unknown
      - name: the same under little snow
        given: {declaration: {structure: S}, load_conditions: {snow: yes}}
        change: {roof: null, site.snow_depth: 14.5}
        expect: none
