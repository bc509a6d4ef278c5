title: Twist of shaft segments in series
exams: [rpsc, gate, ssc]
difficulty: easy
level: direct
givens:
  stiffnesses: {from: 20, to: 90, step: 10, unit: kN·m/rad, length: 3, distinct: true}
  torque: {from: 300, to: 900, step: 100, unit: N·m}
solver: strength.torsion.segments_in_series
text: >
  Starting from the fixed end, the three segments of a stepped shaft have torsional stiffnesses of
  {{ stiffnesses }}. A torque of {{ torque }} is applied at the free end.
figure: strength.torsion.segments_in_series
ask:
  twist:
    prompt: The angle of twist at the free end
    unit: rad
    decimals: 4
    slips:
      - {value: torque / sum(stiffnesses), why: 'Stiffnesses add in parallel; these segments are in series.'}
      - {value: torque / min(stiffnesses), why: That is the twist of the most flexible segment alone; the other two twist as well.}
      - {value: torque / mean(stiffnesses), why: 'The twists add; the stiffnesses cannot be averaged.'}
      - {value: 3 * torque / min(stiffnesses), why: That uses the smallest stiffness for all three segments.}
solution: |
  Each segment carries the whole torque, and their twists $T/k$ add:

  $$\theta = {{ torque|si }}\left(\frac{1}{ {{ stiffnesses[0]|si }} } + \frac{1}{ {{ stiffnesses[1]|si }} } + \frac{1}{ {{ stiffnesses[2]|si }} }\right) = {{ twist }}$$
examples:
  - source: A past exam problem, recomputed by a separate script; the published answer agrees.
    givens: {stiffnesses: [20 N·m/rad, 30 N·m/rad, 60 N·m/rad], torque: 10 N·m}
    answers: {twist: 1 rad}
