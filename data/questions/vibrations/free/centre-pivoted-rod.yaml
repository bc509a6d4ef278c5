title: Rod pivoted at its middle, with a spring at one end
exams: [gate, ese]
difficulty: medium
level: multi-step
family: pivoted-rod
givens:
  mass: {from: 1, to: 8, step: 0.5, unit: kg}
  stiffness: {from: 200, to: 2000, step: 100, unit: N/m}
solver: vibrations.free.centre_pivoted_rod
text: >
  The uniform, slender, rigid rod shown has a mass of {{ mass }} and is pivoted without friction at its
  mid-point O. A light spring of stiffness {{ stiffness }}, at right angles to the rod at one end, holds it
  horizontal.
figure: vibrations.free.centre_pivoted_rod
ask:
  natural_frequency:
    prompt: The natural frequency of small oscillations
    unit: rad/s
    decimals: 2
    slips:
      - value: sqrt(stiffness / mass)
        why: The rod turns, so its whole mass does not move with the end of the spring.
      - value: sqrt(0.75 * stiffness / mass)
        why: The moment of inertia about the middle is $mL^2/12$; $mL^2/3$ is that about an end.
      - value: sqrt(12 * stiffness / mass)
        why: The spring acts at $L/2$ from the pivot, not at $L$.
      - value: sqrt(6 * stiffness / mass)
        why: The arm $L/2$ enters twice, once in the stretch of the spring and once in its moment.
solution: |
  When the rod turns through a small angle $\theta$, the spring deflects by $L\theta/2$ and its force
  acts at an arm $L/2$. The weight acts through the pivot. Moments about O give

  $$\frac{mL^2}{12}\ddot{\theta} + k\left(\frac{L}{2}\right)^2\theta = 0$$

  The length cancels, and

  $$\omega_n = \sqrt{\frac{3k}{m}} = \sqrt{\frac{3 \times {{ stiffness|si }} }{ {{ mass|si }} }} = {{ natural_frequency }}$$
examples:
  - source: Stiffness over inertia for a rod 1 m long, with the inertia integrated by scipy's quad.
    givens: {mass: 1 kg, stiffness: 300 N/m}
    answers: {natural_frequency: 30 rad/s}
