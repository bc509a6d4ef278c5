title: Wall thickness of a thick cylinder
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: lame
givens:
  bore: {from: 100, to: 250, step: 25, unit: mm}
  pressure: {from: 25, to: 50, step: 5, unit: MPa}
  allowable: {from: 80, to: 130, step: 10, unit: MPa}
let:
  ratio: sqrt((allowable + pressure) / (allowable - pressure))
  wall: bore / 2 * (ratio - 1)
text: >
  A hydraulic cylinder of bore {{ bore }} works at {{ pressure }}. The hoop stress must nowhere exceed
  {{ allowable }}.
ask:
  wall:
    prompt: The minimum wall thickness
    unit: mm
    decimals: 1
    slips:
      - {value: pressure * bore / (2 * allowable), why: 'That is $pd/(2\sigma)$, but the wall is too thick for the thin-cylinder formula.'}
      - {value: 2 * wall, why: That is the difference of the diameters.}
      - {value: bore / 2 * (ratio^2 - 1), why: The square root was left out.}
      - {value: bore / 2 * ratio, why: That is the outer radius.}
      - {value: pressure * bore / (4 * allowable), why: That uses the axial stress of a thin cylinder.}
solution: |
  The pressure is a large fraction of the allowable stress, so the wall is thick. By Lamé's equations the hoop stress is maximum at the
  bore, where $\sigma = p(K^2 + 1)/(K^2 - 1)$ and $K$ is the ratio of the outer to the inner diameter. Solving for $K$,

  $$K = \sqrt{\frac{\sigma + p}{\sigma - p}} = \sqrt{\frac{ {{ allowable|num }} + {{ pressure|num }} }{ {{ allowable|num }} - {{ pressure|num }} }} = {{ ratio|to('', 6) }}$$

  $$t = \frac{d}{2}(K - 1) = \frac{ {{ bore|num }} }{2}({{ ratio|to('', 6) }} - 1) = {{ wall }}$$
examples:
  - source: Root finding on a numerical integration through the wall.
    givens: {bore: 225 mm, pressure: 45 MPa, allowable: 100 MPa}
    answers: {wall: 70.165 mm}
