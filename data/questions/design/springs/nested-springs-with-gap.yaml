title: Concentric springs of unequal length
exams: [gate, ese]
difficulty: hard
level: multi-step
givens:
  outer_rate: {from: 20, to: 40, step: 5, unit: N/mm}
  inner_rate: {from: 30, to: 60, step: 10, unit: N/mm}
  gap:
    of: [10, 15, 20]
    unit: mm
  load: {from: 1200, to: 2400, step: 200, unit: N}
let:
  deflection: {formula: (load + inner_rate * gap) / (outer_rate + inner_rate), unit: mm}
  inner_load: {formula: inner_rate * (deflection - gap), unit: N}
  energy: {formula: (outer_rate * deflection^2 + inner_rate * (deflection - gap)^2) / 2, unit: J}
  closing: {formula: outer_rate * gap, unit: N}
text: Two concentric springs are shown unloaded, under a light rigid plate. A downward load of {{ load }} is then applied gradually
  to the plate.
figure: design.loaded_parts.nested_springs
parts:
  - prompt: Determine the load on the inner spring and the total energy stored.
    asks: [inner_load, energy]
ask:
  inner_load:
    prompt: The load on the inner spring
    unit: N
    options_between: [0, load]
    slips:
      - with: {gap: 0 mm}
        why: 'This shares the load in the ratio of the stiffnesses, but the outer spring acts alone until the gap closes.'
      - {value: load - inner_load, why: That is the load on the outer spring.}
      - {value: load - outer_rate * gap, why: 'This gives the inner spring all the load added after the gap closes, but the outer spring takes a share of it.'}
      - {value: inner_rate * (load / (outer_rate + inner_rate) - gap), why: 'This takes $x = W/(k_o + k_i)$, as if both springs acted from
          the start; the outer spring acts alone at first, so the plate moves further.'}
      - {value: inner_rate * gap, why: 'This is $k_ic$, which takes the gap as the compression of the inner spring; its compression is $x - c$.'}
  energy: {prompt: The total energy stored, unit: J}
solution: |
  The outer spring, of stiffness $k_o$, acts alone until the gap $c$ closes, at a load $k_oc = {{ outer_rate|num }} \times {{ gap|num }} = {{ closing }}$.
  The load $W$ exceeds this, so the inner spring, of stiffness $k_i$, also acts. If the plate moves down by $x$, then $W = k_o x + k_i(x - c)$:

  $$x = \frac{W + k_ic}{k_o + k_i} = \frac{ {{ load }}  + {{ inner_rate }}  \times {{ gap }} }{ {{ outer_rate }}  + {{ inner_rate }} } = {{ deflection }}$$
  ---
  The inner spring is compressed only after the gap closes:

  $$W_i = k_i(x - c) = {{ inner_rate }}  \times \left({{ deflection }}  - {{ gap }} \right) = {{ inner_load }}$$
  ---
  Each spring stores energy by its own compression:

  $$U = \frac{k_ox^2 + k_i(x - c)^2}{2} = \frac{ {{ outer_rate }}  \times \left({{ deflection }} \right)^{2} + {{ inner_rate }}  \times \left({{ deflection }}  - {{ gap }} \right)^{2}}{2} = {{ energy }}$$
examples:
  - source: Root-finding on the load-deflection curve, and its numerical integral.
    givens: {outer_rate: 30 N/mm, inner_rate: 60 N/mm, gap: 10 mm, load: 1400 N}
    answers: {inner_load: 733.33 N, energy: 11.889 J}
