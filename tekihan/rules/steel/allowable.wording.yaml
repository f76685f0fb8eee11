format: 2
words:
  other_moment: {ja: 直交方向の曲げモーメント, en: moment in the other direction}
  reversed_force: {ja: 負加力時の軸力, en: force under the reversed load}
  threaded_area: {ja: 有効断面積, en: effective area}
  z: "Z"
  area: "A"
  aw: Aw
  effective_area: "Ae"
  fb: "fb"
  fc: "fc"
  axial: {ja: "軸方向の検定比", en: "axial ratio"}
  bending: {ja: "曲げの検定比", en: "bending ratio"}
  total: {ja: "軸力と曲げの検定比", en: "axial and bending ratio"}
  shear: {ja: "せん断の検定比", en: "shear ratio"}
  combined: {ja: "組合せ応力の検定比", en: "combined ratio"}
  in_tension: {ja: "長期許容引張耐力", en: "long-term allowable tension"}
  in_compression: {ja: "長期許容圧縮耐力", en: "long-term allowable compression"}
  yield_moment: "pMy"
  moment: "pM"
  ratio: "pM/pMy"
  _counted: {ja: "曲げにウェブを考慮", en: "web counted in bending"}
  _flange_loss: {ja: "フランジの欠損率", en: "flange lost to holes"}
  _web_loss: {ja: "ウェブの欠損率", en: "web lost to holes"}
