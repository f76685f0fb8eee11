format: 2
rules:
  jsce.edition:
    given: {declaration: {jsce: yes}}
    examples:
      - name: selected
        expect: query
        raises: [jsce.seismic-coefficient, jsce.damage-level, jsce.ductility, jsce.shear-margin]
      - {name: not selected, change: {declaration.jsce: no}, expect: none, raises: []}
      - {name: not mentioned, change: {declaration.jsce: null}, expect: none}
  jsce.seismic-coefficient:
    given:
      declaration: {jsce: yes}
      jsce_coefficient:
        {place: P1, direction: X, nu1: 1.0, nu2: 1.2, nu3: 2.0, nu4: 1.0, nu5: 1.0, kh: "0.480", kh_earth: "0.240",
         kh_water: "0.480", kv: "0.240"}
    examples:
      - name: every factor at its greatest
        expect: pass
        values: {kh: 0.480, kh_earth: 0.240}
        subject: {direction: X}
      - name: every factor at its least
        change:
          {jsce_coefficient.nu1: 0.7, jsce_coefficient.nu2: 0.9, jsce_coefficient.nu3: 0.5, jsce_coefficient.nu5: 0.7,
           jsce_coefficient.seismicity: low, jsce_coefficient.ground: "1", jsce_coefficient.secondary_effect: full}
        expect: pass
        values: {kh: 0.0441}
        subject: {direction: X}
      - {name: too low, change: {jsce_coefficient.kh: "0.479"}, expect: fail}
      - name: low by more than half a digit
        change: {jsce_coefficient.nu5: 0.99, jsce_coefficient.nu3: 1.9995, jsce_coefficient.kh: "0.47"}
        expect: fail
      - name: all four rounded down by half a digit
        change:
          {jsce_coefficient.nu2: 1.125, jsce_coefficient.nu3: 1.0, jsce_coefficient.kh: "0.22",
           jsce_coefficient.kh_earth: "0.22", jsce_coefficient.kh_water: "0.22", jsce_coefficient.kv: "0.112",
           jsce_coefficient.ground: "3"}
        expect: pass
        subject: {direction: X}
      - {name: 0.2 is not a rounded 0.24, change: {jsce_coefficient.nu3: 1.0, jsce_coefficient.kh: "0.2"}, expect: fail}
      - {name: nor for earth pressure, change: {jsce_coefficient.kh_earth: "0.2"}, expect: fail}
      - name: nor for water pressure
        change: {jsce_coefficient.nu3: 1.0, jsce_coefficient.kh_water: "0.2"}
        expect: fail
      - {name: nor vertically, change: {jsce_coefficient.kv: "0.2"}, expect: query}
      - {name: a low k0, change: {jsce_coefficient.k0: 0.199}, expect: query}
      - {name: ν1 too low, change: {jsce_coefficient.nu1: 0.69}, expect: query}
      - {name: ν1 too high, change: {jsce_coefficient.nu1: 1.01, jsce_coefficient.nu2: 1.1}, expect: query}
      - {name: ν2 too low, change: {jsce_coefficient.nu2: 0.89}, expect: query}
      - {name: ν2 too high, change: {jsce_coefficient.nu2: 1.21, jsce_coefficient.nu1: 0.9}, expect: query}
      - {name: ν3 too low, change: {jsce_coefficient.nu3: 0.49}, expect: fail}
      - {name: ν3 too high, change: {jsce_coefficient.nu3: 2.01, jsce_coefficient.nu1: 0.9}, expect: query}
      - {name: ν4 too high, change: {jsce_coefficient.nu4: 1.01, jsce_coefficient.nu1: 0.9}, expect: query}
      - {name: ν4 on the proviso, change: {jsce_coefficient.nu4: 0.5}, expect: pass, subject: {direction: X}}
      - {name: ν4 under it, change: {jsce_coefficient.nu4: 0.49}, expect: query}
      - {name: ν3·ν4 under it, change: {jsce_coefficient.nu3: 0.7, jsce_coefficient.nu4: 0.7}, expect: query}
      - {name: ν5 too low, change: {jsce_coefficient.nu5: 0.69}, expect: fail}
      - {name: ν5 too high, change: {jsce_coefficient.nu5: 1.01, jsce_coefficient.nu1: 0.9}, expect: query}
      - name: high seismicity on soft ground
        change: {jsce_coefficient.seismicity: high, jsce_coefficient.ground: "4"}
        expect: pass
        values: {nu1_guide: 1.000, nu2_guide: 1.200}
        subject: {direction: X}
      - name: under the guide for the zone
        change: {jsce_coefficient.seismicity: medium, jsce_coefficient.ground: "1", jsce_coefficient.nu1: 0.84}
        expect: query
        values: {nu1_guide: 0.850, nu2_guide: 0.900}
      - name: under the guide for the ground
        change: {jsce_coefficient.seismicity: low, jsce_coefficient.ground: "3", jsce_coefficient.nu2: 1.09}
        expect: query
        values: {nu1_guide: 0.700, nu2_guide: 1.100}
      - name: diluvium
        change: {jsce_coefficient.ground: "2"}
        expect: pass
        values: {nu2_guide: 1.000}
        subject: {direction: X}
      - {name: earth pressure, change: {jsce_coefficient.kh_earth: "0.239"}, expect: fail}
      - {name: water pressure, change: {jsce_coefficient.kh_water: "0.479"}, expect: fail}
      - {name: vertical, change: {jsce_coefficient.kv: "0.239"}, expect: query}
      - {name: no period factor, change: {jsce_coefficient.nu3: null}, expect: unknown, subject: {direction: X}}
      - {name: not selected, change: {declaration: null}, expect: none}
      - {name: ν5 under 1 with no reason, change: {jsce_coefficient.nu5: 0.85}, expect: query}
      - name: with some effect of secondary members
        change: {jsce_coefficient.nu5: 0.85, jsce_coefficient.secondary_effect: some}
        subject: {direction: X}
        expect: pass
      - name: more than that effect allows
        change: {jsce_coefficient.nu5: 0.84, jsce_coefficient.secondary_effect: some}
        expect: query
      - name: a low ν1 with no seismicity
        change: {jsce_coefficient.nu1: 0.85}
        subject: {direction: X}
        expect: unknown
      - {name: the other direction has no row, subject: {direction: Y}, expect: unknown}
  jsce.damage-level:
    given:
      declaration: {jsce: yes}
      jsce_coefficient: {place: P1, direction: X, nu4: 0.7}
      jsce_response: {place: P1, direction: X, target: slight, displacement: 60, yield_displacement: 30}
    examples:
      - {name: on the limit, expect: pass, values: {ductility_ratio: 2.00}}
      - {name: over it, change: {jsce_response.displacement: 60.1}, expect: fail}
      - {name: too much reduction, change: {jsce_coefficient.nu4: 0.69}, expect: query}
      - {name: no damage, change: {jsce_response.target: sound}, expect: fail, values: {most: 1.00, nu4_guide: 1.00}}
      - name: moderate damage
        change: {jsce_response.target: moderate}
        expect: query
        values: {most: 3.00, nu4_guide: 0.550}
      - name: heavy damage
        change: {jsce_response.target: heavy}
        expect: query
        values: {most: 4.00, nu4_guide: 0.400}
      - {name: no target, change: {jsce_response.target: null}, expect: unknown}
      - {name: not selected, change: {declaration.jsce: no}, expect: none}
  jsce.shear-margin:
    given:
      declaration: {jsce: yes}
      jsce_shear:
        {place: P1, direction: X, md: 10000, mud: 10000, vd: 1000, vyd: 1001, factor: "1.56", general_factor: 1.3,
         plastic: no}
    examples:
      - {name: just safer in shear, expect: pass, values: {increase: 1.20}}
      - {name: equally safe, change: {jsce_shear.vyd: 1000}, expect: fail}
      - {name: short in flexure, change: {jsce_shear.mud: 9999}, expect: fail}
      - {name: a low member factor, change: {jsce_shear.factor: "1.55"}, expect: query}
      - name: 2 is not a rounded 2.25
        change: {jsce_shear.plastic: yes, jsce_shear.general_factor: 1.5, jsce_shear.factor: "2"}
        expect: query
      - {name: near a joint that yields, change: {jsce_shear.plastic: yes}, expect: query, values: {increase: 1.50}}
      - name: and its factor as printed
        change: {jsce_shear.plastic: yes, jsce_shear.general_factor: 1.15, jsce_shear.factor: "1.72"}
        expect: pass
      - {name: no flexural capacity, change: {jsce_shear.mud: null}, expect: unknown}
      - {name: not selected, change: {declaration.jsce: no}, expect: none}
      - name: the base yields before an upper section shears
        given:
          jsce_shear:
            - {place: P1, direction: X, section: base, md: 10000, mud: 12000, vd: 1000, vyd: 1500, factor: 2,
               general_factor: 1.3, plastic: yes}
            - {place: P1, direction: X, section: upper, md: 4000, mud: 9000, vd: 1000, vyd: 1201, factor: 2,
               general_factor: 1.3, plastic: no}
        expect: pass
      - name: the upper section shears first
        given:
          jsce_shear:
            - {place: P1, direction: X, section: base, md: 10000, mud: 12000, vd: 1000, vyd: 1500, factor: 2,
               general_factor: 1.3, plastic: yes}
            - {place: P1, direction: X, section: upper, md: 4000, mud: 9000, vd: 1000, vyd: 1200, factor: 2,
               general_factor: 1.3, plastic: no}
            - {place: P1, direction: Y, section: base, md: 10000, mud: 10100, vd: 1000, vyd: 1500, factor: 2,
               general_factor: 1.3, plastic: yes}
        expect: fail
  jsce.directions:
    parts:
      structures:
        given: {declaration: {jsce: yes}, jsce_coefficient: {place: P1, direction: X}}
        examples:
          - name: the other direction and the response are needed
            expect: none
            raises: [jsce.seismic-coefficient, jsce.damage-level]
          - {name: not selected, change: {declaration.jsce: no}, expect: none, raises: []}
      columns:
        given: {declaration: {jsce: yes}, jsce_member: {place: P1, direction: X, member_type: column}}
        examples:
          - {name: a column bends both ways, expect: none, raises: [jsce.ductility]}
          - {name: a beam does not, change: {jsce_member.member_type: beam}, expect: none, raises: []}
