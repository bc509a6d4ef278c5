title: Flywheel of a four-stroke engine from a triangular diagram
exams: [gate, ese, rpsc]
difficulty: hard
level: multi-step
givens:
  expansion_area: {from: 7, to: 12, step: 0.5, unit: cm^2}
  net_area: {from: 4.5, to: 9, step: 0.5, unit: cm^2}
  energy_scale: {from: 600, to: 1500, step: 100, unit: J/cm^2}
  speeds:
    exact: true
    rows:
      - {max_speed: 153 rpm, min_speed: 147 rpm}
      - {max_speed: 184 rpm, min_speed: 176 rpm}
      - {max_speed: 204 rpm, min_speed: 196 rpm}
      - {max_speed: 205 rpm, min_speed: 195 rpm}
      - {max_speed: 246 rpm, min_speed: 234 rpm}
      - {max_speed: 255 rpm, min_speed: 245 rpm}
      - {max_speed: 306 rpm, min_speed: 294 rpm}
solver: machines.flywheels.triangular_power_stroke
require: [net_area > 0.6 * expansion_area, net_area < 0.8 * expansion_area]
text: >
  A single-cylinder four-stroke gas engine drives a constant load. On its turning-moment diagram,
  sketched here, the scale of area is {{ energy_scale }}. The expansion stroke is a triangle of area
  {{ expansion_area }}, and the net area for the whole cycle is {{ net_area }}. Take the maximum
  fluctuation of energy as the part of this triangle that lies above the mean-torque line. The speed
  must stay between {{ min_speed }} and {{ max_speed }}.
figure: machines.flywheels.triangular_strokes
solution_figure: machines.flywheels.excess_triangle
ask:
  mean_torque: {prompt: The mean torque, unit: N·m, decimals: 0, marks: 3}
  power:
    prompt: The power of the engine at its mean speed
    unit: kW
    decimals: 2
    follows: mean_torque * (max_speed + min_speed) / 2
  peak_torque: {prompt: The maximum torque in the expansion stroke, unit: N·m, decimals: 0}
  energy_fluctuation:
    prompt: The maximum fluctuation of energy
    unit: kJ
    decimals: 2
    marks: 4
    follows: expansion_area * energy_scale * (1 - mean_torque / peak_torque)^2
  inertia:
    prompt: The moment of inertia required of the flywheel
    unit: kg·m^2
    decimals: 0
    marks: 4
    follows: 2 * energy_fluctuation / (max_speed^2 - min_speed^2)
    slips:
      - with: {net_area: 2 * net_area}
        why: A four-stroke cycle lasts $4\pi$, not $2\pi$, so the mean torque is half of what was used.
      - value: inertia * expansion_work / energy_fluctuation
        why: This uses the whole work of the expansion stroke; only the part above the mean torque goes into the flywheel.
      - value: inertia / (1 - mean_torque / peak_torque)
        why: This scales the area by the ratio of the heights; the areas of similar triangles vary as the squares of their heights.
      - value: 2 * inertia
        why: The coefficient $C_s$ uses the whole range of speed, not half of it.
      - value: inertia / 2
        why: The change of kinetic energy is $I(\omega_1^2 - \omega_2^2)/2$; the factor 1/2 was dropped.
parts:
  - prompt: Calculate the power of the engine.
    asks: [mean_torque, power]
  - prompt: Determine the moment of inertia required of the flywheel.
    asks: [peak_torque, energy_fluctuation, inertia]
  - prompt: Explain how the function of a flywheel differs from that of a governor.
    points:
      - each: 1.5
        of:
          - text: A flywheel limits the change of speed within a cycle, by storing and releasing energy.
            terms: [stores | storing | store | absorbs | reservoir, cycle | cyclic]
          - text: A governor holds the mean speed as the load changes, by regulating the supply of fuel.
            terms: [fuel | supply | throttle, load]
    answer: >
      A flywheel stores energy when the torque exceeds its mean and releases it when the torque falls short, and so
      limits the change of speed within a cycle. It acts in every cycle, but supplies no energy of its own and so cannot control the mean speed.
      A governor acts only when the load changes. It regulates the supply of fuel to match the new load, and so holds the mean speed, but does not affect the fluctuation within a cycle.
solution: |
  The work per cycle is ${{ net_area|num }} \times {{ energy_scale|num }} = {{ work_per_cycle }}$, done in two
  revolutions ($4\pi$ radians), so

  $$T_{mean} = \frac{ {{ work_per_cycle|num }} }{4\pi} = {{ mean_torque }}$$
  ---
  The mean speed is $({{ max_speed|num }} + {{ min_speed|num }})/2 = {{ mean_speed|to('rpm') }}$, so $\omega = 2\pi \times {{ mean_speed|num('rpm') }}/60 = {{ mean_speed }}$.
  ---
  The power is the mean torque times the mean speed:

  $$P = T_{mean}\,\omega = {{ mean_torque|num }} \times {{ mean_speed|num }}\ \text{W} = {{ power }}$$
  ---
  The expansion stroke does $W_e = {{ expansion_area|num }} \times {{ energy_scale|num }} = {{ expansion_work }}$. It is
  a triangle on the base $\pi$, so

  $$T_{\max} = \frac{2W_e}{\pi} = \frac{2 \times {{ expansion_work|num }} }{\pi} = {{ peak_torque }}$$
  ---
  The part above the mean torque is a similar triangle, and the areas of similar triangles are proportional to the squares of their heights:

  $$\Delta E = W_e\left(1 - \frac{T_{mean}}{T_{\max}}\right)^2 = {{ expansion_work|num }}\left(1 - \frac{ {{ mean_torque|num }} }{ {{ peak_torque|num }} }\right)^2\ \text{J} = {{ energy_fluctuation }}$$
  ---
  The flywheel stores this as $\Delta E = I\omega^2 C_s$. With the coefficient of fluctuation of speed $C_s = ({{ max_speed|num }} - {{ min_speed|num }})/{{ mean_speed|num('rpm') }} = {{ speed_fluctuation }}$,

  $$I = \frac{\Delta E}{\omega^2 C_s} = \frac{ {{ energy_fluctuation|si }} }{ {{ mean_speed|num }}^2 \times {{ speed_fluctuation }} } = {{ inertia }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {expansion_area: 9 cm^2, net_area: 6 cm^2, energy_scale: 1400 J/cm^2, max_speed: 102 rpm, min_speed: 98 rpm}
    answers: {mean_torque: 668.45 N·m, power: 7 kW, peak_torque: 8021.4 N·m, energy_fluctuation: 10588 J,
      inertia: 2413.7 kg·m^2}
