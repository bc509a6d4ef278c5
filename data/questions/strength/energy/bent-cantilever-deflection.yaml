title: Deflection of an L-shaped frame by strain energy
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  load: {of: [1, 1.5, 2, 2.5, 3, 4, 5], unit: kN}
  arm: {of: [0.8, 1, 1.2, 1.5], unit: m}
  height: {of: [1, 1.5, 1.8, 2, 2.5], unit: m}
  rigidity: {of: [400, 500, 600, 800, 1000], unit: kN·m^2}
solver: strength.energy.bent_cantilever
require: [vertical_deflection > 2 mm, vertical_deflection < 20 mm, horizontal_deflection > 1 mm]
text: >
  A light post AB, fixed at its foot, is rigidly joined to a horizontal arm BC. Both have a flexural
  rigidity of {{ rigidity }}. A load of {{ load }} hangs from C, as shown. Displacements are small. Neglect
  axial and shear deformations.
figure: strength.energy.bent_cantilever
ask:
  energy: {prompt: The strain energy stored in the frame, unit: J, decimals: 2, marks: 5}
  vertical_deflection:
    prompt: The downward deflection of C
    unit: mm
    decimals: 2
    marks: 3
    follows: 2 * energy / load
    slips:
      - {value: 2 * arm_energy / load, why: 'That is the bending of the arm alone; the post bends too, and tilts the arm.'}
      - {value: 2 * post_energy / load, why: The bending of the arm was left out.}
      - {value: energy / load, why: 'A gradually applied load does the work $P\delta/2$, not $P\delta$.'}
      - {value: load * (arm + height)^3 / (3 * rigidity), why: 'The frame is not one straight cantilever; the moment in the post is constant.'}
      - {value: 2 * vertical_deflection, why: 'The strain energy is $\int M^2\,dx/(2EI)$; the half was left out.'}
      - value: load * arm^2 * (arm + height) / rigidity
        why: The moment in the arm falls to zero at C; it is not $Pa$ throughout.
  horizontal_deflection: {prompt: The magnitude of the horizontal deflection of C, unit: mm, decimals: 2, marks: 4}
parts:
  - prompt: State Castigliano's theorem for deflections.
    points:
      - of:
          - text: In a linearly elastic structure, the deflection along a load is the partial derivative of the strain energy with respect to that load.
            terms: [derivative, energy]
    answer: >
      In a linearly elastic structure, the partial derivative of the total strain energy with respect to a load
      is the displacement of its point of application along its line of action:
      $\delta = \partial U/\partial P$.
  - prompt: Calculate the strain energy of the frame, and the magnitudes of the vertical and horizontal deflections of C.
    asks: [energy, vertical_deflection, horizontal_deflection]
solution: |
  Let $P$ be the load, $a$ the length of the arm and $h$ the height of the post. The moment is $Px$ in the arm, at $x$ from C, and a constant $Pa$ in the post. From $U = \int M^2\,dx/(2EI)$,

  $$U_{BC} = \frac{P^2a^3}{6EI} = \frac{ {{ load|si }}^2 \times {{ arm|num }}^3}{6 \times {{ rigidity|si }} } = {{ arm_energy }}$$

  $$U_{AB} = \frac{P^2a^2h}{2EI} = \frac{ {{ load|si }}^2 \times {{ arm|num }}^2 \times {{ height|num }} }{2 \times {{ rigidity|si }} } = {{ post_energy }}$$
  ---
  The total is $U = {{ arm_energy|num }} + {{ post_energy|num }} = {{ energy }}$.
  ---
  It varies as $P^2$, so Castigliano's theorem gives

  $$\delta_v = \frac{\partial U}{\partial P} = \frac{2U}{P} = \frac{2 \times {{ energy|num }} }{ {{ load|si }} }\ \text{m} = {{ vertical_deflection }}$$
  ---
  By the unit-load method, $\delta_h = \int Mm\,dy/EI$, where $m$ is the moment due to a unit horizontal force at C. That force causes no moment in the arm, and $m = y$ in the post at $y$ below B:

  $$\delta_h = \int_0^h \frac{Pa\,y\,dy}{EI} = \frac{Pah^2}{2EI} = \frac{ {{ load|num }} \times {{ arm|num }} \times {{ height|num }}^2}{2 \times {{ rigidity|num }} }\ \text{m} = {{ horizontal_deflection }}$$
examples:
  - source: Two frame elements with a very great axial stiffness, solved by the stiffness method in numpy.
    givens: {load: 2 kN, arm: 1 m, height: 2 m, rigidity: 500 kN·m^2}
    answers: {energy: 9.3333 J, vertical_deflection: 9.3333 mm, horizontal_deflection: 8 mm}
