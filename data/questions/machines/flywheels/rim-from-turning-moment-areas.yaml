title: Flywheel rim from a turning-moment diagram
exams: [rpsc, ese, gate]
difficulty: medium
level: multi-step
givens:
  # The areas are differences of energy levels, so that they add to zero.
  dip: {from: 30, to: 90, step: 5, unit: mm^2}
  highs: {from: 240, to: 440, step: 5, unit: mm^2, length: 4, distinct: true}
  lows: {from: -100, to: 100, step: 5, unit: mm^2, length: 3, distinct: true}
  areas:
    formula: >-
      [-dip, highs[0] + dip, lows[0] - highs[0], highs[1] - lows[0], lows[1] - highs[1],
      highs[2] - lows[1], lows[2] - highs[2], highs[3] - lows[2], -highs[3]]
    unit: mm^2
  torque_scale: {from: 50, to: 120, step: 10, unit: N·m/mm}
  angle_scale: {of: [3, 4, 4.5, 5, 6], unit: degree/mm}
  speed: {of: [450, 500, 600, 720, 750, 800], unit: rpm}
  speed_fluctuation: {of: [0.015, 0.02, 0.025, 0.03]}
  rough_rim_speed: {from: 21, to: 28, step: 1, unit: m/s}
  mean_diameter: {formula: 2 * rough_rim_speed / speed, step: 50, unit: mm}
  density: {of: [7100, 7200, 7250], unit: kg/m^3}
  width_to_thickness: {of: [1.5, 2, 2.5]}
solver: machines.flywheels.rim_from_areas
require:
  - highest - lowest > 1.07 * max(abs(areas))
  - thickness < mean_diameter / 8
text: >
  The turning-moment diagram of a multi-cylinder engine is drawn to the scales
  $1\ \text{mm} = {{ torque_scale|num }}\ \text{N·m}$ of torque and $1\ \text{mm} = {{ angle_scale|num }}^\circ$
  of crank angle. The figure gives, in order, the areas between the curve
  and the line of constant resisting torque for one cycle.
  [[rim_speed, rim_mass, thickness, width, hoop_stress: The mean speed is {{ speed }}, and the total fluctuation of speed must not exceed
  {{ speed_fluctuation|to('%') }} of it. The flywheel has a thin rim of mean diameter {{ mean_diameter }}; neglect the hub and arms.]]
  [[thickness, width, hoop_stress: The rim is of cast iron, of density {{ density }}, and its section is rectangular, with a
  ratio of width to thickness of {{ width_to_thickness }}.]]
figure: machines.flywheels.areas_about_mean
ask:
  energy_fluctuation:
    prompt: The maximum fluctuation of energy
    unit: J
    decimals: 0
    marks: 5
    slips:
      - value: max(abs(areas)) * energy_scale
        why: The fluctuation is the highest energy level less the lowest, not the largest single loop.
      - value: highest * energy_scale
        why: This measures the highest energy level from the start of the cycle; it must be measured from the lowest level.
      - value: sum(abs(areas)) / 2 * energy_scale
        why: This adds all the positive loops; negative loops come between them and take energy out.
      - value: energy_fluctuation / 2
        why: The fluctuation is the whole range of the energy, not the swing on each side of its mean.
  rim_speed: {prompt: The mean speed of the rim, unit: m/s, decimals: 1, marks: 1}
  rim_mass:
    prompt: The minimum mass of the rim
    unit: kg
    decimals: 1
    marks: 3
    follows: energy_fluctuation / (rim_speed^2 * speed_fluctuation)
    slips:
      - value: rim_mass * max(abs(areas)) / (highest - lowest)
        why: The fluctuation is the highest energy level less the lowest, not the largest single loop.
      - with: {speed_fluctuation: 2 * speed_fluctuation}
        why: The fluctuation given is the total, not the swing on each side of the mean.
      - with: {mean_diameter: 2 * mean_diameter}
        why: The mass of the rim lies at its mean radius, not at its diameter.
      - value: 2 * rim_mass
        why: A thin rim has $I = mR^2$; the factor 1/2 belongs to a solid disc.
      - value: rim_mass * sum(abs(areas)) / 2 / (highest - lowest)
        why: This adds all the positive loops; negative loops come between them and take energy out.
  thickness:
    prompt: The thickness of the rim, before rounding to a stock size,
    unit: mm
    decimals: 1
    marks: 4
    follows: sqrt(rim_mass / (pi * mean_diameter * density * width_to_thickness))
  width:
    prompt: The width of the rim
    unit: mm
    decimals: 1
    marks: 1
    follows: width_to_thickness * thickness
  hoop_stress:
    prompt: The hoop stress in the rim at the mean speed
    unit: MPa
    decimals: 2
    follows: density * rim_speed^2