phrases:
  no_deduction_stated:
    ja: "断面算定条件の記載がなく、全断面を有効としたため"
    en: "no deduction is stated, so the whole section is counted"
  no_other_moment:
    ja: "同じケースの直交方向の曲げの記載がなく、1方向の曲げで検定したため"
    en: "none is given for this case, so bending is checked one way"
  one_way_only: {ja: "記載がなく、正加力時だけを検定したため", en: "none is given, so only one sign of the load is checked"}
  no_thread_deducted: {ja: "Ae の記載がなく、ねじ部の欠損を見込んでいないため", en: "no Ae is given, so no thread is deducted"}
  blank_c: {ja: "補正しないときは空欄とする項目のため", en: "it is left blank where it is 1"}
  weakest_usual_grade: {ja: "400N級鋼の値", en: "that of 400 class steel"}
  no_shear: &no_shear
    ja: "この梁は中央の曲げだけが示され、せん断の検定がありません。端部のせん断力 Q を示してください。"
    en: "Only the bending at the centre of this beam is given, and no shear. Send Q at its ends."
  overstressed:
    ja: "{section} の{cases(surely(total > 1), 'total', surely(shear > 1), 'shear', 'combined'):word}が {cases(surely(total > 1), total, surely(shear > 1), shear, combined)} で、1.0 を超えています ({s.position}・{s.part}、{s.case})。"
    en: >-
      The {cases(surely(total > 1), 'total', surely(shear > 1), 'shear', 'combined'):word} of {section} is
      {cases(surely(total > 1), total, surely(shear > 1), shear, combined)}, over 1 ({s.position}, {s.part}, {s.case}).
  revise_section: {ja: "断面を見直してください。", en: "Revise the section."}
  z_high:
    ja: "断面係数 Z は {s.z} とされていますが、{section} では {z} です ({s.position}・{s.part}、{s.case})。"
    en: "Z is given as {s.z}, but is {z} for {section} ({s.position}, {s.part}, {s.case})."
  area_high:
    ja: "断面積 A は {s.area} とされていますが、{section} では {area} です ({s.position}・{s.part}、{s.case})。"
    en: "A is given as {s.area}, but is {area} for {section} ({s.position}, {s.part}, {s.case})."
  aw_high:
    ja: "せん断断面積 Aw は {s.shear_area} とされていますが、{section} では {aw} です ({s.position}・{s.part}、{s.case})。"
    en: >-
      Aw is given as {s.shear_area}, but is {aw} for {section} ({s.position}, {s.part}, {s.case}).
  fb_high:
    ja: "許容曲げ応力度 fb は {_its_fb} とされていますが、{section} では {fb} です ({s.position}・{s.part}、{s.case})。"
    en: "fb is given as {_its_fb}, but is {fb} for {section} ({s.position}, {s.part}, {s.case})."
  axial_low:
    ja: "軸方向の検定比は {s.axial_ratio} とされていますが、再計算では {axial} 以上です ({s.position}・{s.part}、{s.case})。"
    en: >-
      The axial ratio is given as {s.axial_ratio}, but works out at {axial} or more ({s.position},
      {s.part}, {s.case}).
  bending_low:
    ja: "曲げの検定比は {_its_bending} とされていますが、再計算では {bending} 以上です ({s.position}・{s.part}、{s.case})。"
    en: >-
      The bending ratio is given as {_its_bending}, but works out at {bending} or more ({s.position},
      {s.part}, {s.case}).
  total_low:
    ja: "TOTAL は {s.total} とされていますが、再計算では {total} 以上です ({s.position}・{s.part}、{s.case})。"
    en: >-
      TOTAL is given as {s.total}, but works out at {total} or more ({s.position}, {s.part}, {s.case}).
  shear_low:
    ja: "せん断の検定比は {s.shear_ratio} とされていますが、再計算では {shear} 以上です ({s.position}・{s.part}、{s.case})。"
    en: >-
      The shear ratio is given as {s.shear_ratio}, but works out at {shear} or more ({s.position},
      {s.part}, {s.case}).
  combined_low:
    ja: "組合せ応力の検定比は {s.combined} とされていますが、再計算では {combined} 以上です ({s.position}・{s.part}、{s.case})。"
    en: >-
      The combined ratio is given as {s.combined}, but works out at {combined} or more ({s.position},
      {s.part}, {s.case}).
  gyration_overstated:
    ja: "断面2次半径は {c.i_x}、{c.i_y} とされていますが、断面からは {ours.i_x}、{ours.i_y} です。"
    en: "The radii of gyration are given as {c.i_x} and {c.i_y}, but the section has {ours.i_x} and {ours.i_y}."
  slenderness_understated:
    ja: "細長比は {c.slenderness_x}、{c.slenderness_y} とされていますが、Lk/i は {ours.slenderness_x}、{ours.slenderness_y} です。"
    en: >-
      The slenderness is given as {c.slenderness_x} and {c.slenderness_y}, but Lk/i is {ours.slenderness_x} and
      {ours.slenderness_y}.
  fc_long_overstated:
    ja: "長期許容圧縮応力度は {c.fc_long} とされていますが、再計算では {ours.fc} です。"
    en: "Long-term fc is given as {c.fc_long}, but works out at {ours.fc}."
  fc_short_overstated:
    ja: "短期許容圧縮応力度は {c.fc_short} とされていますが、再計算では {1.5 * ours.fc} です。"
    en: "Short-term fc is given as {c.fc_short}, but works out at {1.5 * ours.fc}."
  brace_overstressed:
    ja: "筋かい {m.section} の軸力の検定比が {axial} で、1.0 を超えています。"
    en: "The axial ratio of the brace {m.section} is {axial}, over 1."
  brace_area_overstated:
    ja: "断面積は {s.area} とされていますが、{m.section} では {area} です。"
    en: "The area is given as {s.area}, but is {area} for {m.section}."
  effective_area_overstated:
    ja: "有効断面積は {s.effective_area} とされていますが、{m.section} からボルト孔と突出脚の無効部分を除くと {effective_area} です。"
    en: "Ae is given as {s.effective_area}, but {m.section} less its holes and idle leg has {effective_area}."
  tension_overstated:
    ja: "許容引張耐力は長期 {s.long_tension}、短期 {s.short_tension} とされていますが、再計算では {in_tension}、{1.5 * in_tension} です。"
    en: >-
      The allowable tensions are given as {s.long_tension} and {s.short_tension}, but work out at {in_tension} and
      {1.5 * in_tension}.
  compression_overstated:
    ja: "許容圧縮耐力は長期 {s.long_compression}、短期 {s.short_compression} とされていますが、再計算では {in_compression}、{1.5 * in_compression} です。"
    en: >-
      The allowable compressions are given as {s.long_compression} and {s.short_compression}, but work out at
      {in_compression} and {1.5 * in_compression}.
  brace_understated:
    ja: "筋かいの検定比は {_printed} とされていますが、再計算では {axial} 以上です。"
    en: "The brace's ratio is given as {_printed}, but works out at {axial} or more."
  panel_overstressed:
    ja: "{s.axis}方向のパネルモーメント {moment} が降伏耐力 {yield_moment} を超えています。"
    en: "The panel moment in {s.axis}, {moment}, is over the yield moment, {yield_moment}."
  strengthen_panel:
    ja: "パネルの板厚か材質を見直してください。"
    en: "Thicken the panel, or use a stronger grade."
  panel_strength_overstated:
    ja: "{s.axis}方向のパネルの降伏耐力は {s.yield_moment} とされていますが、再計算では {yield_moment} です。"
    en: "The panel's yield moment in {s.axis} is given as {s.yield_moment}, but works out at {yield_moment}."
  panel_understated:
    ja: "{s.axis}方向のパネルの検定比は {s.ratio} とされていますが、出力された応力からは {ratio} 以上です。"
    en: "The panel's ratio in {s.axis} is given as {s.ratio}, but the printed forces give {ratio} or more."
