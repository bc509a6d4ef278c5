title: Flywheel moved to the motor shaft
exams: [gate, ese]
difficulty: medium
level: direct
givens:
  speed_fluctuation: {from: 0.032, to: 0.12, step: 0.002}
  speed_ratio: {of: [1.5, 1.6, 1.8, 2, 2.4, 2.5, 3, 3.5, 4]}
solver: machines.flywheels.rescaled_fluctuation
text: >
  A motor drives a machine through a reducer, and rotates {{ speed_ratio }} times as fast as the machine.
  With the flywheel on the machine shaft, the coefficient of fluctuation of speed is
  {{ speed_fluctuation }}. The same flywheel is now fitted to the motor shaft instead. The mean speeds
  and the fluctuation of energy are unchanged, and all other inertia is negligible.
figure: machines.flywheels.flywheel_in_drive
ask:
  new_fluctuation:
    prompt: The coefficient of fluctuation of speed after the change
    slips:
      - value: speed_fluctuation / speed_ratio
        why: This divides by the speed ratio; the stored energy varies as the square of the speed, so it must be squared.
      - value: speed_fluctuation * speed_ratio^2
        why: The ratio is inverted; a faster flywheel stores more energy, so the coefficient falls.
      - value: speed_fluctuation
        why: The same flywheel is more effective on a faster shaft, since $\Delta E = I\omega^2 C_s$.
      - value: speed_fluctuation / speed_ratio^4
        why: The speed ratio was used twice; either refer the inertia to the machine shaft or use the motor's speed.
solution: |
  Shafts geared together have the same coefficient of fluctuation of speed, $C_s$. The fluctuation of energy is $\Delta E = I\omega^2 C_s$, where $\omega$ is the
  mean speed of the flywheel. Both $\Delta E$ and $I$ are unchanged, and the flywheel now turns {{ speed_ratio }} times as fast:

  $$C_{s2} = C_{s1}\left(\frac{\omega_1}{\omega_2}\right)^2 = \frac{ {{ speed_fluctuation }} }{ {{ speed_ratio }}^2} = {{ new_fluctuation }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {speed_fluctuation: 0.032, speed_ratio: 4}
    answers: {new_fluctuation: 0.002}
