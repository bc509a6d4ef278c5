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
      - {text: A simple span with a uniform load, when: number == 3}
      - {text: A built-in span with a uniform load, when: number == 4}
      - {text: A simple span with a couple at one end, when: number == 5}
    wrong:
      - {text: A cantilever with a point load at its tip, why: That needs a cubic with no slope at the wall., when: number != 1}
      - {text: A cantilever with a uniform load, why: That needs a quartic with no moment or shear at the tip., when: number != 2}
      - {text: A simple span with a uniform load, why: That needs a quartic with no deflection or moment at either end., when: number != 3}
      - {text: A built-in span with a uniform load, why: That needs no deflection or slope at either end., when: number != 4}
      - {text: A simple span with a couple at one end, why: That needs a cubic with no deflection at either end., when: number != 5}
solution: |
  The fourth derivative gives the distributed load, which here is
  {% if number == 1 or number == 5 %}zero{% else %}uniform{% endif %}. At $x = 0$ the deflection and the
  {% if number == 3 or number == 5 %}curvature vanish, so that end is pinned{% else %}slope vanish, so that end is
  fixed{% endif %}. At $x = L$, {% if number == 1 %}the moment is zero but the shear force is
  not{% elif number == 2 %}the moment and the shear force are zero{% elif number == 3 %}the deflection and the moment
  are zero{% elif number == 4 %}the deflection and the slope are zero{% else %}the deflection is zero but the moment
  is not{% endif %}.
