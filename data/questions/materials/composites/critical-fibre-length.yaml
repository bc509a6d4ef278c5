title: Shortest fibre that can be loaded to fracture
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  diameter: {from: 7, to: 15, step: 1, unit: µm}
  strength: {from: 2000, to: 3500, step: 500, unit: MPa}
  bond: {from: 20, to: 60, step: 10, unit: MPa}
let:
  length: 2 * (strength * pi * diameter^2 / 4) / (bond * pi * diameter)
symbols: {d: diameter, sigma_f: strength, tau: bond}
text: >
  A short fibre of diameter $d$ and tensile strength $\sigma_f$ lies along the load, wholly inside a matrix. The matrix loads it by a shear stress of constant
  magnitude $\tau$ on its curved surface, and its ends carry no load.
ask:
  length:
    prompt: The minimum length at which the fibre can be broken
    expression: sigma_f * d / (2 * tau)
    slips:
      - {value: sigma_f * d / (4 * tau), why: That is the length needed on each side of the middle.}
      - {value: sigma_f * d / tau, why: That uses the diameter in place of the radius.}
      - {value: tau * d / (2 * sigma_f), why: A stronger bond needs a shorter fibre.}
      - {value: 2 * sigma_f * d / tau, why: The section of the fibre is $\pi d^2/4$.}
solution: |
  The tension builds up from both ends, and is greatest at the middle. For half of the fibre, $\tau\pi d(l/2) = \sigma_f\pi d^2/4$, so $l = {{ length }}$.
examples:
  - source: Root search on the shear force integrated over half of the fibre.
    givens: {diameter: 10 µm, strength: 3000 MPa, bond: 30 MPa}
    answers: {length: 500 µm}
