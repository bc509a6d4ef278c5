title: Miller indices of a drawn plane or direction
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  cuts:
    rows:
      - {h: 1, k: 2, l: 2, a: 2, b: 1, c: 1}
      - {h: 2, k: 1, l: 1, a: 1, b: 2, c: 2}
      - {h: 1, k: 2, l: 3, a: 6, b: 3, c: 2}
      - {h: 3, k: 2, l: 1, a: 2, b: 3, c: 6}
      - {h: 2, k: 1, l: 3, a: 3, b: 6, c: 2}
      - {h: 3, k: 1, l: 2, a: 2, b: 6, c: 3}
      - {h: 1, k: 1, l: 2, a: 2, b: 2, c: 1}
text: >
  A plane cuts the axes of a cubic cell as shown. The intercepts are in units of the cell edge.
figure: materials.structure.plane_in_cell
pools:
  - prompt: What are the Miller indices of the plane?
    right:
      - {text: '({{ h }} {{ k }} {{ l }})'}
    wrong:
      - {text: '({{ a }} {{ b }} {{ c }})', why: 'These are in the ratio of the intercepts, not of their reciprocals.'}
      - {text: '({{ l }} {{ k }} {{ h }})', why: 'The order is reversed; the indices are taken in the order $x$, $y$, $z$.'}
      - {text: '({{ c }} {{ b }} {{ a }})', why: 'These follow the intercepts in reverse order; their reciprocals are needed, in the order $x$, $y$, $z$.'}
      - {text: '({{ h }} {{ k }} 0)', why: 'A zero index means that the plane is parallel to that axis, but this plane cuts the $z$-axis.'}
    solution: 'The Miller indices are the reciprocals of the intercepts on $x$, $y$ and $z$, as the smallest whole numbers. The intercepts are in the ratio {{ a }} : {{ b }} : {{ c }}, so their reciprocals are in the ratio {{ h }} : {{ k }} : {{ l }}, and the plane is ({{ h }} {{ k }} {{ l }}).'
  - prompt: What are the indices of the direction from its intercept on $x$ to its intercept on $y$?
    when: h * k == 6 or (h * k == 2 and l < 3)
    right:
      - {text: '$[\bar{ {{ a }} }\ {{ b }}\ 0]$'}
    wrong:
      - {text: '$[{{ a }}\ \bar{ {{ b }} }\ 0]$', why: 'This runs from the intercept on $y$ to that on $x$, the opposite way.'}
      - {text: '$[\bar{ {{ b }} }\ {{ a }}\ 0]$', why: 'A direction uses the components themselves, not their reciprocals.'}
      - {text: '$[{{ a }}\ {{ b }}\ 0]$', why: 'The direction runs back from the intercept on $x$, so its $x$ component is negative and needs a bar.'}
    solution: The components of a direction are the coordinates of its end point minus those of its starting point, here $(-1{% if h > 1 %}/{{ h }}{% endif %},\ 1{% if k > 1 %}/{{ k }}{% endif %},\ 0)$. Multiplying by {% if h == 3 %}6{% else %}2{% endif %} to clear the fractions, with a bar for the minus sign, gives $[\bar{ {{ a }} }\
      {{ b }}\ 0]$.
