title: Displacement and momentum thickness
exams: [gate, ese]
difficulty: medium
level: direct
givens:
  n: {of: [5, 7, 9]}  # odd, so that every fraction is in its lowest terms
let:
  next: n + 1
  second: n + 2
  product: (n + 1) * (n + 2)
  half_product: product / 2
text: >
  The velocity in an incompressible turbulent boundary layer of thickness $\delta$ is approximated by
  $u/U = (y/\delta)^{1/{{ n }}}$, where $U$ is the free-stream velocity and $y$ the distance from the wall.
pools:
  - prompt: The ratio of the displacement thickness to $\delta$ is
    solution: |
      The displacement thickness measures the reduction in flow rate caused by the layer. With $\eta = y/\delta$,

      $$\frac{\delta^*}{\delta} = \int_0^1\left(1 - \frac{u}{U}\right)d\eta = \int_0^1(1 - \eta^{1/{{ n }}})\,d\eta = 1 - \frac{ {{ n }} }{ {{ next }} } = \frac{1}{ {{ next }} }$$
    right: ['$1/{{ next }}$']
    wrong:
      - {text: '${{ n }}/{{ next }}$', why: 'That integrates $u/U$, not the deficit $1 - u/U$.'}
      - {text: '${{ n }}/{{ product }}$', why: That is for the momentum thickness.}
      - {text: '$1/{{ n }}$', why: That is the exponent of the profile.}
      - {text: '$2/{{ second }}$', why: 'That integrates $1 - (u/U)^2$.'}
      - {text: '${{ n }}/{{ second }}$', why: 'That integrates $(u/U)^2$.'}
  - prompt: The ratio of the momentum thickness to $\delta$ is
    solution: |
      The momentum thickness measures the momentum that the fluid in the layer has lost. With $\eta = y/\delta$,

      $$\frac{\theta}{\delta} = \int_0^1\frac{u}{U}\left(1 - \frac{u}{U}\right)d\eta = \int_0^1(\eta^{1/{{ n }}} - \eta^{2/{{ n }}})\,d\eta = \frac{ {{ n }} }{ {{ next }} } - \frac{ {{ n }} }{ {{ second }} } = \frac{ {{ n }} }{ {{ product }} }$$
    right: ['${{ n }}/{{ product }}$']
    wrong:
      - {text: '$1/{{ next }}$', why: That is for the displacement thickness.}
      - {text: '${{ n }}/{{ next }}$', why: 'That integrates $u/U$ alone.'}
      - {text: '$1/{{ half_product }}$', why: 'That integrates $(1 - u/U)^2$.'}
      - {text: '$2/{{ second }}$', why: 'That integrates $1 - (u/U)^2$, not $(u/U)(1 - u/U)$.'}
      - {text: '${{ n }}/{{ second }}$', why: 'That integrates $(u/U)^2$ alone.'}
  - prompt: The shape factor of the boundary layer is
    level: multi-step
    right: ['${{ second }}/{{ n }}$']
    wrong:
      - {text: '${{ n }}/{{ second }}$', why: The ratio is inverted; a shape factor exceeds 1.}
      - {text: '${{ next }}/{{ n }}$', why: That is the free-stream velocity over the mean velocity in the layer.}
      - {text: '${{ product }}/{{ n }}$', why: 'That is $\delta$ over the momentum thickness.'}
      - {text: '${{ next }}$', why: 'That is $\delta$ over the displacement thickness.'}
      - {text: '${{ second }}$', why: 'That takes the displacement thickness as the integral of $u/U$.'}
    solution: |
      With $\eta = y/\delta$, the displacement thickness $\delta^*$ and the momentum thickness $\theta$ are given by

      $$\frac{\delta^*}{\delta} = \int_0^1\left(1 - \frac{u}{U}\right)d\eta = \int_0^1(1 - \eta^{1/{{ n }}})\,d\eta = 1 - \frac{ {{ n }} }{ {{ next }} } = \frac{1}{ {{ next }} }$$

      $$\frac{\theta}{\delta} = \int_0^1\frac{u}{U}\left(1 - \frac{u}{U}\right)d\eta = \int_0^1(\eta^{1/{{ n }}} - \eta^{2/{{ n }}})\,d\eta = \frac{ {{ n }} }{ {{ next }} } - \frac{ {{ n }} }{ {{ second }} } = \frac{ {{ n }} }{ {{ product }} }$$

      The shape factor is $\delta^*/\theta = {{ second }}/{{ n }}$.
