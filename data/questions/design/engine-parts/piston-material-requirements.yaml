title: Qualities of a piston material
exams: [diploma]
difficulty: easy
level: recall
marks: 4
text: State four properties that the material of an engine piston should have, with a reason for each.
points:
  - take: 4
    of:
      - text: High thermal conductivity, to carry heat away from the crown.
        terms: [conductivity | conduct | conducts | dissipate]
      - text: Low density, to keep the inertia forces small.
        terms: [light | density | weight | mass]
      - text: High strength, even when hot, to bear the gas and inertia loads.
        terms: [strength | strong]
      - text: Resistance to wear, since it slides on the cylinder wall.
        terms: [wear]
      - text: Resistance to corrosion by the products of combustion.
        terms: [corrosion]
      - text: Low thermal expansion, so that it runs with a small clearance without seizing.
        terms: [expansion]
      - text: Ease of casting and machining, since the shape is intricate and the limits are close.
        terms: [castability | casting | machinability | machining]
solution: |
  1. **High thermal conductivity**, so that heat flows quickly from the crown to the rings and the cylinder wall, and the crown does not overheat.
  2. **Low density**, since the inertia force on the connecting rod and bearings is proportional to the reciprocating mass.
  3. **High strength at high temperature**, since the hot crown must withstand the maximum gas pressure in every cycle.
  4. **Low thermal expansion**, so that the piston can run with a small clearance when cold without seizing when hot.
