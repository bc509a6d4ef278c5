title: The Gerber, Goodman and Soderberg criteria
exams: [rpsc, ese, diploma]
level: direct
family: mean-stress-criteria
text: >
  On one diagram of stress amplitude against mean stress, sketch the Gerber, Goodman and Soderberg
  criteria, and mark the modified Goodman boundary. Write the design equation of each of the three
  criteria with a factor of safety $n$, and compare them.
points:
  - heading: Gerber
    of:
      - text: 'A parabola from $S_e$ to $S_{ut}$: $(n\sigma_m/S_{ut})^2 + n\sigma_a/S_e = 1$.'
        terms: [gerber, parabola | parabolic]
      - text: It lies closest to the test results for ductile metals.
        terms: [gerber, test | experimental | experiment | data]
  - heading: Goodman
    of:
      - text: 'A straight line from $S_e$ to $S_{ut}$: $\sigma_m/S_{ut} + \sigma_a/S_e = 1/n$.'
        terms: [goodman, ultimate | Sut]
      - text: It lies inside the parabola, and its modified form is cut off by the yield line.
        terms: [modified, yield | yielding]
  - heading: Soderberg
    of:
      - text: 'A straight line from $S_e$ to $S_y$: $\sigma_m/S_y + \sigma_a/S_e = 1/n$.'
        terms: [soderberg, yield | Sy | Syt]
      - text: It is the most conservative of the three.
        terms: [soderberg, conservative | safest | cautious]
  - heading: Sketch
    sketch: true
    of:
      - The three curves, with $S_e$, $S_y$ and $S_{ut}$ marked on the axes.
      - The yield line and the modified Goodman boundary.
solution: |
  A tensile mean stress $\sigma_m$ lowers the amplitude $\sigma_a$ that a part can withstand for infinite life.
  Each criterion starts at the endurance limit $S_e$ on the amplitude axis; points under it are safe.

  **Gerber** is a parabola ending at the ultimate strength $S_{ut}$. It fits tests on ductile metals best.

  $$\left(\frac{n\sigma_m}{S_{ut}}\right)^2 + \frac{n\sigma_a}{S_e} = 1$$

  **Goodman** is a straight line to $S_{ut}$. It lies inside the parabola, so it is safer, and it is simpler to use.

  $$\frac{\sigma_m}{S_{ut}} + \frac{\sigma_a}{S_e} = \frac{1}{n}$$

  Neither guards against yielding. The **modified Goodman** boundary therefore follows the Goodman line
  until it meets the yield line $\sigma_m + \sigma_a = S_y$, and then follows that.

  **Soderberg** is a straight line to the yield strength $S_y$. It is the most conservative, and needs no
  separate check for yielding.

  $$\frac{\sigma_m}{S_y} + \frac{\sigma_a}{S_e} = \frac{1}{n}$$
solution_figure: design.fatigue.mean_stress_criteria
