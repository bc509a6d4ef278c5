title: Lumped analysis and its criterion
exams: [rpsc, ese]
difficulty: easy
level: recall
marks: 2
text: State the basic assumption of lumped analysis in transient conduction, and the usual numerical
  test of whether it may be made.
points:
  - of:
      - text: The temperature is uniform throughout the body at each instant, its internal
          resistance being negligible.
        terms:
          - temperature | resistance | conductivity
          - uniform | same temperature | same throughout | same everywhere | same at | negligible |
            neglect | no gradient | no temperature gradient | only with time | time only | infinite
      - text: The Biot number, $hL_c/k$, must be less than 0.1.
        terms:
          - Biot | Bi | hL/k | hLc/k
          - less than | smaller than | below | under | not exceed | up to | at most | < 0.1
          - 0.1 | 0.10
solution: |
  The body is assumed to have a uniform temperature at each instant, which changes only with time.
  Its internal resistance to conduction is neglected beside the resistance to convection at its
  surface.

  This is accurate enough when the Biot number $hL_c/k$ is less than 0.1, where $L_c$ is the volume
  of the body divided by its surface area.
