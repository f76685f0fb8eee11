format: 2
rules:
  jsce.ductility:
    given:
      declaration: {jsce: yes}
      jsce_member:
        {place: P1, direction: X, member_type: column, b: 1986, depth: 1000, d: 900, length: 2700, fc: 24,
         axial: 11916, pt: 1.0, hoops: 5-D16@250, hoop_end: 135°, important: yes, cut_off: no}
    examples:
      - name: on every limit
        expect: pass
        values: {l_d: 3.00, eta: 0.250, pw: 0.200}
        raises: [jsce.shear-margin]
        subject: {direction: X}
      - {name: just slender enough, change: {jsce_member.length: 1801}, expect: pass, subject: {direction: X}}
      - {name: squat, change: {jsce_member.length: 1800}, expect: query}
      - {name: high axial stress, change: {jsce_member.axial: 11930}, expect: query}
      - {name: many bars, change: {jsce_member.pt: 1.01}, expect: query}
      - name: many bars in a slender member
        change: {jsce_member.pt: 1.01, jsce_member.length: 2701}
        expect: pass
        subject: {direction: X}
      - {name: few hoops away from the joint, change: {jsce_member.general_hoops: 5-D16@251}, expect: query}
      - name: a beam needs no axial force
        change: {jsce_member.member_type: beam, jsce_member.axial: null}
        expect: pass
        subject: {direction: X}
      - {name: a column does, change: {jsce_member.axial: null}, expect: unknown, subject: {direction: X}}
      - name: bars are cut off
        change: {jsce_member.cut_off: yes}
        expect: pass
        raises: [jsce.shear-margin, jsce.cutoff]
        subject: {direction: X}
      - {name: not selected, change: {declaration.jsce: no}, expect: none, raises: []}
  jsce.hoops:
    given:
      declaration: {jsce: yes}
      jsce_member:
        {place: P1, direction: X, member_type: column, b: 1986, depth: 1000, d: 900, length: 2700, fc: 24,
         axial: 11916, pt: 1.0, hoops: 5-D16@250, hoop_end: 135°, important: yes, cut_off: no}
    examples:
      - {name: on both limits, expect: pass, values: {most_pitch: 250.0}}
      - {name: a spiral, change: {jsce_member.hoop_end: spiral}, expect: pass}
      - {name: a 90 degree hook, change: {jsce_member.hoop_end: "90"}, expect: fail}
      - {name: a closed hoop is not provided for, change: {jsce_member.hoop_end: closed}, expect: query}
      - {name: too wide a pitch, change: {jsce_member.hoops: 6-D16@251}, expect: fail}
      - {name: too few, change: {jsce_member.b: 1990}, expect: fail}
      - {name: but not important, change: {jsce_member.b: 1990, jsce_member.important: no}, expect: pass}
      - {name: importance would matter, change: {jsce_member.b: 1990, jsce_member.important: null}, expect: unknown}
      - {name: a beam, change: {jsce_member.member_type: beam}, expect: none}
      - {name: not selected, change: {declaration.jsce: no}, expect: none}
  jsce.stirrups:
    given:
      declaration: {jsce: yes}
      jsce_member: {place: G1, direction: Y, member_type: beam, d: 900, hoops: 4-D16@225, hoop_end: closed}
    examples:
      - {name: on the limit, expect: pass, values: {most_pitch: 225.0}}
      - {name: over it, change: {jsce_member.hoops: 4-D16@226}, expect: fail}
      - {name: a 90 degree hook, change: {jsce_member.hoop_end: "90"}, expect: fail}
      - {name: no depth, change: {jsce_member.d: null}, expect: unknown}
      - {name: a column, change: {jsce_member.member_type: column}, expect: none}
      - {name: not selected, change: {declaration.jsce: no}, expect: none}
  jsce.cutoff:
    given:
      declaration: {jsce: yes}
      jsce_member:
        {place: P1, direction: X, member_type: column, b: 1986, depth: 1000, d: 900, length: 2700, fc: 24,
         axial: 11916, pt: 1.0, hoops: 5-D16@250, hoop_end: 135°, important: yes, cut_off: no}
      jsce_cutoff:
        {place: P1, direction: X, cut_area: 10000, total_area: 20000, extension: 1900, development: 1000, vd: 1000,
         vyd: 1500}
    examples:
      - {name: on every limit, expect: pass, values: {least_extension: 1900}}
      - {name: too many, change: {jsce_cutoff.cut_area: 10010}, expect: fail}
      - {name: too short, change: {jsce_cutoff.extension: 1899}, expect: fail}
      - {name: too weak, change: {jsce_cutoff.vyd: 1499}, expect: fail}
      - {name: no member, change: {jsce_member: null}, expect: unknown}
      - {name: cut off with no table, change: {jsce_cutoff: null, jsce_member.cut_off: yes}, expect: unknown}
      - {name: not selected, change: {declaration.jsce: no}, expect: none}
