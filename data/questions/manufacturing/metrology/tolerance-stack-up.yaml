title: Limit of an undimensioned length
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  overall: {from: 90, to: 140, step: 10, unit: mm, exact: true}
  left: {from: 20, to: 35, step: 5, unit: mm, exact: true}
  right: {from: 25, to: 40, step: 5, unit: mm, exact: true}
  overall_up: {of: [0.15, 0.2, 0.25], unit: mm, exact: true}
  overall_down: {of: [0.05, 0.1], unit: mm, exact: true}
  left_up: {of: [0.02, 0.04], unit: mm, exact: true}
  left_down: {of: [0.06, 0.08], unit: mm, exact: true}
  right_up: {of: [0.03, 0.05], unit: mm, exact: true}
  right_down: {of: [0.09, 0.12], unit: mm, exact: true}
let:
  nominal: {formula: overall - left - right, unit: mm}
  deviation: {formula: overall_up + left_down + right_down, unit: µm}
spare: [overall, left, right, overall_down, left_up, right_up]
text: >
  The three toleranced lengths of the part shown are made independently. Dimensions are in mm.
figure: manufacturing.gauging.toleranced_steps
ask:
  deviation:
    prompt: The worst-case upper deviation of the length $X$ from its nominal size
    unit: µm
    decimals: 0
    tolerance: exact
    slips:
      - {value: overall_up - left_up - right_up, why: '$X$ is longest when the other two steps are shortest, not longest.'}
      - {value: overall_up + left_up + right_up, why: The subtracted lengths contribute their lower deviations.}
      - {value: overall_up + overall_down + left_up + left_down + right_up + right_down, why: That is the whole tolerance on $X$.}
      - {value: overall_down + left_up + right_up, why: That is the magnitude of the lower deviation.}
      - {value: deviation + overall_down, why: Only the upper deviation of the overall length counts.}
      - {value: deviation + left_up + right_up, why: 'Only the lower deviations of the steps count, not their whole tolerances.'}
solution: |
  $X$ is the overall length less the two end steps, nominally {{ nominal }}. It is longest when the overall length is at its maximum and both steps are at their minimum. So the upper deviation of the overall length and the magnitudes of the lower deviations of the steps add, and the other deviations do not matter. In µm,

  $${{ overall_up|num('µm') }} + {{ left_down|num('µm') }} + {{ right_down|num('µm') }} = {{ deviation }}$$
examples:
  - source: All eight combinations of the limits were tried.
    givens: {overall: 100 mm, left: 20 mm, right: 30 mm, overall_up: 0.2 mm, overall_down: 0.1 mm, left_up: 0.02 mm, left_down: 0.06 mm, right_up: 0.05
        mm, right_down: 0.09 mm}
    answers: {deviation: 350 µm}
