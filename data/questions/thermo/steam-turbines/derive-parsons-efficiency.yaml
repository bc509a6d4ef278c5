title: Maximum efficiency of a Parsons stage
exams: [ese]
difficulty: medium
level: multi-step
text: Define the degree of reaction. For a Parsons stage with the exit angle $\alpha$ from the plane of the wheel, derive
  the blade efficiency in terms of $\rho = u/V_1$. Determine the best value of $\rho$ and the maximum efficiency.
points:
  - each: 2
    of:
      - text: The reaction is the moving blades' share of the stage's enthalpy drop.
        terms: [enthalpy | heat drop, moving | rotor]
      - text: At 50 per cent the triangles are symmetrical, with $V_{r2} = V_1$.
        terms: [symmetrical | symmetric | identical]
      - text: The work is $u(2V_1\cos\alpha - u)$.
        terms: [whirl, work]
      - text: The energy supplied is $V_1^2 - V_{r1}^2/2$.
        terms: [energy, supplied | input | available]
      - text: The efficiency is greatest at $\rho = \cos\alpha$.
        terms: [derivative | differentiate | differentiating]
      - text: Its value is $2\cos^2\alpha/(1 + \cos^2\alpha)$.
        terms: [cos, substituting | substitute | max]
solution: |
  The degree of reaction is the enthalpy drop in the moving blades over that in the stage. In a Parsons stage it is one half, and the triangles are symmetrical: $V_{r2} = V_1$.

  The change of whirl is $2V_1\cos\alpha - u$, so the work is $w = V_1^2z$, with $z = 2\rho\cos\alpha - \rho^2$.

  The energy supplied is $V_1^2/2 + (V_{r2}^2 - V_{r1}^2)/2$. By the cosine rule $V_{r1}^2 = V_1^2(1 - z)$, so this is $V_1^2(1 + z)/2$, and $\eta = 2z/(1 + z)$.

  The efficiency rises with $z$, whose derivative is zero at $\rho = \cos\alpha$. Substituting gives $\eta_{\max} = 2\cos^2\alpha/(1 + \cos^2\alpha)$.
