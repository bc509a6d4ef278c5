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
        why: The arrows are parallel, and their length changes only across them. Inflow equals outflow, but the unequal speeds on
          the two sides would turn the wheel.
      - variant: rotation
        why: The arrows circle the origin, as in a rigid rotation. There is no net outflow, but the wheel would turn with the field.
    wrong:
      - variant: source
        why: The arrows are radial, so there is a net flow across a circle about the origin (divergence) and no rotation (no curl).
      - variant: saddle
        why: The inflow along one axis equals the outflow along the other, and there is no rotation, so both divergence and curl are zero.
      - variant: stretch
        why: This field changes along its own direction, so it has divergence and no curl.
      - variant: spiral
        why: The arrows spiral about the origin. The radial part gives divergence and the circling part gives curl, so neither is zero.
    solution: |
      Treat the field as the velocity of a fluid. The divergence is zero when the flow into a small square equals the flow out of it.
      The curl is non-zero when a small paddle wheel placed in the flow would turn.
  - prompt: Which field has non-zero divergence and zero curl?
    figure: maths.sketches.field_option
    right:
      - variant: stretch
        why: The arrows are parallel, and their length changes only along them. Inflow and outflow differ, but the wheel would
          not turn.
      - variant: source
        why: The arrows are radial, so there is a net flow across any circle about the origin, but nothing to turn the wheel.
    wrong:
      - variant: shear
        why: This field changes only across its own direction, so it has curl and no divergence.
      - variant: saddle
        why: The inflow along one axis equals the outflow along the other, so the divergence is zero.
      - variant: rotation
        why: The arrows circle the origin with no net outflow, so the field has curl and no divergence.
      - variant: spiral
        why: The arrows spiral about the origin. The radial part gives divergence and the circling part gives curl, so neither is zero.
    solution: |
      Treat the field as the velocity of a fluid. The divergence is non-zero when the flows into and out of a small square differ.
      The curl is zero when a small paddle wheel placed in the flow would not turn.
