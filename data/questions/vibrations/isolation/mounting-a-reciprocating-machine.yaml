title: Springs and damper under a reciprocating compressor
exams: [ese, rpsc]
difficulty: hard
level: multi-step
forms: [long]
family: [log-decrement, transmissibility]
givens:
  mass: {from: 150, to: 400, step: 25, unit: kg}
  reciprocating_mass: {of: [1.5, 2, 2.5, 3, 3.5], unit: kg}
  stroke: {of: [70, 80, 90, 100, 120], unit: mm}
  speed: {of: [900, 960, 1000, 1200, 1440], unit: rpm}
  springs: {of: [4, 6], exact: true}
  transmitted_share: {of: [4, 5, 8, 10], unit: '%'}
  decay: {of: [25, 30, 35, 40, 45], unit: '%'}
solver: vibrations.mountings.reciprocating_machine
require:
  - amplitude < 0.8 mm
  # The spring force alone and the damper force alone must be told apart.
  - abs(damping_term - 1) > 0.05
figure: vibrations.mountings.reciprocating_machine
text: |
  A vertical single-cylinder compressor runs at {{ speed }}. Its total mass is {{ mass }}, of which {{ reciprocating_mass }} reciprocates with
  simple harmonic motion through a stroke of {{ stroke }}. The rotating parts are balanced, and the machine can move only vertically.

  It is to be mounted on {{ springs }} identical springs, chosen so that with no damping {{ transmitted_share }} of the shaking force would reach the floor. A viscous damper
  is then fitted in parallel with these springs. With it, each peak of a free vibration is {{ decay }} lower than the peak one cycle before.
  Take resonance to be at the undamped natural frequency, and all forced vibration to be steady.
ask:
  shaking_force:
    prompt: The amplitude of the shaking force at the running speed
    unit: N
    decimals: 0
    marks: 2
    slips: [{value: 2 * shaking_force, why: The crank radius is half the stroke.}]
  resonant_speed:
    prompt: The speed at which the mounted machine will resonate
    unit: rpm
    decimals: 1
    tolerance: 1 %
    marks: 3
    slips:
      - value: speed * sqrt(transmitted_share)
        why: Above resonance the transmissibility is $1/(r^2 - 1)$, not $1/r^2$.
  spring_stiffness:
    prompt: The stiffness of each spring
    unit: kN/m
    decimals: 1
    marks: 2
    follows: mass * resonant_speed^2 / springs
    slips: [{value: total_stiffness, why: That is the stiffness of all the springs together.}]
  damping_ratio:
    prompt: The damping ratio
    decimals: 4
    marks: 3
    slips:
      - with: {decay: 1 - decay}
        why: The ratio of the peaks comes from the share that remains, not the share that is lost.
  amplitude:
    prompt: The amplitude of the machine at the running speed, with the damper,
    unit: mm
    decimals: 3
    marks: 3
    follows: shaking_force / (springs * spring_stiffness * hypot(1 - (speed / resonant_speed)^2, 2 * damping_ratio * speed / resonant_speed))
  transmitted_force:
    prompt: The amplitude of the force on the floor at the running speed, with the damper,
    unit: N
    decimals: 1
    marks: 3
    follows: springs * spring_stiffness * amplitude * hypot(1, 2 * damping_ratio * speed / resonant_speed)
    slips:
      - value: total_stiffness * amplitude
        why: The damper passes force to the floor as well as the springs.
      - value: total_stiffness * amplitude * (1 + damping_term)
        why: The spring and damper forces are 90° apart in phase, and add as vectors.
      - value: total_stiffness * amplitude * damping_term
        why: That is the force in the damper alone.
  resonant_amplitude:
    prompt: The amplitude of the machine if it is run at resonance
    unit: mm
    decimals: 2
    marks: 2
    follows: reciprocating_mass * stroke / (4 * damping_ratio * mass)
    slips:
      - value: resonant_amplitude * frequency_ratio^2
        why: The shaking force varies as the square of the speed, and is much smaller at resonance.
  resonant_force:
    prompt: The amplitude of the force on the floor at resonance
    unit: N
    decimals: 0
    marks: 2
    follows: springs * spring_stiffness * resonant_amplitude * hypot(1, 2 * damping_ratio)
