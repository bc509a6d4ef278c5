title: Stability from a straight controlling-force line
exams: [gate, ese]
difficulty: easy
level: direct
family: governor-stability
givens:
  intercept: {of: [-200, -160, -150, -120, -100, -80, 0, 0, 0, 80, 100, 120, 150, 160, 200], unit: N}
  slope: {from: 4, to: 12, step: 0.5, unit: N/mm}
text: >
  Over its working range, 80 mm to 160 mm, a spring-controlled governor has the controlling force
  $F = {{ slope|num }}r {% if intercept > 0 %}+ {{ intercept|num }}{% elif intercept < 0 %}- {{ intercept|abs|num }}{% endif %}$,
  where $F$ is in newtons and the radius $r$ is in millimetres. Friction is negligible.
figure: machines.governors.straight_controlling_force
pools:
  - prompt: The governor is
    right:
      - {text: stable over the whole range, when: intercept < 0 N}
      - {text: unstable over the whole range, when: intercept > 0 N}
      - {text: isochronous over the whole range, when: intercept == 0 N}
    wrong:
      - text: stable over the whole range
        when: intercept >= 0 N
        why: It is not enough that $F$ rises with $r$; the ratio $F/r$ must rise.
      - text: unstable over the whole range
        when: intercept <= 0 N
        why: That needs a positive intercept, so that $F/r$ falls as $r$ grows.
      - text: isochronous over the whole range
        when: intercept != 0 N
        why: That needs a line through the origin, not just a straight line.
      - text: stable below 120 mm and unstable above it
        why: On a straight line, $F/r$ cannot first rise and then fall.
      - text: unstable below 120 mm and stable above it
        why: On a straight line, $F/r$ cannot first fall and then rise.
      - text: isochronous below 120 mm and stable above it
        why: With one straight line, $F/r = a + b/r$ cannot be constant over one part of the range and rise over the rest.
    solution: >
      Here $b = {{ intercept }}$, so
      {% if intercept > 0 %}$b/r$ decreases as $r$ increases. The speed falls as the balls move outwards, and the governor is unstable.{% elif intercept < 0 %}$b/r$ becomes less negative as $r$ increases. The speed rises as the balls move outwards, and the governor is stable.{% else %}the speed is the same at all radii, and the governor is isochronous.{% endif %}
  - prompt: The governor can be made isochronous by adjusting the spring's initial compression so as to
    when: intercept != 0 N
    right:
      - {text: 'lower $F$ by {{ intercept|abs }} at every radius', when: intercept > 0 N}
      - {text: 'raise $F$ by {{ intercept|abs }} at every radius', when: intercept < 0 N}
    wrong:
      - text: raise $F$ by {{ intercept|abs }} at every radius
        when: intercept > 0 N
        why: That doubles the intercept instead of removing it.
      - text: lower $F$ by {{ intercept|abs }} at every radius
        when: intercept < 0 N
        why: That doubles the intercept instead of removing it.
      - {text: 'lower $F$ by {{ twice }} at every radius', why: 'The line passes through the origin only if it is shifted by the magnitude of its intercept; this shift is twice as large.'}
      - {text: 'raise $F$ by {{ twice }} at every radius', why: 'The line passes through the origin only if it is shifted by the magnitude of its intercept; this shift is twice as large.'}
      - {text: 'lower $F$ by {{ half }} at every radius', why: 'The line passes through the origin only if it is shifted by the magnitude of its intercept; this shift is only half as large.'}
      - {text: 'raise $F$ by {{ half }} at every radius', why: 'The line passes through the origin only if it is shifted by the magnitude of its intercept; this shift is only half as large.'}
    solution: >
      The speed is the same at all radii (isochronous) only if $b = 0$, whereas here $b = {{ intercept }}$.
      A change of initial compression shifts the line parallel to itself, so $F$ must be
      {% if intercept > 0 %}lowered{% else %}raised{% endif %} by {{ intercept|abs }} at every radius.
let:
  twice: {formula: 2 * abs(intercept), unit: N}
  half: {formula: abs(intercept) / 2, unit: N}
solution: |
  In equilibrium $F = m\omega^2 r$. For the line $F = ar + b$,

  $$m\omega^2 = \frac{F}{r} = a + \frac{b}{r}$$
