format: 2
rules:
  input.conflict:
    examples:
      - name: two widths
        given: {input_conflict: {table: beam_section, row: 2FL G1, field: beam_section.b, about: beam, first: "400", second: "450"}}
        expect: query
      - {name: no conflict, expect: none}
  input.implausible:
    examples:
      - name: Fc in kgf/cm2
        given: {implausible_value: {table: beam_section, row: 2FL G1, field: beam_section.fc, about: beam, value: 300 N/mm2}}
        expect: query
      - {name: nothing implausible, expect: none}
