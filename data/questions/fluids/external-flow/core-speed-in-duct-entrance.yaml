title: Pressure drop in the entrance of a square duct
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  side: {from: 100, to: 250, step: 25, unit: mm}
  speed: {from: 8, to: 20, step: 1, unit: m/s}
  thickness: {from: 2, to: 5, step: 0.5, unit: mm}
  density: 1.2 kg/m^3
let:
  core: {formula: speed * (side / (side - 2 * thickness))^2, unit: m/s}
  drop: {formula: density * (core^2 - speed^2) / 2, unit: Pa}
text: |
  Air of density {{ density }} enters a horizontal square duct of side {{ side }} with a uniform velocity of
  {{ speed }}, as shown. At section 2 the boundary layers, which have not met, have a displacement thickness of
  {{ thickness }} on each wall.
figure: fluids.viscous_layers.duct_entrance
ask:
  drop:
    prompt: The fall in static pressure from section 1 to section 2
    unit: Pa
    decimals: 2
    slips:
      - with: {thickness: thickness / 2}
        why: This takes the side of the core as $a - \delta^*$; with a layer on both opposite walls it is $a - 2\delta^*$.
      - value: 2 * drop
        why: The dynamic pressure is $\rho V^2/2$, not $\rho V^2$.
      - value: density * (core - speed)^2 / 2
        why: This uses $(U_2 - U_1)^2$; Bernoulli's equation needs $U_2^2 - U_1^2$.
      - value: density * core^2 / 2
        why: This is the dynamic pressure at section 2; that at section 1 must be subtracted.
      - with: {thickness: 2 * thickness}
        why: Each side is shortened by two displacement thicknesses, not four.
      - with: {thickness: thickness / 3}
        why: The thickness given is already the displacement thickness, and is not divided by three.
      - with: {thickness: thickness / 4}
        why: The layer grows on all four walls, not on one.
solution: |
  The boundary layers reduce the flow area as if each wall had moved in by the displacement thickness $\delta^*$.
  For a side $a$, continuity gives the velocity of the core:

  $$U_2 = U_1\left(\frac{a}{a - 2\delta^*}\right)^2 = {{ speed|si }}\left(\frac{ {{ side|num }} }{ {{ side|num }} - 2 \times {{ thickness|num }} }\right)^2 = {{ core|to('m/s', 5) }}$$
  ---
  The core is frictionless, so Bernoulli's equation holds in it:

  $$\Delta p = \frac{\rho}{2}(U_2^2 - U_1^2) = \frac{ {{ density|si }} }{2}({{ core|si(5) }}^2 - {{ speed|si }}^2) = {{ drop }}$$
examples:
  - source: Euler's equation integrated along the core as the walls' displacement grows.
    givens: {side: 250 mm, speed: 9 m/s, thickness: 5 mm}
    answers: {drop: 8.62046 Pa}
