format: 1
clauses: {office-1: {document: 社内基準, article: "1", verified: primary}}
rules:
  - id: office.shear
    title: せん断の社内基準
    clauses: [office-1]
    for: {m: member_ratio}
    subject: {kind: column, storey: m.storey, place: m.place}
    let: {margin: 1 - m.shear}
    checks:
      - {require: m.shear <= 0.7, say: "せん断の検定比 {m.shear} が社内の目安を超えています。"}
    advice: 帯筋を増してください。
