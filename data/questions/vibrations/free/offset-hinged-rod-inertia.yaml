title: Inertia of a rod hinged away from its end
exams: [gate, ese]
difficulty: easy
level: direct
family: pivoted-rod
givens:
  # Each row holds its expressions in lowest terms.
  rod:
    rows:
      - parts: 3
        inertia: 'ml^2'
        about_centre: '\dfrac{3ml^2}{4}'
        about_end: '3ml^2'
        particle: '\dfrac{ml^2}{4}'
        shifted_end: '\dfrac{13ml^2}{4}'
        long_part: '\dfrac{4ml^2}{3}'
        arm: '\dfrac{l}{2}'
      - parts: 4
        inertia: '\dfrac{7ml^2}{3}'
        about_centre: '\dfrac{4ml^2}{3}'
        about_end: '\dfrac{16ml^2}{3}'
        particle: 'ml^2'
        shifted_end: '\dfrac{19ml^2}{3}'
        long_part: '3ml^2'
        arm: 'l'
      - parts: 5
        inertia: '\dfrac{13ml^2}{3}'
        about_centre: '\dfrac{25ml^2}{12}'
        about_end: '\dfrac{25ml^2}{3}'
        particle: '\dfrac{9ml^2}{4}'
        shifted_end: '\dfrac{127ml^2}{12}'
        long_part: '\dfrac{16ml^2}{3}'
        arm: '\dfrac{3l}{2}'
      - parts: 6
        inertia: '7ml^2'
        about_centre: '3ml^2'
        about_end: '12ml^2'
        particle: '4ml^2'
        shifted_end: '16ml^2'
        long_part: '\dfrac{25ml^2}{3}'
        arm: '2l'
let:
  far: parts - 1
text: >
  A uniform slender rod of mass $m$ and length ${{ parts }}l$ is hinged at O, a distance $l$ from one
  end. It carries a light damper and a light spring as shown, and is horizontal in equilibrium. Its small
  rotation $\theta$ obeys $I\ddot{\theta} + cl^2\dot{\theta} + k({{ far }}l)^2\theta = 0$.
figure: vibrations.free.offset_hinged_rod
pools:
  - prompt: The coefficient $I$ is
    right: ['${{ inertia }}$']
    wrong:
      - text: ${{ about_centre }}$
        why: That is the moment of inertia about the centre of the rod, not about the hinge.
      - text: ${{ about_end }}$
        why: That is the moment of inertia about an end of the rod, not about the hinge.
      - text: ${{ particle }}$
        why: That treats the rod as a particle at its centre, and leaves out its inertia about the centre.
      - text: ${{ shifted_end }}$
        why: The parallel-axis theorem starts from the moment of inertia about the centre, not about an end.
      - text: ${{ long_part }}$
        why: That puts the whole mass in the longer arm of the rod.
solution: |
  $I$ is the moment of inertia of the rod about the hinge. The centre of the rod is at
  $b = \dfrac{ {{ parts }}l}{2} - l = {{ arm }}$ from O, so by the parallel-axis theorem

  $$I = \frac{m({{ parts }}l)^2}{12} + mb^2 = {{ about_centre }} + {{ particle }} = {{ inertia }}$$
