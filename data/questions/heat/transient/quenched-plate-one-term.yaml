title: Quenching a thick plate, by the one-term solution
exams: [ese, rpsc]
difficulty: hard
level: multi-step
forms: [long]
givens:
  thickness: {of: [80, 100, 160, 200], unit: mm}
  conductivity: {of: [30, 35, 40], unit: W/(m·K)}
  tabled_biot: {of: [0.4, 0.6, 0.8, 1, 1.5, 2]}
  coefficient: {formula: 2 * tabled_biot * conductivity / thickness, step: 5, unit: W/(m^2·K)}
  density: {of: [7800, 7850], unit: kg/m^3}
  specific_heat: {of: [520, 550, 580], unit: J/(kg·K)}
  initial: {from: 600, to: 850, step: 50, unit: °C}
  bath: {of: [40, 50, 60], unit: °C}
  centre: {from: 200, to: 400, step: 25, unit: °C}
solver: heat.quenched_plate.one_term
let:
  # The printed table, which `follows` interpolates at the candidate's own Biot number.
  lows: '[0.4, 0.6, 0.8, 1, 1.5]'
  highs: '[0.6, 0.8, 1, 1.5, 2]'
  roots: '[0.5932, 0.7051, 0.7910, 0.8603, 0.9882, 1.0769]'
  amplitudes: '[1.0580, 1.0814, 1.1016, 1.1191, 1.1537, 1.1785]'
  root_slopes: (roots[1:6] - roots[0:5]) / (highs - lows)
  amplitude_slopes: (amplitudes[1:6] - amplitudes[0:5]) / (highs - lows)
require: [abs(biot / tabled_biot - 1) < 1e-6, 200 < coefficient / (1 W/(m^2·K)) < 1250, 0.2 < centre_ratio < 0.55]
text: |
  A large steel plate, {{ thickness }} thick and at {{ initial }} throughout, is quenched in a bath of oil held at
  {{ bath }}. The heat transfer coefficient on both faces is {{ coefficient }}. The plate is lifted out when its mid-plane
  has cooled to {{ centre }}. For the steel, take $k = {{ conductivity }}$, $\rho = {{ density }}$ and
  $c = {{ specific_heat }}$ as constant, with no change of phase.

  With $x$ measured from the mid-plane, and Bi and Fo based on the half-thickness $L$, the temperature for $\mathrm{Fo} > 0.2$ is

  $$\frac{T - T_\infty}{T_i - T_\infty} = C\exp(-\zeta^2\,\mathrm{Fo})\cos\frac{\zeta x}{L}$$

  | Bi | 0.4 | 0.6 | 0.8 | 1.0 | 1.5 | 2.0 |
  |---|---|---|---|---|---|---|
  | $\zeta$ (rad) | 0.5932 | 0.7051 | 0.7910 | 0.8603 | 0.9882 | 1.0769 |
  | $C$ | 1.0580 | 1.0814 | 1.1016 | 1.1191 | 1.1537 | 1.1785 |
ask:
  biot:
    prompt: The Biot number
    decimals: 3
    slips:
      - {value: 2 * biot, why: 'The Biot number is based on the half-thickness, not on the whole.'}
  fourier:
    prompt: The Fourier number when the plate is lifted out
    decimals: 3
    marks: 3
    follows: >-
      ln((amplitudes[0] + sum(amplitude_slopes * (abs(biot - lows) - abs(biot - highs) + highs - lows)) / 2) / centre_ratio)
      / (roots[0] + sum(root_slopes * (abs(biot - lows) - abs(biot - highs) + highs - lows)) / 2)^2
  time:
    prompt: The time for which the plate is in the oil
    unit: s
    decimals: 0
    marks: 3
    follows: fourier * half^2 / diffusivity
    slips:
      - {value: lumped_time, why: The Biot number is too large for the plate to be treated as a lumped body.}
      - {value: 4 * time, why: 'The Fourier number is based on the half-thickness, not on the whole.'}
      - {value: time * root, why: 'The exponent holds $\zeta^2$, not $\zeta$.'}
      - {value: -ln(centre_ratio) / root^2 * half^2 / diffusivity, why: The constant $C$ was left out.}
  surface:
    prompt: The temperature of the faces at that moment
    unit: °C
    decimals: 1
    marks: 3
    follows: bath + (centre - bath) * cos(roots[0] + sum(root_slopes * (abs(biot - lows) - abs(biot - highs) + highs - lows)) / 2)
    slips:
      - {value: bath + (centre - bath) * cos(root * pi / 180), why: '$\zeta$ is in radians, not in degrees.'}
  flux: {prompt: The heat flux from either face at that moment, unit: kW/m^2, decimals: 1, follows: coefficient * (surface - bath)}
  heat_removed:
    prompt: The heat that one square metre of the plate has by then lost, through both faces together,
    unit: MJ/m^2
    decimals: 1
    marks: 4
    follows: >-
      stored_heat * (1 - centre_ratio
      * sin(roots[0] + sum(root_slopes * (abs(biot - lows) - abs(biot - highs) + highs - lows)) / 2)
      / (roots[0] + sum(root_slopes * (abs(biot - lows) - abs(biot - highs) + highs - lows)) / 2))
    slips:
      - {value: stored_heat * (1 - centre_ratio), why: The plate as a whole is cooler than its mid-plane.}
      - {value: heat_removed / 2, why: That is the heat lost through one face.}
  lumped_time: {prompt: The time in the oil that a lumped-capacity analysis would predict, unit: s, decimals: 0, marks: 3}
