title: Contact pressure of a hub shrunk on a shaft
exams: [ese, rpsc]
difficulty: medium
level: multi-step
givens:
  diameter: {from: 80, to: 160, step: 20, unit: mm}
  wall: {from: 30, to: 60, step: 10, unit: mm}
  outside: {formula: diameter + 2 * wall, unit: mm}
  interference: {from: 0.04, to: 0.12, step: 0.01, unit: mm}
  modulus: {of: [200, 210], unit: GPa}
let:
  pressure: modulus * interference / (2 * diameter) * (1 - (diameter / outside)^2)
require: [interference / diameter < 0.0011]
text: >
  A steel hub of outside diameter {{ outside }} is shrunk on a solid steel shaft of diameter {{ diameter }}. The
  diametral interference is {{ interference }}, and $E = {{ modulus }}$ for both.
figure: strength.bars.hub_on_shaft
ask:
  pressure:
    prompt: The contact pressure
    unit: MPa
    decimals: 1
    slips:
      - {value: 2 * pressure, why: 'That divides the diametral interference by the radius, not by the diameter.'}
      - {value: modulus * interference / (2 * diameter), why: That holds for an infinitely large hub.}
      - {value: modulus * interference / diameter - pressure, why: That is the hoop stress at the bore of the hub.}
      - {value: pressure / 2, why: The interference was halved but divided by the diameter.}
      - {with: {outside: sqrt(outside * diameter)}, why: The ratio of the diameters must be squared.}
solution: |
  Let the shaft have the diameter $d$, the hub the outside diameter $D$, and the contact pressure be $p$. By Lamé's equations the bore of
  the hub has the hoop stress $\sigma_h = p(D^2 + d^2)/(D^2 - d^2)$, so it expands by $d(\sigma_h + \nu p)/E$. The solid shaft has the radial
  and hoop stresses $-p$, so it contracts by $d(p - \nu p)/E$. These add up to the interference $\delta$, and the Poisson terms cancel:

  $$\delta = \frac{d(\sigma_h + p)}{E} = \frac{2pdD^2}{E(D^2 - d^2)}$$

  $$p = \frac{E\delta}{2d}\left(1 - \frac{d^2}{D^2}\right) = \frac{ {{ modulus|num('MPa') }} \times {{ interference|num }} }{2 \times {{ diameter|num }} }\left(1 - \frac{ {{ diameter|num }}^2}{ {{ outside|num }}^2}\right) = {{ pressure }}$$
examples:
  - source: Hoop strains of the shaft and of a numerically integrated hub, with a Poisson's ratio of 0.3.
    givens: {diameter: 160 mm, wall: 60 mm, outside: 280 mm, interference: 0.07 mm, modulus: 210 GPa}
    answers: {pressure: 30.937 MPa}
