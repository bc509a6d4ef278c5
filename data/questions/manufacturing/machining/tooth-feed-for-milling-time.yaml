title: Feed per tooth for a given milling time
exams: [gate, ese]
difficulty: medium
level: multi-step
family: milling-time
givens:
  length: {from: 120, to: 240, step: 20, unit: mm}
  depth: {of: [4, 5, 6, 8], unit: mm}
  diameter: {of: [80, 100, 125], unit: mm}
  teeth: {of: [8, 10, 12], exact: true}
  speed: {of: [80, 100, 120], unit: rpm}
  time: {from: 60, to: 120, step: 15, unit: s}
let:
  approach: {formula: sqrt(depth * (diameter - depth)), unit: mm}
  feed: {formula: (length + approach) / (time * teeth * speed / (2 * pi)), unit: mm}
require: [feed < 0.25 mm, feed > 0.1 mm]
text: >
  A slab milling cutter {{ diameter }} in diameter, with {{ teeth }} teeth, rotates at {{ speed }} and removes a layer {{ depth }} deep from a block {{ length }} long. The pass must
  take {{ time }}, from the first contact until the axis of the cutter is above the far end.
ask:
  feed:
    prompt: The feed per tooth
    unit: mm
    decimals: 3
    slips:
      - {value: feed * length / (length + approach), why: 'This omits the approach, which adds to the travel.'}
      - {value: feed * teeth, why: That is the feed per revolution.}
      - {value: feed * (length + diameter) / (length + approach), why: This takes the whole diameter of the cutter as the approach.}
      - {value: 2 * feed, why: 'This assumes that only half of the teeth cut, but every tooth cuts once in each revolution.'}
      - {value: feed * (length + diameter / 2) / (length + approach), why: The approach equals the radius only for a cut that deep.}
      - {value: feed * (length + 2 * approach) / (length + approach), why: 'This counts the approach at both ends, but the pass stops with the axis above the far end.'}
      - {value: feed * (length - approach) / (length + approach), why: 'The approach is added to the length, not subtracted.'}
solution: |
  For a cutter diameter $D$ and a depth $d$, the approach at first contact is, by Pythagoras' theorem, $A = \sqrt{(D/2)^2 - (D/2 - d)^2} = \sqrt{d(D - d)} = \sqrt{ {{ depth|num }}({{ diameter|num }} - {{ depth|num }})} = {{ approach }}$.
  ---
  The table travels $L + A$ in the time $t$ (in minutes), during which $zNt$ teeth pass through the cut:

  $$f_t = \frac{L + A}{zNt} = \frac{ {{ length|num }} + {{ approach|num }} }{ {{ teeth }} \times {{ speed|num }} \times {{ time|num }}/60} = {{ feed }}$$
examples:
  - source: The first touch by a root search on the circle, and a count of the teeth that pass.
    givens: {length: 200 mm, depth: 5 mm, diameter: 100 mm, teeth: 10, speed: 100 rpm, time: 90 s}
    answers: {feed: 0.147863 mm}
