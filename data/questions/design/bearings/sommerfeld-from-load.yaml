title: Sommerfeld number from the load
exams: [gate, ese]
difficulty: medium
level: multi-step
family: sommerfeld
givens:
  diameter: {of: [40, 50, 60, 80, 100], unit: mm}
  length: {of: [40, 50, 60, 80, 100], unit: mm}
  speed: {of: [10, 12, 15, 16, 20, 24, 25, 30], unit: rev/s}
  load: {from: 2, to: 10, step: 0.5, unit: kN}
  viscosity: {from: 15, to: 50, step: 5, unit: mPa·s}
  radial_clearance: {of: [25, 30, 40, 50, 60], unit: µm}
solver: design.bearings.loaded_journal
require:
  - 0.7 < length / diameter < 1.55
  - 490 < radius_to_clearance < 1010
  - 0.5 MPa < pressure < 2.6 MPa
  - 0.05 < sommerfeld < 0.7
text: >
  A journal of diameter {{ diameter }} carries a radial load of {{ load }} at {{ speed }}, in a full
  hydrodynamic bearing {{ length }} long. The radial clearance is {{ radial_clearance }}, and the
  viscosity of the oil at its working temperature is {{ viscosity }}.
ask:
  pressure: {prompt: The unit bearing pressure, unit: MPa, decimals: 3, marks: 1}
  sommerfeld:
    prompt: The Sommerfeld number, based on the speed in rev/s,
    marks: 3
    follows: (diameter / (2 * radial_clearance))^2 * viscosity * speed / (2 * pi * pressure)
    slips:
      - value: 2 * pi * sommerfeld
        why: The speed enters in rev/s, not in rad/s.
      - value: 4 * sommerfeld
        why: The diameter was used in place of the radius in $(r/c)^2$.
      - value: pi * sommerfeld
        why: The pressure is the load over the projected area $l d$, not over $\pi d l$.
      - value: sommerfeld / 4
        why: The clearance ratio is the radius over the radial clearance, not over the diametral one.
      - value: sommerfeld / 2
        why: The projected area is $l d$, not $l r$.
parts:
  - Calculate the unit bearing pressure and the Sommerfeld number, with the speed in rev/s.
solution: |
  The pressure is the load on unit projected area:

  $$p = \frac{W}{l d} = \frac{ {{ load|si }} }{ {{ length|num }} \times {{ diameter|num }} } = {{ pressure }}, \qquad \frac{r}{c} = \frac{ {{ diameter|num }}/2}{ {{ radial_clearance|num('mm') }} } = {{ radius_to_clearance }}$$
  ---
  The Sommerfeld number combines the clearance ratio with the viscosity, the speed in rev/s and this pressure:

  $$S = \left(\frac{r}{c}\right)^2 \frac{\mu n}{p} = {{ radius_to_clearance }}^2 \times \frac{ {{ viscosity|si }} \times {{ speed|num }} }{ {{ pressure|num }} \times 10^6} = {{ sommerfeld }}$$
examples:
  - source: A published solution of a GATE problem, reworked by a separate script.
    givens: {diameter: 50 mm, length: 50 mm, speed: 20 rev/s, load: 2 kN, viscosity: 20 mPa·s, radial_clearance: 50 µm}
    answers: {pressure: 0.8 MPa, sommerfeld: 0.125}
