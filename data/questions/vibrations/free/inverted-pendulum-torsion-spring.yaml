title: Inverted pendulum on a torsion spring
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  mass_multiple: {of: [2, 3, 4, 5]}
  length_multiple: {of: [2, 3, 4]}
let:
  toppling: mass_multiple * length_multiple
  inertia: mass_multiple * length_multiple^2
  halved: toppling / 2
  tripled: 3 * toppling
require: [toppling % 2 == 0]
text: >
  A particle of mass ${{ mass_multiple }}m$ is fixed to the top of a light rigid rod of length
  ${{ length_multiple }}L$. The rod is hinged at its foot, where a torsion spring of stiffness $k_t$
  holds it upright; the spring is unstrained when the rod is vertical. The rod swings through a small angle
  $\theta$ in a vertical plane. The acceleration due to gravity is $g$.
figure: vibrations.free.inverted_pendulum
pools:
  - prompt: Given that the upright position is stable, the natural circular frequency is
    right: ['$\sqrt{\dfrac{k_t - {{ toppling }}mgL}{ {{ inertia }}mL^2}}$']
    wrong:
      - text: $\sqrt{\dfrac{k_t + {{ toppling }}mgL}{ {{ inertia }}mL^2}}$
        why: The mass is above the hinge, so its weight works against the spring.
      - text: $\sqrt{\dfrac{k_t}{ {{ inertia }}mL^2}}$
        why: The moment of the weight grows with $\theta$, so it cannot be left out.
      - text: $\sqrt{\dfrac{k_t - {{ halved }}mgL}{ {{ inertia }}mL^2}}$
        why: The weight acts at the top of the rod, not at its middle.
      - text: $\sqrt{\dfrac{k_t - {{ toppling }}mgL}{ {{ toppling }}mL^2}}$
        why: The moment of inertia takes the square of the whole length, ${{ length_multiple }}L$.
      - text: $\sqrt{\dfrac{k_t + {{ toppling }}mgL}{ {{ toppling }}mL^2}}$
        why: The weight works against the spring, and the whole length must be squared in the inertia.
      - text: $\sqrt{\dfrac{3k_t - {{ tripled }}mgL}{ {{ inertia }}mL^2}}$
        why: The factor 1/3 in the inertia belongs to a uniform rod, not to a particle at its end.
    solution: |
      Comparing this with $\ddot{\theta} + \omega_n^2\theta = 0$ gives
      $$\omega_n = \sqrt{\frac{k_t - {{ toppling }}mgL}{ {{ inertia }}mL^2}}$$
  - prompt: Its equation of motion is
    right: ['${{ inertia }}mL^2\ddot{\theta} + (k_t - {{ toppling }}mgL)\theta = 0$']
    wrong:
      - text: ${{ inertia }}mL^2\ddot{\theta} + (k_t + {{ toppling }}mgL)\theta = 0$
        why: The mass is above the hinge, so its weight works against the spring.
      - text: ${{ inertia }}mL^2\ddot{\theta} + ({{ toppling }}mgL - k_t)\theta = 0$
        why: It is the spring that restores the rod and the weight that topples it.
      - text: ${{ inertia }}mL^2\ddot{\theta} + (k_t - {{ halved }}mgL)\theta = 0$
        why: The weight acts at the top of the rod, not at its middle.
      - text: ${{ toppling }}mL^2\ddot{\theta} + (k_t - {{ toppling }}mgL)\theta = 0$
        why: The moment of inertia takes the square of the whole length, ${{ length_multiple }}L$.
      - text: ${{ toppling }}mL^2\ddot{\theta} + (k_t + {{ toppling }}mgL)\theta = 0$
        why: The weight works against the spring, and the whole length must be squared in the inertia.
solution: |
  About the hinge, $I = {{ mass_multiple }}m({{ length_multiple }}L)^2 = {{ inertia }}mL^2$. At a small angle the
  spring gives a restoring moment $k_t\theta$, and the weight a toppling moment
  ${{ mass_multiple }}mg \times {{ length_multiple }}L\theta$. Hence
  $${{ inertia }}mL^2\ddot{\theta} + (k_t - {{ toppling }}mgL)\theta = 0$$
examples:
  - source: The kinetic and potential energies differentiated with sympy.
    givens: {mass_multiple: 1, length_multiple: 1}
    answers: {toppling: 1, inertia: 1}
