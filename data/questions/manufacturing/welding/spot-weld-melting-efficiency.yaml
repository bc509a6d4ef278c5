title: Melting efficiency of a spot weld
exams: [gate, ese]
difficulty: medium
level: multi-step
family: spot-weld
givens:
  current: {from: 8, to: 12, step: 1, unit: kA}
  resistance: {of: [100, 120, 150, 180], unit: µΩ}
  time: {of: [0.12, 0.16, 0.2, 0.24], unit: s}
  nugget_diameter: {of: [5, 5.5, 6, 6.5], unit: mm}
  nugget_height: {of: [1.6, 2, 2.4], unit: mm}
  density: 7800 kg/m^3
  specific_heat: {of: [650, 680, 700], unit: J/(kg·K)}
  latent_heat: 270 kJ/kg
  melting_point: 1530 °C
  ambient: 30 °C
solver: manufacturing.welding.spot_weld
require: [0.12 < efficiency < 0.42]
text: >
  Two steel sheets at {{ ambient }} are spot welded by a current of {{ current }} that flows for {{ time }} through an effective
  resistance of {{ resistance }}. The nugget is a cylinder {{ nugget_diameter }} in diameter and {{ nugget_height }} in total height, and just reaches the fully
  molten state. The steel has a density of {{ density }}, a mean specific heat of {{ specific_heat }}, a melting point of
  {{ melting_point }} and a latent heat of fusion of {{ latent_heat }}.
ask:
  heat: {prompt: The heat generated, unit: J, decimals: 0, marks: 2}
  melting_heat: {prompt: The heat needed to form the nugget, unit: J, decimals: 0, marks: 4}
  efficiency:
    prompt: The melting efficiency of the process
    unit: '%'
    decimals: 1
    marks: 2
    follows: melting_heat / heat
    slips:
      - {value: nugget_mass * (heat_per_mass - latent_heat) / heat, why: The latent heat of fusion must be supplied too.}
      - {value: nugget_mass * latent_heat / heat, why: The metal must first be heated to its melting point.}
      - {value: 1 - efficiency, why: That is the fraction lost to the sheets and electrodes.}
      - {value: efficiency / 2, why: The height given is that of the whole nugget; it is not halved for one sheet.}
      - {value: efficiency / (1 - efficiency), why: 'This divides by the heat lost, instead of by the heat generated.'}
      - {value: 2 * efficiency, why: The height given is that of the whole nugget; it is not doubled for the two sheets.}
parts:
  - prompt: Calculate the heat generated and the heat needed to form the nugget.
    asks: [heat, melting_heat]
  - prompt: Hence find the melting efficiency.
    asks: [efficiency]
solution: |
  By Joule's law, the heat generated is

  $$Q = I^2Rt = {{ current|si }}^2 \times {{ resistance|num }} \times 10^{-6} \times {{ time|num }} = {{ heat }}$$
  ---
  The nugget has a mass

  $$m = \rho\,\frac{\pi}{4}d^2h = {{ density|num }} \times \frac{\pi}{4} \times {{ nugget_diameter|num }}^2 \times {{ nugget_height|num }} \times 10^{-9}\ \mathrm{kg} = {{ nugget_mass }}$$
  ---
  The heat needed to raise unit mass to the melting point and melt it is

  $$c\,\Delta T + L = {{ specific_heat|num('kJ/(kg·K)') }} \times ({{ melting_point|num }} - {{ ambient|num }}) + {{ latent_heat|num }} = {{ heat_per_mass }}$$
  ---
  With the mass in g, and 1 kJ/kg = 1 J/g, the heat needed to form the nugget is

  $$Q_m = m(c\,\Delta T + L) = {{ nugget_mass|num }} \times {{ heat_per_mass|num }} = {{ melting_heat }}$$
  ---
  The melting efficiency is the fraction of the heat generated that forms the nugget:

  $$\eta = \frac{Q_m}{Q} = \frac{ {{ melting_heat|num }} }{ {{ heat|num }} } = {{ efficiency }}$$
examples:
  - source: The nugget's volume and enthalpy integrated with scipy's quad, against 2000 J of Joule heat.
    givens: {current: 10 kA, resistance: 100 µΩ, time: 0.2 s, nugget_diameter: 6 mm, nugget_height: 2.5 mm,
      specific_heat: 600 J/(kg·K)}
    answers: {heat: 2000 J, melting_heat: 645.08 J, efficiency: 32.254 %}
