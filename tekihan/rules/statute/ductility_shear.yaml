format: 2
clauses:
  aij-ductility-shear:
    document:
      ja: 日本建築学会 靭性保証型耐震設計指針
      en: AIJ Design Guidelines Based on Inelastic Displacement Concept
    article: {ja: せん断信頼強度, en: reliable shear strength}
    verified: secondary
    note: {ja: be、je、Rp と割増率は設計者の値を用います。, en: "be, je, Rp and the factor are the designer's own."}
rules:
  - id: shear.ductility-formula
    clauses: [aij-ductility-shear]
    optional: true
    for: {declared: declaration, e: shear_end}
    join: [surely(declared.shear_formula == 'ductility'), e.member != 'wall', possibly(e.fwy <= 490 N/mm2)]
    with:
      terms:
        kind: ductility_shear_terms
        where: [terms.member_type == e.member, terms.storey == e.storey, terms.place == e.place, terms.plane == e.plane]
      beam: {kind: beam, where: [beam.storey == e.storey, beam.place == e.place]}
      column: {kind: column, where: [column.storey == e.storey, column.place == e.place]}
      girder:
        kind: beam_section
        where:
          - girder.storey == e.storey and girder.mark == e.mark
          - girder.position == cases(possibly(not beam.mirrored), e.position, e.position == 'left', 'right',
            e.position == 'right', 'left', e.position)
      post: {kind: column_section, where: [post.storey == e.storey, post.mark == e.mark, post.position == e.position]}
    let:
      _in_x: cases(surely(abs(sin(column.rotation)) > 0.7), e.plane != 'X', e.plane == 'X')
      hoops: cases(e.member == 'beam', girder.stirrups, _in_x, post.hoops_x, post.hoops_y)
      length: cases(e.member == 'beam', beam.clear_length, column.clear_height)
      # The truss lies within the section.
      vu: >-
        ductility_shear(e.b, e.depth, length, min(terms.be, e.b), min(terms.je, e.depth), e.fc, hoop_area(hoops),
        hoop_pitch(hoops), hoop_legs(hoops) - 2, e.fwy, terms.rp, e.sigma0 < 0)
    derive:
      - kind: other_shear_formula
        from: e
        fields: {formula: "'ductility'", qsu: vu, firm_qsu: vu, n_needed: "max(terms.n_needed, 1)"}
