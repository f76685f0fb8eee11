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
tables:
  liquefaction_risk:
    title: {ja: 表-2 PL 値と液状化の危険度, en: "Table 2: PL and the risk of liquefaction"}
    clauses: [casebook-3.2.4]
    inputs: {pl: number}
    gives: text
    rows:
      - ["<= 0",  risk_very_low]
      - ["<= 5",  risk_low]
      - ["<= 15", risk_high]
      - ["> 15",  risk_very_high]
  liquefaction_degree:
    title: {ja: 表-3 Dcy 値と液状化の程度, en: "Table 3: Dcy and the degree of liquefaction"}
    clauses: [casebook-3.2.4]
    inputs: {dcy: cm}
    gives: text
    rows:
      - ["<= 0 cm",  degree_none]
      - ["<= 5 cm",  degree_slight]
      - ["<= 10 cm", degree_small]
      - ["<= 20 cm", degree_medium]
      - ["<= 40 cm", degree_large]
      - ["> 40 cm",  degree_severe]
assume:
  liquefaction.no_layer: {value: "false", leans: neither, because: blank_means_no}
  liquefaction.improved: {value: "false", leans: neither, because: blank_means_no}
  liquefaction.effect_studied: {value: "false", leans: neither, because: blank_means_no}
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
        derive: [{kind: layer_liquefaction, from: l}]
        # Layers with no summary row would otherwise go unjudged.
        raise: [{check: foundation.liquefaction, part: site, when: not found(summary)}]

      site:
        for: {s: liquefaction}
        with: {declared: declaration}
        all: {routes: {kind: route, optional: true}, layers: layer_liquefaction}
        let:
          # The casebook's flow is for a slender building on a direct foundation, not on route 1. Others get 150 gal.
          _slender: count(routes) < 2 or any(possibly(routes.slenderness > 4 and not starts_with(routes.route, '1')))
          _in_the_flow: _slender and possibly(declared.foundation == 'direct')
          _binding: >-
            any(surely(routes.slenderness > 4) and possibly(not starts_with(routes.route, '1')))
            and surely(declared.foundation == 'direct')
          _recomputed: count(layers) > 0
          _reported_fl: s.fl * s.acceleration / 350 gal
          # The table may leave out the layer that governs, so it never clears what the report itself shows.
          _layers_fl: cases(known(_reported_fl), min(min(layers.fl), _reported_fl), min(layers.fl))
          fl: cases(_recomputed, _layers_fl, _reported_fl)
          fl_usual: fl * 350 / 150
          pl: cases(not _recomputed, s.pl, known(s.pl), max(sum(layers.pl), s.pl), sum(layers.pl))
          _at_350: surely(s.acceleration >= 350 gal)
          # Dcy rests on the report's FL, and falls with it.
          _refuted: surely(min(layers.fl) <= 1 and (_reported_fl > 1 or (s.pl <= 5 and pl > 5) or s.dcy == 0))
          _valid_pl: known(pl) and (_recomputed or _at_350)
          _valid_dcy: known(s.dcy) and _at_350 and not _refuted
          risk: cases(_valid_pl, liquefaction_risk(pl), 'band_not_given')
          degree: cases(_valid_dcy, liquefaction_degree(s.dcy), _refuted, 'band_refuted', 'band_not_given')
          slight: risk in ['risk_very_low', 'risk_low'] or degree in ['degree_none', 'degree_slight']
          _no_concern: s.improved or (s.no_layer and not _recomputed)
          _low_acceleration: not _recomputed and surely(s.acceleration < 350 gal)
        checks:
          - when: _in_the_flow and _low_acceleration
            require: _no_concern or fl > 1
            fail_if: _binding
            say: judged_at_low_acceleration
            advice: judge_at_350_gal
          - when: _in_the_flow and not _low_acceleration and not slight
            require: _no_concern or fl > 1
            fail_if: _binding and (_valid_pl or _valid_dcy)
            say: liquefies_untreated
            advice: treat_the_ground
          - when: _in_the_flow and not _low_acceleration and slight
            require: _no_concern or fl > 1 or s.effect_studied
            else: query
            say: effect_not_studied
            advice: study_the_effect
          - when: not _in_the_flow
            require: _no_concern or fl_usual > 1 or s.effect_studied
            else: query
            say: liquefies_at_150_gal
            advice: show_treatment_or_effect
          - when: surely(min(layers.fl) <= 1 and _reported_fl > 1) and not s.improved
            else: query
            say: layers_refute_fl
            advice: send_the_soil_report
