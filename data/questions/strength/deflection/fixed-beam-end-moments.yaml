title: End moment of a built-in beam after settlement
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  rigidity: {from: 2000, to: 6000, step: 1000, unit: kN·m^2}
  span: {from: 3, to: 6, step: 1, unit: m}
  settlement: {from: 4, to: 12, step: 2, unit: mm}
let:
  shear: 3 * rigidity * (settlement / 2) / (span / 2)^3
  moment: shear * span / 2
symbols: {EI: rigidity, L: span, delta: settlement}
text: >
  An unloaded beam of span $L$ and flexural rigidity $EI$ is built in at both ends. One end settles by $\delta$
  without rotating.
figure: strength.loaded_beams.settled_beam
ask:
  moment:
    prompt: The magnitude of the moment at either end
    expression: 6 * EI * delta / L^2
    slips:
      - {value: 3 * EI * delta / L^2, why: That holds if the end that settles is free to rotate.}
      - {value: 12 * EI * delta / L^2, why: 'That is the shear force times the whole span, which is the sum of the two end moments.'}
      - {value: 4 * EI * delta / L^2, why: 'The factor 4 belongs to the moment $4EI\theta/L$ that rotates an end, not to a settlement.'}
      - {value: 2 * EI * delta / L^2, why: 'That bends the beam into a circular arc, which would rotate the end.'}
solution: |
  By antisymmetry the moment is zero at mid-span. Each half is therefore a cantilever of length $L/2$, which deflects by $\delta/2$
  under the shear force $V$ at its tip:

  $$\frac{\delta}{2} = \frac{V(L/2)^3}{3EI}, \qquad V = \frac{12EI\delta}{L^3}$$

  The moment at its fixed end is $M = VL/2 = {{ moment }}$.
examples:
  - source: A beam-element model with a prescribed displacement.
    givens: {rigidity: 6000 kN·m^2, span: 6 m, settlement: 8 mm}
    answers: {moment: 8 kN·m}
