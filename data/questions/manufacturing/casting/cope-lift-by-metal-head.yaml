title: Weight needed to hold down a cope
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  flange: {from: 360, to: 500, step: 20, unit: mm}
  boss: {from: 200, to: 280, step: 20, unit: mm}
  rise: {from: 80, to: 120, step: 20, unit: mm}
  head: {from: 160, to: 240, step: 20, unit: mm}
  cope_weight: {from: 300, to: 600, step: 100, unit: N}
  density: 7200 kg/m^3
let:
  ring_force: {formula: density * g * head * pi * (flange^2 - boss^2) / 4, unit: N}
  boss_force: {formula: density * g * (head - rise) * pi * boss^2 / 4, unit: N}
  weight: {formula: ring_force + boss_force - cope_weight, unit: N}
require: [weight > 700 N]
text: >
  The section shows a mould for a circular flange with a solid central boss, filled to the top of the sprue with iron of density {{ density }}. The cope
  weighs {{ cope_weight }}. Neglect the gating and any dynamic effect, and take $g = 9.81$ m/s².
figure: manufacturing.foundry.flanged_mould
ask:
  weight:
    prompt: The minimum extra weight needed on the cope
    unit: N
    decimals: 0
    options_between: [0 N, 9000 N]
    slips:
      - {value: weight + cope_weight, why: The cope's own weight resists part of the lift.}
      - {value: density * g * head * pi * flange^2 / 4 - cope_weight, why: The top of the boss is under a smaller head than the flange.}
      - {value: ring_force - cope_weight, why: The metal also pushes up on the sand above the boss.}
      - {value: density * g * (head - rise) * pi * flange^2 / 4 - cope_weight, why: 'This uses the head over the boss for the whole area; the flange is under the full head, down to the parting line.'}
      - {value: weight + 2 * cope_weight, why: This adds the weight of the cope to the lift; it must be subtracted.}
      - {value: density * g * (head - rise / 2) * pi * flange^2 / 4 - cope_weight, why: 'The ring and the boss differ in area, so their heads cannot simply be averaged.'}
solution: |
  Each face of the cope is pushed up by the pressure $\rho gh$ at its own depth. On the annular face of the flange (diameters $D$ and $d$), under the head $h$,

  $$F_1 = \rho gh\,\frac{\pi}{4}(D^2 - d^2) = {{ density|num }} \times 9.81 \times {{ head|num('m') }} \times \frac{\pi}{4}({{ flange|num('m') }}^2 - {{ boss|num('m') }}^2) = {{ ring_force }}$$
  ---
  On the top of the boss, the head is less by its height $b$:

  $$F_2 = \rho g(h - b)\frac{\pi}{4}d^2 = {{ density|num }} \times 9.81 \times ({{ head|num('m') }} - {{ rise|num('m') }}) \times \frac{\pi}{4} \times {{ boss|num('m') }}^2 = {{ boss_force }}$$
  ---
  The weight $W_c$ of the cope resists part of the lift, so the extra weight is $F_1 + F_2 - W_c = {{ ring_force|num }} + {{ boss_force|num }} - {{ cope_weight|num }} = {{ weight }}$.
examples:
  - source: The weight of the metal that would fill the sand standing above the cavity, less the cope.
    givens: {flange: 400 mm, boss: 200 mm, rise: 100 mm, head: 200 mm, cope_weight: 400 N}
    answers: {weight: 1153.279 N}
