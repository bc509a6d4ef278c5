title: Safety of a piston rod against buckling
exams: [gate, ese]
difficulty: medium
level: multi-step
family: euler-load
givens:
  diameter: {of: [16, 18, 20, 22, 25, 28, 32], unit: mm}
  length: {from: 600, to: 1400, step: 100, unit: mm}
  load: {from: 6, to: 30, step: 2, unit: kN}
  modulus: {of: [200, 210], unit: GPa}
  end_fixity: 2
solver: strength.columns.round_strut
require: [critical_stress < 220 MPa, safety_factor > 2.5, safety_factor < 8]
text: >
  The solid piston rod of a hydraulic ram is {{ diameter }} in diameter and carries an axial thrust of
  {{ load }}. Fully extended, it is a slender strut {{ length }} long, fixed at the piston and pinned at
  the other end. Take $E = {{ modulus }}$ and the effective length as $L/\sqrt{ {{ end_fixity }} }$, where $L$ is the actual length.
ask:
  critical_load: {prompt: The buckling load of the rod, unit: kN, decimals: 1, marks: 3}
  safety_factor:
    prompt: The factor of safety against buckling
    decimals: 2
    marks: 1
    follows: critical_load / load
    slips:
      - {with: {end_fixity: 1}, why: That treats both ends as pinned.}
      - {value: 2 * safety_factor, why: 'Buckling is bending, so it takes $I = \pi d^4/64$, not the polar moment.'}
      - {with: {end_fixity: 0.25}, why: 'An effective length of $2L$ is for a strut with one end free.'}
      - {value: safety_factor / pi, why: That uses $\pi$ in place of $\pi^2$ in Euler's formula.}
      - value: safety_factor / sqrt(end_fixity)
        why: The effective length is squared in Euler's formula, and so is its factor.
parts:
  - Determine the buckling load of the rod and its factor of safety against buckling.
solution: |
  A strut buckles by bending, so its second moment of area about a diameter is needed:

  $$I = \frac{\pi d^4}{64} = \frac{\pi \times {{ diameter|num }}^4}{64} = {{ second_moment }}$$
  ---
  Euler's load is $\pi^2 EI/L_e^2$, and here $L_e^2 = L^2/{{ end_fixity }}$:

  $$P_{cr} = \frac{ {{ end_fixity }} \times \pi^2 \times {{ modulus|num('MPa') }} \times {{ second_moment|num }} }{ {{ length|num }}^2} = {{ critical_load|to('N') }} = {{ critical_load }}$$
  ---
  The factor of safety is $P_{cr}/P = {{ critical_load|num }}/{{ load|num }} = {{ safety_factor }}$.
examples:
  - source: A past exam problem, computed by a separate script from Euler's formula.
    givens: {diameter: 20 mm, length: 700 mm, load: 10 kN, modulus: 200 GPa, end_fixity: 2}
    answers: {critical_load: 63.278 kN, safety_factor: 6.3278}
