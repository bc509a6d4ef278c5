title: Effort and fulcrum reaction of a bell crank
exams: [diploma, ssc]
difficulty: easy
level: multi-step
givens:
  load: {from: 2, to: 9, step: 0.5, unit: kN}
  load_arm: {from: 150, to: 500, step: 50, unit: mm}
  effort_arm: {from: 125, to: 450, step: 25, unit: mm}
solver: design.levers.bell_crank
require: ['1.25 < max(load_arm / effort_arm, effort_arm / load_arm) < 3']
figure: design.levers.bell_crank
text: >
  The right-angled bell crank shown turns on a smooth pin at O. A load $W = {{ load }}$ hangs from its horizontal
  arm, {{ load_arm }} from O. It is held by a horizontal effort $P$ on the vertical arm, {{ effort_arm }} from O.
  Neglect the weight of the lever.
ask:
  effort: {prompt: The effort $P$, unit: kN, decimals: 2, marks: 1.5}
  mechanical_advantage:
    prompt: The mechanical advantage of the lever
    decimals: 3
    marks: 1
    follows: load / effort
  fulcrum_reaction:
    prompt: The magnitude of the reaction at the pin O
    unit: kN
    decimals: 2
    marks: 1.5
    follows: hypot(load, effort)
    slips:
      - value: load + effort
        why: The load and the effort are at right angles, so they add as vectors, not as numbers.
      - value: abs(load - effort)
        why: The forces are at right angles, not opposed, so one is not taken from the other.
      - with: {load_arm: effort_arm, effort_arm: load_arm}
        why: The two arms were interchanged in taking moments about O.
      - value: effort
        why: That is only the horizontal component; the pin carries the load as well.
      - value: load
        why: That is only the vertical component; the pin resists the effort as well.
parts:
  - Determine the effort, the mechanical advantage and the reaction at the fulcrum.
solution: |
  Moments about O balance, so the effort times its arm $a$ equals the load times its arm $b$:

  $$P = \frac{Wb}{a} = \frac{ {{ load|num }} \times {{ load_arm|num }} }{ {{ effort_arm|num }} } = {{ effort }}$$
  ---
  The mechanical advantage is the load over the effort:

  $$\text{M.A.} = \frac{W}{P} = \frac{ {{ load|num }} }{ {{ effort|num }} } = {{ mechanical_advantage }}$$
  ---
  The pin balances both forces, which are at right angles:

  $$R = \sqrt{W^2 + P^2} = \sqrt{ {{ load|num }}^2 + {{ effort|num }}^2} = {{ fulcrum_reaction }}$$
examples:
  - source: A published solution of a diploma problem, reworked by a separate script.
    givens: {load: 4.5 kN, load_arm: 500 mm, effort_arm: 150 mm}
    answers: {effort: 15 kN, mechanical_advantage: 0.3, fulcrum_reaction: 15.66 kN}
