title: Sommerfeld number from the bearing pressure
exams: [rpsc, gate]
difficulty: easy
level: direct
family: sommerfeld
givens:
  viscosity: {from: 20, to: 60, step: 5, unit: mPa·s}
  speed: {of: [600, 900, 1200, 1500, 1800], unit: rpm}
  pressure: {of: [1, 1.2, 1.5, 1.6, 2, 2.4], unit: MPa}
  radius_to_clearance: {of: [400, 500, 600, 750, 800, 1000]}
solver: design.bearings.sommerfeld_number
require: [0.04 < sommerfeld < 0.8]
text: >
  The radius of a journal is {{ radius_to_clearance }} times the radial clearance of its bearing. The journal rotates at {{ speed }} in oil of viscosity {{ viscosity }}, under a pressure of {{ pressure }} on the
  projected area.
ask:
  sommerfeld:
    prompt: The Sommerfeld number, based on the speed in rev/s,
    slips:
      - value: 60 * sommerfeld
        why: The speed must be changed from rpm to rev/s.
      - value: 2 * pi * sommerfeld
        why: The speed enters in rev/s, not in rad/s.
      - value: 4 * sommerfeld
        why: The diameter was used in place of the radius in $(r/c)^2$.
      - value: sommerfeld / pi
        why: The pressure given is already that on the projected area, and is not multiplied by $\pi$.
      - value: sommerfeld / 4
        why: The ratio given is already the radius over the radial clearance, and is not halved.
solution: |
  The Sommerfeld number is dimensionless, so its terms need consistent units. With $n = {{ speed|num }}/60 = {{ speed|to('rev/s') }}$, and the viscosity and pressure in SI units,

  $$S = \left(\frac{r}{c}\right)^2 \frac{\mu n}{p} = {{ radius_to_clearance }}^2 \times \frac{ {{ viscosity|si }} \times {{ speed|num('rev/s') }} }{ {{ pressure|num }} \times 10^6} = {{ sommerfeld }}$$
examples:
  - source: A published solution of an RPSC problem, reworked by a separate script.
    givens: {viscosity: 30 mPa·s, speed: 1800 rpm, pressure: 2.4 MPa, radius_to_clearance: 120}
    answers: {sommerfeld: 0.0054}
