title: Smallest hole that a punch can pierce
exams: [gate, ese, rpsc]
difficulty: medium
level: insight
givens:
  thickness: {from: 2, to: 8, step: 1, unit: mm}
  shear: {from: 200, to: 400, step: 50, unit: MPa}
  crushing: {from: 1000, to: 1600, step: 100, unit: MPa}
let:
  diameter: pi * thickness * shear / (pi * crushing / 4)
symbols: {t: thickness, tau: shear, sigma_c: crushing}
text: >
  Round holes are pierced in a sheet of thickness $t$ and shear strength $\tau$ by a short, flat punch whose allowable compressive stress is $\sigma_c$.
ask:
  diameter:
    prompt: The diameter of the smallest hole that can be pierced
    expression: 4 * t * tau / sigma_c
    slips:
      - {value: 2 * t * tau / sigma_c, why: 'That is the radius of the smallest hole, not its diameter.'}
      - {value: t * tau / sigma_c, why: 'The section of the punch is $\pi d^2/4$, not $\pi d^2$.'}
      - {value: 4 * t * sigma_c / tau, why: 'The two strengths are interchanged; a stronger punch can pierce a smaller hole, not a larger one.'}
      - {value: pi * t * tau / sigma_c, why: That takes the section of the punch as $d^2$.}
solution: |
  The force needed to pierce a hole of diameter $d$ is the sheared area times the shear strength, $\pi dt\tau$. The punch must carry this force without being crushed:

  $$\pi dt\tau \le \frac{\pi d^2}{4}\sigma_c$$

  Dividing by $\pi d\sigma_c/4$, the minimum diameter is $d = {{ diameter }}$.
examples:
  - source: Root search for the diameter at which the punch stress reaches its limit.
    givens: {thickness: 4 mm, shear: 300 MPa, crushing: 1000 MPa}
    answers: {diameter: 4.8 mm}
