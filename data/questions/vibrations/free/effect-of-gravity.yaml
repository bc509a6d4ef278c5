title: A spring–mass system where gravity is weaker
exams: [gate, ese, ssc]
difficulty: easy
level: direct
givens:
  weaker: {of: [2, 3, 5, 6, 7, 8]}
let:
  squared: weaker^2
text: >
  A mass hung from a light linear spring is taken from the Earth to a place where the acceleration due
  to gravity is $g/{{ weaker }}$.
pools:
  - prompt: If its natural frequency of vertical vibration on the Earth was $f$, it is now
    right: ['$f$']
    wrong:
      - text: $f/\sqrt{ {{ weaker }} }$
        why: That holds for a pendulum; here the static deflection in $\sqrt{g/\delta}$ falls in proportion to $g$.
      - text: $f/{{ weaker }}$
        why: The weight sets the equilibrium position, but gives no restoring force.
      - text: $\sqrt{ {{ weaker }} }\,f$
        why: It is the weight that falls; the mass in $\sqrt{k/m}$ stays the same.
      - text: ${{ weaker }}f$
        why: Neither the mass nor the stiffness depends on gravity.
      - text: $f/{{ squared }}$
        why: Gravity does not appear in $\sqrt{k/m}$.
    solution: |
      The natural frequency $\sqrt{k/m}/(2\pi)$ is therefore unchanged.
  - prompt: If on the Earth its static deflection was $\delta$ and its period was $T$, they are now, in that order,
    right: ['$\delta/{{ weaker }}$ and $T$']
    wrong:
      - text: $\delta$ and $T$
        why: The static deflection $mg/k$ falls with the weight.
      - text: $\delta$ and $\sqrt{ {{ weaker }} }\,T$
        why: The static deflection falls in proportion to $g$, which leaves $2\pi\sqrt{\delta/g}$ unchanged.
      - text: $\delta/{{ weaker }}$ and $T/\sqrt{ {{ weaker }} }$
        why: In $2\pi\sqrt{\delta/g}$ both $\delta$ and $g$ fall by the same factor.
      - text: $\delta/{{ weaker }}$ and $\sqrt{ {{ weaker }} }\,T$
        why: The period of a pendulum grows in that way, but that of a mass on a spring does not.
      - text: $\delta/\sqrt{ {{ weaker }} }$ and $T$
        why: The static deflection $mg/k$ varies as $g$, not as its square root.
    solution: |
      The period $2\pi\sqrt{m/k}$ is therefore unchanged. The static deflection $mg/k$ falls to $1/{{ weaker }}$
      of its value on the Earth.
solution: |
  Measured from the equilibrium position, the motion obeys $m\ddot{x} + kx = 0$, in which gravity does not appear.
