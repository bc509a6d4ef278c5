title: Ram force in direct extrusion
exams: [gate, ese]
difficulty: medium
level: multi-step
family: extrusion-force
givens:
  billet_diameter: {of: [80, 100, 120, 125, 150], unit: mm}
  rod_diameter: {of: [20, 25, 30, 35, 40], unit: mm}
  flow_stress: {from: 50, to: 120, step: 10, unit: MPa}
  extra_work: {of: [30, 40, 50, 60], unit: '%'}
solver: manufacturing.forming.extrusion_force
let:
  factor: {formula: 1 + extra_work, unit: ''}
text: >
  A hot billet that fills a container of bore {{ billet_diameter }} is extruded into a rod {{ rod_diameter }} in diameter.
  The metal is rigid and perfectly plastic, with a flow stress of {{ flow_stress }}. Friction and redundant
  deformation together add {{ extra_work }} to the ideal work of uniform deformation.
ask:
  true_strain: {prompt: The true strain of the extrusion, decimals: 2, marks: 1}
  force:
    prompt: The force on the ram
    unit: kN
    decimals: 0
    marks: 3
    options_between: [force / 4, 4 * force]
    follows: (1 + extra_work) * flow_stress * true_strain * pi * billet_diameter^2 / 4
    slips:
      - {value: force / 2, why: 'The strain is the logarithm of the ratio of areas, not of diameters.'}
      - {value: force / factor, why: 'That is the ideal force, without friction and redundant work.'}
      - {value: force / factor / (1 - extra_work), why: 'The extra work is a share of the ideal work, not of the total.'}
      - {value: force / true_strain * (billet_diameter / rod_diameter), why: 'The pressure is proportional to the true strain, not to the ratio of diameters.'}
      - value: force / ln(10)
        why: True strain takes the natural logarithm, not that to base 10.
      - value: force / true_strain * ((billet_diameter / rod_diameter)^2 - 1)
        why: That takes the engineering strain; the work is proportional to the true strain.
parts:
  - Estimate the true strain and the force on the ram.
solution: |
  The ideal pressure equals the work done on unit volume, $\sigma\varepsilon$, where $\sigma$ is the flow stress and the true strain is

  $$\varepsilon = \ln\frac{A_0}{A_1} = 2\ln\frac{ {{ billet_diameter|num }} }{ {{ rod_diameter|num }} } = {{ true_strain }}$$
  ---
  With the extra work, the ram pressure is $p = (1 + {{ extra_work|num }}/100)\sigma\varepsilon = {{ factor }} \times {{ flow_stress|num }} \times {{ true_strain }} = {{ pressure }}$. It acts on the billet's section:

  $$F = pA_0 = {{ pressure|num }} \times \frac{\pi}{4} \times {{ billet_diameter|num }}^2\ \mathrm{N} = {{ force }}$$
examples:
  - source: The work of stretching unit volume to 16 times its length, integrated with scipy's quad. The strain by integrating dL/L.
    givens: {billet_diameter: 100 mm, rod_diameter: 25 mm, flow_stress: 80 MPa, extra_work: 40 %}
    answers: {true_strain: 2.7726, force: 2438.9 kN}
