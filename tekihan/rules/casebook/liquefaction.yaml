format: 2
clauses:
  liquefaction-factor:
    document: {ja: 日本建築学会 建築基礎構造設計指針, en: AIJ Recommendations for Design of Building Foundations}
    article: {ja: 液状化判定 (FL・PL), en: liquefaction (FL and PL)}
    verified: secondary
    note: {ja: 液状化抵抗比の図は時松・吉見の式で代えています。, en: Tokimatsu and Yoshimi's formula stands in for the chart of resistance.}
kinds:
  layer_liquefaction:
    title: {ja: 土層の液状化判定, en: Liquefaction of a layer}
    fields: {name: text, fl: number, pl: number}
rules:
  - id: foundation.liquefaction
    clauses: [casebook-3.2.4, liquefaction-factor]
    optional: true
    parts:
      layers:
        for: {l: soil_layer}
        with: {summary: liquefaction}
        let:
          fl: liquefaction_factor(l.depth, l.blows, l.fines, l.stress, l.effective_stress, 350 gal)
          pl: liquefaction_index(fl, l.depth, l.thickness)
        derive: [{kind: layer_liquefaction, fields: {name: l.name, fl: fl, pl: pl}}]
        # Layers with no summary row would otherwise go unjudged.
        raise: [{check: foundation.liquefaction, part: site, when: not found(summary)}]
      site:
        for: {s: liquefaction}
        with: {declared: declaration}
        all: {routes: {kind: route, optional: true}, layers: layer_liquefaction}
        when: not _stocky and first_known(declared.foundation == 'direct', true)
        let:
          _stocky: count(routes) > 0 and all(first_known(routes.slenderness <= 4, false))
          _recomputed: count(layers) > 0
          _at_350: s.acceleration >= 350 gal
          _reported_fl: s.fl * s.acceleration / 350 gal
          # The table may leave out the layer that governs, so it never clears what the report itself shows.
          fl: cases(not _recomputed, _reported_fl, known(_reported_fl), min(min(layers.fl), _reported_fl), min(layers.fl))
          pl: cases(_recomputed, max(sum(layers.pl), first_known(s.pl, 0)), s.pl)
          _valid_pl: known(pl) and (_recomputed or first_known(_at_350, false))
          _valid_dcy: known(s.dcy) and first_known(_at_350, false)
          risk: cases(not _valid_pl, 'band_not_given', pl == 0, 'risk_very_low', pl <= 5, 'risk_low', pl <= 15, 'risk_high', 'risk_very_high')
          degree: >-
            cases(not _valid_dcy, 'band_not_given', s.dcy == 0, 'degree_none', s.dcy <= 5 cm, 'degree_slight', s.dcy <= 10 cm, 'degree_small',
            s.dcy <= 20 cm, 'degree_medium', s.dcy <= 40 cm, 'degree_large', 'degree_severe')
          slight: risk in ['risk_very_low', 'risk_low'] or degree in ['degree_none', 'degree_slight']
          _settled: first_known(s.improved, false) or (first_known(s.no_layer, false) and not _recomputed) or fl > 1
          _low_acceleration: not _recomputed and first_known(not _at_350, false)
        checks:
          - when: _low_acceleration
            require: _settled
            say: liquefaction_judged_but
            advice: recompute_fl_pl
          - when: not _low_acceleration and not slight
            require: _settled
            fail_if: _valid_pl or _valid_dcy
            say: gal_fl_so
            advice: improve_ground_otherwise
          - when: not _low_acceleration and slight
            require: _settled or first_known(s.effect_studied, false)
            else: query
            say: gal_fl_liquefaction
            advice: study_effect_state
