title: Speed fluctuation with a heavier flywheel
exams: [gate, ssc]
difficulty: easy
level: direct
givens:
  speed_fluctuation: {from: 0.02, to: 0.1, step: 0.005}
  inertia_ratio: {of: [1.2, 1.25, 1.3, 1.4, 1.5, 1.6, 1.75, 1.8, 2, 2.25, 2.4, 2.5, 3]}
solver: machines.flywheels.rescaled_fluctuation
text: >
  An engine runs with a coefficient of fluctuation of speed of {{ speed_fluctuation }}. Its flywheel
  is replaced by one with {{ inertia_ratio }} times the moment of inertia. The mean speed and the
  fluctuation of energy are unchanged, and the other moving parts have negligible inertia.
ask:
  new_fluctuation:
    prompt: The new coefficient of fluctuation of speed
    decimals: 4
    slips:
      - value: speed_fluctuation * inertia_ratio
        why: The ratio is inverted; more inertia steadies the speed, so the coefficient falls.
      - value: speed_fluctuation / inertia_ratio^2
        why: In $\Delta E = I\omega^2 C_s$ it is the speed that is squared, not the inertia.
      - value: speed_fluctuation / sqrt(inertia_ratio)
        why: The coefficient varies as $1/I$, not as $1/\sqrt{I}$.
      - value: speed_fluctuation / (1 + inertia_ratio)
        why: The new flywheel replaces the old one; it is not added to it.
solution: |
  The fluctuation of energy is $\Delta E = I\omega^2 C_s$, where $C_s$ is the coefficient of fluctuation of speed. Since $\Delta E$ and the mean speed $\omega$ are unchanged, the product $IC_s$ is constant:

  $$C_{s2} = C_{s1}\frac{I_1}{I_2} = \frac{ {{ speed_fluctuation }} }{ {{ inertia_ratio }} } = {{ new_fluctuation }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {speed_fluctuation: 0.04, inertia_ratio: 2}
    answers: {new_fluctuation: 0.02}
