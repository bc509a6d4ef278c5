title: Bearing loads from an unbalanced couple
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  unbalance: {from: 20, to: 100, step: 10, unit: kg·cm}
  plane_spacing: {from: 150, to: 350, step: 50, unit: mm}
  bearing_spacing: {from: 400, to: 900, step: 100, unit: mm}
  speed: {from: 300, to: 900, step: 60, unit: rpm}
solver: machines.balancing.couple_on_bearings
require: [plane_spacing < 0.7 * bearing_spacing]
text: >
  A rigid shaft runs at {{ speed }} in bearings P and Q, which are {{ bearing_spacing }} apart. It
  carries two unbalances (mass × radius) of {{ unbalance }} each, which point in opposite directions
  and lie in planes {{ plane_spacing }} apart, as shown. Neglect the weights.
figure: machines.balancing.opposite_unbalances
ask:
  couple: {prompt: The unbalanced couple on the shaft, unit: N·m}
  bearing_reaction:
    prompt: The magnitude of the dynamic load on each bearing
    unit: N
    decimals: 0
    follows: couple / bearing_spacing
    slips:
      - value: 2 * bearing_reaction
        why: The arm of the couple that the bearings supply is the whole span, not half of it.
      - value: bearing_reaction / 2
        why: The two reactions form a couple, so each is the full $C/L$; they do not share it.
      - value: force * (bearing_spacing - plane_spacing) / (2 * bearing_spacing)
        why: That is the share of one unbalance taken by the far bearing; the other unbalance acts on it too.
      - value: force
        why: That is the centrifugal force of one unbalance; the bearings have a longer arm.
      - value: force * bearing_spacing / plane_spacing
        why: The ratio of the arms is inverted; bearings that are further apart carry less.
      - value: 2 * force
        why: The two centrifugal forces point in opposite directions, so they do not add; only their couple loads the bearings.
parts:
  - Determine the unbalanced couple on the shaft and the dynamic load on each bearing.
solution: |
  With $\omega = 2\pi \times {{ speed|num }}/60 = {{ speed|to('rad/s') }}$, each unbalance $mr = {{ unbalance }} = {{ unbalance|to('kg·m') }}$ gives a centrifugal force

  $$F = mr\omega^2 = {{ unbalance|si }} \times {{ speed|si }}^2 = {{ force }}$$
  ---
  The two forces cancel, but they act in planes a distance $a$ apart and so form a couple:

  $$C = Fa = {{ force|num }} \times {{ plane_spacing|si }} = {{ couple }}$$
  ---
  The bearings, a distance $L$ apart, resist it with equal and opposite forces $R$, so $RL = C$:

  $$R = \frac{C}{L} = \frac{ {{ couple|num }} }{ {{ bearing_spacing|si }} } = {{ bearing_reaction }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {unbalance: 100 kg·cm, plane_spacing: 0.2 m, bearing_spacing: 0.4 m, speed: 600 rpm}
    answers: {couple: 789.57 N·m, bearing_reaction: 1973.9 N}
