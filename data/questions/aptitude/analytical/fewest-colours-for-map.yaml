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
  Each region of the map shown{% if lake == 1 %}, except the hatched lake,{% endif %} is to be painted in one
  colour. Two regions with a common boundary must have different colours. Regions that meet only at a point may
  have the same colour.
figure: aptitude.puzzles.ring_map
pools:
  - prompt: The minimum number of colours needed is
    right:
      - text: '{{ fewest }}'
    wrong:
      - text: '2'
        why: '{% if ring == 2 %}Two colours suffice for a ring, but the central region touches both and needs
          a third.{% else %}Two colours cannot alternate round a ring of {{ sectors }} regions, as the
          first and last would match.{% endif %}'
        when: fewest > 2
      - text: '3'
        why: The ring of {{ sectors }} regions itself needs three colours, and the central region touches all
          three.
        when: fewest > 3
      - text: '3'
        why: A third colour is not needed, since two can alternate round each ring and the lake is not
          painted.
        when: fewest < 3
      - text: '4'
        why: Four colours are sufficient for any plane map, but this map can be painted with {{ fewest }}.
        when: fewest < 4
      - text: '5'
        why: Five is not the minimum, since this map can be painted with {{ fewest }} colours.
solution: |
  The ring round the centre has {{ sectors }} regions, and adjacent ones must differ. {% if ring == 2 %}As
  {{ sectors }} is even, two colours can alternate round it: 1, 2, 1, 2, and so on.{% else %}If two colours
  alternate, the last region has the same colour as the first, because {{ sectors }} is odd. These two are
  adjacent, so the ring needs a third colour.{% endif %}

  {% if lake == 0 %}The central region touches every region of this ring, so it needs one more
  colour.{% else %}The lake is not painted, so it needs no colour.{% endif %}{% if rings == 2 %} The outer ring
  needs no new colour: repeat the colours of the inner ring, shifted by one region, so that each outer region
  differs from the inner one that it touches.{% endif %}

  The minimum number of colours is {{ fewest }}.
