title: Shear centre of a channel
exams: [gate, ese]
difficulty: medium
level: multi-step
family: shear-centre
givens:
  flange: {from: 60, to: 120, step: 10, unit: mm}
  web: {from: 150, to: 300, step: 25, unit: mm}
  flange_thickness: {of: [4, 5, 6], unit: mm}
  web_thickness: {of: [3, 4], unit: mm}
let:
  inertia: {formula: web_thickness * web^3 / 12 + flange * flange_thickness * web^2 / 2, unit: mm^4}
  offset: flange^2 * web^2 * flange_thickness / (4 * inertia)
text: >
  The thin-walled channel shown is dimensioned on its centre line.
figure: strength.sections.channel
ask:
  offset:
    prompt: The distance of the shear centre from the centre line of the web
    unit: mm
    decimals: 1
    options_between: [0 mm, flange]
    slips:
      - {value: flange^2 * flange_thickness / (2 * flange * flange_thickness + web * web_thickness), why: 'That locates the centroid, which is on the other side of the web.'}
      - {value: 2 * offset, why: 'The shear flow in a flange is triangular, so its mean is half the peak.'}
      - {value: offset / 2, why: The two flange forces form a couple whose arm is the full depth.}
      - {value: flange / 2, why: That leaves the web out of the second moment of area.}
      - {value: 3 * flange^2 * flange_thickness / (web * web_thickness), why: That leaves the flanges out of the second moment of area.}
solution: |
  For thin walls, $I = t_wh^3/12 + bt_fh^2/2 = {{ inertia }}$. Each flange carries the force $Vb^2ht_f/4I$, and the
  couple of the two must equal $Ve$:

  $$e = \frac{b^2h^2t_f}{4I} = \frac{ {{ flange|num }}^2 \times {{ web|num }}^2 \times {{ flange_thickness|num }} }{4 \times {{ inertia|num }} } = {{ offset }}$$
examples:
  - source: Numerical integration of the shear flow along a flange.
    givens: {flange: 110 mm, web: 275 mm, flange_thickness: 5 mm, web_thickness: 3 mm}
    answers: {offset: 44 mm}
