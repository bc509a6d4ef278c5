title: Loading identified from the elastic curve
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  number: {of: [1, 2, 3, 4, 5], exact: true}
text: >
  The deflection of a uniform beam is
  $y = C{% if number == 1 %}x^2(3L - x){% elif number == 2 %}x^2(6L^2 - 4Lx + x^2){% elif number == 3 %}x(L^3 - 2Lx^2 + x^3){% elif number == 4 %}x^2(L - x)^2{% else %}x(L^2 - x^2){% endif %}$
  for $0 \le x \le L$, where $C$ is a constant.
pools:
  - prompt: Which one of the following describes the beam?
    right:
      - {text: A cantilever with a point load at its tip, when: number == 1}
      - {text: A cantilever with a uniform load, when: number == 2}
      - {text: A simply supported beam with a uniform load, when: number == 3}
      - {text: A beam fixed at both ends with a uniform load, when: number == 4}
      - {text: A simply supported beam with an end couple, when: number == 5}
    wrong:
      - {text: A cantilever with a point load at its tip, why: That beam has a cubic curve with zero slope at the fixed end and zero moment at the tip., when: number != 1}
      - {text: A cantilever with a uniform load, why: That beam has a fourth-degree curve with zero moment and zero shear force at the tip., when: number != 2}
      - {text: A simply supported beam with a uniform load, why: That beam has a fourth-degree curve with zero deflection and zero moment at both ends., when: number != 3}
      - {text: A beam fixed at both ends with a uniform load, why: 'That beam has zero deflection and zero slope at both ends, which this curve does not.', when: number != 4}
      - {text: A simply supported beam with an end couple, why: That beam has a cubic curve with zero deflection at both ends., when: number != 5}
solution: |
  The slope is $y'$. The bending moment, the shear force and the load intensity are proportional to $y''$, $y'''$ and $y''''$. Here

  {% if number == 1 %}$$y' = C(6Lx - 3x^2), \quad y'' = 6C(L - x), \quad y''' = -6C, \quad y'''' = 0$$
  {% elif number == 2 %}$$y' = 4Cx(3L^2 - 3Lx + x^2), \quad y'' = 12C(L - x)^2, \quad y''' = -24C(L - x), \quad y'''' = 24C$$
  {% elif number == 3 %}$$y' = C(L^3 - 6Lx^2 + 4x^3), \quad y'' = 12Cx(x - L), \quad y'''' = 24C$$
  {% elif number == 4 %}$$y' = 2Cx(L - x)(L - 2x), \quad y'''' = 24C$$
  {% else %}$$y' = C(L^2 - 3x^2), \quad y'' = -6Cx, \quad y'''' = 0$$
  {% endif %}

  So the distributed load is {% if number == 1 or number == 5 %}zero{% else %}uniform{% endif %}. At $x = 0$ the deflection and the
  {% if number == 3 or number == 5 %}moment are zero, so that end is simply supported{% else %}slope are zero, so that end is
  fixed{% endif %}. At $x = L$, {% if number == 1 %}the moment is zero but the shear force is not, so that end is free and carries a point
  load{% elif number == 2 %}the moment and the shear force are zero, so that end is free{% elif number == 3 %}the same holds, so that end is
  simply supported too{% elif number == 4 %}the same holds, so that end is fixed too{% else %}the deflection is zero but the moment
  is not, so that end is a support at which a couple acts{% endif %}.
