title: Strength and stiffness of a bored shaft
exams: [gate, ese, ssc]
difficulty: easy
level: direct
family: hollow-against-solid
givens:
  bore:
    rows:
      - {inner: 1, outer: 2}
      - {inner: 1, outer: 3}
      - {inner: 2, outer: 3}
      - {inner: 3, outer: 4}
      - {inner: 3, outer: 5}
      - {inner: 4, outer: 5}
let:
  left_1: outer - inner
  whole_2: outer^2
  left_2: outer^2 - inner^2
  sum_2: outer^2 + inner^2
  whole_3: outer^3
  left_3: outer^3 - inner^3
  whole_4: outer^4
  left_4: outer^4 - inner^4
  bore_4: inner^4
text: >
  Two circular shafts have the same material, length and outer diameter. One is solid. The other is
  hollow, with a bore ${{ inner }}/{{ outer }}$ of its outer diameter. Both stay elastic in pure torsion.
pools:
  - prompt: At the same maximum shear stress, the ratio of the hollow shaft's torque to the solid shaft's is
    right: ['$\dfrac{ {{ left_4 }} }{ {{ whole_4 }} }$']
    wrong:
      - {text: '$\dfrac{ {{ left_3 }} }{ {{ whole_3 }} }$', why: 'Polar moments may be subtracted, but section moduli may not.'}
      - {text: '$\dfrac{ {{ left_2 }} }{ {{ whole_2 }} }$', why: That is the ratio of the weights.}
      - {text: '$\dfrac{ {{ whole_4 }} }{ {{ left_4 }} }$', why: That is the solid shaft's torque over the hollow shaft's.}
      - {text: '$\dfrac{ {{ bore_4 }} }{ {{ whole_4 }} }$', why: That is the share of the torque that is lost.}
      - {text: '$\dfrac{ {{ left_1 }} }{ {{ outer }} }$', why: The torque is not proportional to the wall thickness.}
    solution: Since $T = \tau J/R$ with the same $\tau$ and $R$, the torques are in this ratio too.
  - prompt: Under the same torque, the ratio of the hollow shaft's angle of twist to the solid shaft's is
    right: ['$\dfrac{ {{ whole_4 }} }{ {{ left_4 }} }$']
    wrong:
      - {text: '$\dfrac{ {{ whole_3 }} }{ {{ left_3 }} }$', why: The polar moment varies as the fourth power of the diameter.}
      - {text: '$\dfrac{ {{ whole_2 }} }{ {{ left_2 }} }$', why: 'The twist depends on the polar moment, not on the area.'}
      - {text: '$\dfrac{ {{ left_4 }} }{ {{ whole_4 }} }$', why: That is the ratio of the stiffnesses.}
      - {text: '$\dfrac{ {{ left_2 }} }{ {{ whole_2 }} }$', why: That is the ratio of the weights.}
      - {text: '{% if left_1 == 1 %}${{ outer }}${% else %}$\dfrac{ {{ outer }} }{ {{ left_1 }} }${% endif %}', why: The stiffness is not proportional to the wall thickness.}
    solution: Since $\theta = TL/(GJ)$, the twists are in the inverse ratio, ${{ whole_4 }}/{{ left_4 }}$.
  - prompt: At the same maximum shear stress, the ratio of the hollow shaft's torque per unit weight to the solid shaft's is
    level: multi-step
    right: ['$\dfrac{ {{ sum_2 }} }{ {{ whole_2 }} }$']
    wrong:
      - {text: '$\dfrac{ {{ left_4 }} }{ {{ whole_4 }} }$', why: That is the ratio of the torques alone.}
      - {text: '$\dfrac{ {{ left_2 }} }{ {{ whole_2 }} }$', why: That is the ratio of the weights alone.}
      - {text: '$\dfrac{ {{ whole_2 }} }{ {{ left_2 }} }$', why: The hollow shaft carries less torque as well as weighing less.}
      - {text: '$\dfrac{ {{ whole_2 }} }{ {{ sum_2 }} }$', why: That is the solid shaft's value over the hollow shaft's.}
      - {text: '$\dfrac{ {{ whole_4 }} }{ {{ left_4 }} }$', why: That is the solid shaft's torque over the hollow shaft's.}
    solution: |
      The torques $\tau J/R$ are in this ratio too, and the weights are in the ratio $1 - k^2$:

      $$\frac{1 - k^4}{1 - k^2} = 1 + k^2 = \frac{ {{ sum_2 }} }{ {{ whole_2 }} }$$
solution: |
  The polar moment is $J = \pi(D^4 - d^4)/32$. With $k = d/D = {{ inner }}/{{ outer }}$, the polar moments are in the ratio

  $$\frac{J_{\text{hollow} } }{J_{\text{solid} } } = 1 - k^4 = \frac{ {{ left_4 }} }{ {{ whole_4 }} }$$
