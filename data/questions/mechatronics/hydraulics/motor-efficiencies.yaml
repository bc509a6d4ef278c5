title: Efficiencies of a hydraulic motor
exams: [ese, rpsc]
difficulty: medium
level: multi-step
givens:
  displacement: {of: [50, 63, 80, 100, 125, 160, 200], unit: cm^3}
  speed: {from: 1000, to: 2200, step: 200, unit: rpm}
  pressure: {from: 70, to: 210, step: 10, unit: bar}
  # Leakage grows with the pressure, and friction with the speed.
  flow: {formula: displacement * speed / (2 * pi) * (1.04 + pressure / (1800 bar)), step: 1, unit: L/min}
  torque: {formula: pressure * displacement / (2 * pi) * (0.95 - speed / (15000 rpm)), step: 1, unit: N·m}
solver: mechatronics.hydraulics.motor_efficiencies
text: >
  On a test bed, a hydraulic motor with a displacement of {{ displacement }} per revolution runs at
  {{ speed }} against a torque of {{ torque }}. It is supplied with {{ flow }} of oil, and the pressure drop across it is {{ pressure }}.
ask:
  volumetric_efficiency:
    prompt: The volumetric efficiency of the motor
    unit: '%'
    decimals: 1
    tolerance: 1 %
    within: [0, 100]
    marks: 3
  theoretical_torque:
    prompt: The theoretical torque of the motor, for its displacement and pressure drop,
    unit: N·m
    decimals: 1
    marks: 2
    slips:
      - value: hydraulic_power / speed
        why: The flow supplied includes the leakage, which gives no torque; use the displacement.
  mechanical_efficiency:
    prompt: The mechanical efficiency of the motor
    unit: '%'
    decimals: 1
    tolerance: 1 %
    within: [0, 100]
    follows: torque / theoretical_torque
  overall_efficiency:
    prompt: The overall efficiency of the motor
    unit: '%'
    decimals: 1
    tolerance: 1 %
    within: [0, 100]
    marks: 3
    follows: volumetric_efficiency * mechanical_efficiency
    slips:
      - value: volumetric_efficiency
        why: That is the volumetric efficiency, which counts leakage but not friction.
      - value: mechanical_efficiency
        why: That is the mechanical efficiency, which counts friction but not leakage.
      - value: overall_efficiency * volumetric_efficiency
        why: The measured flow already includes the leakage, which was counted a second time.
      - value: overall_efficiency * mechanical_efficiency
        why: The measured torque is already net of friction, which was counted a second time.
  shaft_power:
    prompt: The power delivered by the shaft
    unit: kW
    decimals: 2
    slips:
      - value: hydraulic_power
        why: That is the hydraulic power supplied to the motor.
      - value: shaft_power / (2 * pi)
        why: Torque is multiplied by the speed in rad/s, not in revolutions per second.
parts:
  - {prompt: 'Calculate the volumetric efficiency, the theoretical torque, and the mechanical and overall efficiencies of the motor.', asks: [volumetric_efficiency, theoretical_torque, mechanical_efficiency, overall_efficiency]}
  - {prompt: What power does the shaft deliver?, asks: [shaft_power]}
solution: |
  An ideal motor would take only its displacement, $V = {{ displacement|to('L') }}$, in each revolution.
  The actual flow $Q$ exceeds this theoretical flow $Q_t$ by the leakage, which gives the volumetric efficiency:

  $$Q_t = VN = {{ displacement|num('L') }} \times {{ speed|num }} = {{ theoretical_flow|to('L/min') }}$$

  $$\eta_v = \frac{Q_t}{Q} = \frac{ {{ theoretical_flow|num('L/min') }} }{ {{ flow|num('L/min') }} } = {{ volumetric_efficiency }}$$
  ---
  With no losses, the work $\Delta p\,V$ done by the oil in one revolution would equal $2\pi T_t$, where $T_t$ is the theoretical torque:

  $$T_t = \frac{\Delta p\,V}{2\pi} = \frac{ {{ pressure|num }} \times 10^5 \times {{ displacement|num }} \times 10^{-6}}{2\pi} = {{ theoretical_torque }}$$
  ---
  Friction reduces this to the actual torque $T$, which gives the mechanical efficiency:

  $$\eta_m = \frac{T}{T_t} = \frac{ {{ torque|num }} }{ {{ theoretical_torque|num }} } = {{ mechanical_efficiency }}$$
  ---
  The overall efficiency counts both leakage and friction:

  $$\eta_o = \eta_v\eta_m = {{ volumetric_efficiency|si }} \times {{ mechanical_efficiency|si }} = {{ overall_efficiency }}$$
  ---
  The shaft power is the torque times the angular speed:

  $$P = \frac{2\pi NT}{60} = \frac{2\pi \times {{ speed|num }} \times {{ torque|num }} }{60} = {{ shaft_power|to('W') }} = {{ shaft_power }}$$
examples:
  - source: 'A published worked answer, of 88.89 %, 190.986 N·m, 78.54 %, 69.81 % and 31.415 kW.'
    givens: {displacement: 160 cm^3, speed: 2000 rpm, pressure: 75 bar, flow: 0.006 m^3/s, torque: 150 N·m}
    answers: {volumetric_efficiency: 88.889 %, theoretical_torque: 190.99 N·m, mechanical_efficiency: 78.54 %,
      overall_efficiency: 69.813 %, shaft_power: 31.416 kW}
