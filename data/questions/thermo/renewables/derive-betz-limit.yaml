title: Derivation of the Betz limit
exams: [ese]
difficulty: medium
level: multi-step
family: actuator-disc
text: Stating your assumptions, derive the maximum fraction of the wind's power that an ideal rotor can extract. Give one
  reason why a real rotor extracts less.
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
      - text: $C_P = 4a(1 - a)^2$ is greatest at $a = 1/3$.
        terms: [a = 1/3 | V2/V1 = 1/3 | V2 = V1/3 | one third]
      - text: The maximum is 16/27.
        terms: [16/27 | 0.593 | 0.5926 | 59.3 | 59.26]
      - text: Drag, tip losses and swirl reduce it.
        terms: [drag | tip loss | tip vortices | wake rotation | swirl in the wake | blade friction]
solution: |
  Take the flow as steady, uniform, incompressible and frictionless, with no swirl. The wind $V_1$ crosses the disc of area $A$ at $V$ and ends at $V_2$.

  The thrust is the loss of momentum, $F = \rho AV(V_1 - V_2)$. Its power $FV$ equals the loss of kinetic energy, $\rho AV(V_1^2 - V_2^2)/2$, so $V$ is the mean of $V_1$ and $V_2$.

  With $V = V_1(1 - a)$, the power is $2\rho AV_1^3a(1 - a)^2$. Dividing by $\rho AV_1^3/2$ gives $C_P = 4a(1 - a)^2$. Its derivative, $4(1 - a)(1 - 3a)$, is zero at $a$ = 1/3, where $C_P$ = 16/27, or 0.593.

  A real rotor also loses power to blade drag, tip vortices and swirl in the wake.
