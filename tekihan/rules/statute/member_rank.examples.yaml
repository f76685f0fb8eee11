format: 2
rules:
  rank.tall-columns:
    given:
      storey: [{storey: 1F, level: 1, floor_above: 2FL}, {storey: 2F, level: 2, floor_above: RFL}]
      own_rank: [{member: column, storey: 1F, place: X1-Y1, direction: X+}, {member: column, storey: 2F, place: X2-Y1, direction: X+}]
      beam_end_rank:
        - {storey: RFL, joint: X1-Y1, direction: X+}
        - {storey: 2FL, joint: X1-Y1, direction: X+}
        - {storey: RFL, joint: X1-Y1, direction: Y+}
    examples:
      - {name: through a void, expect: none, derives: {tall_column: {storey: 1F, place: X1-Y1, upper_storey: 2F, top_floor: RFL}}}
      - {name: held in Y alone, change: {beam_end_rank.2.direction: Y+}, expect: none, derives: {tall_column: {place: X1-Y1}}}
      - {name: a column stands on it, change: {own_rank.2.place: X1-Y1}, expect: none, derives: {tall_column: []}}
      - {name: held both ways, change: {beam_end_rank.3.storey: 2FL}, expect: none, derives: {tall_column: []}}
      - {name: a set-back, change: {beam_end_rank.storey: 2FL, beam_end_rank.direction: X+}, expect: none, derives: {tall_column: []}}
      - {name: the upper storey is not listed, change: {own_rank.2.direction: Y+}, expect: none, derives: {tall_column: []}}
  rank.member:
    parts:
      alone:
        given: {own_rank: {member: beam, storey: 2FL, place: Y1-X1-X2, direction: X+, reported: FB, rank: FB, at_best: FB, cause: tau}}
        examples:
          - {name: agrees, expect: pass}
          - {name: safer, change: {own_rank.reported: FC}, expect: pass, derives: {ranked_member: {letter: C, cause: as_reported}}}
          - {name: too good, change: {own_rank.reported: FA}, expect: fail, derives: {ranked_member: {letter: B, cause: tau}}}
          - {name: a parameter is missing, change: {own_rank.rank: null}, expect: unknown}
          - {name: too good on what is known, change: {own_rank.rank: null, own_rank.reported: FA}, expect: fail}
          - {name: FD needs no parameter, change: {own_rank.rank: null, own_rank.reported: FD}, expect: pass, derives: {ranked_member: {letter: D}}}
      column:
        given:
          storey: {storey: 1F, floor_above: 2FL, floor_below: 1FL}
          own_rank: {member: column, storey: 1F, place: X1-Y1, direction: X+, reported: FB, rank: FB, at_best: FB, cause: h0_d, hinged: yes}
          beam_end_rank: {storey: 2FL, joint: X1-Y1, direction: X+, rank: FA, hinged: yes}
        examples:
          - {name: agrees, expect: pass, values: {rank: FB}}
          - {name: too good, change: {own_rank.reported: FA}, expect: fail}
          - {name: no hinge takes the beam's, change: {own_rank.reported: FA, own_rank.hinged: no}, expect: pass, values: {rank: FA}}
          - {name: a worse hinging beam, change: {beam_end_rank.rank: FC}, expect: fail, values: {rank: FC, cause: adjoining}}
          - {name: a worse beam with no hinge, change: {beam_end_rank.rank: FC, beam_end_rank.hinged: no}, expect: pass}
          - name: unless the program counts it
            given: {rank_method: {hinging_only: no}}
            change: {beam_end_rank.rank: FC, beam_end_rank.hinged: no}
            expect: query
          - {name: no hinge and a parameter is missing, change: {own_rank.reported: FA, own_rank.hinged: no, own_rank.rank: null}, expect: unknown}
          - {name: nothing hinges, change: {beam_end_rank.rank: FC, beam_end_rank.hinged: no, own_rank.hinged: no}, expect: fail}
          - {name: FD stays FD, change: {own_rank.rank: FD, own_rank.at_best: FD, own_rank.hinged: no}, expect: fail}
          - {name: hinges do not matter, change: {own_rank.hinged: null}, expect: pass}
          - {name: hinges would matter, change: {own_rank.hinged: null, own_rank.reported: FA}, expect: unknown}
          - {name: a parameter is missing, change: {own_rank.rank: null}, expect: unknown}
          - {name: too good wherever the hinges are, change: {own_rank.hinged: null, own_rank.reported: FA, beam_end_rank.rank: FB, beam_end_rank.hinged: null}, expect: fail}
          - {name: too good with no hinges or beams given, change: {own_rank.hinged: null, own_rank.reported: FA, beam_end_rank: null}, expect: query}
          - {name: FD needs no parameter, change: {own_rank.rank: null, own_rank.hinged: null, own_rank.reported: FD}, expect: pass}
          - name: no floor below is known
            given:
              beam_end_rank:
                - {storey: 2FL, joint: X1-Y1, direction: X+, rank: FC, hinged: yes}
                - {storey: RFL, joint: X1-Y1, direction: X+, rank: FD, hinged: yes}
            change: {storey.floor_below: null}
            expect: fail
            values: {rank: FC}
          - {name: a worse beam at its foot, change: {beam_end_rank.storey: 1FL, beam_end_rank.rank: FC}, expect: fail}
          - {name: a worse beam on another floor, change: {beam_end_rank.storey: RFL, beam_end_rank.rank: FC}, expect: pass}
          - name: at the top of a two-storey column
            given: {tall_column: {storey: 1F, place: X1-Y1, top_floor: RFL}}
            change: {beam_end_rank.storey: RFL, beam_end_rank.rank: FC}
            expect: fail
          - {name: a worse beam that may be on its floor, change: {storey: null, beam_end_rank.rank: FC}, expect: unknown}
          - {name: the floors do not matter, change: {storey: null}, expect: pass}
          - {name: too good whatever the floors, change: {storey: null, beam_end_rank.rank: FC, own_rank.reported: FA}, expect: fail}
          - name: its own rank is misprinted
            given: {column_rank: {storey: 1F, place: X1-Y1, direction: X+, own_rank: FA}}
            change: {own_rank.reported: FA, own_rank.hinged: no}
            expect: query
      # The ranks above take the printed parameters on trust. These two speak only where other tables contradict them.
