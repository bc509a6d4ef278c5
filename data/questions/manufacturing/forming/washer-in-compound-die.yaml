title: Force and tool sizes for a washer
exams: [gate, ese, rpsc]
difficulty: easy
level: direct
family: blanking-force
# Not linked: no wrong tool size is both believable and 5% from the key.
forms: [mcq, nat, long]
givens:
  outer_diameter: {of: [36, 40, 44, 50, 56, 60], unit: mm, exact: true}
  hole_diameter: {of: [16, 18, 20, 22, 24], unit: mm, exact: true}
  thickness: {of: [1.5, 2, 2.5, 3], unit: mm}
  shear_strength: {from: 240, to: 400, step: 20, unit: MPa}
  clearance_share: {of: [4, 6, 8], unit: '%'}
solver: manufacturing.forming.washer_die
text: >
  Washers of outside diameter {{ outer_diameter }} and bore {{ hole_diameter }} are cut from strip {{ thickness }} thick,
  whose shear strength is {{ shear_strength }}. A compound die with flat-faced tools cuts both edges at the same instant.
  [[blanking_punch, piercing_die: The clearance on each side is {{ clearance_share }} of the thickness.]]
  Neglect [[blanking_punch, piercing_die: elastic recovery and]] the stripping force.
ask:
  force:
    prompt: The maximum cutting force
    unit: kN
    decimals: 1
    marks: 2
    slips:
      - {value: pi * outer_diameter * thickness * shear_strength, why: That blanks the outer edge only; the hole is pierced at the same instant.}
      - {value: pi * (outer_diameter - hole_diameter) * thickness * shear_strength, why: 'This subtracts the two perimeters; both edges are cut, so their lengths add.'}
      - {value: pi / 4 * (outer_diameter^2 - hole_diameter^2) * shear_strength, why: 'The sheared area is the cut edge times the thickness, not the face of the washer.'}
      - {value: 2 * force, why: 'The length of an edge is $\pi d$, not $2\pi d$.'}
      - value: pi * hole_diameter * thickness * shear_strength
        why: That pierces the hole only; the outer edge is cut at the same instant.
  blanking_punch: {prompt: The diameter of the blanking punch, unit: mm, decimals: 2, tolerance: 0.01, marks: 1.5}
  piercing_die: {prompt: The diameter of the piercing die, unit: mm, decimals: 2, tolerance: 0.01, marks: 1.5}
parts:
  - prompt: Calculate the maximum cutting force.
    asks: [force]
  - prompt: Specify the diameters of the blanking punch and the piercing die.
    asks: [blanking_punch, piercing_die]
solution: |
  The sheared area is the whole length of cut times the thickness:

  $$F = \pi(D + d)\,t\,\tau = \pi({{ outer_diameter|num }} + {{ hole_diameter|num }}) \times {{ thickness|num }} \times {{ shear_strength|num }}\ \mathrm{N} = {{ force }}$$
  ---
  The clearance is $c = {{ clearance_share|si }} \times {{ thickness|num }} = {{ clearance }}$ per side.
  ---
  A blank takes the size of the die, so the
  blanking punch is $D - 2c = {{ outer_diameter|num }} - 2 \times {{ clearance|num }} = {{ blanking_punch }}$.
  ---
  A hole takes the size of the punch, so the piercing die is
  $d + 2c = {{ hole_diameter|num }} + 2 \times {{ clearance|num }} = {{ piercing_die }}$.
examples:
  - source: The shear integrated round both edges with scipy's quad; the sizes by taking 0.12 mm from each side.
    givens: {outer_diameter: 40 mm, hole_diameter: 20 mm, thickness: 2 mm, shear_strength: 300 MPa, clearance_share: 6 %}
    answers: {force: 113.10 kN, blanking_punch: 39.76 mm, piercing_die: 20.24 mm}
