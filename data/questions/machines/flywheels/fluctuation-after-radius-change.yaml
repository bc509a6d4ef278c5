title: Speed fluctuation with a wider disc of equal mass
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  speed_fluctuation: {from: 0.04, to: 0.1, step: 0.002}
  radius_ratio: {of: [1.2, 1.25, 1.3, 1.4, 1.5, 1.6, 1.7, 1.75, 1.8, 2]}
solver: machines.flywheels.rescaled_fluctuation
text: >
  A uniform disc serves as the flywheel of a machine, and holds the coefficient of fluctuation of speed
  to {{ speed_fluctuation }}. It is replaced by a thinner disc of the same mass and
  {{ radius_ratio }} times the radius, for the same mean speed and the same fluctuation of energy.
  Neglect all other inertia.
ask:
  new_fluctuation:
    prompt: The coefficient of fluctuation of speed with the new disc
    decimals: 4
    slips:
      - value: speed_fluctuation / radius_ratio
        why: At a given mass the moment of inertia varies as the square of the radius.
      - value: speed_fluctuation / radius_ratio^4
        why: The fourth power holds for discs of equal thickness; these have equal mass.
      - value: speed_fluctuation * radius_ratio^2
        why: The ratio is inverted; more inertia steadies the speed, so the coefficient falls.
      - value: new_fluctuation / 2
        why: Both flywheels are discs, so the factor 1/2 in $mR^2/2$ cancels.
solution: |
  For a disc $I = mR^2/2$, so at equal mass $I_2/I_1 = {{ radius_ratio }}^2 = {{ energy_ratio }}$.
  The fluctuation of energy $\Delta E = I\omega^2 C_s$ and the mean speed $\omega$ are unchanged, so the coefficient $C_s$ varies as $1/I$:

  $$C_{s2} = C_{s1}\frac{I_1}{I_2} = \frac{ {{ speed_fluctuation }} }{ {{ energy_ratio }} } = {{ new_fluctuation }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {speed_fluctuation: 0.04, radius_ratio: 2}
    answers: {new_fluctuation: 0.01}
