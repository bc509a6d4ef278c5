title: Service, overload, velocity and safety factors
exams: [diploma]
difficulty: medium
level: recall
marks: 8
text: >
  Explain what each of these means in machine design, and why it is used: (i) service factor,
  (ii) overload factor, (iii) velocity factor, (iv) factor of safety.
points:
  - heading: Service factor
    of:
      - text: It is a multiple of the rated load, which a machine can bear for a short time or which its duty demands.
        terms: [service, rated | nominal]
      - text: The rated power or torque is multiplied by it to give the design value for the duty.
        terms: [service, design torque | design power | design load | duty]
  - heading: Overload factor
    of:
      - text: It is the ratio of the peak load or torque to the nominal one.
        terms: [overload, peak | peaks | maximum]
      - text: It covers shocks that come from the prime mover or the driven machine.
        terms: [overload, driven | driver | prime mover]
  - heading: Velocity factor
    of:
      - text: It allows for the dynamic load from the impact of gear teeth as they engage.
        terms: [velocity, impact | dynamic]
      - text: The allowance grows with the pitch-line speed and with errors in the teeth.
        terms: [pitch line | pitch-line | speed, error | errors | accuracy | inaccuracy]
  - heading: Factor of safety
    of:
      - text: It is the failure stress over the working stress; for a ductile part, the yield stress is used.
        terms: [yield | ultimate | failure stress | failure load, working | design stress | allowable | permissible]
      - text: It is a margin for uncertainty in the loads, the material and the analysis.
        terms: [uncertainty | uncertainties | unknown | margin]
solution: |
  **Service factor.** The multiple of its rated load that a machine can bear for a short time: a
  10 kW motor with a factor of 1.15 can briefly give 11.5 kW. Couplings and drives are sized for the
  duty by taking design torque = service factor × rated torque.

  **Overload factor.** The ratio of the peak torque to the nominal torque. It covers shocks from the
  prime mover and from the driven machine, so it is 1 for a motor turning a fan, and much more for a
  single-cylinder engine turning a crusher.

  **Velocity factor.** Errors of profile and spacing make gear teeth engage with an impact, which adds
  a dynamic load. This grows with the pitch-line speed $v$ and with the errors. The allowable stress
  is multiplied by a factor such as $C_v = 3/(3 + v)$, with $v$ in m/s, for ordinary cut teeth.

  **Factor of safety.** The failure stress divided by the working stress. Under static load the
  failure stress is the yield stress of a ductile material, or the ultimate stress of a brittle one.
  It is a margin for uncertainty in the loads, the material and the analysis.
