title: Bracket on a column of three bolts
exams: [gate, ese, diploma]
difficulty: hard
level: multi-step
family: eccentric-fasteners
givens:
  load: {from: 6, to: 24, step: 3, unit: kN}
  eccentricity: {from: 100, to: 250, step: 25, unit: mm}
  pitch: {of: [40, 50, 60, 75, 80], unit: mm}
  diameter: {of: [10, 12, 16, 20], unit: mm}
solver: design.bolts.three_bolt_column
require: [50 MPa < outer_bolt_stress < 250 MPa, middle_bolt_stress > 10 MPa, pitch >= 3 * diameter, eccentricity > 1.5 * pitch]
text: >
  A rigid bracket is fixed to a column by three identical bolts of diameter {{ diameter }}, set in a
  vertical line. A vertical load of {{ load }} acts in the plane of the joint, as shown. Each bolt is
  in single shear across its plain shank. Neglect friction between the plates.
figure: design.bolts.three_bolt_column
ask:
  middle_bolt_stress: {prompt: The shear stress in the middle bolt, unit: MPa, decimals: 1, marks: 2}
  secondary_load: {prompt: The secondary shear force on the top bolt, unit: kN, decimals: 2, marks: 2}
  outer_bolt_stress:
    prompt: The resultant shear stress in the top bolt
    unit: MPa
    decimals: 1
    marks: 2
    follows: hypot(middle_bolt_stress, secondary_load / (pi * diameter^2 / 4))
    slips:
      - value: middle_bolt_stress
        why: That is the direct shear alone; the bolt also resists the moment of the load.
      - value: (primary_load + secondary_load) / area
        why: The primary and secondary forces are at right angles, and add as vectors.
      - value: hypot(primary_load, 2 * secondary_load / 3) / area
        why: The middle bolt is at the centroid, and takes no share of the moment.
      - value: hypot(primary_load, 2 * secondary_load) / area
        why: The two end bolts share the moment, as a couple whose arm is twice the pitch.
      - value: outer_bolt_stress / 2
        why: Each bolt is in single shear, not double.
parts:
  - prompt: Derive an expression for the secondary shear force on any bolt of an eccentrically loaded group.
    points:
      - of:
          - {text: 'The bracket tends to rotate about the centroid, so each force is proportional to the radius of its bolt.', terms: [proportional]}
          - {text: 'The moments of these forces add up to $Pe$, so $F_i = Per_i/\sum r^2$.', terms: [moment | moments]}
    answer: |
      A load $P$ at an eccentricity $e$ tends to rotate the rigid bracket about the centroid of the bolts. The shear deformation of a bolt, and hence its force, is proportional to its distance $r_i$ from the centroid and at right angles to it: $F_i = kr_i$, where $k$ is a constant.

      The moments of these forces balance that of the load, so $Pe = \sum F_ir_i = k\sum r_i^2$. Eliminating $k$,

      $$F_i = \frac{Pe\,r_i}{\sum r^2}$$
  - {prompt: Calculate the shear stress in the middle bolt., asks: [middle_bolt_stress]}
  - {prompt: Determine the resultant shear stress in the top bolt., asks: [secondary_load, outer_bolt_stress]}
solution: |
  The load $P$ at the eccentricity $e$ is equivalent to a load $P$ and a moment $Pe$ at the centroid of the group, the middle bolt. The bolts share
  the load equally, which gives the primary shear force $F_1$ on each shank of area $A$:

  $$F_1 = \frac{P}{3} = \frac{ {{ load|si }} }{3} = {{ primary_load }}, \qquad A = \frac{\pi}{4} \times {{ diameter|num }}^2 = {{ area }}$$
  ---
  The middle bolt takes no share of the moment:

  $$\tau_{\text{mid}} = \frac{F_1}{A} = \frac{ {{ primary_load|si }} }{ {{ area|num }} } = {{ middle_bolt_stress }}$$
  ---
  The end bolts resist the moment as a couple of horizontal forces, a distance $2p$ apart, where $p$ is the pitch:

  $$F_2 = \frac{Pe}{2p} = \frac{ {{ load|num }} \times {{ eccentricity|num }} }{2 \times {{ pitch|num }} } = {{ secondary_load }}$$
  ---
  On an end bolt the two forces are at right angles, so

  $$\tau = \frac{\sqrt{F_1^2 + F_2^2}}{A} = \frac{\sqrt{ {{ primary_load|si }}^2 + {{ secondary_load|si }}^2} }{ {{ area|num }} } = {{ outer_bolt_stress }}$$
examples:
  - source: A published solution of a GATE problem, reworked by a separate script; the secondary force from the balance of moments, solved with numpy.
    givens: {load: 10 kN, eccentricity: 150 mm, pitch: 40 mm, diameter: 10 mm}
    answers: {secondary_load: 18.75 kN, outer_bolt_stress: 242.48 MPa, middle_bolt_stress: 42.441 MPa}
