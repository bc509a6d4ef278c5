title: Choosing the ram force curves of extrusion
exams: [gate, ese]
difficulty: easy
level: direct
text: >
  Identical billets are hot extruded through the same die by direct extrusion (solid line) and by indirect extrusion (dashed line).
pools:
  - prompt: Which plot shows the ram force $F$ against the ram travel $x$?
    figure: manufacturing.press_work.extrusion_option
    right:
      - {variant: correct}
    wrong:
      - {variant: swapped, why: 'The curves are interchanged; the billet rubs on the container in direct extrusion, not in indirect.'}
      - {variant: rising, why: 'This shows the direct force rising; the billet shortens, so the wall friction falls.'}
      - {variant: level, why: The wall friction in direct extrusion changes with the length of billet left.}
solution: |
  In direct extrusion the billet slides along the container, so the force peaks early and falls as the billet shortens. In indirect extrusion there is no such sliding, so the force is lower and steady. Both rise at the end, when the thin butt must flow radially.
