title: Magnification of a mechanical-optical comparator
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  short_arm: {of: [4, 5, 8, 10], unit: mm}
  long_arm: {from: 60, to: 120, step: 20, unit: mm}
  mirror_arm: {of: [4, 5, 8], unit: mm}
  throw: {from: 200, to: 400, step: 50, unit: mm}
let:
  magnification: long_arm / short_arm * 2 * throw / mirror_arm
text: >
  In the comparator shown, the plunger acts on a lever at $a = {{ short_arm }}$ from its pivot. The end of the lever, at $b = {{ long_arm }}$ from the pivot,
  tilts a mirror by pushing at $c = {{ mirror_arm }}$ from the mirror's hinge. The reflected beam meets a scale {{ throw }} from the mirror.
figure: manufacturing.gauging.comparator
ask:
  magnification:
    prompt: The overall magnification, for small movements,
    decimals: 0
    slips:
      - {value: magnification / 2, why: This omits the factor 2; a reflected beam turns through twice the tilt of the mirror.}
      - {value: long_arm / short_arm + 2 * throw / mirror_arm, why: The magnifications of stages multiply.}
      - {value: 2 * throw / mirror_arm, why: That is the optical stage alone.}
      - {value: 2 * magnification, why: This doubles the angle twice; a single reflection doubles it only once.}
      - {value: magnification * (long_arm + short_arm) / long_arm, why: 'The long arm is measured from the pivot, not from the plunger.'}
      - {value: magnification * mirror_arm / 1 mm, why: 'This omits the division by $c$; the tilt of the mirror is the movement of the lever divided by $c$.'}
solution: |
  A plunger movement $x$ moves the end of the lever by $xb/a$, which tilts the mirror by $\theta = xb/(ac)$. The reflected beam turns through $2\theta$, and so moves by $2\theta L$ on a scale at a distance $L$. The magnification is

  $$M = \frac{b}{a} \times \frac{2L}{c} = \frac{ {{ long_arm|num }} }{ {{ short_arm|num }} } \times \frac{2 \times {{ throw|num }} }{ {{ mirror_arm|num }} } = {{ magnification }}$$
examples:
  - source: The exact angles for a plunger movement of 0.1 µm.
    givens: {short_arm: 5 mm, long_arm: 100 mm, mirror_arm: 5 mm, throw: 300 mm}
    answers: {magnification: 2400}
