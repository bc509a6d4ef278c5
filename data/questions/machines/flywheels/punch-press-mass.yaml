title: Motor and flywheel rim for a punching press
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: punch-flywheel
givens:
  hole_diameter: {of: [25, 30, 32, 36, 40], unit: mm}
  thickness: {of: [16, 18, 20, 25, 30], unit: mm}
  energy_per_area: {from: 5, to: 8, step: 0.5, unit: J/mm^2}
  stroke: {of: [75, 80, 90, 100], unit: mm}
  cycle_time: {of: [4, 5, 6, 8, 10], unit: s}
  rim_speed: {from: 18, to: 26, step: 1, unit: m/s}
  speed_fluctuation: {of: [0.03, 0.04, 0.05, 0.06, 0.08, 0.1]}
solver: machines.flywheels.punch_press
require: [thickness < hole_diameter]
text: >
  Once every {{ cycle_time }}, a press punches a hole of diameter {{ hole_diameter }} in a plate
  {{ thickness }} thick. The energy needed per unit of sheared area is {{ energy_per_area }}.
  The punch has a stroke of
  {{ stroke }}. Assume that it moves down and up at one uniform speed without pause, and does work only
  while cutting through the plate. The motor gives constant power, with no losses. The flywheel's mass
  is all in its rim, whose mean speed is {{ rim_speed }}, and the total fluctuation of speed is limited to
  {{ speed_fluctuation|to('%') }} of the mean.
ask:
  energy_per_hole: {prompt: The energy needed to punch one hole, unit: kJ, decimals: 2}
  motor_power:
    prompt: The power of the motor
    unit: kW
    decimals: 2
    follows: energy_per_hole / cycle_time
  punching_time:
    prompt: The time for which the punch is cutting in each cycle
    unit: s
    decimals: 3
    options_between: [0, cycle_time / 2]
  energy_fluctuation:
    prompt: The energy drawn from the flywheel for each hole
    unit: kJ
    decimals: 2
    options_between: [0, energy_per_hole]
    marks: 3
    follows: energy_per_hole - motor_power * punching_time
  mass:
    prompt: The minimum mass of the rim
    unit: kg
    decimals: 0
    marks: 3
    follows: energy_fluctuation / (rim_speed^2 * speed_fluctuation)
    slips:
      - value: mass * energy_per_hole / energy_fluctuation
        why: This draws the whole energy from the flywheel; the motor goes on supplying energy during the cut.
      - with: {stroke: stroke / 2}
        why: This takes the cutting time as the fraction thickness/stroke of a cycle; the punch travels two strokes in a cycle.
      - value: mass * hole_diameter / (4 * thickness)
        why: The sheared area is the wall of the hole, $\pi dt$, not its face.
      - with: {speed_fluctuation: 2 * speed_fluctuation}
        why: The fluctuation given is the total, not the swing on each side of the mean.
      - value: 2 * mass
        why: The change of kinetic energy is $mv^2 C_s$, not $mv^2 C_s/2$.
parts:
  - prompt: Calculate the power of the motor.
    asks: [energy_per_hole, motor_power]
  - prompt: Determine the minimum mass of the rim of the flywheel.
    asks: [punching_time, energy_fluctuation, mass]
solution: |
  The sheared area is the wall of the hole, $\pi dt = \pi \times {{ hole_diameter|num }} \times {{ thickness|num }} = {{ sheared_area }}$.
  The energy for one hole is

  $$E = {{ sheared_area|num }} \times {{ energy_per_area|num }}\ \text{J} = {{ energy_per_hole }}$$
  ---
  The motor supplies this energy over a whole cycle:

  $$P = \frac{E}{\text{cycle time} } = \frac{ {{ energy_per_hole|num }} }{ {{ cycle_time|num }} } = {{ motor_power }}$$
  ---
  The punch travels two strokes in a cycle, and cuts over one plate thickness:

  $$t_c = {{ cycle_time|num }} \times \frac{ {{ thickness|num }} }{2 \times {{ stroke|num }} } = {{ punching_time }}$$
  ---
  In that time the motor supplies only $Pt_c$, and the flywheel supplies the rest:

  $$\Delta E = E - Pt_c = {{ energy_per_hole|num }} - {{ motor_power|num }} \times {{ punching_time|num }} = {{ energy_fluctuation }}$$
  ---
  For a rim of mean speed $v$ with a coefficient of fluctuation of speed $C_s$, the change in kinetic energy is $\Delta E = mv^2 C_s$, so

  $$m = \frac{\Delta E}{v^2 C_s} = \frac{ {{ energy_fluctuation|si }} }{ {{ rim_speed|num }}^2 \times {{ speed_fluctuation }} } = {{ mass }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {hole_diameter: 40 mm, thickness: 30 mm, energy_per_area: 7 J/mm^2, stroke: 100 mm, cycle_time: 10 s,
      rim_speed: 25 m/s, speed_fluctuation: 0.03}
    answers: {energy_per_hole: 26389 J, punching_time: 1.5 s, motor_power: 2638.9 W, energy_fluctuation: 22431 J, mass: 1196.3 kg}
