title: Ranking layers from their temperature profile
exams: [gate, ese]
difficulty: medium
level: direct
givens:
  layers:
    rows:
      - {best: P, middle: Q, worst: R, first: 1, second: 2, third: 3}
      - {best: P, middle: R, worst: Q, first: 1, second: 3, third: 2}
      - {best: Q, middle: P, worst: R, first: 2, second: 1, third: 3}
      - {best: R, middle: P, worst: Q, first: 2, second: 3, third: 1}
      - {best: Q, middle: R, worst: P, first: 3, second: 1, third: 2}
      - {best: R, middle: Q, worst: P, first: 3, second: 2, third: 1}
  joint:
    rows:
      - {gap: 1, here: P and Q, other: Q and R}
      - {gap: 2, here: Q and R, other: P and Q}
text: |
  The figure shows the steady temperature profile through a plane wall of three layers, P, Q and R, with no heat
  generation.
figure: heat.walls.three_layer_profile
pools:
  - prompt: Which one of the following is correct?
    right:
      - text: $k_{ {{ best }} } > k_{ {{ middle }} } > k_{ {{ worst }} }$, and there is a contact resistance between {{ here }}
    wrong:
      - text: $k_{ {{ worst }} } > k_{ {{ middle }} } > k_{ {{ best }} }$, and there is a contact resistance between {{ here }}
        why: A steeper line means a lower conductivity.
      - text: $k_{ {{ best }} } > k_{ {{ middle }} } > k_{ {{ worst }} }$, and heat is absorbed at the joint of {{ here }}
        why: The jump is due to a resistance; the same heat passes through the joint.
      - text: $k_{ {{ middle }} } > k_{ {{ best }} } > k_{ {{ worst }} }$, and there is a contact resistance between {{ here }}
        why: This interchanges the two better conductors; the layer with the smallest slope has the highest conductivity.
      - text: $k_{ {{ worst }} } > k_{ {{ middle }} } > k_{ {{ best }} }$, and there is a contact resistance between {{ other }}
        why: A steeper line means a lower conductivity, and a change of slope alone needs no contact resistance.
solution: |
  The same flux $k\,|dT/dx|$ crosses every layer, so the flattest line, in {{ best }}, marks the highest conductivity
  and the steepest, in {{ worst }}, the lowest. The jump in temperature between {{ here }} shows a contact resistance.
