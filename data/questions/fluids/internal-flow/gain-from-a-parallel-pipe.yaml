title: Discharge after looping part of a main
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: parallel-pipes
givens:
  length: {from: 2, to: 6, step: 0.5, unit: km}
  share: {of: [0.4, 0.5, 0.6, 0.75]}
  looped: {formula: share * length, step: 0.1, unit: km}
  flow: {from: 60, to: 200, step: 20, unit: L/s}
let:
  effective: {formula: length - looped + looped / 4, unit: km}
  new: {formula: flow * sqrt(length / effective), unit: L/s}
text: |
  A main {{ length }} long carries {{ flow }} between two reservoirs. A second pipe of the same diameter is laid in
  parallel with the last {{ looped }} of it. The friction factor is constant; neglect minor losses.
ask:
  new:
    prompt: The new discharge
    unit: L/s
    decimals: 1
    slips:
      - value: flow * length / effective
        why: The square root has been omitted; the loss varies as $Q^2$.
      - value: flow * sqrt(length / (length - looped / 2))
        why: Half the flow gives a quarter of the loss, not half.
      - value: 2 * flow
        why: The discharge doubles only if the second pipe runs the whole length.
      - value: flow
        why: The head is unchanged, but the parallel pipe lowers the resistance, so the discharge rises.
solution: |
  For a given diameter and friction factor, the head loss varies as $LQ^2$. Each parallel pipe carries $Q/2$, so that portion, of length $L_p$, loses
  only a quarter as much as a single pipe. The equivalent length of single pipe is

  $$L_e = L - L_p + \frac{L_p}{4} = {{ length|num }} - {{ looped|num }} + \frac{ {{ looped|num }} }{4} = {{ effective }}$$
  ---
  The head between the reservoirs is unchanged, so $L_eQ_2^2 = LQ_1^2$:

  $$Q_2 = Q_1\sqrt{L/L_e} = {{ flow|num }}\sqrt{ {{ length|num }}/{{ effective|num }} } = {{ new }}$$
examples:
  - source: The losses of the two stretches matched to the old head by brentq.
    givens: {length: 5 km, share: 0.5, looped: 2.5 km, flow: 140 L/s}
    answers: {new: 177.088 L/s}
