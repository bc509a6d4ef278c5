title: Pressure drop in laminar pipe flow
exams: [gate, ese, ssc]
difficulty: easy
level: direct
family: poiseuille
givens:
  diameter: {of: [40, 50, 60, 80], unit: mm}
  length: {of: [20, 25, 40, 50, 80], unit: m}
  speed: {of: [0.6, 0.8, 1, 1.2, 1.5], unit: m/s}
  viscosity: {of: [0.08, 0.1, 0.15, 0.2, 0.25], unit: Pa·s}
  density: {of: [870, 890, 900], unit: kg/m^3}
solver: fluids.internal_flow.laminar_pipe
text: >
  A lubricating oil, of density {{ density }} and dynamic viscosity {{ viscosity }}, is pumped along a
  horizontal pipe of diameter {{ diameter }} at a mean velocity of {{ speed }}. The flow is fully developed over
  a length of {{ length }}.
ask:
  reynolds:
    prompt: The Reynolds number based on the diameter
    decimals: 0
    within: [105, 1800]
    options_between: [0, 2300]
    marks: 1
  drop:
    prompt: The pressure drop over the {{ length }} length
    unit: kPa
    decimals: 1
    within: [12, 600]
    slips:
      - {value: drop / 4, why: '$16/Re$ is the Fanning factor; $fL\rho V^2/(2D)$ needs the Darcy factor $64/Re$.'}
      - {value: 2 * drop, why: 'The formula takes the mean velocity, not the centre-line velocity.'}
      - {value: 4 * drop, why: 'In $32\mu VL/D^2$, $D$ is the diameter, not the radius.'}
      - {value: drop * 12 / 32, why: The factor 12 is for flow between parallel plates; a round pipe has 32.}
      - value: drop / 2
        why: The velocity given is already the mean, and is not halved as the centre-line velocity would be.
  power:
    prompt: The power spent against friction in the {{ length }} length
    unit: W
    follows: drop * speed * pi * diameter^2 / 4
parts:
  - >-
    Verify that the flow is laminar. Calculate the pressure drop over this length and the power lost in friction.
solution: |
  The Reynolds number decides the regime:

  $$Re = \frac{\rho VD}{\mu} = \frac{ {{ density|si }} \times {{ speed|si }} \times {{ diameter|si }} }{ {{ viscosity|si }} } = {{ reynolds }}$$
  ---
  Since {{ reynolds }} is below 2000, the flow is laminar and the Hagen–Poiseuille equation holds:

  $$\Delta p = \frac{32\mu VL}{D^2} = \frac{32 \times {{ viscosity|si }} \times {{ speed|si }} \times {{ length|si }} }{ {{ diameter|si }}^2 }\ \text{Pa} = {{ drop }}$$
  ---
  The power lost is the discharge times the pressure drop:

  $$P = Q\,\Delta p = \frac{\pi \times {{ diameter|si }}^2}{4} \times {{ speed|si }} \times {{ drop|si }} = {{ power }}$$
examples:
  - source: Reynolds and one_phase_dP of the fluids library.
    givens: {diameter: 50 mm, length: 40 m, speed: 1 m/s, viscosity: 0.1 Pa·s, density: 900 kg/m^3}
    answers: {reynolds: 450, drop: 51.2 kPa}
  - source: The viscous dissipation integrated over the parabolic profile with scipy.
    givens: {diameter: 50 mm, length: 40 m, speed: 1 m/s, viscosity: 0.1 Pa·s, density: 900 kg/m^3}
    answers: {power: 100.53 W}
