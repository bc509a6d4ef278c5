title: Power and energy fluctuation from a harmonic torque
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  constant_torque: {from: 6000, to: 15000, step: 1000, unit: N·m}
  sine_amplitude: {from: 1000, to: 3000, step: 250, unit: N·m}
  cosine_amplitude: {from: -2800, to: -1200, step: 200, unit: N·m}
  speed: {from: 100, to: 300, step: 20, unit: rpm}
  inertia: {of: [600, 750, 800, 1000], unit: kg·m^2}
solver: machines.flywheels.second_harmonic_torque
let:
  angular_acceleration: {formula: amplitude / inertia, unit: rad/s^2}
  speed_fluctuation: {formula: energy_fluctuation / (inertia * speed^2), unit: '%'}
text: |
  An engine works against a constant resisting torque [[power, speed_fluctuation: at a mean speed of {{ speed }}]]. [[speed_fluctuation, angular_acceleration: Its flywheel has a moment of inertia of {{ inertia }}.]] At the crank
  angle $\theta$ its turning moment, in N·m, is

  $$T = {{ constant_torque|num }} + {{ sine_amplitude|num }}\sin 2\theta - {{ cosine_amplitude|abs|num }}\cos 2\theta$$
ask:
  mean_torque: {prompt: The mean torque, unit: N·m, decimals: 0, marks: 1}
  power:
    spare: [sine_amplitude, cosine_amplitude]
    level: direct
    prompt: The mean power developed by the engine
    unit: kW
    decimals: 1
    follows: mean_torque * speed
    slips:
      - value: (constant_torque + amplitude) * speed
        why: The mean power comes from the mean torque, not the peak torque.
      - value: power / 2
        why: The work done over $\pi$ radians must be divided by $\pi$, not by $2\pi$.
      - value: 2 * power
        why: The torque repeats twice in a revolution, but the power is still the mean torque times $\omega$.
      - value: (constant_torque + cosine_amplitude) * speed
        why: That uses the torque at $\theta = 0$, which is not the mean.
  energy_fluctuation:
    spare: [constant_torque]
    prompt: The maximum fluctuation of energy
    unit: J
    decimals: 0
    marks: 3
    slips:
      - value: 2 * amplitude
        why: This takes the area of a loop as $2A$, which holds for $\sin\theta$; for $\sin 2\theta$ the loop is half as wide.
      - value: sine_amplitude - cosine_amplitude
        why: The sine and cosine terms peak at different angles, so their amplitudes add as vectors.
      - value: amplitude / 2
        why: The energy swings from $-A/2$ to $+A/2$, and the fluctuation is the whole of that range.
      - value: sine_amplitude
        why: This integrates from 0° to 90°; the cosine term shifts the loop, so the excess torque changes sign at other angles.
  speed_fluctuation:
    prompt: The total fluctuation of speed, as a percentage of the mean speed,
    unit: '%'
    marks: 3
    follows: energy_fluctuation / (inertia * speed^2)
  angular_acceleration: {prompt: The maximum angular acceleration of the flywheel, unit: rad/s^2}
parts:
  - prompt: Calculate the power developed by the engine.
    asks: [mean_torque, power]
  - prompt: Determine the maximum fluctuation of energy and the total percentage fluctuation of speed.
    asks: [energy_fluctuation, speed_fluctuation]
  - prompt: Find the maximum angular acceleration of the flywheel.
    asks: [angular_acceleration]
solution: |
  The sine and cosine terms average to zero over a cycle, so $T_{mean} = {{ mean_torque }}$.
  ---
  The mean power is the mean torque times the mean angular speed:

  $$P = T_{mean}\,\omega = {{ mean_torque|num }} \times \frac{2\pi \times {{ speed|num }} }{60}\ \text{W} = {{ power }}$$
  ---
  The resisting torque equals the constant term, which is the mean. The excess torque is then one sine wave, $T - T_{mean} = A\sin(2\theta - \phi)$, of amplitude

  $$A = \sqrt{ {{ sine_amplitude|num }}^2 + {{ cosine_amplitude|abs|num }}^2} = {{ amplitude }}$$

  ---
  The fluctuation of energy is the area of one loop, which spans 90° of crank angle. With $x$ measured from the start of the loop,

  $$\Delta E = \int_0^{\pi/2} A\sin 2x\,dx = \frac{A}{2}\left[-\cos 2x\right]_0^{\pi/2} = \frac{ {{ amplitude|num }} }{2} \times 2 = {{ energy_fluctuation }}$$
  ---
  The flywheel absorbs this as $\Delta E = I\omega^2 C_s$. With $\omega = 2\pi \times {{ speed|num }}/60 = {{ speed|to('rad/s') }}$, the fluctuation of speed is

  $$C_s = \frac{\Delta E}{I\omega^2} = \frac{ {{ energy_fluctuation|num }} }{ {{ inertia|num }} \times {{ speed|si }}^2} \times 100\,\% = {{ speed_fluctuation }}$$
  ---
  The excess torque accelerates the flywheel, $T - T_{mean} = I\alpha$, and its maximum value is the amplitude $A$:

  $$\alpha_{\max} = \frac{A}{I} = \frac{ {{ amplitude|num }} }{ {{ inertia|num }} } = {{ angular_acceleration }}$$
examples:
  - source: A published problem, with its answers computed by a separate script; the fluctuation by integrating the excess torque. The inertia is added, and its two results come from integrating the motion numerically.
    givens: {constant_torque: 10000 N·m, sine_amplitude: 1000 N·m, cosine_amplitude: -1200 N·m, speed: 100 rpm, inertia: 800 kg·m^2}
    answers: {mean_torque: 10000 N·m, power: 104.72 kW, energy_fluctuation: 1562 J, speed_fluctuation: 1.7805 %, angular_acceleration: 1.9526 rad/s^2}
