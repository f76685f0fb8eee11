format: 2
words:
  route: {ja: 計算ルート, en: route}
  n: {ja: 割増率 n, en: factor n}
  wall_n: {ja: 耐力壁の割増率 n, en: factor n for walls}
  elastic: QL + n·QE
  yielding: Q0 + Qy
  needed: {ja: 必要な設計用せん断力, en: design shear needed}
  _shortening: {ja: 階高/開口部の高さ, en: storey height over opening height}
phrases:
  no_spandrel_is_listed: {ja: 腰壁・垂れ壁の付く柱が示されていないため, en: no column is listed as having spandrels}
  checked_as_rc: {ja: RC造として照査するため, en: it is checked as RC}
  beam_shear_short:
    ja: "{c.position}の設計用せん断力 {abs(c.qd)} が、n = {n} による {needed} を下回っています (QL + n·QE = {elastic}、Q0 + Qy = {yielding})。"
    en: >-
      At the {c.position} end, the design shear of {abs(c.qd)} is under the {needed} that n = {n} gives
      (QL + n·QE = {elastic}; Q0 + Qy = {yielding}).
  column_shear_short:
    ja: "{c.axis} 方向の設計用せん断力 {abs(c.qd)} が、n = {n} による {needed} を下回っています (n·QE = {elastic}、Qy = {yielding})。"
    en: >-
      In {c.axis}, the design shear of {abs(c.qd)} is under the {needed} that n = {n} gives (n·QE = {elastic};
      Qy = {yielding}).
  wall_shear_short:
    ja: "設計用せん断力 {abs(c.qd)} が、n = {n} による QL + n·QE = {needed} を下回っています。"
    en: "The design shear, {abs(c.qd)}, is under QL + n·QE = {needed}, with n = {n}."
  stated_factor_low:
    ja: "{m.role}の割増率を n = {m.n} としていますが、ルート{r.route} では {n} 以上が必要です。"
    en: "The factor is set to n = {m.n} ({m.role}), where route {r.route} needs at least {n}."
  member_factor_low:
    ja: "割増率を n = {c.n} としていますが、ルート{r.route} では {r.n} 以上が必要です。"
    en: "The factor is n = {c.n}, where route {r.route} needs at least {r.n}."
rules:
  member.shear-factors:
    title: {ja: ルートごとのせん断力の割増率, en: The shear factor of each route}
  member.design-shear:
    title: {ja: 短期設計用せん断力, en: Short-term design shear}
    about:
      ja: 不適合はルート1・2 で Qy もわかる場合だけで、基礎梁は要説明までです。ルート3 は安全性確保で 1.5 未満なら要説明、損傷制御なら対象外です。
      en: >-
        It fails only on routes 1 and 2, with Qy known. Route 3 has no legal n: under 1.5 is a query where the check is
        for safety, and nothing where it is for damage control. A foundation beam is a query at worst.
    advice:
      ja: QD = min(QL + n·QE, Q0 + Qy) でせん断を検定し直してください。Qy で決まる場合はその算定を示してください。
      en: Check the shear again for QD = min(QL + n·QE, Q0 + Qy). Where Qy governs, show how it was found.
    not_applicable:
      ja: QE と QD の示された部材がないか、ルート3 で損傷制御の検討をしています。
      en: No member has QE and QD, or it is on route 3 and checked for damage control.
    parts:
      beam:
        passed: &met
          ja: "設計用せん断力 {abs(c.qd)} は、n = {n} による {needed} を満たしています。"
          en: "The design shear, {abs(c.qd)}, meets the {needed} that n = {n} gives."
      column: {passed: *met}
      wall: {passed: *met}
