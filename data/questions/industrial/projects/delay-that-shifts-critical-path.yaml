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
  old: {formula: 'max(upper, middle)', unit: day}
require: [lower < old - 1.5 day, lower + overrun > old + 0.5 day]
figure: industrial.precedence.timed_network
spare: [cut]
text: |
  The network shows the planned durations of a project's activities in days. In the event, E takes {{ overrun }} longer than planned, and A is finished in {{ cut }} less than planned.
ask:
  duration:
    prompt: The actual duration of the project
    unit: day
    tolerance: exact
    slips:
      - value: old - cut
        why: The path that was critical is no longer the longest.
      - value: old
        why: That is the planned duration; E overruns its float.
      - value: old + overrun
        why: Part of the overrun is absorbed by the float of E.
      - value: old + overrun - cut
        why: The two changes lie on different paths, so they do not add.
      - value: duration - cut
        why: A is not on the new critical path, so its saving is of no use.
solution: |
  As planned, A–C–F takes {{ upper }}, A–D–G {{ middle }} and B–E–G {{ lower }}. The saving on A shortens only the first two paths. The overrun makes B–E–G the longest, so the project takes ${{ lower|num }} + {{ overrun|num }} = {{ duration }}$.
examples:
  - source: A forward pass through the events with the changed durations.
    givens:
      times: [8 day, 5 day, 9 day, 6 day, 7 day, 7 day, 8 day]
      overrun: 6 day
      cut: 2 day
    answers: {duration: 26 day}
