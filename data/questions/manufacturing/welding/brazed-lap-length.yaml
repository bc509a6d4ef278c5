title: Overlap of a brazed tube joint
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  diameter: {from: 20, to: 50, step: 5, unit: mm}
  wall: {from: 2, to: 4, step: 0.5, unit: mm}
  tensile: {from: 250, to: 400, step: 50, unit: MPa}
  shear: {from: 100, to: 200, step: 25, unit: MPa}
let:
  overlap: tensile * pi * (diameter^2 - (diameter - 2 * wall)^2) / 4 / (shear * pi * diameter)
symbols: {D: diameter, t: wall, sigma: tensile, tau: shear}
text: >
  A tube of outside diameter $D$, wall thickness $t$ and tensile strength $\sigma$ is brazed into a close-fitting socket. The filler has the shear strength
  $\tau$. The wall is not thin.
ask:
  overlap:
    prompt: The overlap that makes the joint as strong as the tube in axial tension
    expression: sigma * t * (D - t) / (tau * D)
    slips:
      - {value: sigma * D / (4 * tau), why: That holds for a solid rod.}
      - {value: tau * t * (D - t) / (sigma * D), why: The two strengths are interchanged; a weaker filler needs a longer overlap.}
      - {value: sigma * t * (D - t) / (2 * tau * D), why: This counts two brazed surfaces; only the outside of the tube is brazed.}
      - {value: sigma * t * (D + t) / (tau * D), why: '$D$ is the outside diameter, so the mean diameter is $D - t$.'}
solution: |
  The cross-section of the tube is $\frac{\pi}{4}[D^2 - (D - 2t)^2] = \pi t(D - t)$. Over an overlap $L$, the filler is sheared on the area $\pi DL$. For equal strength,

  $$\tau\,\pi DL = \sigma\,\pi t(D - t), \qquad L = {{ overlap }}$$
examples:
  - source: The tube's strength integrated over its wall, divided by the strength of unit overlap.
    givens: {diameter: 30 mm, wall: 3 mm, tensile: 300 MPa, shear: 150 MPa}
    answers: {overlap: 5.4 mm}
