title: Net upward force on a sand core
exams: [gate, ese]
difficulty: easy
level: direct
family: core-lift
givens:
  diameter: {from: 80, to: 160, step: 10, unit: mm}
  length: {from: 180, to: 360, step: 20, unit: mm}
  melt:
    rows:
      - {metal: cast iron, metal_density: 7000 kg/m^3}
      - {metal: steel, metal_density: 7100 kg/m^3}
      - {metal: bronze, metal_density: 7900 kg/m^3}
  core_density: {of: [1500, 1600, 1700], unit: kg/m^3}
solver: manufacturing.casting.core_lift
text: >
  The bore of a {{ metal }} sleeve is formed by a horizontal sand core {{ diameter }} in diameter, which the melt surrounds
  over a length of {{ length }}. The densities of the melt and of the core are {{ metal_density }} and {{ core_density }}.
  Neglect the weight of the core's ends in the prints, and take $g = 9.81\ \mathrm{m/s^2}$.
ask:
  lift:
    prompt: The net upward force on the core
    unit: N
    decimals: 1
    slips:
      - {value: buoyancy, why: That is the buoyancy alone; the core's own weight acts against it.}
      - {value: buoyancy + weight, why: 'The weight acts downwards, so it is subtracted from the buoyancy.'}
      - {value: weight, why: That is the weight of the core; the upthrust is the weight of the metal displaced.}
      - {value: lift / 2, why: That is the share of one of the two core prints.}
      - {value: 4 * lift, why: 'The cross-section is $\pi d^2/4$, not $\pi d^2$.'}
solution: |
  The melt pushes the core up with the weight of the metal displaced, and the core's weight acts down. The volume displaced is

  $$V = \frac{\pi}{4} \times {{ diameter|si }}^2 \times {{ length|si }} = {{ volume }}$$
  ---
  The net upward force is the buoyancy less the weight:

  $$F = (\rho_m - \rho_c)\,gV = ({{ metal_density|num }} - {{ core_density|num }}) \times 9.81 \times {{ volume|si }} = {{ lift }}$$
examples:
  - source: The hydrostatic pressure integrated round the core with scipy's quad, less its weight.
    givens: {diameter: 100 mm, length: 200 mm, metal: cast iron, metal_density: 7000 kg/m^3, core_density: 1600 kg/m^3}
    answers: {lift: 83.211 N}
