format: 2
words:
  factor: {ja: "必要な割増し率", en: "factor needed"}
phrases:
  factor_short:
    ja: "筋かいの分担率 β = {s.brace_share} では地震時応力を {factor} 倍する必要がありますが、割増し率は {s.stress_factor} です。"
    en: >-
      With the braces taking β = {s.brace_share}, seismic stresses must be multiplied by {factor}, not
      {s.stress_factor}.
rules:
  steel.brace-share:
    title: {ja: "筋かいの分担率による応力の割増し", en: "Stress factor for braced storeys"}
    advice:
      ja: "応力を割り増して断面検定をやり直してください。"
      en: "Apply the factor, and check the members again."
    not_applicable:
      ja: "ルート2 の筋かいのある階がありません。"
      en: "There is no braced storey on route 2."
