title: Hanging rod with a spring at its top
exams: [gate, ese]
difficulty: hard
level: multi-step
family: pivoted-rod
givens:
  # Each row holds its expressions in lowest terms. `square` is the square of the natural frequency.
  rod:
    rows:
      - parts: 3
        arm: '\dfrac{L}{6}'
        inertia: '\dfrac{mL^2}{9}'
        restoring: '\dfrac{mgL}{6} + \dfrac{kL^2}{9}'
        square: '\dfrac{3g}{2L} + \dfrac{k}{m}'
        no_weight: '\dfrac{k}{m}'
        toppling: '\dfrac{k}{m} - \dfrac{3g}{2L}'
        about_centre: '\dfrac{2g}{L} + \dfrac{4k}{3m}'
        about_end: '\dfrac{g}{2L} + \dfrac{k}{3m}'
        long_arm: '\dfrac{9g}{2L} + \dfrac{k}{m}'
        arm_once: '\dfrac{3g}{2L} + \dfrac{3k}{m}'
      - parts: 4
        arm: '\dfrac{L}{4}'
        inertia: '\dfrac{7mL^2}{48}'
        restoring: '\dfrac{mgL}{4} + \dfrac{kL^2}{16}'
        square: '\dfrac{12g}{7L} + \dfrac{3k}{7m}'
        no_weight: '\dfrac{3k}{7m}'
        toppling: '\dfrac{3k}{7m} - \dfrac{12g}{7L}'
        about_centre: '\dfrac{3g}{L} + \dfrac{3k}{4m}'
        about_end: '\dfrac{3g}{4L} + \dfrac{3k}{16m}'
        long_arm: '\dfrac{24g}{7L} + \dfrac{3k}{7m}'
        arm_once: '\dfrac{12g}{7L} + \dfrac{12k}{7m}'
      - parts: 5
        arm: '\dfrac{3L}{10}'
        inertia: '\dfrac{13mL^2}{75}'
        restoring: '\dfrac{3mgL}{10} + \dfrac{kL^2}{25}'
        square: '\dfrac{45g}{26L} + \dfrac{3k}{13m}'
        no_weight: '\dfrac{3k}{13m}'
        toppling: '\dfrac{3k}{13m} - \dfrac{45g}{26L}'
        about_centre: '\dfrac{18g}{5L} + \dfrac{12k}{25m}'
        about_end: '\dfrac{9g}{10L} + \dfrac{3k}{25m}'
        long_arm: '\dfrac{75g}{26L} + \dfrac{3k}{13m}'
        arm_once: '\dfrac{45g}{26L} + \dfrac{15k}{13m}'
      - parts: 6
        arm: '\dfrac{L}{3}'
        inertia: '\dfrac{7mL^2}{36}'
        restoring: '\dfrac{mgL}{3} + \dfrac{kL^2}{36}'
        square: '\dfrac{12g}{7L} + \dfrac{k}{7m}'
        no_weight: '\dfrac{k}{7m}'
        toppling: '\dfrac{k}{7m} - \dfrac{12g}{7L}'
        about_centre: '\dfrac{4g}{L} + \dfrac{k}{3m}'
        about_end: '\dfrac{g}{L} + \dfrac{k}{12m}'
        long_arm: '\dfrac{18g}{7L} + \dfrac{k}{7m}'
        arm_once: '\dfrac{12g}{7L} + \dfrac{6k}{7m}'
text: >
  A uniform slender rod of mass $m$ and length $L$ hangs vertically from a frictionless pivot O, which is
  $L/{{ parts }}$ below its upper end. A light horizontal spring of stiffness $k$, attached to that end,
  is unstretched when the rod is vertical. The acceleration due to gravity is $g$.
figure: vibrations.free.hanging_rod_with_spring
pools:
  - prompt: The natural circular frequency of small oscillations is
    right: ['$\sqrt{ {{ square }} }$']
    wrong:
      - text: $\sqrt{ {{ no_weight }} }$
        why: The weight of the rod also gives a restoring moment.
      - text: $\sqrt{ {{ toppling }} }$
        why: The centre of mass is below the pivot, so the weight helps the spring.
      - text: $\sqrt{ {{ about_centre }} }$
        why: The moment of inertia is needed about the pivot; $mL^2/12$ is that about the centre.
      - text: $\sqrt{ {{ about_end }} }$
        why: The moment of inertia is needed about the pivot; $mL^2/3$ is that about an end.
      - text: $\sqrt{ {{ long_arm }} }$
        why: The arm of the weight is measured from the pivot, so it is less than $L/2$.
      - text: $\sqrt{ {{ arm_once }} }$
        why: The fraction $1/{{ parts }}$ enters twice, in the stretch of the spring and in its arm.
solution: |
  The centre of mass lies $b = \dfrac{L}{2} - \dfrac{L}{ {{ parts }} } = {{ arm }}$ below O, so by the parallel-axis theorem

  $$I_O = \frac{mL^2}{12} + mb^2 = {{ inertia }}$$

  At a small angle $\theta$, the weight gives a restoring moment $mgb\theta$ and the spring gives
  $k(L/{{ parts }})^2\theta$. Taking moments about O, and dividing the coefficient of $\theta$ by $I_O$ to get $\omega_n^2$,

  $${{ inertia }}\ddot{\theta} + \left({{ restoring }}\right)\theta = 0, \qquad \omega_n = \sqrt{ {{ square }} }$$
