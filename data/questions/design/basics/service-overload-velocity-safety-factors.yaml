title: Service, overload, velocity and safety factors
exams: [diploma]
difficulty: medium
level: recall
marks: 8
text: >
  Explain the terms service factor, overload factor, velocity factor and factor of safety, and state why each is
  used in machine design.
points:
  - heading: Service factor
    of:
      - text: It is the multiple of the rated load that a machine must withstand in its actual duty.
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
  **Service factor.** It is the multiple of the rated load that a machine must withstand in its actual duty. The rated
  power does not allow for starting torque, shocks or long hours of running, so couplings, belts and chains are designed for

  $$\text{design torque} = \text{service factor} \times \text{rated torque}$$

  For example, a coupling for a rated torque of 200 N·m and a service factor of 1.5 is designed for 300 N·m.

  **Overload factor.** It is the ratio of the peak torque to the nominal torque. The torque calculated from the power is only a
  mean value, whereas a part fails under the peak. The factor covers shocks from the prime mover and from the driven machine. It is 1 for an
  electric motor driving a fan, and 2 or more for a single-cylinder engine driving a crusher.

  **Velocity factor.** Errors of profile and spacing make gear teeth engage with an impact, which adds
  a dynamic load. This increases with the pitch-line speed $v$ and with the errors. To allow for it, the allowable static stress
  is multiplied by the velocity factor. For ordinary cut teeth, with $v$ in m/s,

  $$C_v = \frac{3}{3 + v}$$

  Thus at 3 m/s only half of the static stress is allowed.

  **Factor of safety.** It is the ratio of the failure stress to the working stress. Under static load the
  failure stress is the yield stress of a ductile material, or the ultimate stress of a brittle one. Under fluctuating load it is the endurance limit.
  The factor gives a margin for uncertainty in the loads, the material and the analysis. For example, a steel that yields at 300 MPa, with
  a factor of safety of 3, has a working stress of 100 MPa.
