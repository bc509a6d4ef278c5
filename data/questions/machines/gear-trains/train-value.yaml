title: Train value and speed ratio
exams: [gate, ssc, diploma]
difficulty: easy
level: recall
family: train-value
text: The speed ratio of a gear train on fixed axes is the speed of its first driver divided by that of its last driven gear.
pools:
  - prompt: The train value is equal to
    right: [the reciprocal of the speed ratio]
    wrong:
      - {text: the speed ratio itself, why: The train value has the driven speed on top.}
      - {text: the square of the speed ratio, why: The square is used to refer an inertia from one shaft to another.}
      - {text: the square root of the speed ratio, why: That is the ratio of each of two equal stages.}
      - {text: one minus the reciprocal of the speed ratio, why: Such a term arises in epicyclic trains and is not the train value.}
      - {text: the speed ratio divided by the number of meshes, why: The number of meshes settles only the sense of rotation.}
statements:
  about: the magnitude of its train value
  right:
    - {text: It is the last driven speed divided by the first driving speed., why: That is its definition., tag: meaning}
    - {text: Multiplied by the magnitude of the speed ratio it gives 1., why: Each is the reciprocal of the other., tag: meaning}
    - {text: It is the product of the driving teeth over the product of the driven teeth., why: Speeds vary inversely as teeth at each mesh., tag: teeth}
    - {text: It is less than 1 for a speed reducer., why: The output is slower than the input., tag: reducer}
    - {text: It is unchanged when an idler is added., why: The teeth of an idler cancel., tag: idler}
    - {text: 'With no losses, it is the input torque divided by the output torque.', why: Torque varies inversely as speed., tag: torque}
  wrong:
    - {text: It is the first driving speed divided by the last driven speed., why: That is the speed ratio., tag: meaning}
    - {text: It is the product of the driven teeth over the product of the driving teeth., why: That is the speed ratio., tag: teeth}
    - {text: It is greater than 1 for a speed reducer., why: The output is slower than the input., tag: reducer}
    - {text: It falls when an idler is replaced by a larger one., why: The teeth of an idler cancel., tag: idler}
    - {text: 'With no losses, it is the output torque divided by the input torque.', why: 'Torque rises as speed falls, so that is the speed ratio.', tag: torque}
    - {text: It is the sum of the train values of the separate stages., why: The values of the stages multiply.}
solution: |
  The train value compares the output with the input, and at each mesh the speeds vary inversely as the teeth. In magnitude,

  $$\text{train value} = \frac{N_\text{last}}{N_\text{first}} = \frac{\text{product of driving teeth}}{\text{product of driven teeth}} = \frac{1}{\text{speed ratio}}$$
