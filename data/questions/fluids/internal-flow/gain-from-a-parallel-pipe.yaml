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
        why: The loss varies as the square of the discharge.
      - value: flow * sqrt(length / (length - looped / 2))
        why: Half the flow gives a quarter of the loss, not half.
      - value: 2 * flow
        why: The discharge doubles only if the whole length is doubled.
      - value: flow
        why: The head is unchanged, but the resistance falls.
solution: |
  Each of the twin pipes carries half the flow and so has a quarter of the loss. The main then acts as one pipe of
  length ${{ length|num }} - {{ looped|num }} + {{ looped|num }}/4 = {{ effective }}$.
  ---
  The head, which varies as $LQ^2$, is unchanged:
  $Q = {{ flow|num }}\sqrt{ {{ length|num }}/{{ effective|num }} } = {{ new }}$.
examples:
  - source: The losses of the two stretches matched to the old head by brentq.
    givens: {length: 5 km, share: 0.5, looped: 2.5 km, flow: 140 L/s}
    answers: {new: 177.088 L/s}
