title: Grip of a compound-lever clamp
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  handle: {from: 120, to: 200, step: 20, unit: mm}
  short_arm: {from: 25, to: 40, step: 5, unit: mm}
  long_arm: {from: 60, to: 90, step: 10, unit: mm}
  jaw: {of: [20, 25, 30], unit: mm}
  hand: {from: 80, to: 200, step: 20, unit: N}
let:
  link: {formula: hand * handle / short_arm, unit: N}
  grip: link * long_arm / jaw
text: >
  A clamp has two light levers, pivoted at A and D and joined by the link BC. A hand force is applied as shown (not to
  scale).
figure: mechanics.statics.compound_lever
ask:
  grip:
    prompt: The clamping force on the workpiece
    unit: kN
    decimals: 2
    slips:
      - {value: link, why: 'This is the force in the link BC; the second lever multiplies it again.'}
      - {value: hand * (handle - short_arm) / short_arm * long_arm / jaw, why: 'This measures the arm of the hand force from B; it must be measured from the pivot A.'}
      - {value: grip - link, why: That is the force on the pin at D.}
      - {value: grip + link, why: 'This takes the arm of the link force as {{ long_arm }} + {{ jaw }}; the {{ long_arm }} is already measured from D.'}
      - {value: hand * (handle / short_arm + long_arm / jaw), why: 'This adds the two lever ratios; they multiply, since the output of one lever is the input of the other.'}
      - {value: link * long_arm / (long_arm - jaw), why: 'The arm of the grip is measured from D, not from C.'}
solution: |
  Each lever is in equilibrium of moments about its pivot. For the first lever, moments about A give the thrust $F$ in the link BC:

  $$F \times {{ short_arm|num }} = {{ hand|num }} \times {{ handle|num }} \quad\Rightarrow\quad F = {{ link }}$$

  The link applies the same force to the second lever. Moments about D give the clamping force $Q$:

  $$Q \times {{ jaw|num }} = {{ link|num }} \times {{ long_arm|num }} \quad\Rightarrow\quad Q = {{ grip }}$$
examples:
  - source: Virtual work, with the movement of the jaw differentiated numerically.
    givens: {handle: 200 mm, short_arm: 40 mm, long_arm: 70 mm, jaw: 25 mm, hand: 200 N}
    answers: {grip: 2.8 kN}
