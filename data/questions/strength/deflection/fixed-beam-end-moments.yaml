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
      - {value: 12 * EI * delta / L^2, why: 'That is the shear force times the whole span, which the two ends share.'}
      - {value: 4 * EI * delta / L^2, why: The factor 4 belongs to the rotation of an end.}
      - {value: 2 * EI * delta / L^2, why: 'That bends the beam into a circular arc, which would rotate the end.'}
solution: |
  By antisymmetry the moment is zero at mid-span, so each half is a cantilever that deflects by $\delta/2$. From
  $\delta/2 = V(L/2)^3/3EI$, the shear force is $V = 12EI\delta/L^3$. Then $M = VL/2 = {{ moment }}$.
examples:
  - source: A beam-element model with a prescribed displacement.
    givens: {rigidity: 6000 kN·m^2, span: 6 m, settlement: 8 mm}
    answers: {moment: 8 kN·m}
