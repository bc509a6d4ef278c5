title: Statement of the principle of virtual work
exams: [rpsc, ese, diploma]
difficulty: easy
level: recall
family: virtual-work-principle
marks: 2
text: >
  State the principle of virtual work, and explain what is meant by a virtual displacement.
points:
  - of:
      - text: A system is in equilibrium if the total work of the applied forces is zero in every virtual displacement.
        terms:
          - equilibrium | at rest | balanced
          - zero | vanishes | nil | no net work | δW 0 | δU 0
      - text: A virtual displacement is an imagined, infinitesimal movement that the constraints allow.
        terms:
          - >-
            imaginary | imagined | assumed | hypothetical | fictitious | not real | not actual | supposed |
            arbitrary
          - small | infinitesimal | tiny | constraints | compatible
solution: |
  A system of rigid bodies with frictionless constraints is in **equilibrium** if, and only if, the total work done
  by the applied forces is **zero** in every virtual displacement.

  A **virtual displacement** is an imaginary, infinitesimal change of position that is consistent with the
  constraints. The forces are taken as constant during it.
