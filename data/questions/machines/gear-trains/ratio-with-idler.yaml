title: Ratio of a compound train with an idler
exams: [gate, ssc]
difficulty: easy
level: direct
family: train-value
givens:
  names:
    rows:
      - {a: '2', b: '3', c: '4', d: '5', e: '6'}
      - {a: '1', b: '2', c: '3', d: '4', e: '5'}
      - {a: A, b: B, c: C, d: D, e: E}
      - {a: P, b: Q, c: R, d: S, e: T}
    text: true
figure: {use: machines.gear_trains.train_with_idler, with: {first: a, second: b, third: c, fourth: d, last: e}}
text: >
  In the train shown, gear {{ a }} drives gear {{ b }}, which is keyed to the same shaft as gear {{ c }}. Gear
  {{ c }} drives gear {{ d }}, which drives gear {{ e }}. All the axes are fixed.
pools:
  - prompt: 'In terms of the numbers of teeth $z$, the magnitude of the speed ratio $\omega_{{ a }}/\omega_{{ e }}$ is'
    right: ['$\dfrac{z_{{ b }} z_{{ e }} }{z_{{ a }} z_{{ c }} }$']
    wrong:
      - {text: '$\dfrac{z_{{ a }} z_{{ c }} }{z_{{ b }} z_{{ e }} }$', why: That is the output speed over the input speed.}
      - {text: '$\dfrac{z_{{ e }} }{z_{{ a }} }$', why: 'This treats the train as a simple one; the two gears of the compound pair have different teeth, which do not cancel.'}
      - {text: '$\dfrac{z_{{ b }} z_{{ d }} }{z_{{ a }} z_{{ c }} }$', why: 'This ends the train at the idler, and leaves out the last mesh.'}
      - {text: '$\dfrac{z_{{ c }} z_{{ e }} }{z_{{ a }} z_{{ b }} }$', why: The driven gear and the driver of the compound pair are exchanged.}
      - {text: '$\dfrac{z_{{ b }} z_{{ e }} }{z_{{ a }} z_{{ d }} }$', why: The second mesh was left out.}
  - prompt: Neglect losses. In terms of the numbers of teeth $z$, the magnitude of the input torque divided by that of the output torque is
    right: ['$\dfrac{z_{{ a }} z_{{ c }} }{z_{{ b }} z_{{ e }} }$']
    wrong:
      - {text: '$\dfrac{z_{{ b }} z_{{ e }} }{z_{{ a }} z_{{ c }} }$', why: That is the ratio of the speeds; torque varies inversely as speed.}
      - {text: '$\dfrac{z_{{ a }} }{z_{{ e }} }$', why: 'This treats the train as a simple one; the two gears of the compound pair have different teeth, which do not cancel.'}
      - {text: '$\dfrac{z_{{ a }} z_{{ c }} }{z_{{ b }} z_{{ d }} }$', why: 'This ends the train at the idler, and leaves out the last mesh.'}
      - {text: '$\dfrac{z_{{ a }} z_{{ b }} }{z_{{ c }} z_{{ e }} }$', why: The driven gear and the driver of the compound pair are exchanged.}
      - {text: '$\dfrac{z_{{ a }} z_{{ d }} }{z_{{ b }} z_{{ e }} }$', why: The second mesh was left out.}
    solution: With no losses the power is the same at both ends, so the ratio of the torques is the reciprocal of the ratio of the speeds, $z_{{ a }} z_{{ c }}/(z_{{ b }} z_{{ e }})$.
  - prompt: The only gear whose number of teeth has no effect on the ratio of input speed to output speed is
    right: ['gear {{ d }}']
    wrong:
      - {text: 'gear {{ b }}', why: 'It is driven but drives nothing through its teeth, so they do not cancel.'}
      - {text: 'gear {{ c }}', why: 'It drives but is not driven through its teeth, so they do not cancel.'}
      - {text: 'gear {{ a }}', why: The teeth of the first driver enter the ratio.}
      - {text: 'gear {{ e }}', why: The teeth of the last driven gear enter the ratio.}
    solution: Gear {{ d }} is an idler. It is both driven and driving, so its teeth cancel.
solution: |
  At each mesh the speeds vary inversely as the numbers of teeth $z$, and gears {{ b }} and {{ c }} turn together. In magnitude,

  $$\frac{\omega_{{ a }} }{\omega_{{ e }} } = \frac{z_{{ b }} }{z_{{ a }} } \times \frac{z_{{ d }} }{z_{{ c }} } \times \frac{z_{{ e }} }{z_{{ d }} } = \frac{z_{{ b }} z_{{ e }} }{z_{{ a }} z_{{ c }} }$$

  
