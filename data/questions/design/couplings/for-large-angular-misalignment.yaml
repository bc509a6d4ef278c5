title: Choice of coupling for misaligned shafts
exams: [gate, ese, ssc]
difficulty: easy
level: recall
givens:
  angle: {of: [15, 18, 20, 22, 25], unit: degree}
  offset: {of: [4, 5, 6, 8], unit: mm}
text: Two shafts are to be joined by a single coupling.
pools:
  - prompt: If their axes meet at an angle of {{ angle }}, the suitable coupling is
    right:
      - {text: a universal (Hooke's) coupling, why: Its cross lets the two forks turn about axes that meet at a large angle.}
    wrong:
      - {text: an Oldham coupling, why: 'An Oldham coupling joins parallel shafts with a lateral offset, not intersecting shafts.'}
      - {text: a bushed-pin coupling, why: Its rubber bushes take only a slight misalignment.}
      - {text: a rigid flange coupling, why: That needs the shafts to be in line.}
      - {text: a muff coupling, why: A keyed sleeve needs the shafts to be in line.}
      - {text: a clamp coupling, why: A split sleeve is rigid and needs the shafts to be in line.}
  - prompt: If they rotate slowly, on parallel axes {{ offset }} apart, the suitable coupling is
    right:
      - {text: an Oldham coupling, why: Its middle disc slides in two slots at right angles to take up the offset.}
    wrong:
      - {text: a universal (Hooke's) coupling, why: One such joint needs axes that meet; an offset would take two.}
      - {text: a bushed-pin coupling, why: Its rubber bushes take only a fraction of a millimetre of offset.}
      - {text: a rigid flange coupling, why: That needs the shafts to be in line.}
      - {text: a muff coupling, why: A keyed sleeve needs the shafts to be in line.}
      - {text: a clamp coupling, why: A split sleeve is rigid and needs the shafts to be in line.}
solution: |
  A coupling is chosen for the kind and the amount of misalignment between the shafts. A rigid coupling allows
  none, and a flexible one only a little.
