title: Flywheel of a punch with a known cutting time
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: punch-flywheel
givens:
  energy_per_hole: {from: 6, to: 16, step: 1, unit: kJ}
  hole_rate: {of: [360, 450, 600, 720, 900], unit: 1/hour}
  punching_time: {of: [1, 1.2, 1.5, 2], unit: s}
  radius_of_gyration: {of: [0.45, 0.5, 0.6, 0.7], unit: m}
  mean_speed: {from: 200, to: 300, step: 20, unit: rpm}
  speed_range: {of: [20, 24, 30], unit: rpm}
solver: machines.flywheels.punch_with_known_time
require: [punching_time < 0.35 * cycle_time]
text: >
  A machine punches {{ hole_rate|num }} holes an hour at equal intervals. Each hole takes {{ punching_time }}
  and needs {{ energy_per_hole }}. The motor runs continuously at constant power, and there are no
  losses. The flywheel has a radius of gyration of {{ radius_of_gyration }} and a mean speed of
  {{ mean_speed }}; its maximum and minimum speeds may differ by {{ speed_range }}.
ask:
  mean_power: {prompt: The power of the motor, unit: W, decimals: 0}
  energy_fluctuation:
    prompt: The energy that the flywheel gives up for each hole
    unit: J
    decimals: 0
    options_between: [0, energy_per_hole]
    follows: energy_per_hole - mean_power * punching_time
  mass:
    prompt: The minimum mass of the flywheel
    unit: kg
    decimals: 0
    marks: 4
    follows: energy_fluctuation / (radius_of_gyration^2 * mean_speed * speed_range)
    slips:
      - with: {punching_time: 0 s}
        why: This draws the whole energy from the flywheel; the motor goes on supplying energy while the hole is punched.
      - with: {mean_speed: mean_speed - speed_range / 2}
        why: This treats the given speed as the maximum; it is the mean.
      - value: mass * radius_of_gyration / (1 m)
        why: The moment of inertia is $mk^2$; the radius of gyration was not squared.
      - with: {speed_range: 2 * speed_range}
        why: The difference given is the whole range of speed, not the swing on each side of the mean.
      - value: 2 * mass
        why: A radius of gyration gives $I = mk^2$, without the factor 1/2 of a disc.
parts:
  - prompt: Explain how the function of the flywheel of a punching machine differs from that of the flywheel of an engine.
    points:
      - of:
          - text: In an engine the driving torque fluctuates while the load is nearly constant.
            terms: [torque | moment, fluctuates | varies | fluctuating]
          - text: In a punching machine the motor's input is constant, and the flywheel stores energy in the idle period and releases it during the cut.
            terms: [stores | store | absorbs, idle | between]
          - text: The motor can then be rated for the mean power instead of the peak demand.
            terms: [mean | average | smaller, motor]
    answer: |
      In an engine the load is nearly constant and the driving torque fluctuates. The flywheel absorbs the excess energy of the power stroke and
      returns it in the other strokes, and so limits the fluctuation of speed.

      In a punching machine the input is constant and the load is intermittent. The flywheel stores the motor's energy in the long idle period and
      releases it, by slowing down, during the short cut. The motor can therefore be rated for the mean power, instead of the much higher demand during punching.
  - prompt: Determine the power of the motor and the minimum mass of the flywheel.
    asks: [mean_power, energy_fluctuation, mass]
solution: |
  One cycle takes $3600/{{ hole_rate|num }} = {{ cycle_time }}$, over which the motor supplies the energy of one hole:

  $$P = \frac{ {{ energy_per_hole|si }} }{ {{ cycle_time|num }} } = {{ mean_power }}$$
  ---
  During the punching time $t$ the motor supplies only $Pt$ of the energy $E$ needed, and the flywheel supplies the rest:

  $$\Delta E = E - Pt = {{ energy_per_hole|si }} - {{ mean_power|num }} \times {{ punching_time|num }} = {{ energy_fluctuation }}$$
  ---
  This is the change in its kinetic energy, $mk^2\omega^2 C_s$. With $\omega = 2\pi \times {{ mean_speed|num }}/60 = {{ mean_speed|to('rad/s') }}$ and the coefficient of fluctuation of speed $C_s = {{ speed_range|num }}/{{ mean_speed|num }} = {{ speed_fluctuation }}$,

  $$m = \frac{\Delta E}{k^2\omega^2 C_s} = \frac{ {{ energy_fluctuation|num }} }{ {{ radius_of_gyration|num }}^2 \times {{ mean_speed|si }}^2 \times {{ speed_fluctuation }} } = {{ mass }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {energy_per_hole: 10 kJ, hole_rate: 600 / hour, punching_time: 1.5 s, radius_of_gyration: 0.5 m,
      mean_speed: 260 rpm, speed_range: 30 rpm}
    answers: {mean_power: 1666.7 W, energy_fluctuation: 7500 J, mass: 350.73 kg}
