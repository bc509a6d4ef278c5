title: Freezing time of a slab from two skin thicknesses
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  early: {of: [9, 16, 25], unit: s}
  late: {of: [64, 81, 100], unit: s}
  thin: {from: 3, to: 5, step: 0.5, unit: mm}
  thick: {from: 7, to: 10, step: 0.5, unit: mm}
  slab: {from: 30, to: 50, step: 5, unit: mm}
let:
  rate: {formula: (thick - thin) / (sqrt(late / 1 s) - sqrt(early / 1 s)), unit: mm}
  offset: {formula: thin - rate * sqrt(early / 1 s), unit: mm}
  time: {formula: ((slab / 2 - offset) / rate)^2 * 1 s, unit: s}
require: [offset > 0.4 mm]
text: >
  A large slab {{ slab }} thick freezes equally from both faces. The skin on a face grows as $x = a + b\sqrt{t}$, where $t$ is the time from pouring. It
  is {{ thin }} thick at {{ early }} and {{ thick }} thick at {{ late }}.
ask:
  time:
    prompt: The time from pouring until the slab has solidified completely
    unit: s
    decimals: 0
    slips:
      - {with: {slab: 2 * slab}, why: 'Two skins meet at the middle, so each grows to half the thickness.'}
      - {value: late * (slab / 2 / thick)^2, why: 'This fits $x = b\sqrt{t}$ to the second reading alone, and leaves out the constant $a$.'}
      - {value: early + (late - early) * (slab / 2 - thin) / (thick - thin), why: 'The skin is linear in $\sqrt{t}$, not in $t$.'}
      - {value: (slab / 2 / rate)^2 * 1 s, why: The constant $a$ must be subtracted before dividing by $b$.}
      - {value: ((slab / 2 + offset) / rate)^2 * 1 s, why: 'The constant $a$ is subtracted, not added.'}
      - {value: ((slab / 2 - thick) / rate)^2 * 1 s, why: 'This puts the thickness still to freeze equal to $b\sqrt{t}$, but the skin does not start to grow afresh at the second reading.'}
      - {value: time - late, why: That is only the time after the second reading.}
solution: |
  Substitute both readings in $x = a + b\sqrt{t}$, with $x$ in mm and $t$ in s. Subtracting one equation from the other gives $b$, and the first then gives $a$:

  $$b = \frac{ {{ thick|num }} - {{ thin|num }} }{\sqrt{ {{ late|num }} } - \sqrt{ {{ early|num }} }} = {{ rate|num }}, \qquad a = {{ thin|num }} - {{ rate|num }}\sqrt{ {{ early|num }} } = {{ offset|num }}$$
  ---
  Solidification is complete when the two skins meet at the mid-plane, where $x$ is half the thickness:

  $$t = \left(\frac{x - a}{b}\right)^2 = \left(\frac{ {{ slab|num }}/2 - {{ offset|num }} }{ {{ rate|num }} }\right)^2 = {{ time }}$$
examples:
  - source: A straight-line fit against the root of time, and a root search for the half thickness.
    givens: {early: 16 s, late: 100 s, thin: 4 mm, thick: 8.5 mm, slab: 40 mm}
    answers: {time: 641.7778 s}
