title: Flux out of a closed cylinder by the divergence theorem
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  a: {from: 2, to: 7, step: 1, exact: true}
  b: {from: 2, to: 5, step: 1, exact: true}
  c: {from: 2, to: 4, step: 1, exact: true}
  radius: {from: 2, to: 4, step: 1, exact: true}
  height: {from: 2, to: 5, step: 1, exact: true}
unprinted: [radius]
let:
  square: radius^2
  constant: a - b
  twice_c: 2 * c
  multiple: square * (constant * height + c * height^2)
require: [a > b]
text: |
  The closed surface $S$ bounds the solid cylinder $x^2 + y^2 \le {{ square }}$, $0 \le z \le {{ height }}$,
  and $\hat{n}$ is its outward unit normal. For the field
  $\vec{F} = {{ a }}x\,\hat{i} - {{ b }}y\,\hat{j} + {{ c }}z^2\,\hat{k}$,

  $$\iint_S \vec{F} \cdot \hat{n}\,dS = m\pi$$
ask:
  multiple:
    prompt: The value of $m$
    tolerance: exact
    options_between: ['0', 10 * multiple]
    slips:
      - value: square * constant * height
        why: That is the flux through the curved side alone; the closed surface has two ends as well.
      - value: square * c * height^2
        why: That is the flux through the two ends alone.
      - value: square * height * (constant + 2 * c * height)
        why: The divergence varies with $z$ and must be integrated, not taken at the top.
      - with: {b: -b}
        why: That takes the divergence of the $\hat{j}$ term as $+{{ b }}$; it is $-{{ b }}$.
      - value: multiple * square
        why: That takes {{ square }} as the radius of the cylinder; it is the square of the radius.
solution: |
  By the divergence theorem, the outward flux is the integral of $\nabla \cdot \vec{F}$ over the solid.

  $$\nabla \cdot \vec{F} = {{ a }} - {{ b }} + {{ twice_c }}z = {{ constant }} + {{ twice_c }}z$$

  This depends on $z$ alone, and each cross-section has the area ${{ square }}\pi$:

  $$m\pi = {{ square }}\pi \int_0^{ {{ height }} } ({{ constant }} + {{ twice_c }}z)\,dz = {{ square }}\pi({{ constant }} \times {{ height }} + {{ c }} \times {{ height }}^2) = {{ multiple }}\pi$$

  Hence $m = {{ multiple }}$.
examples:
  - source: scipy.integrate.quad over the side and the ends, without the divergence theorem.
    givens: {a: 6, b: 5, c: 4, radius: 4, height: 5}
    answers: {multiple: 1680}
