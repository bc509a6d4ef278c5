title: Comparing speeds on a controlling-force chart
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  points:
    rows:
      - {low: P, middle: Q, high: R}
      - {low: P, middle: R, high: Q}
      - {low: Q, middle: P, high: R}
      - {low: Q, middle: R, high: P}
      - {low: R, middle: P, high: Q}
      - {low: R, middle: Q, high: P}
text: >
  Points P, Q and R on the controlling-force chart are equilibrium states of one governor at three
  settings of its spring. The mass of the balls and their radius are the same in all three.
figure: machines.governors.points_at_one_radius
pools:
  - prompt: The speeds in the three states are related by
    right: ['$\omega_{ {{ high }} } > \omega_{ {{ middle }} } > \omega_{ {{ low }} }$']
    wrong:
      - text: $\omega_{ {{ low }} } > \omega_{ {{ middle }} } > \omega_{ {{ high }} }$
        why: A greater controlling force needs a higher speed to balance it, not a lower one.
      - text: $\omega_P = \omega_Q = \omega_R$
        why: Equal speeds lie on a line through the origin, not on a line of constant radius.
      - text: $\omega_{ {{ middle }} } > \omega_{ {{ high }} } > \omega_{ {{ low }} }$
        why: The speed rises steadily with the force; it has no peak in between.
      - text: $\omega_{ {{ high }} } > \omega_{ {{ low }} } > \omega_{ {{ middle }} }$
        why: The speed rises steadily with the force; it has no dip in between.
      - text: $\omega_{ {{ low }} } > \omega_{ {{ high }} } > \omega_{ {{ middle }} }$
        why: The point with the smallest force has the lowest speed.
      - text: $\omega_{ {{ middle }} } > \omega_{ {{ low }} } > \omega_{ {{ high }} }$
        why: The point with the greatest force has the highest speed.
    solution: |
      The speed is therefore highest at {{ high }}, where the force is largest, and lowest at {{ low }}.
  - prompt: The ratio of the speed at {{ high }} to the speed at {{ low }} is
    right: ['$\sqrt{F_3/F_1}$']
    wrong:
      - {text: $F_3/F_1$, why: 'This takes the speed as proportional to the force; since $F \propto \omega^2$, the square root is needed.'}
      - {text: '$\sqrt{F_1/F_3}$', why: The greater force belongs to the higher speed.}
      - {text: $(F_3/F_1)^2$, why: 'It is the speed that is squared, so the ratio of the forces takes a square root.'}
      - {text: $F_1/F_3$, why: 'The speed rises with the force, as its square root.'}
      - {text: $1$, why: 'Equal speeds lie on a line through the origin, not on a line of constant radius.'}
    solution: |
      The force is $F_3$ at {{ high }} and $F_1$ at {{ low }}, so the ratio of the speeds is $\sqrt{F_3/F_1}$.
solution: |
  In equilibrium $F = m\omega^2 r$, so $\omega = \sqrt{F/(mr)}$. With $m$ and $r$ the same, the speed varies as
  $\sqrt{F}$.
