title: Maximum clearance of a fit from its IT grades
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: fit-clearance
givens:
  step:
    rows:
      - {low: 18, high: 30}
      - {low: 30, high: 50}
      - {low: 50, high: 80}
      - {low: 80, high: 120}
  share: {of: [0.2, 0.4, 0.6, 0.8]}
  size: {formula: low + share * (high - low), step: 1}
  hole:
    rows:
      - {hole_grade: 8, hole_units: 25}
      - {hole_grade: 9, hole_units: 40}
      - {hole_grade: 10, hole_units: 64}
  shaft:
    rows:
      - {shaft_grade: 7, shaft_units: 16}
      - {shaft_grade: 8, shaft_units: 25}
  letter:
    rows:
      - {name: d, factor: 16, power: 0.44}
      - {name: e, factor: 11, power: 0.41}
      - {name: f, factor: 5.5, power: 0.41}
let:
  mean_size: sqrt(low * high)
  unit: {formula: (0.45 * cbrt(mean_size) + 0.001 * mean_size) * 1 µm, unit: µm}
  gap: {formula: factor * mean_size^power * 1 µm, unit: µm}
  clearance: {formula: gap + (hole_units + shaft_units) * unit, unit: µm}
spare: [size, hole_grade, shaft_grade, name]
text: >
  The basic size of the fit {{ size }} H{{ hole_grade }}/{{ name }}{{ shaft_grade }} lies in the diameter step {{ low }} to {{ high }} mm. With $D$ in mm,
  the tolerance unit is $i = 0.45\sqrt[3]{D} + 0.001D$ µm, and the shaft's fundamental deviation is $-{{ factor }}D^{ {{ power }} }$ µm. The hole's tolerance
  is ${{ hole_units }}i$ and the shaft's is ${{ shaft_units }}i$. Do not round to tabulated values.
ask:
  clearance:
    prompt: The maximum clearance
    unit: µm
    decimals: 1
    slips:
      - {value: gap, why: That is the minimum clearance.}
      - {value: clearance - gap, why: The fundamental deviation adds to the two tolerances.}
      - {value: gap + hole_units * unit, why: This omits the shaft tolerance; the maximum clearance is with the smallest shaft.}
      - {value: clearance + gap, why: This counts the fundamental deviation twice; that of an H hole is zero.}
      - {value: gap + 2 * (hole_units + shaft_units) * unit, why: 'The tolerances are on diameter, and are not doubled.'}
solution: |
  $D$ is the geometric mean of the diameter step, not the basic size: $D = \sqrt{ {{ low }} \times {{ high }} } = {{ mean_size }}$ mm. So

  $$i = 0.45\sqrt[3]{ {{ mean_size }} } + 0.001 \times {{ mean_size }} = {{ unit }}$$

  The upper limit of the shaft is ${{ factor }} \times {{ mean_size }}^{ {{ power }} } = {{ gap }}$ below the basic size.
  ---
  The lower limit of an H hole is the basic size, so this is the minimum clearance. The maximum clearance exceeds it by both tolerances:

  $$C_{\max} = {{ gap|num }} + ({{ hole_units }} + {{ shaft_units }}) \times {{ unit|num }} = {{ clearance }}$$
examples:
  - source: All four limits were listed and paired; the ISO 286 tables give 74 µm for 25 H8/f7.
    givens: {low: 18, high: 30, size: 25, hole_grade: 8, hole_units: 25, shaft_grade: 7, shaft_units: 16, name: f, factor: 5.5, power: 0.41}
    answers: {clearance: 73.57815 µm}