rules:
  steel.allowable:
    title: {ja: "鉄骨部材の許容応力度", en: "Allowable stresses of steel members"}
    about:
      ja: "断面名と材質から Z、A、fc、fb と検定比を求め、計算書の値が危険側のときに確認を求めます。応力、座屈長さ、C は計算書の値を使います。出力は切り上げられているため、応力を 1 kN (1 kN·m) 小さくして比べます。"
      en: >-
        Works out Z, A, fc, fb and the ratios from the section's name and grade, and queries a reported value that is
        less safe. Forces, buckling lengths and C are taken as reported. Output is rounded up, so forces are taken 1
        kN or 1 kN·m lower.
    advice:
      ja: "計算に用いた断面・材質・算定条件と、値の根拠を示してください。"
      en: "Send the section, grade and settings that were used, and how the value was reached."
    not_applicable:
      ja: "鉄骨部材の断面検定の表がありません。"
      en: "There is no table of steel member checks."
    parts:
      column:
        passed:
          ja: "{section} の検定比 (軸力と曲げ {total}、せん断 {shear}) は 1.0 以下で、計算書の値と矛盾しません。"
          en: >-
            The ratios of {section} (axial and bending {total}, shear {shear}) are within 1, and agree with the report.
      beam:
        passed:
          ja: "{section} の検定比 (軸力と曲げ {total}、せん断 {shear}) は 1.0 以下で、計算書の値と矛盾しません。"
          en: >-
            The ratios of {section} (axial and bending {total}, shear {shear}) are within 1, and agree with the report.
      beam-shear: {undecided: *no_shear}
      column-buckling:
        passed:
          ja: "細長比と許容圧縮応力度 (長期 {ours.fc}) は再計算と矛盾しません。"
          en: "The slenderness and fc (long-term {ours.fc}) agree with ours."
      brace:
        passed:
          ja: "{m.section} の検定比 {axial} は 1.0 以下で、計算書の値と矛盾しません。"
          en: "The ratio of {m.section}, {axial}, is within 1, and agrees with the report."
      panel:
        passed:
          ja: "パネルの検定比 {ratio} は 1.0 以下で、計算書の値と矛盾しません。"
          en: "The panel's ratio, {ratio}, is within 1, and agrees with the report."
