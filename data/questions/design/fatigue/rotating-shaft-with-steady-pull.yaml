title: Rotating shaft under two steady loads
exams: [gate, ese]
difficulty: medium
family: mean-stress-criteria
level: multi-step
givens:
  bending: {from: 60, to: 120, step: 5, unit: MPa}
  axial: {from: 30, to: 55, step: 5, unit: MPa}
  endurance: {from: 180, to: 240, step: 10, unit: MPa}
  ultimate: {from: 550, to: 700, step: 50, unit: MPa}
let: {safety: 1/(bending/endurance + axial/ultimate)}
text: A shaft rotates under a transverse load of fixed magnitude and direction and a constant axial pull. At the critical
  section they cause a maximum bending stress of {{ bending }} and a direct stress of {{ axial }}. The corrected endurance
  limit is {{ endurance }} and the ultimate strength is {{ ultimate }}. Neglect torsion and stress concentration.
ask:
  safety:
    prompt: The factor of safety by the Goodman criterion
    decimals: 2
    slips:
    - {value: ultimate/(bending + axial), why: 'Rotation reverses the bending stress, so the loading is not static.'}
    - {value: endurance/(bending + axial), why: 'The direct stress was added to the amplitude; it is steady, and so is the mean stress.'}
    - {value: endurance/bending, why: The mean stress was left out.}
    - {value: 1/(axial/endurance + bending/ultimate), why: The mean and alternating stresses were interchanged.}
    - {value: 1/(bending/2/endurance + (axial + bending/2)/ultimate), why: That takes the bending stress as varying from zero to its maximum; rotation reverses it completely.}
solution: |
  As the shaft rotates, each surface fibre passes from tension to compression in every revolution. The bending stress is therefore completely reversed, and gives the amplitude $\sigma_a = {{ bending }}$. The axial pull is steady, and gives the mean stress $\sigma_m = {{ axial }}$.

  By the Goodman criterion, with the endurance limit $S_e$ and the ultimate strength $S_{ut}$,

  $$\frac{1}{n} = \frac{\sigma_a}{S_e} + \frac{\sigma_m}{S_{ut} } = \frac{ {{ bending|num }} }{ {{ endurance|num }} } + \frac{ {{ axial|num }} }{ {{ ultimate|num }} }, \qquad n = {{ safety }}$$
examples:
- source: Bisection for the crossing of the load line and the Goodman line.
  givens: {bending: 60 MPa, axial: 30 MPa, endurance: 180 MPa, ultimate: 550 MPa}
  answers: {safety: 2.578125}
