title: Closest approach of two ships
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  gap: {from: 10, to: 30, step: 2, unit: km}
  east: {from: 12, to: 24, step: 3, unit: km/h}
  north: {from: 8, to: 20, step: 4, unit: km/h}
let:
  relative: {formula: 'hypot(east, north)', unit: km/h}
  least: gap * north / relative
text: >
  Ship A is {{ gap }} due west of ship B. A sails east at a constant {{ east }}, and B sails north at a constant
  {{ north }}.
ask:
  least:
    prompt: The minimum distance between them
    unit: km
    decimals: 2
    slips:
      - {value: gap * north / east, why: That is their distance when A reaches B's starting point.}
      - {value: gap * east / relative, why: That is the length of the relative path up to the closest point.}
      - {value: gap * north / (east + north), why: The velocities combine as vectors.}
      - {value: gap * north^2 / relative^2, why: That is only the east–west part of the least distance.}
      - {value: gap, why: The ships draw closer at first.}
solution: |
  Seen from B, ship A moves in a straight line at $\sqrt{ {{ east|num }}^2 + {{ north|num }}^2} = {{ relative }}$. The
  least distance is the perpendicular from B to that line:
  ${{ gap|num }} \times {{ north|num }}/{{ relative|num }} = {{ least }}$.
examples:
  - source: A numerical search over time.
    givens: {gap: 28 km, east: 21 km/h, north: 12 km/h}
    answers: {least: 13.892 km}
