title: Maximum efficiency of a Parsons stage
exams: [ese]
difficulty: medium
level: multi-step
family: parsons-stage
text: |
  Define the degree of reaction. For a Parsons stage with the blade exit angle $\alpha$ from the plane of the wheel, derive
  the blade efficiency in terms of $\rho = u/V_1$. Determine the optimum value of $\rho$ and the maximum efficiency.

  Such a stage has a mean diameter of 1 m and an exit angle of 20°. It runs at 3000 rpm with $\rho = 0.7$, and passes 12 kg/s of
  steam. Calculate the power developed, the gain in relative kinetic energy per kilogram and the blade efficiency, and compare this with the maximum efficiency.
points:
  - each: 2
    of:
      - text: The reaction is the moving blades' share of the stage's enthalpy drop.
        terms:
          - drop in the moving | drop in moving | drop in the rotor | drop in rotor
          - enthalpy | heat drop
          - stage | total
      - text: At 50 per cent the triangles are symmetrical, with $V_{r2} = V_1$.
        terms: [symmetrical | symmetric | identical | Vr2 = V1 | V1 = Vr2, half | 50 | 0.5]
      - text: The work is $u(2V_1\cos\alpha - u)$.
        terms:
          - 2V1 cos α - u | 2V1 cos α − u | 2V1 cos alpha - u | 2 V1 cos α - u | 2 V1 cos alpha - u
            | 2ρ cos α - ρ^2 | 2 rho cos alpha - rho^2
      - text: The energy supplied is $V_1^2 - V_{r1}^2/2$.
        terms: [energy | input, V_r2² − V_r1² | Vr2^2 - Vr1^2 | V1^2 - Vr1^2/2 | 1 + 2ρ cos α | 1 + 2 rho cos alpha]
      - text: The efficiency is a maximum at $\rho = \cos\alpha$.
        terms: [ρ = cos α | rho = cos alpha | ρ opt = cos α | rho opt = cos alpha | u/V1 = cos]
      - text: Its value is $2\cos^2\alpha/(1 + \cos^2\alpha)$.
        terms:
          - 2 cos² α/(1 + cos² α) | 2cos²α/(1 + cos²α) | 2 cos^2 α/(1 + cos^2 α) | 2cos^2 α/(1 + cos^2 α)
            | 2 cos^2 alpha/(1 + cos^2 alpha) | 2cos^2 alpha/(1 + cos^2 alpha)
  - heading: Application
    each: 2
    of:
      - text: The blade speed is 157 m/s and the steam speed 224 m/s.
        terms: [157 | 157.1 | 157.08, 224 | 224.4]
      - text: The power is 499 kW.
        terms: [499 | 498.9 | 498.8]
      - text: The gain in relative kinetic energy is 20.8 kJ/kg.
        terms: [20.8 | 20.79]
      - text: The blade efficiency is 90.4%, against a maximum of 93.8%.
        terms: [90.4 | 90.45 | 90.5 | 0.904, 93.8 | 93.79 | 0.938]
solution: |
  **Reaction.** The degree of reaction is the enthalpy drop in the moving blades over that in the stage. In a
  Parsons stage it is one half. The fixed and moving blades have the same shape, so the triangles are symmetrical:
  $V_{r2} = V_1$ and $V_2 = V_{r1}$.

  **Work.** Steam leaves the fixed blades at $V_1$ and the angle $\alpha$, and the blade speed is $u = \rho V_1$.
  The whirl is $V_1\cos\alpha$ at inlet, and $V_{r2}\cos\alpha - u$ in the opposite sense at outlet. The change of
  whirl is $2V_1\cos\alpha - u$, so the work on each kilogram is

  $$w = u(2V_1\cos\alpha - u) = V_1^2z, \qquad z = 2\rho\cos\alpha - \rho^2$$

  **Energy supplied.** The steam brings kinetic energy from the fixed blades, and gains more by expanding in the
  moving ones. The total is $V_1^2/2 + (V_{r2}^2 - V_{r1}^2)/2$. By the cosine rule in the inlet triangle,

  $$V_{r1}^2 = V_1^2 + u^2 - 2uV_1\cos\alpha = V_1^2(1 - z)$$

  so the energy supplied is $V_1^2 - V_1^2(1 - z)/2 = V_1^2(1 + z)/2$. Dividing the work by this gives
  $\eta = 2z/(1 + z)$.

  **Maximum.** Written as $2 - 2/(1 + z)$, the efficiency rises with $z$. The derivative
  $dz/d\rho = 2\cos\alpha - 2\rho$ is zero at $\rho = \cos\alpha$, where $z = \cos^2\alpha$. Substituting gives
  $\eta_{\max} = 2\cos^2\alpha/(1 + \cos^2\alpha)$. The steam then leaves axially, with no whirl left to waste.

  **Application.** The blade speed is $u = \pi DN/60 = \pi \times 1 \times 3000/60$ = 157.1 m/s, so the steam speed is
  $V_1 = 157.1/0.7$ = 224.4 m/s. With $z = 2 \times 0.7\cos 20° - 0.7^2 = 0.8256$, the work is

  $$w = V_1^2z = 224.4^2 \times 0.8256 = 41570\,\text{J/kg}$$

  The power is $\dot mw = 12 \times 41.57$ = 499 kW. The gain in relative kinetic
  energy is $(V_{r2}^2 - V_{r1}^2)/2 = V_1^2z/2$ = 20.8 kJ/kg.

  The blade efficiency is $2z/(1 + z) = 2 \times 0.8256/1.8256$ = 90.4%. With $\cos^2 20° = 0.8830$, the maximum is
  $2 \times 0.8830/1.8830$ = 93.8%, so this stage is about 3 percentage points below it.
