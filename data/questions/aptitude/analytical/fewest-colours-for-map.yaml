title: Fewest colours for a map
exams: [gate]
difficulty: medium
level: insight
givens:
  sectors: {from: 5, to: 9, step: 1, exact: true}
  rings: {of: [1, 2], exact: true}
  lake: {of: [0, 1], exact: true}
let:
  ring: 2 + sectors % 2
  fewest: ring + 1 - lake
require:
  - rings == 2 or lake == 0
text: |
  Each region of the map shown is to be given one colour{% if lake == 1 %}, except the hatched lake,
  which is left as it is{% endif %}. Regions that share a length of boundary must differ in colour.
  Regions that meet only at a point need not.
figure: aptitude.puzzles.ring_map
pools:
  - prompt: The minimum number of colours needed is
    right:
      - text: '{{ fewest }}'
    wrong:
      - text: '2'
        why: Two colours would leave some neighbours alike.
        when: fewest > 2
      - text: '3'
        why: Three colours would leave some neighbours alike, as the ring has an odd number of regions.
        when: fewest > 3
      - text: '3'
        why: Two colours can alternate round an even ring.
        when: fewest < 3
      - text: '4'
        why: Four colours are enough for any map, but this one needs fewer.
        when: fewest < 4
      - text: '5'
        why: No plane map needs more than four colours.
solution: |
  The ring next to the centre has {{ sectors }} regions. {% if ring == 2 %}That is even, so two colours
  can alternate round it.{% else %}That is odd, so two colours cannot alternate round it, and it needs
  three.{% endif %}{% if lake == 0 %} The central region touches all of them and needs one
  more.{% endif %}{% if rings == 2 %} The outer ring can repeat the inner one's colours, moved round
  by one place.{% endif %} The minimum is {{ fewest }}.
