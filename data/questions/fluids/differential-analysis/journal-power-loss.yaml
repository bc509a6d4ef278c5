title: Power lost in an unloaded journal bearing
exams: [gate, ese, ssc, rpsc]
difficulty: medium
level: multi-step
givens:
  diameter: {from: 50, to: 120, step: 10, unit: mm}
  length: {from: 80, to: 160, step: 20, unit: mm}
  gap: {of: [0.1, 0.15, 0.2, 0.25], unit: mm}
  viscosity: {from: 0.04, to: 0.12, step: 0.02, unit: Pa·s}
  speed: {from: 600, to: 1500, step: 300, unit: rpm}
let:
  surface: {formula: speed * diameter / 2, unit: m/s}
  shear: {formula: viscosity * surface / gap, unit: Pa}
  power: {formula: shear * pi * diameter * length * surface, unit: W}
text: |
  A shaft of diameter {{ diameter }} rotates at {{ speed }} in a concentric sleeve {{ length }} long. The radial
  clearance of {{ gap }} is filled with oil of viscosity {{ viscosity }}.
ask:
  power:
    prompt: The power lost in the oil
    unit: W
    decimals: 1
    slips:
      - value: power * 2
        why: The clearance given is already radial, and is not halved.
      - value: power / 2
        why: The sheared area is $\pi DL$, not $\pi RL$.
      - value: power * 4
        why: The surface speed is the angular speed times the radius, not the diameter.
      - value: power / pi
        why: This uses the projected area $DL$; the shear stress acts on the whole surface $\pi DL$.
solution: |
  The surface velocity of the shaft is $U = \pi DN/60 = \pi \times {{ diameter|si }} \times {{ speed|num }}/60 = {{ surface }}$.
  The clearance $c$ is small, so the velocity profile is linear, and by Newton's law of viscosity

  $$\tau = \frac{\mu U}{c} = \frac{ {{ viscosity|si }} \times {{ surface|si }} }{ {{ gap|si }} } = {{ shear }}$$
  ---
  The power is the shear force on the area $\pi DL$ times the surface velocity:

  $$P = \tau\,\pi DL\,U = {{ shear|si }} \times \pi \times {{ diameter|si }} \times {{ length|si }} \times {{ surface|si }} = {{ power }}$$
examples:
  - source: The dissipation integrated over the film by quad.
    givens: {diameter: 70 mm, length: 100 mm, gap: 0.15 mm, viscosity: 0.1 Pa·s, speed: 600 rpm}
    answers: {power: 70.901 W}
