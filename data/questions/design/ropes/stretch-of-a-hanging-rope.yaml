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
  mean: {formula: load + weight*length/2, unit: N}
text: A wire rope {{ length }} long and weighing {{ weight }} hangs vertically with a load of {{ load }} at its end. Its metallic
  area is {{ area }} and its effective modulus is {{ modulus }}.
ask:
  stretch:
    prompt: The total elastic elongation of the rope
    unit: mm
    decimals: 0
    slips:
    - {value: load*length/(area*modulus), why: 'This is the elongation due to the end load alone; the weight of the rope adds to it.'}
    - {value: (load + weight*length)*length/(area*modulus), why: 'This applies the whole weight of the rope at every section, but only the top carries all of it.'}
    - {value: (load + weight*length)*length/(2*area*modulus), why: The end load acts on the whole length and must not be halved.}
    - {value: 2*stretch, why: 'The load is steady, not suddenly applied.'}
    - {value: weight*length^2/(2*area*modulus), why: 'This is the elongation due to the weight of the rope alone; the end load adds to it.'}
solution: |
  For a rope of weight $w$ per metre, the tension rises linearly from the load $W$ at the bottom to $W + wL$ at the top. The elongation is therefore that due to the mean tension,

  $$F = W + \frac{wL}{2} = {{ load|si }} + \frac{ {{ weight|num }} \times {{ length|num }} }{2} = {{ mean }}$$

  In newtons and millimetres,

  $$\delta = \frac{FL}{AE} = \frac{ {{ mean|num }} \times {{ length|num("mm") }} }{ {{ area|num }} \times {{ modulus|num("MPa") }} } = {{ stretch }}$$
examples:
- source: Numerical integration of the strain.
  givens: {length: 300 m, weight: 14 N/m, load: 10 kN, area: 150 mm^2, modulus: 76 GPa}
  answers: {stretch: 318.421 mm}
