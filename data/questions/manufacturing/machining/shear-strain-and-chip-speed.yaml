title: Shear strain rate in orthogonal cutting
exams: [gate, ese]
difficulty: medium
level: multi-step
family: chip-geometry
givens:
  ratio: {from: 0.3, to: 0.55, step: 0.05}
  rake: {from: 5, to: 20, step: 5, unit: degree}
  speed: {from: 1, to: 3, step: 0.5, unit: m/s}
  zone: {of: [20, 25, 40, 50], unit: µm}
let:
  angle: {formula: atan(ratio * cos(rake) / (1 - ratio * sin(rake))), unit: degree}
  shear_speed: {formula: speed * cos(rake) / cos(angle - rake), unit: m/s}
  rate: {formula: shear_speed / zone, unit: 1/s}
  strain: 1 / tan(angle) + tan(angle - rake)
text: >
  In orthogonal cutting with a rake angle of +{{ rake }}, the ratio of uncut thickness to chip thickness is {{ ratio }}. [[rate: The cutting speed is {{
  speed }}, and the primary shear zone is {{ zone }} thick.]]
forms: [mcq, nat]
ask:
  strain:
    prompt: The shear strain in the chip
    decimals: 2
    slips:
      - {value: 1 / tan(angle), why: The term $\tan(\phi - \alpha)$ has been left out.}
      - {value: 1 / tan(angle) + tan(angle + rake), why: A positive rake is subtracted from the shear angle.}
      - {value: tan(angle) + tan(angle - rake), why: 'This uses $\tan\phi$ for the first term, which is $\cot\phi$.'}
      - {value: 1 / ratio + ratio, why: 'This takes $\gamma = r + 1/r$, which holds only for zero rake.'}
      - {value: 1 / tan(angle) - tan(angle - rake), why: The second term has been subtracted; the two terms are added.}
      - {value: 1 / sin(angle) + tan(angle - rake), why: 'The first term is the cotangent of the shear angle, not its cosecant.'}
      - {value: 1 / tan(angle) + tan(angle), why: The rake has been left out of the second term.}
  rate:
    prompt: The mean shear strain rate
    unit: 1/s
    decimals: 0
    tolerance: 1 %
    slips:
      - {value: ratio * speed / zone, why: 'That uses the chip velocity, not the shear velocity.'}
      - {value: speed * cos(angle) / zone, why: The shear velocity is not just a component of the cutting velocity.}
      - {value: strain * speed / zone, why: 'The metal crosses the zone at $V\sin\phi$, not at $V$.'}
      - {value: speed / cos(angle) / zone, why: 'This takes $V_s = V/\cos\phi$, which holds only for zero rake.'}
      - {value: speed * (1 + ratio) / zone, why: This adds the cutting and chip speeds as numbers; they combine as vectors.}
      - {value: speed * (1 - ratio) / zone, why: 'The chip velocity is subtracted from the cutting velocity as a vector, not as a number.'}
solution: |
  The shear angle $\phi$ follows from the chip thickness ratio $r$ and the rake angle $\alpha$:

  $$\tan\phi = \frac{r\cos\alpha}{1 - r\sin\alpha} = \frac{ {{ ratio }}\cos {{ rake }} }{1 - {{ ratio }}\sin {{ rake }} }, \qquad \phi = {{ angle }}$$
  ---
  The shear strain, the slip along the shear plane per unit thickness of the sheared layer, is $\gamma = \cot\phi + \tan(\phi - \alpha) = \cot {{ angle }} + \tan({{ angle }} - {{ rake }}) = {{ strain }}$.
  ---
  For a cutting velocity $V$, the velocity triangle gives the shear velocity $V_s = V\cos\alpha/\cos(\phi - \alpha) = {{ speed|num }}\cos {{ rake }}/\cos({{ angle }} - {{ rake }}) = {{ shear_speed }}$.
  ---
  The strain rate is the shear velocity divided by the thickness of the zone: $\dot\gamma = {{ shear_speed|num }}/({{ zone|num }} \times 10^{-6}) = {{ rate }}$.
examples:
  - source: The shear velocity as the vector difference of work and chip velocities, over the normal velocity and over the zone.
    givens: {ratio: 0.4, rake: 10 degree, speed: 2 m/s, zone: 25 µm}
    answers: {strain: 2.592083, rate: 80838.86 1/s}