parts:
  - prompt: Show that the maximum fluctuation of energy of a thin rim is $mv^2 C_s$, where $m$ is its mass, $v$ its mean speed and $C_s$ the coefficient of fluctuation of speed.
    points:
      - each: 1.5
        of:
          - text: 'The fluctuation is the change in kinetic energy, $m(v_1^2 - v_2^2)/2$.'
            terms: [kinetic, change | difference]
          - text: 'The difference of squares is factorised, with $v = (v_1 + v_2)/2$ and $v_1 - v_2 = C_s v$.'
            terms: [factorise | factorising | factorised | factors | average | substituting]
    answer: |
      The fluctuation is the change in kinetic energy between the maximum and minimum speeds of the rim, $v_1$ and $v_2$.
      The mean speed is $v = (v_1 + v_2)/2$, and by definition $C_s = (v_1 - v_2)/v$. Factorising,

      $$\Delta E = \tfrac{1}{2}m(v_1^2 - v_2^2) = m\,\frac{v_1 + v_2}{2}\,(v_1 - v_2) = mv \cdot C_s v = mv^2 C_s$$
  - prompt: Determine the mass of the rim and the dimensions of its section.
    asks: [energy_fluctuation, rim_speed, rim_mass, thickness, width]
  - prompt: Calculate the hoop stress in the rim at the mean speed.
    asks: [hoop_stress]
solution: |
  One square millimetre of the diagram represents the torque scale times the angle scale in radians:

  $${{ torque_scale|num }} \times {{ angle_scale|num }} \times \frac{\pi}{180} = {{ energy_scale|num }}\ \text{J}$$

  Adding the areas in turn gives the energy after each loop, in mm² above that at the start:
  {{ levels|num }}. The fluctuation is the highest level less the lowest:

  $$\Delta E = [{{ highest|num }} - {{ lowest|num }}] \times {{ energy_scale|num }} = {{ energy_fluctuation }}$$

  ---
  The mean speed of the rim is

  $$v = \frac{\pi DN}{60} = \frac{\pi \times {{ mean_diameter|si }} \times {{ speed|num }} }{60} = {{ rim_speed }}$$

  ---
  All the mass of a thin rim moves at this speed, so $\Delta E = mv^2 C_s$, where $C_s$ is the coefficient of fluctuation of speed:

  $$m = \frac{\Delta E}{v^2 C_s} = \frac{ {{ energy_fluctuation|num }} }{ {{ rim_speed|num }}^2 \times {{ speed_fluctuation }} } = {{ rim_mass }}$$

  ---
  The mass is $\pi DA\rho$, where a section of width $b$ and thickness $t$ has the area $A = bt = {{ width_to_thickness }}t^2$:

  $$A = \frac{ {{ rim_mass|num }} }{\pi \times {{ mean_diameter|si }} \times {{ density|num }} }\ \mathrm{m^2} = {{ section }}$$

  $$t = \sqrt{\frac{ {{ section|num }} }{ {{ width_to_thickness }} } } = {{ thickness }}$$
  ---
  The width is $b = {{ width_to_thickness }} \times {{ thickness|num }} = {{ width }}$.

  ---
  The hoop stress in a thin revolving ring depends only on its density and speed:

  $$\sigma = \rho v^2 = {{ density|num }} \times {{ rim_speed|num }}^2\ \text{Pa} = {{ hoop_stress }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens:
      areas: [-35 mm^2, 410 mm^2, -285 mm^2, 325 mm^2, -335 mm^2, 260 mm^2, -365 mm^2, 285 mm^2, -260 mm^2]
      torque_scale: 70 N·m/mm
      angle_scale: 4.5 degree/mm
      speed: 900 rpm
      speed_fluctuation: 0.02
      mean_diameter: 650 mm
      density: 7200 kg/m^3
      width_to_thickness: 2
    answers: {energy_fluctuation: 2474 J, rim_mass: 131.84 kg, thickness: 66.96 mm, width: 133.92 mm,
      rim_speed: 30.631 m/s, hoop_stress: 6.755 MPa}