parts:
  - prompt: Calculate the shaking force, the resonant speed and the stiffness of each spring.
    asks: [shaking_force, resonant_speed, spring_stiffness]
  - prompt: >-
      With the damper fitted, determine the amplitude of the machine and the force transmitted to the floor at the
      running speed.
    asks: [damping_ratio, amplitude, transmitted_force]
  - prompt: Evaluate the same two quantities at resonance.
    asks: [resonant_amplitude, resonant_force]
  - prompt: Explain why the damper is fitted, and how it affects the isolation at the running speed.
    points:
      - of:
          - text: It limits the amplitude as the machine passes through resonance on starting and stopping.
            terms: [resonance, starting | stopping | passes | run-up]
          - text: Above a frequency ratio of $\sqrt2$ it increases the transmitted force.
            terms: [increases | raises | more, transmitted | transmissibility]
    answer: >-
      The machine passes through resonance whenever it starts or stops, and only damping limits the amplitude there.
      At the running speed the frequency ratio is above $\sqrt2$, where the damper increases the transmitted force.
      The damping is therefore kept light.
solution: |
  The running speed is $\omega = 2\pi \times {{ speed|num }}/60 = {{ speed|to('rad/s', 5) }}$. The shaking force is the inertia force of the reciprocating mass $m$, whose crank radius $e$ is half the stroke:

  $$F = me\omega^2 = {{ reciprocating_mass|num }} \times \frac{ {{ stroke|si }} }{2} \times ({{ speed|to('rad/s', 5) }})^2 = {{ shaking_force }}$$
  ---
  With $r = \omega/\omega_n$ and no damping, the transmissibility is $1/(r^2 - 1)$. So $r = \sqrt{1 + 1/{{ transmitted_share|si }} } = {{ frequency_ratio }}$, and resonance
  is at ${{ speed|num }}/{{ frequency_ratio }} = {{ resonant_speed }}$, or {{ resonant_speed|to('rad/s') }}. For the total mass $M$, the combined stiffness is

  $$k = M\omega_n^2 = {{ mass|num }} \times {{ resonant_speed|si }}^2 = {{ total_stiffness }}$$

  Each of the {{ springs }} springs has a stiffness of ${{ total_stiffness|si }}/{{ springs }}$ N/m, or {{ spring_stiffness }}.
  ---
  The ratio of successive peaks gives the logarithmic decrement, and from it the damping ratio:

  $$\delta = \ln\frac{1}{1 - {{ decay|si }} } = {{ decrement }}, \qquad \zeta = \frac{\delta}{\sqrt{4\pi^2 + \delta^2}} = \frac{ {{ decrement }} }{\sqrt{4\pi^2 + {{ decrement }}^2}} = {{ damping_ratio }}$$
  ---
  At the running speed, $2\zeta r = 2 \times {{ damping_ratio }} \times {{ frequency_ratio }} = {{ damping_term }}$, so the amplitude is

  $$X = \frac{F/k}{\sqrt{(1 - r^2)^2 + (2\zeta r)^2}} = \frac{ {{ shaking_force|num }}/{{ total_stiffness|si }} }{\sqrt{(1 - {{ frequency_ratio }}^2)^2 + {{ damping_term }}^2}}\ \mathrm{m} = {{ amplitude }}$$
  ---
  The floor receives the spring force and the damper force, which are 90° out of phase:

  $$F_T = kX\sqrt{1 + (2\zeta r)^2} = {{ total_stiffness|si }} \times {{ amplitude|si }} \times \sqrt{1 + {{ damping_term }}^2} = {{ transmitted_force }}$$
  ---
  At resonance the shaking force is only $me\omega_n^2$. Its static deflection, $me\omega_n^2/k = me/M$, is magnified by $1/(2\zeta)$:

  $$X = \frac{me}{2\zeta M} = \frac{ {{ reciprocating_mass|num }} \times {{ stroke|num }}/2}{2 \times {{ damping_ratio }} \times {{ mass|num }} } = {{ resonant_amplitude }}$$

  With $r = 1$, the transmitted force is

  $$F_T = kX\sqrt{1 + (2\zeta)^2} = {{ total_stiffness|si }} \times {{ resonant_amplitude|si }} \times \sqrt{1 + (2 \times {{ damping_ratio }})^2} = {{ resonant_force }}$$
examples:
  - source: Complex impedances, with the damper found from the free motion over one cycle.
    givens: {mass: 400 kg, reciprocating_mass: 2 kg, stroke: 100 mm, speed: 1200 rpm, springs: 4,
      transmitted_share: 10 %, decay: 30 %}
    answers: {shaking_force: 1579.1 N, resonant_speed: 361.81 rpm, spring_stiffness: 143.56 kN/m,
      damping_ratio: 0.056675, amplitude: 0.27481 mm, transmitted_force: 168.59 N, resonant_amplitude: 2.2055 mm,
      resonant_force: 1274.6 N}
