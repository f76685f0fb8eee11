format: 2
rules:
  material.allowable:
    parts:
      concrete:
        # 27/3 = 9 and 0.49 + 0.27 = 0.76.
        given:
          concrete_material:
            {name: Fc27, fc: 27, long_compression: 9.0, long_shear: 0.76, short_compression: 18.0, short_shear: 1.14}
        examples:
          - {name: the usual values, expect: pass}
          - {name: twice the long-term shear, change: {concrete_material.short_shear: 1.52}, expect: pass}
          - {name: more than twice, change: {concrete_material.short_shear: 1.56}, expect: fail}
          - {name: Fc/30 above Fc21, change: {concrete_material.long_shear: 0.90}, expect: fail}
          - {name: the compression of Fc30, change: {concrete_material.long_compression: 10.0}, expect: fail}
          - {name: no strength, change: {concrete_material.fc: null}, expect: unknown}
      bars:
        given:
          bar_material:
            {name: SD345, strength: 345, long_thin: 215, long_thick: 195, long_shear: 195, short: 345, short_shear: 345,
             ultimate: 379.5}
        examples:
          - {name: at every limit, expect: pass}
          - {name: thick bars at the thin bars' stress, change: {bar_material.long_thick: 215}, expect: fail}
          - {name: the strength of SD390, change: {bar_material.strength: 390}, expect: fail}
          - {name: hoops above F, change: {bar_material.short_shear: 390}, expect: fail}
          - {name: 1.2 times F, change: {bar_material.ultimate: 414}, expect: fail}
          - {name: no short-term stress, change: {bar_material.short: null}, expect: unknown}
      designated:
        given: {bar_material: {name: SD490, strength: 490}}
        examples:
          - {name: as named, expect: pass}
          - {name: above its name, change: {bar_material.strength: 539}, expect: query}
          - {name: no strength, change: {bar_material.strength: null}, expect: unknown}
