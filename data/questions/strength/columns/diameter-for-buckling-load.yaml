title: Diameter of a strut for a given load
exams: [gate, ese, rpsc, ssc]
difficulty: medium
level: multi-step
family: euler-load
givens:
  load: {from: 20, to: 90, step: 10, unit: kN}
  length: {from: 1.5, to: 3, step: 0.25, unit: m}
  safety: {of: [2, 2.5, 3]}
  modulus: {of: [200, 210], unit: GPa}
let:
  inertia: {formula: safety * load * length^2 / (pi^2 * modulus), unit: mm^4}
  diameter: (64 * inertia / pi)^0.25
text: >
  A slender solid round strut ($E = {{ modulus }}$), {{ length }} long and pinned at both ends, must carry {{ load }}
  with a factor of safety of {{ safety }} against elastic buckling.
ask:
  diameter:
    prompt: The minimum diameter
    unit: mm
    decimals: 1
    slips:
      - {with: {safety: 1}, why: The factor of safety was left out.}
      - {with: {length: 2 * length}, why: 'That takes the effective length as $2L$, which holds for one end fixed and the other free.'}
      - {with: {length: length / 2}, why: 'That takes the effective length as $L/2$, which holds for fixed ends.'}
      - {value: diameter / 2^0.25, why: 'Buckling uses $I = \pi d^4/64$, not the polar moment.'}
      - {value: diameter * pi^0.25, why: That uses $\pi$ in place of $\pi^2$ in Euler's formula.}
solution: |
  For pinned ends Euler's load is $\pi^2EI/L^2$, and it must be $n = {{ safety }}$ times the working load $P$. In N and mm,

  $$I = \frac{nPL^2}{\pi^2E} = \frac{ {{ safety }} \times {{ load|si }} \times {{ length|num('mm') }}^2}{\pi^2 \times {{ modulus|num('MPa') }} } = {{ inertia }}$$

  For a solid circle $I = \pi d^4/64$, so

  $$d = \left(\frac{64 \times {{ inertia|num }} }{\pi}\right)^{1/4} = {{ diameter }}$$
examples:
  - source: Root finding on the buckling eigenvalue of a beam-element model.
    givens: {load: 80 kN, length: 2.75 m, safety: 2.5, modulus: 200 GPa}
    answers: {diameter: 62.856 mm}
