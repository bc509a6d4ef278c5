title: Choosing the network for a precedence table
exams: [gate, ese, rpsc]
difficulty: medium
level: direct
givens:
  case:
    of: [down, up, down-crossed, up-crossed]
text: |
  A project has four activities. Dashed arrows are dummies.

  | Activity | A | B | C | D |
  |---|---|---|---|---|
  | Immediate predecessors | None | None | {% if case == 'down' %}A | A, B{% endif %}{% if case == 'up' %}A, B | B{% endif %}{% if case == 'down-crossed' %}A, B | A{% endif %}{% if case == 'up-crossed' %}B | A, B{% endif %} |
pools:
  - prompt: Which one of the following networks shows these precedences and no others?
    figure: industrial.precedence.network_option
    right:
      - variant: down
        when: case == 'down'
      - variant: up
        when: case == 'up'
      - variant: down-crossed
        when: case == 'down-crossed'
      - variant: up-crossed
        when: case == 'up-crossed'
    wrong:
      - variant: down
        why: Here C follows A alone, and D follows both.
        when: case != 'down'
      - variant: up
        why: Here D follows B alone, and C follows both.
        when: case != 'up'
      - variant: down-crossed
        why: Here D follows A alone, and C follows both.
        when: case != 'down-crossed'
      - variant: up-crossed
        why: Here C follows B alone, and D follows both.
        when: case != 'up-crossed'
      - variant: none
        why: With no dummy, neither C nor D waits for both A and B.
solution: |
  {% if case == 'down' %}C follows A alone, so it starts at the event where A ends. D must follow both, so it starts where B ends, and a dummy leads from the end of A to that event.{% elif case == 'up' %}D follows B alone, so it starts at the event where B ends. C must follow both, so it starts where A ends, and a dummy leads from the end of B to that event.{% elif case == 'down-crossed' %}D follows A alone, so it starts at the event where A ends. C must follow both, so it starts where B ends, and a dummy leads from the end of A to that event.{% else %}C follows B alone, so it starts at the event where B ends. D must follow both, so it starts where A ends, and a dummy leads from the end of B to that event.{% endif %} A dummy passes on a precedence only in the direction of its arrow, so no other precedence is added.
