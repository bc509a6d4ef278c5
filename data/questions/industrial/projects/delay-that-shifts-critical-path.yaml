title: Project duration after an overrun and a saving
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  times: {from: 4, to: 12, step: 1, length: 7, unit: day, exact: true}
  overrun: {from: 3, to: 8, step: 1, unit: day, exact: true}
  cut:
    of: [2, 3]
    unit: day
    exact: true
let:
  upper: {formula: 'times[0] + times[2] + times[5]', unit: day}
  middle: {formula: 'times[0] + times[3] + times[6]', unit: day}
  lower: {formula: 'times[1] + times[4] + times[6]', unit: day}
  duration: {formula: 'max(upper - cut, middle - cut, lower + overrun)', unit: day}
  new_upper: {formula: upper - cut, unit: day}
  new_middle: {formula: middle - cut, unit: day}
  old: {formula: 'max(upper, middle)', unit: day}
require: [lower < old - 1.5 day, lower + overrun > old + 0.5 day]
figure: industrial.precedence.timed_network
spare: [cut]
text: |
  The network shows the planned durations of a project's activities in days. During execution, E takes {{ overrun }} longer than planned, and A is finished in {{ cut }} less than planned.
ask:
  duration:
    prompt: The actual duration of the project
    unit: day
    tolerance: exact
    slips:
      - value: old - cut
        why: 'This is the new length of the original critical path, which is no longer the longest.'
      - value: old
        why: That is the planned duration; E overruns its float.
      - value: old + overrun
        why: 'The whole delay was added to the planned duration, but part of it is absorbed by the float of E.'
      - value: old + overrun - cut
        why: 'Both changes were applied to the planned duration, but they lie on different paths.'
      - value: duration - cut
        why: 'The saving on A was deducted, but A is not on the new critical path.'
solution: |
  The project duration is the length of the longest path. The planned lengths of the three paths are:

  - A–C–F: ${{ times[0]|num }} + {{ times[2]|num }} + {{ times[5]|num }} = {{ upper }}$
  - A–D–G: ${{ times[0]|num }} + {{ times[3]|num }} + {{ times[6]|num }} = {{ middle }}$
  - B–E–G: ${{ times[1]|num }} + {{ times[4]|num }} + {{ times[6]|num }} = {{ lower }}$

  The saving on A shortens only the first two paths, to ${{ upper|num }} - {{ cut|num }} = {{ new_upper }}$ and ${{ middle|num }} - {{ cut|num }} = {{ new_middle }}$. The delay of E makes B–E–G longer than both, so the project takes ${{ lower|num }} + {{ overrun|num }} = {{ duration }}$.
examples:
  - source: A forward pass through the events with the changed durations.
    givens:
      times: [8 day, 5 day, 9 day, 6 day, 7 day, 7 day, 8 day]
      overrun: 6 day
      cut: 2 day
    answers: {duration: 26 day}
