title: Divergence and curl from the arrow plot of a field
exams: [gate, ese]
difficulty: medium
level: direct
givens:
  sign: {of: [1, -1], exact: true}
text: |
  Each plot shows a plane vector field whose components are linear in $x$ and $y$, with the origin at
  the centre. The length of an arrow is proportional to the magnitude of the field.
pools:
  - prompt: Which field has zero divergence and non-zero curl?
    figure: maths.sketches.field_option
    right:
      - variant: shear
      - variant: rotation
    wrong:
      - variant: source
        why: This radial field has divergence and no curl.
      - variant: saddle
        why: This field has neither divergence nor curl.
      - variant: stretch
        why: This field changes along its own direction, so it has divergence and no curl.
      - variant: spiral
        why: This field has both divergence and curl.
    solution: |
      The divergence is zero when as much enters a small square as leaves it. The curl is not zero when a
      small paddle wheel would turn. Both hold for a rigid rotation, and also for parallel arrows whose
      length changes only across them.
  - prompt: Which field has non-zero divergence and zero curl?
    figure: maths.sketches.field_option
    right:
      - variant: stretch
      - variant: source
    wrong:
      - variant: shear
        why: This field changes only across its own direction, so it has curl and no divergence.
      - variant: saddle
        why: The inflow along one axis equals the outflow along the other, so the divergence is zero.
      - variant: rotation
        why: This field has curl and no divergence.
      - variant: spiral
        why: This field has both divergence and curl.
    solution: |
      The divergence is not zero when the flows into and out of a small square differ. The curl is zero
      when a small paddle wheel would not turn. Both hold for a radial field, and also for parallel arrows
      whose length changes only along them.
