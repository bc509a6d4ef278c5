title: Riser proportions for the longest freezing time
exams: [gate, ese]
difficulty: medium
level: multi-step
family: chvorinov
givens:
  ends: {of: [1, 2], exact: true}
let:
  ratio: 2 * (ends * pi / 4) / pi
unprinted: [ends]
text: >
  A cylindrical riser of fixed volume is to stay liquid for as long as possible. {% if ends == 1 %}It is a top riser, whose base loses no heat; its other
  surfaces cool alike.{% else %}It is a side riser, and all its surfaces cool alike.{% endif %}
ask:
  ratio:
    prompt: The best ratio of its height to its diameter
    expression: ends / 2
    slips:
      - {value: (3 - ends) / 2, why: 'That suits a riser that cools through {% if ends == 1 %}both ends{% else %}one end only{% endif %}.'}
      - {value: '2', why: So tall a riser has needlessly much curved surface.}
      - {value: 1 / 4, why: So squat a riser has needlessly much flat surface.}
      - {value: 3 / 2, why: The cooling area is still falling as the riser is made shorter than this.}
solution: |
  By Chvorinov's rule, the cooling area must be least for the volume $V$. With $n = {{ ends }}$ for the number of ends that cool, $A = n\pi D^2/4 + 4V/D$. Setting $dA/dD = 0$ gives $V = n\pi D^3/8$. As $V = \pi D^2H/4$, the ratio is $H/D = {{ ratio }}$.
examples:
  - source: Numerical minimisation of the cooling area at unit volume.
    givens: {ends: 1}
    answers: {ratio: 0.5}
