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
  A cylindrical riser of given volume is to have the maximum solidification time. {% if ends == 1 %}It is a top riser, whose base loses no heat; its other
  surfaces cool equally.{% else %}It is a side riser, and all its surfaces cool equally.{% endif %}
ask:
  ratio:
    prompt: The optimum ratio of its height to its diameter
    expression: ends / 2
    slips:
      - {value: (3 - ends) / 2, why: 'That suits a riser that cools through {% if ends == 1 %}both ends{% else %}one end only{% endif %}.'}
      - {value: '2', why: 'This is the optimum ratio of {% if ends == 2 %}height to radius{% else %}diameter to height{% endif %}, not of height to diameter.'}
      - {value: 1 / 4, why: 'At this ratio the flat area exceeds half the curved area, so a taller riser has less cooling surface.'}
      - {value: 3 / 2, why: 'At this ratio the flat area is below half the curved area, so a shorter riser has less cooling surface.'}
solution: |
  By Chvorinov's rule, $t \propto (V/A)^2$, so the cooling area $A$ must be a minimum for the given volume $V = \pi D^2H/4$. The curved area is $\pi DH = 4V/D$, and {% if ends == 1 %}only the top end cools{% else %}both ends cool{% endif %}:

  $$A = \frac{\pi D^2}{ {% if ends == 1 %}4{% else %}2{% endif %} } + \frac{4V}{D}, \qquad \frac{dA}{dD} = {% if ends == 1 %}\frac{\pi D}{2}{% else %}\pi D{% endif %} - \frac{4V}{D^2} = 0$$

  Since $4V/D^2 = \pi H$, this gives $H/D = {{ ratio }}$.
examples:
  - source: Numerical minimisation of the cooling area at unit volume.
    givens: {ends: 1}
    answers: {ratio: 0.5}
