title: Stress in a rod struck by a falling weight
exams: [gate, ese, rpsc, diploma]
difficulty: medium
level: multi-step
family: falling-weight
givens:
  weight: {from: 200, to: 1000, step: 100, unit: N}
  drop: {of: [10, 15, 20, 25, 30, 40, 50], unit: mm}
  length: {of: [1.5, 2, 2.5, 3], unit: m}
  area: {from: 300, to: 800, step: 100, unit: mm^2}
  modulus: {of: [200, 210], unit: GPa}
solver: strength.energy.falling_weight
require: [stress < 200 MPa]
text: >
  A ring weighing {{ weight }} falls freely through {{ drop }} on to a rigid collar at the foot of a
  hanging steel rod. The rod is {{ length }} long and {{ area }} in section, with $E = {{ modulus }}$.
  It remains elastic. Neglect the masses of the rod and collar, and any loss of energy.
figure: strength.energy.falling_weight
ask:
  stress:
    prompt: The maximum instantaneous stress in the rod
    unit: MPa
    decimals: 1
    marks: 4
    slips:
      - {with: {area: 2 * area}, why: 'The strain energy is $\sigma^2 V/(2E)$; the half was left out.'}
      - {with: {area: area / 2}, why: 'The half in the strain energy $\sigma^2 V/(2E)$ was applied twice.'}
      - value: stress / 2
        why: That is the mean stress while the rod stretches; the maximum is twice as great.
      - value: 2 * stress
        why: The impact factor already allows for the sudden load; it is not doubled again.
  extension:
    prompt: The maximum extension of the rod
    unit: mm
    decimals: 3
    marks: 1
    follows: stress * length / modulus
parts:
  - Determine the maximum instantaneous stress and extension of the rod.
solution: |
  At rest on the collar, the weight would cause

  $$\sigma_{st} = \frac{W}{A} = \frac{ {{ weight|num }} }{ {{ area|num }} } = {{ static_stress }}, \qquad \delta_{st} = \frac{\sigma_{st}L}{E} = \frac{ {{ static_stress|num }} \times {{ length|num('mm') }} }{ {{ modulus|num('MPa') }} } = {{ static_extension }}$$
  ---
  In a fall through $h$, its work $W(h + \delta)$ becomes the strain energy $AE\delta^2/(2L)$, where $AE/L = W/\delta_{st}$.
  With the impact factor $n = \delta/\delta_{st}$, this balance is $n^2 - 2n - 2h/\delta_{st} = 0$, whose positive root is

  $$n = 1 + \sqrt{1 + \frac{2h}{\delta_{st} } } = 1 + \sqrt{1 + \frac{2 \times {{ drop|num }} }{ {{ static_extension|num }} } } = {{ impact_factor }}$$
  ---
  The maximum stress is $\sigma = n\sigma_{st} = {{ impact_factor }} \times {{ static_stress|num }} = {{ stress }}$.
  ---
  The maximum extension is $\delta = n\delta_{st} = {{ impact_factor }} \times {{ static_extension|num }} = {{ extension }}$.
examples:
  - source: The root of the energy balance, by scipy's brentq.
    givens: {weight: 500 N, drop: 30 mm, length: 2 m, area: 500 mm^2, modulus: 200 GPa}
    answers: {stress: 78.466 MPa, extension: 0.78466 mm}
