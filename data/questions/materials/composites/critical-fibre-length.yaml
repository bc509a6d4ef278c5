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
  A short fibre of diameter $d$ and tensile strength $\sigma_f$ is fully embedded in a matrix, parallel to the applied tensile load. The matrix exerts a shear stress of constant
  magnitude $\tau$ on the curved surface of the fibre, and the ends carry no load.
ask:
  length:
    prompt: The minimum length of the fibre for it to be stressed to fracture
    expression: sigma_f * d / (2 * tau)
    slips:
      - {value: sigma_f * d / (4 * tau), why: This is only half the length; the tension must build up from each of the two ends.}
      - {value: sigma_f * d / tau, why: This takes the section as $\pi d^2/2$ in place of $\pi d^2/4$.}
      - {value: tau * d / (2 * sigma_f), why: 'The two stresses are interchanged; a stronger bond needs a shorter fibre, not a longer one.'}
      - {value: 2 * sigma_f * d / tau, why: This takes the section as $\pi d^2$ in place of $\pi d^2/4$.}
solution: |
  The shear stress builds up the tension in the fibre from zero at each end to a maximum at the middle. The fibre of length $l$ just breaks when
  the shear force on the curved surface of one half equals the breaking force of the section:

  $$\tau\,\pi d\,\frac{l}{2} = \sigma_f\,\frac{\pi d^2}{4}$$

  Dividing by $\tau\pi d/2$ gives $l = {{ length }}$.
examples:
  - source: Root search on the shear force integrated over half of the fibre.
    givens: {diameter: 10 µm, strength: 3000 MPa, bond: 30 MPa}
    answers: {length: 500 µm}
