format: 2
rules:
  input.designer-notes:
    given: {designer_note: {topic: wind, document: 別紙3}}
    examples:
      - {name: with a document, expect: none, derives: {explained: {topic: wind}}}
      - {name: a bare topic clears nothing, change: {designer_note.document: null}, expect: none, derives: {explained: []}}
  seismic.site:
    parts:
      factors:
        given: {seismic_factors: {z: 1.0, tc: 0.6, period: 0.60}}
        examples:
          - {name: no site could give more, expect: pass, derives: {site_factors: []}}
          - {name: Tc lowers Rt, change: {seismic_factors.period: 0.61}, expect: query}
          - {name: the softest soil, change: {seismic_factors.period: 1.2, seismic_factors.tc: 0.8}, expect: pass}
          - {name: Z reduced with no site, change: {seismic_factors.z: 0.99}, expect: query}
          - {name: Z of the site, given: {site: {z: 0.9}}, change: {seismic_factors.z: 0.9}, expect: pass}
          - {name: Z under the site, settings: {site_z: 0.9}, change: {seismic_factors.z: 0.8}, expect: fail, derives: {site_factors: {z: 0.9}}}
          - {name: soil as stated, given: {site: {soil_class: "2"}}, change: {seismic_factors.period: 1.0}, expect: pass}
          - {name: rock as stated, given: {site: {soil_class: "1"}}, change: {seismic_factors.tc: 0.4}, expect: pass}
          - {name: softer soil, given: {site: {soil_class: "3"}}, expect: fail, values: {tc: 0.8}}
          - {name: no Z, change: {seismic_factors.z: null}, expect: unknown}
      stated-twice:
        given: {site: {snow_depth: 30, heavy_snow: no, v0: 34, roughness: III, z: 1.0, soil_class: "2"}}
        examples:
          - {name: only the table, expect: none}
          - name: both agree
            settings:
              {site_snow_depth: 30, site_heavy_snow: "no", site_v0: 34, site_roughness: III, site_z: 1.0, site_soil_class: 2}
            expect: none
          - {name: depth, settings: {site_snow_depth: 40}, expect: query}
          - {name: snow area, settings: {site_heavy_snow: "yes"}, expect: query}
          - {name: wind, settings: {site_v0: 36}, expect: query}
          - {name: terrain, settings: {site_roughness: II}, expect: query}
          - {name: zone, settings: {site_z: 0.9}, expect: query}
          - {name: soil, settings: {site_soil_class: 3}, expect: query}
