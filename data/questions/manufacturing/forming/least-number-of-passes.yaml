title: Minimum number of rolling passes
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: greatest-draft
givens:
  entry: {from: 100, to: 200, step: 10, unit: mm, exact: true}
  exit: {from: 20, to: 50, step: 5, unit: mm, exact: true}
  diameter: {from: 500, to: 900, step: 100, unit: mm, exact: true}
  friction: {of: [0.15, 0.18, 0.2, 0.25], exact: true}
let:
  draft: {formula: friction^2 * diameter / 2, unit: mm}
  needed: (entry - exit) / draft
  passes: ceil(needed)
require: [passes - needed > 0.15, passes - needed < 0.8]
text: >
  A slab is hot rolled from {{ entry }} to {{ exit }} thick between rolls {{ diameter }} in diameter. The coefficient of friction is {{ friction }}, and
  the draft in a pass is limited only by friction.
ask:
  passes:
    prompt: The minimum number of passes
    decimals: 0
    tolerance: exact
    slips:
      - {value: passes - 1, why: Rounding down leaves the slab too thick.}
      - {value: ceil(needed / 2), why: 'The maximum draft uses the roll radius, not the diameter.'}
      - {value: ceil(entry / draft), why: Only the difference of the thicknesses is to be rolled away.}
      - {value: ceil(needed * friction), why: 'The maximum draft is $\mu^2R$, not $\mu R$.'}
      - {value: ceil(2 * needed), why: The draft $\mu^2R$ already counts both rolls.}
      - {value: passes + 1, why: 'Rounding up already allows for the last, lighter pass.'}
solution: |
  The rolls bite only if the angle of bite satisfies $\tan\alpha \le \mu$. For small angles the draft is $\Delta h = R\alpha^2$, so the maximum draft is $\Delta h_{\max} = \mu^2R = {{ friction }}^2 \times {{ diameter|num }}/2 = {{ draft }}$.
  ---
  The reduction needs $({{ entry|num }} - {{ exit|num }})/{{ draft|num }} = {{ needed }}$ such drafts. Rounding up gives {{ passes }} passes.
examples:
  - source: Passes counted one by one, each with the draft from the exact bite angle.
    givens: {entry: 150 mm, exit: 40 mm, diameter: 600 mm, friction: 0.2}
    answers: {passes: 10}
