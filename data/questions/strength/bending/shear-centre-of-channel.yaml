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
      - {value: 2 * offset, why: 'That uses the peak shear flow over the whole flange; the flow is triangular, so its mean is half the peak.'}
      - {value: offset / 2, why: 'That uses half the depth as the arm, but the flange forces form a couple whose arm is the full depth.'}
      - {value: flange / 2, why: That leaves the web out of the second moment of area.}
      - {value: 3 * flange^2 * flange_thickness / (web * web_thickness), why: That leaves the flanges out of the second moment of area.}
solution: |
  Let the flanges have width $b$ and thickness $t_f$, and the web depth $h$ and thickness $t_w$. For thin walls,

  $$I = \frac{t_wh^3}{12} + \frac{bt_fh^2}{2} = \frac{ {{ web_thickness|num }} \times {{ web|num }}^3}{12} + \frac{ {{ flange|num }} \times {{ flange_thickness|num }} \times {{ web|num }}^2}{2} = {{ inertia }}$$

  Under a shear force $V$, the shear flow $VQ/I$ in a flange rises linearly from zero at the tip to $Vbt_fh/(2I)$ at the web. Each
  flange therefore carries the force $F = Vb^2t_fh/(4I)$. There is no twist if $V$ acts at a distance $e$ from the web such that $Ve = Fh$:

  $$e = \frac{b^2h^2t_f}{4I} = \frac{ {{ flange|num }}^2 \times {{ web|num }}^2 \times {{ flange_thickness|num }} }{4 \times {{ inertia|num }} } = {{ offset }}$$
examples:
  - source: Numerical integration of the shear flow along a flange.
    givens: {flange: 110 mm, web: 275 mm, flange_thickness: 5 mm, web_thickness: 3 mm}
    answers: {offset: 44 mm}
