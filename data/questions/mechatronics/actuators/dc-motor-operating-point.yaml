title: Speed of a geared DC motor under load
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  voltage:
    of: [24, 36, 48]
    unit: V
  resistance: {from: 1, to: 2.5, step: 0.5, unit: Ω}
  constant:
    of: [0.08, 0.1, 0.12]
    unit: N·m/A
  ratio:
    of: [10, 20, 25, 40]
    exact: true
  efficiency: {from: 75, to: 90, step: 5, unit: '%'}
  load: {from: 4, to: 12, step: 2, unit: N·m}
let:
  current: {formula: load / (ratio * efficiency * constant), unit: A}
  emf: {formula: voltage - current * resistance, unit: V}
  speed: {formula: emf / (constant * ratio), unit: rpm}
require: [emf > 0.6 * voltage, emf < 0.88 * voltage]
text: |
  A permanent-magnet DC motor has an armature resistance of {{ resistance }} and a torque constant of {{ constant }}. It runs on {{ voltage }}, and drives a load torque of {{ load }} through a {{ ratio }}:1 reduction gear of efficiency {{ efficiency }}. Neglect friction in the motor.
ask:
  current:
    prompt: The armature current
    unit: A
    decimals: 2
  speed:
    prompt: The steady speed of the load
    unit: rpm
    decimals: 1
    follows: emf / (constant * ratio)
    slips:
      - value: speed * voltage / emf
        why: That is the no-load speed; the resistive drop lowers the back emf.
      - value: speed * ratio
        why: This is the speed of the motor; it must be divided by the gear ratio.
      - value: speed * efficiency
        why: This multiplies the speed by the efficiency; losses in a gear reduce the torque, not the ratio of speeds.
      - value: speed * pi / 30
        why: This is the speed in rad/s; it must be multiplied by $60/2\pi$ for rpm.
      - value: speed * (2 * voltage - emf) / emf
        why: This adds the resistive drop to the supply voltage; in a motor it is subtracted.
parts: [Determine the armature current and the speed of the load.]
solution: |
  With a gear ratio $n$ and efficiency $\eta$, the load torque $T_L$ needs a motor torque $T_L/(n\eta)$. This equals $k_tI$, where $k_t$ is the torque constant, so

  $$I = \frac{T_L}{n\eta k_t} = \frac{ {{ load|num }} }{ {{ ratio }} \times {{ efficiency|si }} \times {{ constant|num }} } = {{ current }}$$
  ---
  The back emf is $E = V - IR = {{ voltage|num }} - {{ current|num }} \times {{ resistance|num }} = {{ emf }}$. In SI units the emf constant equals the torque constant, so the motor rotates at $E/k_t$ rad/s, and the load at

  $$N = \frac{60}{2\pi} \times \frac{E}{k_tn} = \frac{60}{2\pi} \times \frac{ {{ emf|num }} }{ {{ constant|num }} \times {{ ratio }} } = {{ speed }}$$
examples:
  - source: 'A power balance: 120 W in, less 25 W of copper loss, times 80 %, drives 8 N·m.'
    givens: {voltage: 24 V, resistance: 1 Ω, constant: 0.1 N·m/A, ratio: 20, efficiency: 80 %, load: 8 N·m}
    answers: {current: 5 A, speed: 90.7183 rpm}
