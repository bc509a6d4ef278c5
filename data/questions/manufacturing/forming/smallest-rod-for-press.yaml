title: Smallest rod that a press can extrude
exams: [gate, ese]
difficulty: medium
level: multi-step
family: extrusion-force
givens:
  billet: {from: 100, to: 200, step: 25, unit: mm}
  constant: {from: 150, to: 300, step: 25, unit: MPa}
  force: {from: 4, to: 20, step: 1, unit: MN}
let:
  pressure: {formula: force / (pi * billet^2 / 4), unit: MPa}
  strain: pressure / constant
  rod: {formula: billet / exp(strain / 2), unit: mm}
require: [strain > 1.4, strain < 3.8]
text: >
  A press of capacity {{ force }} extrudes billets that fill a container of bore {{ billet }}. The extrusion constant, which includes friction and redundant work,
  is {{ constant }}.
ask:
  rod:
    prompt: The diameter of the smallest round rod that it can extrude
    unit: mm
    decimals: 1
    options_between: [0 mm, billet]
    slips:
      - {value: billet / exp(strain), why: 'The extrusion ratio is a ratio of areas, not of diameters.'}
      - {value: billet / sqrt(strain), why: 'This takes $p = kA_0/A_f$; the pressure varies as the logarithm of the extrusion ratio.'}
      - {value: billet / exp(strain / 8), why: 'The section of the billet is $\pi D^2/4$, not $\pi D^2$.'}
      - {value: billet / exp(strain / 4), why: The square root has been taken twice.}
      - {value: billet / strain, why: The pressure is not proportional to the ratio of the diameters.}
      - {value: rod / 2, why: That is the radius of the rod.}
      - {value: billet / 10^(strain / 2), why: 'The logarithm is natural, not to base 10.'}
solution: |
  The maximum ram pressure is $p = F/A_0 = {{ force|num('N') }}/(\pi \times {{ billet|num }}^2/4) = {{ pressure }}$.
  ---
  With the extrusion constant $k$, $p = k\ln(A_0/A_f) = 2k\ln(D/d)$, where $D$ and $d$ are the diameters of the billet and the rod. Here $p/k = {{ pressure|num }}/{{ constant|num }} = {{ strain }}$, so

  $$d = De^{-p/(2k)} = {{ billet|num }}\,e^{-{{ strain }}/2} = {{ rod }}$$
examples:
  - source: Root search on the work of deformation, integrated over the area.
    givens: {billet: 150 mm, constant: 200 MPa, force: 10 MN}
    answers: {rod: 36.44939 mm}
