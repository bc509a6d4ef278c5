title: Intensive and extensive properties
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: Distinguish between intensive and extensive properties, giving one example of each.
points:
  - heading: Meaning
    each: 0.5
    of:
      - text: An intensive property is independent of the mass of the system.
        terms: [intensive, independent | not depend]
      - text: An extensive property is proportional to the mass of the system.
        terms: [extensive, proportional | depends | additive]
  - heading: Examples
    each: 0.5
    of:
      - text: 'Intensive: pressure, temperature or density.'
        terms: [pressure | temperature | density]
      - text: 'Extensive: volume, energy or entropy.'
        terms: [volume | energy | entropy | enthalpy]
solution: >
  An intensive property, such as pressure or temperature, is independent of the mass of the system. An
  extensive property, such as volume or internal energy, is proportional to the mass, so that its
  values for the parts add up to that for the whole.
