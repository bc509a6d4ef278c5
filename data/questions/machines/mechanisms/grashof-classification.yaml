title: Classifying a four-bar by Grashof's law
exams: [gate, ese, ssc]
difficulty: easy
level: direct
forms: [mcq, long]
givens:
  frame: {from: 60, to: 260, step: 20, unit: mm, exact: true}
  input_link: {from: 80, to: 260, step: 20, unit: mm, exact: true}
  coupler: {from: 90, to: 270, step: 20, unit: mm, exact: true}
  output_link: {from: 140, to: 260, step: 10, unit: mm, exact: true}
solver: machines.four_bar.grashof_class
let:
  second: {formula: 'sorted([frame, input_link, coupler, output_link])[1]', unit: mm}
  third: {formula: 'sorted([frame, input_link, coupler, output_link])[2]', unit: mm}
require:
  - sorted([frame, input_link, coupler, output_link])[1] > shortest + 15 mm
  - -55 mm < other_two - shortest_plus_longest
  - abs(other_two - shortest_plus_longest) > 15 mm
text: >
  Four links are pinned together as shown, and AD is fixed. Their lengths are AB = {{ input_link }},
  BC = {{ coupler }}, CD = {{ output_link }} and AD = {{ frame }}.
figure: machines.four_bar.link_lengths
ask:
  shortest_plus_longest:
    {prompt: The sum of the lengths of the shortest and longest links, unit: mm, tolerance: exact, marks: 0.5}
  other_two:
    {prompt: The sum of the lengths of the other two links, unit: mm, tolerance: exact, marks: 0.5}
  grashof:
    prompt: Does the chain satisfy Grashof's condition?
    choices: {true: It does, false: It does not}
    marks: 1
    follows: shortest_plus_longest <= other_two
  rotating_side_links:
    prompt: The number of links pivoted to the frame that can make a complete revolution
    marks: 1
    follows: 0 if not grashof or coupler == shortest else 2 if frame == shortest else 1
  motion:
    prompt: The mechanism
    marks: 1
    choices:
      double-crank: a double crank
      crank-rocker: a crank-rocker
      double-rocker: a double rocker whose coupler can revolve fully
      triple-rocker: one in which no link can revolve fully
    follows: ('triple-rocker' if not grashof else 'double-crank' if frame == shortest else 'double-rocker' if coupler == shortest else 'crank-rocker')
    slips:
      - value: "'double-crank'"
        why: A double crank needs Grashof's condition to hold, with the shortest link fixed.
      - value: "'crank-rocker'"
        why: A crank-rocker needs Grashof's condition to hold, with the shortest link next to the frame.
      - value: "'double-rocker'"
        why: The coupler of a double rocker turns fully only if it is the shortest link of a Grashof chain.
      - value: "'triple-rocker'"
        why: The shortest and longest links together are shorter than the other two, so full turns are possible.
parts:
  - prompt: Examine whether the chain satisfies Grashof's condition.
    asks: [shortest_plus_longest, other_two, grashof]
  - prompt: State how many of the links pivoted to the frame can make a complete revolution, and name the type of mechanism.
    asks: [rotating_side_links, motion]
solution: |
  Grashof's condition is that the sum of the shortest and longest links, $s$ and $l$, does not exceed the sum of the other
  two, $p$ and $q$: $s + l \le p + q$.
  --- grashof rotating_side_links motion
  Here

  $$s + l = {{ shortest|num }} + {{ longest|num }} = {{ shortest_plus_longest }}, \qquad p + q = {{ second|num }} + {{ third|num }} = {{ other_two }}$$

  {% if grashof %}The condition holds, so the shortest link can turn fully relative to each of the others.{% else %}The condition fails, so no link can turn fully relative to another.{% endif %}
  --- rotating_side_links motion
  {% if not grashof %}Both AB and CD therefore only oscillate, as the coupler does. The mechanism is a triple rocker.{% endif %}
  {% if motion == 'double-crank' %}The shortest link is the frame, so both AB and CD revolve fully, and the mechanism is a double crank.{% endif %}
  {% if motion == 'crank-rocker' %}The shortest link is pivoted to the frame, so it revolves fully while the opposite link oscillates. The mechanism is a crank-rocker.{% endif %}
  {% if motion == 'double-rocker' %}The shortest link is the coupler, which revolves fully while both AB and CD oscillate. The mechanism is a double rocker.{% endif %}
  ---
  The number of links pivoted to the frame that can revolve fully is therefore {{ rotating_side_links }}.
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {frame: 240 mm, input_link: 60 mm, coupler: 260 mm, output_link: 160 mm}
    answers: {shortest_plus_longest: 320 mm, other_two: 400 mm, grashof: true, rotating_side_links: 1,
      motion: crank-rocker}
  - source: The same chain with its shortest link fixed is the drag-link inversion.
    givens: {frame: 60 mm, input_link: 260 mm, coupler: 160 mm, output_link: 240 mm}
    answers: {rotating_side_links: 2, motion: double-crank}
  - source: The same chain with the link opposite the shortest fixed is the double-rocker inversion.
    givens: {frame: 160 mm, input_link: 240 mm, coupler: 60 mm, output_link: 260 mm}
    answers: {grashof: true, rotating_side_links: 0, motion: double-rocker}
  - source: A full turn of AB needs BD = 360 mm, but BC and CD reach only 310 mm.
    givens: {frame: 260 mm, input_link: 100 mm, coupler: 150 mm, output_link: 160 mm}
    answers: {grashof: false, rotating_side_links: 0, motion: triple-rocker}
