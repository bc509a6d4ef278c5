title: Steady gap in ECM after the settings change
exams: [gate, ese]
difficulty: medium
level: insight
family: ecm
givens:
  gap: {from: 0.2, to: 0.5, step: 0.05, unit: mm}
  voltage: {of: [10, 12, 14], unit: V}
  new_voltage: {of: [16, 18, 20], unit: V}
  loss: {of: [2, 2.5, 3], unit: V}
  feed: {of: [0.6, 0.8, 1], unit: mm/min}
  new_feed: {of: [1.2, 1.5, 1.8], unit: mm/min}
let:
  new_gap: {formula: gap * (new_voltage - loss) / (voltage - loss) * feed / new_feed, unit: mm}
text: >
  In electrochemical sinking at {{ voltage }} and a tool feed of {{ feed }}, the equilibrium gap is {{ gap }}. The supply is raised to {{ new_voltage }} and
  the feed to {{ new_feed }}. The total overpotential stays at {{ loss }}, and the conductivity and current efficiency do not change.
ask:
  new_gap:
    prompt: The new equilibrium gap
    unit: mm
    decimals: 3
    slips:
      - {with: {loss: 0 V}, why: 'This uses the full supply voltage; the overpotential must be subtracted, as it drives no current through the electrolyte.'}
      - {value: new_gap * new_feed / feed, why: 'A faster feed needs a higher current density, and so a narrower gap.'}
      - {value: new_gap * (new_feed / feed)^2, why: The gap varies inversely with the feed.}
      - {value: gap * feed / new_feed, why: This ignores the change of voltage; a higher voltage drives the same current across a wider gap.}
      - {value: new_gap * (new_voltage - loss) / (voltage - loss), why: 'This squares the voltage ratio; removal is proportional to the current, not to the power.'}
      - {value: gap * (voltage - loss) / (new_voltage - loss) * feed / new_feed, why: The gap grows with the voltage; it does not vary inversely.}
solution: |
  The gap is steady when the work recedes at the feed rate, so the current density is proportional to the feed. By Ohm's law it is also proportional to $(V - \Delta V)/y$, where $\Delta V$ is the overpotential and $y$ the gap. So $y \propto (V - \Delta V)/f$, where $f$ is the feed, and

  $$y_2 = {{ gap|num }} \times \frac{ {{ new_voltage|num }} - {{ loss|num }} }{ {{ voltage|num }} - {{ loss|num }} } \times \frac{ {{ feed|num }} }{ {{ new_feed|num }} } = {{ new_gap }}$$
examples:
  - source: The gap equation integrated in time until it settles.
    givens: {gap: 0.3 mm, voltage: 12 V, new_voltage: 18 V, loss: 2 V, feed: 0.8 mm/min, new_feed: 1.5 mm/min}
    answers: {new_gap: 0.256 mm}
