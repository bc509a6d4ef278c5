title: Bolt tightened on a sleeve
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  bolt_area: {of: [200, 250, 300], unit: mm^2}
  tube_area: {from: 400, to: 700, step: 100, unit: mm^2}
  length: {from: 500, to: 900, step: 100, unit: mm}
  pitch: {of: [1.5, 2, 2.5], unit: mm}
  turn: {of: [45, 60, 90, 120], unit: degree}
  steel: 200 GPa
  copper: {of: [100, 110, 120], unit: GPa}
let:
  advance: {formula: pitch * turn / 360°, unit: mm}
  force: {formula: advance / (length / (bolt_area * steel) + length / (tube_area * copper)), unit: kN}
  stress: force / bolt_area
require: [stress < 170 MPa]
text: >
  A steel bolt (area {{ bolt_area }}, $E = {{ steel }}$) passes through a copper sleeve (area {{ tube_area }},
  $E = {{ copper }}$) between rigid washers. Both have an effective length of {{ length }}. The single-start thread
  has a pitch of {{ pitch }}. The nut is made just snug and is then turned through {{ turn }}.
figure:
  use: strength.bars.rod_in_tube
  with:
    inner: '''Bolt'''
    outer: '''Sleeve'''
    nut: 'true'
ask:
  stress:
    prompt: The tensile stress in the bolt
    unit: MPa
    decimals: 1
    slips:
      - {value: steel * advance / length, why: 'That takes the sleeve as rigid, so that the whole advance stretches the bolt.'}
      - {value: force / tube_area, why: That is the stress in the sleeve.}
      - {value: copper * advance / length * tube_area / bolt_area, why: 'That takes the bolt as rigid, so that the whole advance shortens the sleeve.'}
      - {value: stress / 2, why: 'That halves the travel of the nut, but the bolt and the sleeve together take up all of it.'}
      - {with: {turn: 360°}, why: 'That uses a full pitch, but the nut makes only a fraction of a turn.'}
solution: |
  The nut advances one pitch in a full turn, so its advance is $\delta = {{ pitch|num }} \times {{ turn|num }}/360 = {{ advance }}$.
  This equals the extension of the bolt plus the shortening of the sleeve. For equilibrium both carry the same
  force $F$, so $FL/(A_bE_b) + FL/(A_sE_s) = \delta$. In kN and mm (1 GPa = 1 kN/mm²),

  $$F\left(\frac{ {{ length|num }} }{ {{ bolt_area|num }} \times {{ steel|num }} } + \frac{ {{ length|num }} }{ {{ tube_area|num }} \times {{ copper|num }} }\right) = {{ advance|num }}, \qquad F = {{ force }}$$

  The stress in the bolt is $\sigma = F/A_b = {{ force|si }}/{{ bolt_area|num }} = {{ stress }}$.
examples:
  - source: Equilibrium and compatibility solved as a linear system for the two stresses.
    givens: {bolt_area: 250 mm^2, tube_area: 700 mm^2, length: 700 mm, pitch: 2 mm, turn: 120 degree, steel: 200 GPa, copper: 110 GPa}
    answers: {stress: 115.49 MPa}
