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
      - {text: the speed ratio itself, why: 'The speed ratio is driver speed over driven speed; the train value is driven speed over driver speed.'}
      - {text: the square of the speed ratio, why: The square is used to refer an inertia from one shaft to another.}
      - {text: the square root of the speed ratio, why: That is the ratio of each of two equal stages.}
      - {text: one minus the reciprocal of the speed ratio, why: Such a term arises in epicyclic trains and is not the train value.}
      - {text: the speed ratio divided by the number of meshes, why: The number of meshes settles only the sense of rotation.}
statements:
  about: the magnitude of its train value
  right:
    - {text: It is the last driven speed divided by the first driving speed., why: 'The train value is defined as the output speed divided by the input speed.', tag: meaning}
    - {text: Multiplied by the magnitude of the speed ratio it gives 1., why: Each is the reciprocal of the other., tag: meaning}
    - {text: It is the product of the driving teeth over the product of the driven teeth., why: Speeds vary inversely as teeth at each mesh., tag: teeth}
    - {text: It is less than 1 for a speed reducer., why: 'The output of a reducer is slower than its input, so output speed over input speed is less than 1.', tag: reducer}
    - {text: It is unchanged when an idler is added., why: 'An idler is both driven and driving, so its teeth cancel from the train value.', tag: idler}
    - {text: 'With no losses, it is the input torque divided by the output torque.', why: 'With no losses, torque varies inversely as speed, so input torque over output torque equals output speed over input speed.', tag: torque}
  wrong:
    - {text: It is the first driving speed divided by the last driven speed., why: 'That is the speed ratio, which is the reciprocal of the train value.', tag: meaning}
    - {text: It is the product of the driven teeth over the product of the driving teeth., why: 'That is the speed ratio, which is the reciprocal of the train value.', tag: teeth}
    - {text: It is greater than 1 for a speed reducer., why: 'The output of a reducer is slower than its input, so output speed over input speed is less than 1.', tag: reducer}
    - {text: It falls when an idler is replaced by a larger one., why: 'An idler is both driven and driving, so its teeth cancel from the train value.', tag: idler}
    - {text: 'With no losses, it is the output torque divided by the input torque.', why: 'Torque rises as speed falls, so that is the speed ratio.', tag: torque}
    - {text: It is the sum of the train values of the separate stages., why: 'The output of one stage is the input of the next, so the values of the stages multiply.'}
solution: |
  The train value compares the output with the input, and at each mesh the speeds vary inversely as the teeth. In magnitude,

  $$\text{train value} = \frac{N_\text{last}}{N_\text{first}} = \frac{\text{product of driving teeth}}{\text{product of driven teeth}} = \frac{1}{\text{speed ratio}}$$
