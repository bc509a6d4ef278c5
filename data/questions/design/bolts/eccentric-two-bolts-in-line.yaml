title: Cantilever strap on two bolts
exams: [gate, ese, diploma]
difficulty: medium
level: multi-step
family: eccentric-fasteners
givens:
  load: {from: 2, to: 8, step: 1, unit: kN}
  eccentricity: {from: 400, to: 1200, step: 100, unit: mm}
  bolt_spacing: {of: [150, 200, 250, 300, 400], unit: mm}
  diameter: {of: [10, 12, 16, 20], unit: mm}
solver: design.bolts.two_bolts_in_line
require: [1.9 < eccentricity / bolt_spacing < 5.1, far_bolt_stress > 30 MPa, near_bolt_stress < 200 MPa]
text: >
  A light, rigid strap is held to a fixed plate by two bolts A and B, each of diameter {{ diameter }}.
  It carries a vertical load of {{ load }} at {{ eccentricity }} from the point midway between them, as
  shown. The bolts are in single shear across their plain shanks, and friction carries no load.
figure: design.bolts.two_bolts_in_line
ask:
  primary_load:
    prompt: The primary shear force on each bolt
    unit: kN
    decimals: 2
    options_between: [0, load]
    marks: 1
  secondary_load: {prompt: The secondary shear force on each bolt, unit: kN, decimals: 2, marks: 2}
  far_bolt_stress:
    prompt: The resultant shear stress in bolt A
    unit: MPa
    decimals: 1
    marks: 1
    follows: abs(secondary_load - primary_load) / (pi * diameter^2 / 4)
    slips:
      - value: near_bolt_stress
        why: The two forces add at B; at A they oppose each other.
      - value: hypot(primary_load, secondary_load) / area
        why: Both forces are vertical, so they are not combined at right angles.
      - value: (2 * secondary_load - primary_load) / area
        why: That gives the whole moment $Pe$ to one bolt; the two bolts share it equally.
      - value: primary_load / area
        why: That is the direct shear alone; the bolt also resists the moment of the load.
      - value: (secondary_load / 2 - primary_load) / area
        why: Each bolt lies half the spacing from the centroid, not the whole spacing.
  near_bolt_stress:
    prompt: The resultant shear stress in bolt B
    unit: MPa
    decimals: 1
    marks: 1
    follows: (secondary_load + primary_load) / (pi * diameter^2 / 4)
parts:
  - prompt: Explain the primary and secondary shear forces in an eccentrically loaded bolted joint. State, with a reason, which bolt of this joint is critical.
    points:
      - of:
          - {text: The direct load is shared equally and gives the primary force., terms: [equally | equal]}
          - {text: 'The moment about the centroid gives the secondary force, proportional to the radius and normal to it.', terms: [moment | couple, centroid]}
          - {text: 'Bolt B is critical, because the two forces on it add.', terms: [add | same direction | sum]}
    answer: |
      The eccentric load $P$ is equivalent to a parallel load $P$ through the centroid of the bolts, together with a moment $Pe$.

      The load through the centroid is shared equally by the bolts. This share, parallel to the load, is the **primary shear force**.

      The moment tends to rotate the strap about the centroid. It causes on each bolt a **secondary shear force**, at right angles to the radius from the centroid and proportional to that radius.

      The resultant is the vector sum of the two. At B, the bolt nearer to the load, they act in the same direction and add, so B is the critical bolt.
  - prompt: Determine the primary and secondary shear forces on the bolts, and the resultant shear stress in each bolt.
    asks: [primary_load, secondary_load, far_bolt_stress, near_bolt_stress]
solution: |
  [[not long: The load $P$ at the eccentricity $e$ is equivalent to a load $P$ and a moment $Pe$ at the midpoint of the bolts.]] The bolts share the load equally, and
  resist the moment as a couple whose arm is their spacing $s$:

  $$F_1 = \frac{P}{2} = \frac{ {{ load|num }} }{2} = {{ primary_load }}, \qquad F_2 = \frac{Pe}{s} = \frac{ {{ load|num }} \times {{ eccentricity|num }} }{ {{ bolt_spacing|num }} } = {{ secondary_load }}$$
  ---
  The direct load pushes both bolts down. The moment pushes B down and A up, so at A they oppose:

  $$\tau_A = \frac{F_2 - F_1}{\pi d^2/4} = \frac{ {{ secondary_load|si }} - {{ primary_load|si }} }{\pi \times {{ diameter|num }}^2/4} = {{ far_bolt_stress }}$$
  ---
  At B the two forces add:

  $$\tau_B = \frac{F_2 + F_1}{\pi d^2/4} = \frac{ {{ secondary_load|si }} + {{ primary_load|si }} }{\pi \times {{ diameter|num }}^2/4} = {{ near_bolt_stress }}$$
examples:
  - source: A published solution of a GATE problem, reworked by a separate script.
    givens: {load: 4 kN, eccentricity: 2 m, bolt_spacing: 0.4 m, diameter: 12 mm}
    answers: {primary_load: 2 kN, secondary_load: 20 kN, far_bolt_stress: 159.15 MPa}
  - source: The same case; moments about A give 4 × 2.2 / 0.4 = 22 kN on B, over an area of 113.1 mm².
    givens: {load: 4 kN, eccentricity: 2 m, bolt_spacing: 0.4 m, diameter: 12 mm}
    answers: {near_bolt_stress: 194.52 MPa}
