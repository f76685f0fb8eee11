# A committee draft: these rules give a second opinion, and never more than a query.
format: 2
clauses:
  watanabe-4:
    document: &paper {ja: 渡辺史夫「鉄筋コンクリート部材のせん断強度と変形性能」, en: "Watanabe, Shear strength and deformability of RC members"}
    article: {ja: 4 (せん断強度), en: 4 (shear strength)}
    verified: primary
    note: &draft {ja: 日本建築学会の小委員会で検討中だった案で、規準ではありません。, en: "A draft then before an AIJ committee, not a standard."}
  watanabe-5: {document: *paper, article: {ja: 5 (じん性の確保), en: 5 (ductility)}, verified: primary, note: *draft}
  watanabe-6: {document: *paper, article: {ja: 6 (付着割裂), en: 6 (bond splitting)}, verified: primary, note: *draft}
settings:
  watanabe_method:
    title: {ja: トラス・アーチ式の方法 (A法、B法), en: "Truss and arch method, A or B"}
    default: a
    choices: [a, b]
  watanabe_margin:
    title: {ja: トラス・アーチ式が荒川式を下回っても報告しない割合, en: How far under Arakawa the truss and arch strength may be unreported}
    default: 10
    unit: "%"
    ours: true
kinds:
  watanabe_unmeasured:
    title: {ja: 内法長さがわからない部材, en: Members whose clear length is not known}
    fields: {length: mm}
rules:
  - id: watanabe.shear
    advisory: true
    clauses: [watanabe-4, screening-policy]
    parts:
      members:
        for: {e: shear_end}
        with:
          beam: {kind: beam, same: [storey, place]}
          column: {kind: column, same: [storey, place]}
          rank: {kind: column_rank, same: [storey, place, direction], where: "rank.plane in ['loading', e.plane]"}
        when:
          - e.member != 'wall' and e.plane == first_letter(e.direction) and not e.brittle and not e.typed_in
          - known(member_length) and not surely(e.circular)
        let:
          # A printed h0/D may be 2M/QD, which can run past the column's own length.
          _by_rank: first_known(min(rank.h0_d * e.depth, column.length), rank.h0_d * e.depth)
          member_length: cases(e.member == 'beam', beam.clear_length, first_known(column.clear_height, _by_rank))
          jt: 2 * e.d - e.depth
          truss_arch: truss_arch_shear(e.b, e.depth, jt, member_length, e.fc, e.pw, e.fwy, setting.watanabe_method)
          by_arakawa: first_known(arakawa_shear(e.b, e.d, e.pt, e.fc, e.m_qd, e.pw, e.fwy, e.sigma0), e.qsu)
          acting_shear: abs(e.q0 + e.n * e.qm)
          _method: cases(setting.watanabe_method == 'a', 'watanabe_a', 'watanabe_b')
        subject: {kind: e.member, storey: e.storey, place: e.place, mark: e.mark}
        checks:
          - require: truss_arch >= min(acting_shear, (1 - setting.watanabe_margin) * by_arakawa)
            else: query
            say: under_arakawa

      # Members with no length are named once, not one by one.
      unmeasured_beams:
        for: {beam: beam}
        all: {ends: {kind: beam_shear, same: [storey, place], optional: true}}
        when: not known(beam.clear_length) and any(not surely(ends.typed_in))
        derive: [{kind: watanabe_unmeasured, fields: {length: beam.clear_length}}]

      unmeasured_columns:
        for: {column: column}
        all:
          ends: {kind: column_shear, same: [storey, place], optional: true}
          ranks: {kind: column_rank, same: [storey, place], optional: true}
        when: not known(column.clear_height) and count(ends) > 0 and not any(known(ranks.h0_d))
        derive: [{kind: watanabe_unmeasured, fields: {length: column.clear_height}}]

      unmeasured:
        for: {u: watanabe_unmeasured}
        checks: [{require: u.length > 0, else: query, say: no_length}]
