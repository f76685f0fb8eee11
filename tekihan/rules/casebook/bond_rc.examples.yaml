format: 2
rules:
  bond.rc2018:
    parts:
      recomputed:
        # 500 × 800 with 4-D25: C = (500 − 108 − 112)/3 = 93.33, W = 25.34, K = 1.8241; by eq. 16.10, C = 100, K = 1.9041.
        given:
          bond_bar:
            {storey: 2FL, place: Y1-X1-X2, mark: G1, position: left, face: top_face, layer: 1, cut_off: no,
             at_end: yes, count: 4, cut_count: 0, db: 25, b: 500, depth: 800, d: 720, dt1: 80, fc: 30, lightweight: no,
             fy: 345, stirrups: 2-D13@200, fwy: 295, side_cover: 54, cover_known: yes, span: 6000, length: 6000,
             needed_for: 0, exact: no, standard: rc2018, declared: yes, yielding: both, settled: yes, relief: stress,
             uncracked: no}
        examples:
          - name: holds
            expect: pass
            values: {c: 93.33, k: 1.8241, fb: 1.32, alpha: 2, needed: 2690.2}
            derives: {member_failure: []}
          - {name: just long enough, change: {bond_bar.length: 2691}, expect: pass}
          - name: the approximate C would save it
            change: {bond_bar.length: 2690}
            expect: query
            derives: {member_failure: []}
          - name: and does when chosen
            change: {bond_bar.length: 2608}
            settings: {bond_spacing: approximate}
            expect: pass
            values: {c: 100.0}
          - name: short either way
            change: {bond_bar.length: 2607}
            expect: fail
            derives: {member_failure: {place: Y1-X1-X2, cause: bond_failure}}
          - name: no standard declared
            change: {bond_bar.length: 2000, bond_bar.declared: no}
            expect: query
            derives: {member_failure: []}
          - {name: yielding assumed, change: {bond_bar.length: 2000, bond_bar.settled: no}, expect: query}
          - {name: thin cover caps C, change: {bond_bar.dt1: 40}, expect: pass, values: {c: 82.5}}
          - name: second layer
            change: {bond_bar.layer: 2}
            expect: pass
            values: {alpha: 1.5, fb: 0.792, needed: 3182.7}
          - name: one end yields
            change: {bond_bar.yielding: one, bond_bar.acting: 200}
            expect: pass
            values: {alpha: 1.0, sigma_d: 379.5}
          - name: elastic
            change: {bond_bar.yielding: neither, bond_bar.acting: 200}
            expect: pass
            values: {sigma_d: 200.0}
          - name: elastic stress is capped
            change: {bond_bar.yielding: neither, bond_bar.acting: 400}
            expect: pass
            values: {sigma_d: 379.5}
          - name: elastic with no stress given
            change: {bond_bar.yielding: neither, bond_bar.length: 1500}
            expect: query
          - {name: at mid-span, change: {bond_bar.at_end: no}, expect: pass, values: {alpha: 1.0}}
          - name: "beside cut-off bars L' is L − l'"
            change: {bond_bar.needed_for: 1000}
            expect: pass
            values: {length: 5000.0}
          - {name: no shear crack, change: {bond_bar.uncracked: yes}, expect: pass, values: {needed: 1970.2}}
          - {name: Arakawa excuses it, change: {bond_bar.length: 2000, bond_bar.relief: arakawa}, expect: none}
          - name: first layer cut off
            change: {bond_bar.cut_off: yes, bond_bar.length: 3000}
            expect: pass
            values: {alpha: 1.0}
          - name: second layer cut at L/2
            change: {bond_bar.cut_off: yes, bond_bar.layer: 2, bond_bar.length: 3000}
            expect: pass
            values: {alpha: 0.75}
          - name: and beyond it
            change: {bond_bar.cut_off: yes, bond_bar.layer: 2, bond_bar.length: 3001}
            expect: pass
            values: {alpha: 1.0}
          - name: "just l' + d"
            change: {bond_bar.cut_off: yes, bond_bar.length: 2220, bond_bar.needed_for: 1500}
            expect: pass
          - name: "under l' + d"
            change: {bond_bar.cut_off: yes, bond_bar.length: 2219, bond_bar.needed_for: 1500}
            expect: fail
          - name: "an elastic beam's estimated l'"
            change:
              {bond_bar.yielding: neither, bond_bar.acting: 200, bond_bar.cut_off: yes, bond_bar.length: 2219,
               bond_bar.needed_for: 1500}
            expect: query
          - name: "and its stated l'"
            change:
              {bond_bar.yielding: neither, bond_bar.acting: 200, bond_bar.cut_off: yes, bond_bar.length: 2219,
               bond_bar.needed_for: 1500, bond_bar.exact: yes}
            expect: fail
          - name: "through bars short only by that estimate"
            change:
              {bond_bar.yielding: neither, bond_bar.acting: 200, bond_bar.cut_off: no, bond_bar.length: 2219,
               bond_bar.needed_for: 5000}
            expect: query
          - name: "an elastic beam's through bars are short"
            change: {bond_bar.yielding: neither, bond_bar.acting: 200, bond_bar.span: 1000}
            expect: fail
          - name: assumptions are not mentioned where it holds
            change: {bond_bar.declared: no, bond_bar.settled: no, bond_bar.yielding: neither, bond_bar.cut_off: yes}
            expect: pass
          # τy = 379.5 × 25/(4 × 1000) = 2.372 ≤ K·fb = 2.408, and one cut bar needs pw·σwy ≥ 0.7452, against 0.7475.
          - name: a deep beam
            change:
              {bond_bar.cut_off: yes, bond_bar.cut_count: 1, bond_bar.length: 1360, bond_bar.yielding: neither,
               bond_bar.acting: 379.5, bond_bar.relief: deep_beam}
            expect: pass
            values: {tau_y: 2.372, deep_holds: yes}
          - name: with weaker stirrups
            change:
              {bond_bar.cut_off: yes, bond_bar.cut_count: 1, bond_bar.length: 1360, bond_bar.yielding: neither,
               bond_bar.acting: 379.5, bond_bar.relief: deep_beam, bond_bar.fwy: 294}
            expect: fail
            values: {deep_holds: no}
          - name: with too much bond stress
            change:
              {bond_bar.cut_off: yes, bond_bar.cut_count: 1, bond_bar.length: 1344, bond_bar.yielding: neither,
               bond_bar.acting: 379.5, bond_bar.relief: deep_beam, bond_bar.fwy: 345}
            expect: fail
            values: {deep_holds: no}
          - name: shorter than d/2
            change:
              {bond_bar.cut_off: yes, bond_bar.cut_count: 1, bond_bar.length: 360, bond_bar.yielding: neither,
               bond_bar.acting: 379.5, bond_bar.relief: deep_beam}
            expect: fail
            values: {deep_holds: no}
          - {name: another standard, change: {bond_bar.standard: rc2010}, expect: none}
          - {name: no stirrups given, change: {bond_bar.stirrups: null}, expect: unknown}
          - name: with no stirrups the printed length stands
            given:
              bond_length:
                {storey: 2FL, place: Y1-X1-X2, position: left, face: top, layer: 1, bond_length: 6000,
                 required_length: 2700}
            change: {bond_bar.stirrups: null}
            expect: pass
            values: {needed: 2700.0}
      marked:
        given:
          bond_length:
            {storey: 2FL, place: Y1-X1-X2, mark: G1, position: left, face: top, bars: 4-D25, clear_length: 2000,
             required_length: 2700, verdict: NG}
          bond_method: {standard: rc2018, beam_safety: yes}
        examples:
          - name: the report's own NG leaves the ranks alone
            expect: query
            never_derives: {member_failure: {cause: bond_failure}}
          - {name: it holds, change: {bond_length.verdict: OK, bond_length.clear_length: 2700}, expect: none}
          - {name: another edition, change: {bond_method.standard: rc2010}, expect: none}
  bond.rc2010:
    parts:
      recomputed:
        given:
          bond_bar:
            {storey: 2FL, place: Y1-X1-X2, mark: G1, position: left, face: top_face, layer: 1, cut_off: no,
             at_end: yes, count: 4, cut_count: 0, db: 25, b: 500, depth: 800, d: 720, dt1: 80, fc: 30, lightweight: no,
             fy: 345, stirrups: 2-D13@200, fwy: 295, side_cover: 54, cover_known: yes, span: 6000, length: 6000,
             needed_for: 0, exact: no, standard: rc2010, declared: yes, yielding: both, settled: yes, relief: stress,
             uncracked: no}
        examples:
          - {name: holds, expect: pass, values: {length: 3360.0, needed: 1705.1}}
          - {name: the commentary, change: {bond_bar.standard: commentary, bond_bar.span: 2691}, expect: pass}
          - {name: short, change: {bond_bar.span: 2690}, expect: fail, derives: {member_failure: {cause: bond_failure}}}
          - {name: cover assumed, change: {bond_bar.span: 2690, bond_bar.cover_known: no}, expect: query}
          - {name: cover assumed but it holds, change: {bond_bar.cover_known: no}, expect: pass}
          - name: Arakawa stands in
            change: {bond_bar.span: 2690, bond_bar.relief: arakawa}
            expect: query
            derives: {member_failure: []}
          - {name: one end yields, change: {bond_bar.yielding: one}, expect: pass, values: {length: 6000.0}}
          - {name: thin cover caps C, change: {bond_bar.dt1: 40}, expect: pass, values: {c: 82.5}}
          - {name: no shear crack, change: {bond_bar.uncracked: yes}, expect: pass, values: {needed: 985.1}}
          - name: "just l' + d"
            change: {bond_bar.cut_off: yes, bond_bar.length: 2220, bond_bar.needed_for: 1500}
            expect: pass
          - name: "under l' + d"
            change: {bond_bar.cut_off: yes, bond_bar.length: 2219, bond_bar.needed_for: 1500, bond_bar.exact: yes}
            expect: fail
          - name: "under an estimated l' + d"
            change: {bond_bar.cut_off: yes, bond_bar.length: 2219, bond_bar.needed_for: 1500}
            expect: query
          - {name: another standard, change: {bond_bar.standard: rc2018}, expect: none}
          - {name: no length, change: {bond_bar.length: null}, expect: unknown}
      marked:
        given:
          bond_length:
            {storey: 2FL, place: Y1-X1-X2, mark: G1, position: left, face: top, bars: 4-D25, clear_length: 2000,
             required_length: 2700, verdict: NG}
          bond_method: {standard: rc2010, beam_safety: yes}
        examples:
          - {name: the report's own NG, expect: query}
          - {name: another edition, change: {bond_method.standard: rc2018}, expect: none}
  bond.marked:
    given:
      bond_length:
        {storey: 2FL, place: Y1-X1-X2, mark: G1, position: right, face: bottom, layer: 2, bars: 2-D25, cut_off: yes,
         bond_length: 1900, required_length: 1800, extension: 1700}
      bond_method: {standard: rc2018, beam_safety: yes}
    examples:
      - {name: long enough, expect: none, derives: {bond_marked_ng: []}}
      - name: shorter than its own required length
        change: {bond_length.required_length: 1901}
        expect: none
        derives: {bond_marked_ng: {shortfall: bond, needed: 1901, basis: edition_adopted}}
      - name: marked on its extension
        change: {bond_length.extension_verdict: NG}
        expect: none
        derives: {bond_marked_ng: {shortfall: extension, needed: 1700}}
