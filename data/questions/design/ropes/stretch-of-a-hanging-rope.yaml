title: Stretch of a long hoisting rope
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  length: {from: 300, to: 600, step: 50, unit: m}
  weight: {from: 14, to: 18, step: 1, unit: N/m}
  load: {from: 10, to: 20, step: 2, unit: kN}
  area: {from: 150, to: 180, step: 10, unit: mm^2}
  modulus: {from: 76, to: 84, step: 4, unit: GPa}
let:
  stretch: {formula: (load + weight*length/2)*length/(area*modulus), unit: mm}
text: A wire rope {{ length }} long and weighing {{ weight }} hangs in a shaft with a load of {{ load }} at its end. Its metallic
  area is {{ area }} and its effective modulus is {{ modulus }}.
ask:
  stretch:
    prompt: The total elastic stretch of the rope
    unit: mm
    decimals: 0
    slips:
    - {value: load*length/(area*modulus), why: The weight of the rope was left out.}
    - {value: (load + weight*length)*length/(area*modulus), why: Only the top carries the whole weight of the rope.}
    - {value: (load + weight*length)*length/(2*area*modulus), why: The end load acts on the whole length and must not be halved.}
    - {value: 2*stretch, why: 'The load is steady, not suddenly applied.'}
    - {value: weight*length^2/(2*area*modulus), why: The end load was left out.}
solution: |
  The tension varies linearly, so its mean gives the stretch: $\delta = (W + wL/2)L/(AE) = ({{ load|si }} + {{ weight|num }} \times {{ length|num }}/2) \times {{ length|num }}/({{ area|si }} \times {{ modulus|si }}) = {{ stretch }}$.
examples:
- source: Numerical integration of the strain.
  givens: {length: 300 m, weight: 14 N/m, load: 10 kN, area: 150 mm^2, modulus: 76 GPa}
  answers: {stretch: 318.421 mm}
