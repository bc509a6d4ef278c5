title: Closest approach of two ships
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  gap: {from: 10, to: 30, step: 2, unit: km}
  east: {from: 12, to: 24, step: 3, unit: km/h}
  north: {from: 8, to: 20, step: 4, unit: km/h}
let:
  relative: {formula: 'hypot(east, north)', unit: km/h}
  least: gap * north / relative
text: >
  Ship A is {{ gap }} due west of ship B. A sails east at a constant {{ east }}, and B sails north at a constant
  {{ north }}.
ask:
  least:
    prompt: The minimum distance between them
    unit: km
    decimals: 2
    slips:
      - {value: gap * north / east, why: That is their distance when A reaches B's starting point.}
      - {value: gap * east / relative, why: That is the length of the relative path up to the closest point.}
      - {value: gap * north / (east + north), why: 'This adds the two speeds, but the velocities are perpendicular and combine as vectors.'}
      - {value: gap * north^2 / relative^2, why: That is only the east–west part of the minimum distance.}
      - {value: gap, why: 'This is the initial distance; the ships come closer at first.'}
solution: |
  Relative to B, ship A has the velocity components $v_A$ eastwards and $v_B$ southwards. It therefore moves along a straight line at

  $$v_r = \sqrt{v_A^2 + v_B^2} = \sqrt{ {{ east|num }}^2 + {{ north|num }}^2} = {{ relative }}$$

  This line makes an angle $\theta$ with the initial line AB, of length $d$, where $\sin\theta = v_B/v_r$. The minimum distance is the perpendicular from B to the line:

  $$d_{\min} = d\sin\theta = {{ gap|num }} \times \frac{ {{ north|num }} }{ {{ relative|num }} } = {{ least }}$$
examples:
  - source: A numerical search over time.
    givens: {gap: 28 km, east: 21 km/h, north: 12 km/h}
    answers: {least: 13.892 km}
