# Change anything here, then run: qbank check THIS-FILE
title: Stress in a round tie rod
difficulty: easy            # easy, medium or hard
level: direct               # recall, direct, multi-step or insight
givens:                     # drawn afresh for each question
  load: {from: 20, to: 90, step: 5, unit: kN}
  diameter: {of: [16, 18, 20, 22, 25, 28, 30, 32, 36, 40], unit: mm}
  length: {of: [1.2, 1.5, 2], unit: m}
spare: length               # printed on purpose, though the answer does not need it
let:                        # formulas; qbank converts the units
  area: {formula: pi * diameter^2 / 4, unit: mm^2}
  stress: load / area
require: [stress < 250 MPa] # a draw that fails this is thrown away
text: >
  A steel tie rod, {{ diameter }} in diameter and {{ length }} long, carries a pull of {{ load }}.
ask:
  stress:
    prompt: The tensile stress in the rod
    unit: MPa
    decimals: 1
    slips:                  # real mistakes, which become the wrong options
      - value: stress / 4
        why: The diameter was used as the radius.
      - value: load / diameter^2
        why: That is the stress in a square bar of this width.
      - value: 2 * stress
        why: The pulls at the two ends balance each other, and are not added.
solution: |
  The load is spread evenly over the cross-section.

  $$A = \frac{\pi d^2}{4} = \frac{\pi \times {{ diameter|num }}^2}{4} = {{ area }}$$

  $$\sigma = \frac{P}{A} = \frac{ {{ load|num('N') }} }{ {{ area|num }} } = {{ stress }}$$
examples:                   # a case whose answer you know from elsewhere
  - source: 50 000 N on 314.16 mm², by long division.
    givens: {load: 50 kN, diameter: 20 mm}
    answers: {stress: 159.15 MPa}
