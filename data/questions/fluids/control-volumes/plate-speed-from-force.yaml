title: Speed of a plate from the force of a jet
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: jet-on-vane
givens:
  diameter: {from: 40, to: 80, step: 10, unit: mm}
  jet: {from: 20, to: 36, step: 1, unit: m/s}
  share: {of: [0.3, 0.4, 0.5]}
  force: {formula: share * 1000 kg/m^3 * pi * diameter^2 / 4 * jet^2, step: 10, unit: N}
let:
  area: {formula: pi * diameter^2 / 4, unit: m^2}
  relative: {formula: sqrt(force / (1000 kg/m^3 * area)), unit: m/s}
  speed: {formula: jet - relative, unit: m/s}
text: |
  A water jet (density 1000 kg/m³), {{ diameter }} in diameter, leaves a fixed nozzle at {{ jet }}. It strikes normally
  a single large flat plate that moves steadily away along the jet, and exerts a force of {{ force }} on it.
ask:
  speed:
    prompt: The speed of the plate
    unit: m/s
    decimals: 2
    slips:
      - value: relative
        why: That is the speed of the jet relative to the plate.
      - value: jet - relative^2 / jet
        why: That holds for a series of plates, which intercept the whole discharge.
      - value: jet - relative / sqrt(2)
        why: A flat plate turns the jet through 90°; it does not reverse it.
      - value: abs(jet - relative * sqrt(2))
        why: The force is the momentum flux, not the dynamic pressure times the area.
      - value: jet / 3
        why: This is $V/3$, the speed for maximum power; here the speed is fixed by the given force.
      - value: speed / 2
        why: This takes the relative velocity as $V - 2u$; it is $V - u$.
solution: |
  For a jet of velocity $V$ and a plate of velocity $u$, the mass striking the plate per second is $\rho A(V - u)$, and it loses the velocity $V - u$.
  So $F = \rho A(V - u)^2$. With $A = \pi \times {{ diameter|si }}^2/4 = {{ area }}$,

  $$V - u = \sqrt{\frac{F}{\rho A}} = \sqrt{\frac{ {{ force|si }} }{1000 \times {{ area|si }} }} = {{ relative }}$$
  ---
  So $u = {{ jet|si }} - {{ relative|si }} = {{ speed }}$.
examples:
  - source: The momentum balance in the frame of the nozzle, by brentq.
    givens: {diameter: 80 mm, jet: 22 m/s, share: 0.4, force: 970 N}
    answers: {speed: 8.10844 m/s}
