format: 2
rules:
  load.combination-terms:
    examples:
      - name: snow with an earthquake
        given: {load_combination: {name: C0, formula: "[G+P] ＋ 0.35[S] ＋ [EX-]"}}
        expect: none
        derives: {combination: {gravity: yes, snow: 0.35, xp: no, xn: yes, yp: no, lateral: yes, wind_x: no}}
  load.combinations:
    given:
      load_conditions: {snow: no, wind: no}
      load_combination: [{name: C1, formula: G+P}, {name: C2, formula: G+P±EX}, {name: C3, formula: G+P±EY}]
    examples:
      - {name: holds, expect: pass}
      - {name: no long term, change: {load_combination.1.formula: G+P+S}, expect: fail}
      - {name: no X, change: {load_combination.2.formula: G+P+EY}, expect: fail}
      - {name: no Y, change: {load_combination.3.formula: G+P+EX}, expect: fail}
      - {name: a reduced earthquake, change: {load_combination.3.formula: G+P±0.97EY}, expect: fail}
      - {name: no live load, change: {load_combination.3.formula: G±EY}, expect: fail}
      - {name: one sign, change: {load_combination.3.formula: G+P-EY}, expect: query}
      - {name: not understood, change: {load_combination.3.formula: 短期Y}, expect: query}
      - {name: snow without its combination, change: {load_conditions.snow: yes, load_conditions.snow_depth: 30}, expect: fail}
      - {name: wind without its combination, change: {load_conditions.wind: yes}, expect: fail}
      - {name: no conditions, change: {load_conditions: null}, expect: unknown}
      - name: a heavy-snow area
        given: &heavy
          site: {heavy_snow: yes}
          load_conditions: {snow: yes, wind: yes}
          load_combination:
            [{name: C4, formula: G+P}, {name: C5, formula: G+P+S}, {name: C6, formula: G+P+0.7S}, {name: C7, formula: G+P+0.35S+K}, {name: C8, formula: G+P+0.35S+W}, {name: C9, formula: G+P+W}]
        expect: pass
      - {name: no long-term snow, given: *heavy, change: {load_combination.3.formula: G+P+0.68S}, expect: fail}
      - {name: no short-term snow, given: *heavy, change: {load_combination.2.formula: G+P+0.97S}, expect: fail}
      - {name: wind only with snow, given: *heavy, change: {load_combination.6.formula: G+P}, expect: fail}
      - {name: little snow with K, given: *heavy, change: {load_combination.4.formula: G+P+0.34S+K}, expect: fail}
      - {name: little snow with W, given: *heavy, change: {load_combination.5.formula: G+P+0.34S+W}, expect: fail}
  load.earth-pressure:
    given: {load_conditions: {basements: 1, earth_pressure: no}}
    examples:
      - {name: left out, expect: query}
      - {name: entered, change: {load_conditions.earth_pressure: yes}, expect: pass}
      - {name: no basement, change: {load_conditions.basements: 0}, expect: none}
      - {name: known from the storeys, given: {storey: {storey: B1F, use: basement}}, change: {load_conditions.basements: null}, expect: query}
      - {name: explained, given: {designer_note: {topic: earth_pressure, document: 地下外壁の計算書}}, expect: pass}
      - {name: not stated, change: {load_conditions.earth_pressure: null}, expect: unknown}
