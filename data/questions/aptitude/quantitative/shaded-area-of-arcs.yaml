title: Area of a region bounded by arcs in a square
exams: [gate]
difficulty: medium
level: insight
givens:
  side: {from: 6, to: 80, step: 1, exact: true}
  shape: {of: [leaf, petals, between]}
let:
  square: side^2
  share: pi / 8 if shape == 'between' else pi / 2 - 1
  area: share * square
text: |
  The figure shows a square. {% if shape == 'leaf' %}Each arc is a quarter circle centred at a
  corner.{% elif shape == 'petals' %}Each arc is a semicircle with a side as its
  diameter.{% else %}One arc is a quarter circle centred at a corner, and the other is a semicircle
  with a side as its diameter.{% endif %}
figure: aptitude.geometry.arcs_in_square
ask:
  area:
    prompt: The shaded area (in cm²)
    decimals: 1
    tolerance: 1 %
    options_between: ['0', square]
    slips:
      - value: square - area
        why: That is the area that is not shaded.
      - value: area / 2
        why: That is only half of the shaded area.
      - value: pi * square / 4
        why: That is the area of a whole quarter circle whose radius is the side.
      - value: square * (1 - pi / 4)
        why: That is the area of the square outside one quarter circle.
      - value: square / 2
        why: That is half of the square; the shaded and unshaded areas are not equal.
solution: |
  {% if shape == 'leaf' %}The two quarter circles cover the square, and cover the shaded part twice.
  So the shaded area is $2 \times \pi a^2/4 - a^2${% elif shape == 'petals' %}The four semicircles
  cover the square, and cover the shaded part twice. So the shaded area is
  $4 \times \pi a^2/8 - a^2${% else %}The semicircle lies wholly inside the quarter circle. So the
  shaded area is $\pi a^2/4 - \pi a^2/8${% endif %}, where $a$ is the side. This is
  ${% if shape == 'between' %}(\pi/8){% else %}(\pi/2 - 1){% endif %} \times {{ side }}^2 = {{ area|to('', 6) }}$ cm².
examples:
  - source: Counting the points of a fine grid that lie in the region.
    givens: {side: 16, shape: leaf}
    answers: {area: 146.1268}