parts:
  - prompt: Determine the time for which the plate must remain in the oil.
    asks: [biot, fourier, time]
  - prompt: Calculate the surface temperature and the surface heat flux at that instant, and sketch the temperature across the plate.
    asks: [surface, flux]
    points:
      - each: 2
        sketch: true
        of:
          - 'A profile that is symmetric, flat at the mid-plane and steepest at the faces, which are hotter than the oil.'
  - prompt: How much heat has one square metre of the plate lost by then, through both faces together?
    asks: [heat_removed]
  - prompt: Compare the time with that predicted by a lumped-capacity analysis.
    asks: [lumped_time]
solution: |
  Both faces are cooled, so $L = {{ half }}$ and

  $$\mathrm{Bi} = \frac{hL}{k} = \frac{ {{ coefficient|si }} \times {{ half|si }} }{ {{ conductivity|si }} } = {{ biot }}$$
  ---
  For $\mathrm{Bi} = {{ biot }}$ the table gives $\zeta = {{ root }}$ and $C = {{ amplitude|to('', 5) }}$. At the mid-plane the cosine is 1, and

  $$\theta_0 = \frac{ {{ centre|num }} - {{ bath|num }} }{ {{ initial|num }} - {{ bath|num }} } = {{ centre_ratio }}, \qquad \mathrm{Fo} = \frac{\ln(C/\theta_0)}{\zeta^2} = \frac{\ln({{ amplitude|to('', 5) }}/{{ centre_ratio }})}{ {{ root }}^2} = {{ fourier }}$$
  ---
  This is above 0.2, so one term is enough. Since $\mathrm{Fo} = kt/(\rho c L^2)$,

  $$t = \frac{ {{ fourier }} \times {{ density|si }} \times {{ specific_heat|si }} \times {{ half|si }}^2}{ {{ conductivity|si }} } = {{ time }}$$
  ---
  The profile is a cosine with its peak $T_0$ at the mid-plane, as sketched. At a face, $x = L$:

  $$T_s = T_\infty + (T_0 - T_\infty)\cos\zeta = {{ bath|num }} + ({{ centre|num }} - {{ bath|num }})\cos({{ root }}\ \text{rad}) = {{ surface }}$$
  ---
  The faces lose heat to the oil by convection:

  $$q'' = h(T_s - T_\infty) = {{ coefficient|si }} \times ({{ surface|num }} - {{ bath|num }})\ \mathrm{W/m^2} = {{ flux }}$$
  ---
  Averaging the cosine over the thickness gives $\bar\theta = \theta_0(\sin\zeta)/\zeta = {{ centre_ratio }} \times \sin({{ root }})/{{ root }} = {{ mean_ratio }}$. In cooling to the
  oil's temperature the plate would lose $Q_0 = \rho c\,(2L)(T_i - T_\infty) = {{ density|si }} \times {{ specific_heat|si }} \times {{ thickness|si }} \times ({{ initial|num }} - {{ bath|num }})\ \mathrm{J/m^2} = {{ stored_heat }}$, so

  $$Q = Q_0(1 - \bar\theta) = {{ stored_heat|num }} \times (1 - {{ mean_ratio }}) = {{ heat_removed }}$$
  ---
  A lumped body, with $V/A = L$, would take

  $$t = \frac{\rho c L}{h}\ln\frac{1}{\theta_0} = \frac{ {{ density|si }} \times {{ specific_heat|si }} \times {{ half|si }} }{ {{ coefficient|si }} }\ln\frac{1}{ {{ centre_ratio }} } = {{ lumped_time }}$$

  This underestimates the time: with Bi well above 0.1, the resistance inside the plate cannot be neglected.
solution_figure: heat.quenched_plate.profile
examples:
  - source: The heat equation on 200 finite volumes, and the lump, both integrated in time with scipy.
    givens: {thickness: 100 mm, conductivity: 40 W/(m·K), tabled_biot: 0.8, coefficient: 640 W/(m^2·K), density: 7800 kg/m^3, specific_heat: 550 J/(kg·K), initial: 800 °C, bath: 50 °C, centre: 300 °C}
    answers: {biot: 0.8, fourier: 1.91035, time: 512.213 s, surface: 225.778 °C, flux: 112.498 kW/m^2, heat_removed: 225.34 MJ/m^2, lumped_time: 368.207 s}
