title: Derivation of the Betz limit
exams: [ese]
difficulty: medium
level: multi-step
family: actuator-disc
text: |
  Stating your assumptions, derive the maximum fraction of the power of the wind that an ideal rotor can extract. Give one
  reason why a real rotor extracts less.

  A rotor of 80 m diameter faces a wind of 10 m/s, in air of density 1.2 kg/m³. Calculate the maximum power that it could
  extract and the axial force on it at that condition. If it actually develops 1200 kW at a tip-speed ratio of 7, determine
  its power coefficient, its speed in rpm and its torque.
points:
  - each: 2
    of:
      - text: The flow is steady, uniform, incompressible and frictionless.
        terms: [incompressible | constant density, steady | uniform | frictionless | inviscid]
      - text: The thrust is the loss of momentum, $\dot m(V_1 - V_2)$.
        terms: [momentum | thrust, V1 - V2 | V1 − V2]
      - text: Equating its work to the loss of kinetic energy gives the mean speed at the disc.
        terms:
          - mean of V1 | average of V1 | mean of the two | average of the two | mean of the upstream
            | average of the upstream | (V1 + V2)/2
          - kinetic | Bernoulli
      - text: $C_P = 4a(1 - a)^2$ is a maximum at $a = 1/3$.
        terms: [a = 1/3 | V2/V1 = 1/3 | V2 = V1/3 | one third]
      - text: The maximum is 16/27.
        terms: [16/27 | 0.593 | 0.5926 | 59.3 | 59.26]
      - text: Drag, tip losses and swirl reduce it.
        terms: [drag | tip loss | tip vortices | wake rotation | swirl in the wake | blade friction]
  - heading: Application
    each: 2
    of:
      - text: The maximum power is 1787 kW.
        terms: [1787 | 1788 | 1790 | 1.787 | 1.79]
      - text: The axial force is 268 kN.
        terms: [268 | 268.1 | 268.08]
      - text: The power coefficient is 0.398.
        terms: [0.398 | 0.3979 | 39.8]
      - text: The rotor turns at 16.7 rpm, with a torque of 686 kN·m.
        terms: [16.7 | 16.71, 686 | 685.7]
solution: |
  **Assumptions.** Take the flow as steady, uniform, incompressible and frictionless, with no swirl. The speed of the air is
  $V_1$ far upstream, $V$ at the rotor disc of area $A$, and $V_2$ far downstream. The mass flow rate is $\rho AV$ all along
  the widening stream tube that passes through the disc.

  **Speed at the disc.** The pressure is atmospheric at both ends, so the thrust is the loss of momentum,
  $F = \rho AV(V_1 - V_2)$. Its power $FV$ equals the loss of kinetic energy:

  $$\rho AV^2(V_1 - V_2) = \rho AV(V_1^2 - V_2^2)/2$$

  Cancelling $\rho AV(V_1 - V_2)$ leaves $V = (V_1 + V_2)/2$, so $V$ is the mean of $V_1$ and $V_2$.

  **Power.** Let the wind lose a fraction $a$ of its speed before the disc. Then $V = V_1(1 - a)$ and
  $V_2 = V_1(1 - 2a)$, so $V_1 - V_2 = 2aV_1$ and the power is $2\rho AV_1^3a(1 - a)^2$. The undisturbed wind
  carries $\rho AV_1^3/2$ through the same area, and dividing by this gives $C_P = 4a(1 - a)^2$.

  **Maximum.** The derivative, $4(1 - a)(1 - 3a)$, is zero at $a$ = 1/3, where $C_P$ = 16/27, or 0.593. The other
  root would stop the flow and give no power. Slowing the air more takes more energy from each kilogram, but sends
  more of the wind round the rotor.

  A real rotor also loses power to blade drag, tip vortices and swirl in the wake.

  **Application.** The swept area is $A = \pi \times 80^2/4 = 5027$ m², so the power in the wind is

  $$P_0 = \rho AV_1^3/2 = 1.2 \times 5027 \times 10^3/2 = 3.016 \times 10^6\,\text{W}$$

  The maximum power is $(16/27) \times 3016$ = 1787 kW. At this condition the speed at the disc is $V = 2V_1/3 = 6.667$ m/s, so
  the axial force is $F = P/V = 1787/6.667$ = 268 kN.

  The actual power coefficient is $C_P = 1200/3016$ = 0.398. The tip speed is $7 \times 10 = 70$ m/s at a radius of 40 m, so
  $\omega = 70/40 = 1.75$ rad/s, and the speed is $60\omega/2\pi$ = 16.7 rpm. The torque is $P/\omega = 1200/1.75$ = 686 kN·m.
