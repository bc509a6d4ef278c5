title: Triple point and critical point
exams: [rpsc, diploma]
difficulty: easy
level: recall
family: triple-and-critical-points
marks: 2
text: How does the triple point of a pure substance differ from its critical point?
points:
  - of:
      - text: At the triple point the solid, liquid and vapour phases exist together in equilibrium.
        terms:
          - solid | ice | three phases | three states | 3 phases | 3 states
          - coexist | together | equilibrium | simultaneously | at once | same time | meet
      - text: At the critical point the saturated liquid and vapour become identical, and the latent
          heat is zero.
        terms:
          - identical | indistinguishable | distinction | distinguished | no difference |
            same density | same properties | merge | no latent heat | zero latent heat |
            latent heat is zero | latent heat becomes zero | dome
solution: |
  At the **triple point** the solid, liquid and vapour phases exist together in equilibrium. For
  water it is at 0.01 °C and 0.61 kPa.

  At the **critical point** the saturated liquid and the saturated vapour become identical, and the
  latent heat of vaporisation is zero. For water it is at about 374 °C and 22.1 MPa.
