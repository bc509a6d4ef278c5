title: Thickest sheet that a press can cut
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: direct
family: blanking-force
givens:
  length: {from: 60, to: 120, step: 10, unit: mm}
  width: {from: 30, to: 50, step: 10, unit: mm}
  hole: {of: [12, 16, 20], unit: mm}
  strength: {from: 250, to: 400, step: 50, unit: MPa}
  force: {from: 200, to: 500, step: 50, unit: kN}
let:
  edge: {formula: 2 * (length + width) + pi * hole, unit: mm}
  thickness: {formula: force / (edge * strength), unit: mm}
text: >
  A compound die with flat-faced tools blanks a {{ length }} × {{ width }} plate and pierces a {{ hole }} diameter hole in it at the same instant. The press
  can exert {{ force }}, and the shear strength of the sheet is {{ strength }}.
ask:
  thickness:
    prompt: The maximum thickness of the sheet
    unit: mm
    decimals: 2
    slips:
      - {value: force / (2 * (length + width) * strength), why: 'This omits the circumference of the hole, which is cut at the same instant.'}
      - {value: force / ((length + width + pi * hole) * strength), why: This counts only two of the four sides of the rectangle.}
      - {value: force / ((edge - 2 * pi * hole) * strength), why: 'This subtracts the circumference of the hole, which adds to the length cut.'}
      - {value: force / ((edge + pi * hole) * strength), why: 'The circumference is $\pi d$, not $2\pi d$.'}
      - {value: thickness / 2, why: 'The sheet is cut in single shear, not double shear.'}
      - {value: force / ((4 * length + pi * hole) * strength), why: Only two of the four sides have the greater length.}
solution: |
  The length sheared is the perimeter of the plate plus the circumference of the hole: $L = 2({{ length|num }} + {{ width|num }}) + \pi \times {{ hole|num }} = {{ edge }}$.
  ---
  The cutting force is $F = Lt\tau$, where $\tau$ is the shear strength, so $t = F/(L\tau) = {{ force|num('N') }}/({{ edge|num }} \times {{ strength|num }}) = {{ thickness }}$.
examples:
  - source: Root search on the sum of the forces on the five edges.
    givens: {length: 80 mm, width: 40 mm, hole: 16 mm, strength: 300 MPa, force: 300 kN}
    answers: {thickness: 3.445122 mm}
