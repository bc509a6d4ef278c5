title: Degrees of freedom of an epicyclic train
exams: [gate, ese]
difficulty: easy
level: multi-step
givens:
  layout:
    rows:
      - {planets: 1, arms: 1, sun: free, ring: absent}
      - {planets: 2, arms: 1, sun: free, ring: absent}
      - {planets: 3, arms: 1, sun: free, ring: absent}
      - {planets: 1, arms: 1, sun: fixed, ring: absent}
      - {planets: 2, arms: 1, sun: fixed, ring: absent}
      - {planets: 2, arms: 2, sun: free, ring: absent}
      - {planets: 2, arms: 2, sun: fixed, ring: absent}
      - {planets: 1, arms: 1, sun: free, ring: free}
      - {planets: 2, arms: 1, sun: free, ring: free}
      - {planets: 1, arms: 1, sun: free, ring: fixed}
      - {planets: 2, arms: 1, sun: free, ring: fixed}
      - {planets: 1, arms: 1, sun: fixed, ring: free}
    exact: true
  links: {formula: "1 + arms + planets + (1 if sun == 'free' else 0) + (1 if ring == 'free' else 0)", step: 1, exact: true}
  lower_pairs: {formula: links - 1, step: 1, exact: true}
  higher_pairs: {formula: "planets + (0 if ring == 'absent' else 1)", step: 1, exact: true}
unprinted: [links, lower_pairs, higher_pairs]
solver: machines.gear_trains.geared_mobility
figure: machines.gear_trains.geared_chain
text: >
  In the plane gear train shown, an arm turns about the fixed axis O.
  {% if arms == 2 %}The pin at its end carries a planet, which meshes with the sun, and also a second arm,
  which is free to swing. The second arm carries another planet, which meshes with the first.
  {% elif planets == 1 %}It carries one planet, which turns on a pin and meshes with the sun.
  {% else %}It carries {{ planets }} planets on separate pins, in a row; each meshes with its neighbour, and the innermost with the sun.
  {% endif %}The sun is {% if sun == 'free' %}free to turn about O{% else %}fixed to the frame{% endif %}.
  {% if ring != 'absent' %}The {% if planets > 1 %}outer {% endif %}planet also meshes with a ring gear, which is
  {% if ring == 'free' %}free to turn about O{% else %}fixed to the frame{% endif %}.{% endif %}
ask:
  degrees_of_freedom:
    prompt: The number of degrees of freedom of the train
    options_between: [-1, links + 1]
    slips:
      - value: degrees_of_freedom - higher_pairs
        why: Teeth both roll and slide, so a mesh is a higher pair and removes one degree of freedom, not two.
      - value: degrees_of_freedom + higher_pairs
        why: This leaves out the meshes, each of which removes one degree of freedom.
      - value: degrees_of_freedom + 3
        why: The frame cannot move, so the count starts from $3(n - 1)$, not $3n$.
      - value: degrees_of_freedom + 2
        why: One turning pair was missed; every moving link has its own, even where two turn about O.
      - value: degrees_of_freedom + lower_pairs
        why: A turning pair removes two degrees of freedom, not one.
solution: |
  Counting the frame, and any fixed gear as part of it, there are $n = {{ links }}$ links. Each moving link
  turns on one pin, so there are $j = {{ lower_pairs }}$ turning pairs; a pin that joins $k$ links counts as $k - 1$ pairs.
  Each mesh is a higher pair, so $h = {{ higher_pairs }}$. By Kutzbach's criterion,

  $$F = 3(n - 1) - 2j - h = 3({{ links }} - 1) - 2 \times {{ lower_pairs }} - {{ higher_pairs }} = {{ degrees_of_freedom }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {links: 4, lower_pairs: 3, higher_pairs: 1}
    answers: {degrees_of_freedom: 2}
  - source: With the ring held, the one mesh equation between sun and arm leaves a single free speed.
    givens: {planets: 1, arms: 1, sun: free, ring: fixed}
    answers: {degrees_of_freedom: 1}
