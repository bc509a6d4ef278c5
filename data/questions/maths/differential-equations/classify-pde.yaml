title: Classification of second-order partial differential equations
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  a: {from: 2, to: 6, step: 1, exact: true}
  b: {from: 2, to: 7, step: 1, exact: true}
let:
  total: a + b
  product: a * b
  square: a^2
  twice_a: 2 * a
require: [a != b]
text: In the equations below, $u$ is a function of two variables, and subscripts denote partial derivatives.
pools:
  - prompt: Which one of the equations is hyperbolic?
    right:
      - text: $u_{tt} = {{ a }}u_{xx}$
        why: This is a wave equation, with $B = 0$ and $AC < 0$, so it is hyperbolic.
      - text: $u_{xx} + {{ total }}u_{xy} + {{ product }}u_{yy} = 0$
        why: Here $B^2 - 4AC = {{ total }}^2 - 4 \times {{ product }} > 0$, so it is hyperbolic.
      - text: $u_{xx} - {{ twice_a }}u_{xy} - {{ square }}u_{yy} = 0$
        why: Here $AC < 0$, which makes $B^2 - 4AC$ positive, so it is hyperbolic.
      - text: $u_{xx} - {{ b }}u_{yy} = u_x$
        why: Here $B = 0$ and $AC < 0$, so it is hyperbolic.
    wrong:
      - text: $u_t = {{ b }}u_{xx}$
        why: This is a diffusion equation, with $B = C = 0$, so it is parabolic.
      - text: $u_{xx} + {{ twice_a }}u_{xy} + {{ square }}u_{yy} = 0$
        why: Here $B^2 - 4AC = {{ twice_a }}^2 - 4 \times {{ square }} = 0$, so it is parabolic.
      - text: ${{ square }}u_{xx} - {{ twice_a }}u_{xy} + u_{yy} = u_y$
        why: Here $B^2 - 4AC = (-{{ twice_a }})^2 - 4 \times {{ square }} = 0$, so it is parabolic.
      - text: $u_t + {{ a }}u_x = {{ b }}u_{xx}$
        why: The only second derivative is $u_{xx}$, which makes $B = C = 0$, so it is parabolic.
      - text: $u_{xx} + {{ a }}u_{yy} = 0$
        why: Here $B = 0$ and $AC > 0$, so it is elliptic.
      - text: $u_{xx} + u_{yy} = {{ b }}xy$
        why: This is a Poisson equation, with $B = 0$ and $AC > 0$, so it is elliptic.
      - text: $u_{xx} + {{ a }}u_{xy} + {{ square }}u_{yy} = 0$
        why: Here $B^2 - 4AC = {{ a }}^2 - 4 \times {{ square }} < 0$, so it is elliptic.
      - text: ${{ a }}u_{xx} - 2u_{xy} + {{ b }}u_{yy} = u_x$
        why: Here $B^2 - 4AC = 4 - 4 \times {{ a }} \times {{ b }} < 0$, so it is elliptic.
  - prompt: Which one of the equations is parabolic?
    right:
      - text: $u_t = {{ b }}u_{xx}$
        why: This is a diffusion equation, with $B = C = 0$, so it is parabolic.
      - text: $u_{xx} + {{ twice_a }}u_{xy} + {{ square }}u_{yy} = 0$
        why: Here $B^2 - 4AC = {{ twice_a }}^2 - 4 \times {{ square }} = 0$, so it is parabolic.
      - text: ${{ square }}u_{xx} - {{ twice_a }}u_{xy} + u_{yy} = u_y$
        why: Here $B^2 - 4AC = (-{{ twice_a }})^2 - 4 \times {{ square }} = 0$, so it is parabolic.
      - text: $u_t + {{ a }}u_x = {{ b }}u_{xx}$
        why: The only second derivative is $u_{xx}$, which makes $B = C = 0$, so it is parabolic.
    wrong:
      - text: $u_{tt} = {{ a }}u_{xx}$
        why: This is a wave equation, with $B = 0$ and $AC < 0$, so it is hyperbolic.
      - text: $u_{xx} + {{ total }}u_{xy} + {{ product }}u_{yy} = 0$
        why: Here $B^2 - 4AC = {{ total }}^2 - 4 \times {{ product }} > 0$, so it is hyperbolic.
      - text: $u_{xx} - {{ twice_a }}u_{xy} - {{ square }}u_{yy} = 0$
        why: Here $AC < 0$, which makes $B^2 - 4AC$ positive, so it is hyperbolic.
      - text: $u_{xx} - {{ b }}u_{yy} = u_x$
        why: Here $B = 0$ and $AC < 0$, so it is hyperbolic.
      - text: $u_{xx} + {{ a }}u_{yy} = 0$
        why: Here $B = 0$ and $AC > 0$, so it is elliptic.
      - text: $u_{xx} + u_{yy} = {{ b }}xy$
        why: This is a Poisson equation, with $B = 0$ and $AC > 0$, so it is elliptic.
      - text: $u_{xx} + {{ a }}u_{xy} + {{ square }}u_{yy} = 0$
        why: Here $B^2 - 4AC = {{ a }}^2 - 4 \times {{ square }} < 0$, so it is elliptic.
      - text: ${{ a }}u_{xx} - 2u_{xy} + {{ b }}u_{yy} = u_x$
        why: Here $B^2 - 4AC = 4 - 4 \times {{ a }} \times {{ b }} < 0$, so it is elliptic.
  - prompt: Which one of the equations is elliptic?
    right:
      - text: $u_{xx} + {{ a }}u_{yy} = 0$
        why: Here $B = 0$ and $AC > 0$, so it is elliptic.
      - text: $u_{xx} + u_{yy} = {{ b }}xy$
        why: This is a Poisson equation, with $B = 0$ and $AC > 0$, so it is elliptic.
      - text: $u_{xx} + {{ a }}u_{xy} + {{ square }}u_{yy} = 0$
        why: Here $B^2 - 4AC = {{ a }}^2 - 4 \times {{ square }} < 0$, so it is elliptic.
      - text: ${{ a }}u_{xx} - 2u_{xy} + {{ b }}u_{yy} = u_x$
        why: Here $B^2 - 4AC = 4 - 4 \times {{ a }} \times {{ b }} < 0$, so it is elliptic.
    wrong:
      - text: $u_{tt} = {{ a }}u_{xx}$
        why: This is a wave equation, with $B = 0$ and $AC < 0$, so it is hyperbolic.
      - text: $u_{xx} + {{ total }}u_{xy} + {{ product }}u_{yy} = 0$
        why: Here $B^2 - 4AC = {{ total }}^2 - 4 \times {{ product }} > 0$, so it is hyperbolic.
      - text: $u_{xx} - {{ twice_a }}u_{xy} - {{ square }}u_{yy} = 0$
        why: Here $AC < 0$, which makes $B^2 - 4AC$ positive, so it is hyperbolic.
      - text: $u_{xx} - {{ b }}u_{yy} = u_x$
        why: Here $B = 0$ and $AC < 0$, so it is hyperbolic.
      - text: $u_t = {{ b }}u_{xx}$
        why: This is a diffusion equation, with $B = C = 0$, so it is parabolic.
      - text: $u_{xx} + {{ twice_a }}u_{xy} + {{ square }}u_{yy} = 0$
        why: Here $B^2 - 4AC = {{ twice_a }}^2 - 4 \times {{ square }} = 0$, so it is parabolic.
      - text: ${{ square }}u_{xx} - {{ twice_a }}u_{xy} + u_{yy} = u_y$
        why: Here $B^2 - 4AC = (-{{ twice_a }})^2 - 4 \times {{ square }} = 0$, so it is parabolic.
      - text: $u_t + {{ a }}u_x = {{ b }}u_{xx}$
        why: The only second derivative is $u_{xx}$, which makes $B = C = 0$, so it is parabolic.
  - prompt: Which of the equations is/are hyperbolic?
    form: msq
    right:
      - text: $u_{tt} = {{ a }}u_{xx}$
        why: This is a wave equation, with $B = 0$ and $AC < 0$, so it is hyperbolic.
      - text: $u_{xx} + {{ total }}u_{xy} + {{ product }}u_{yy} = 0$
        why: Here $B^2 - 4AC = {{ total }}^2 - 4 \times {{ product }} > 0$, so it is hyperbolic.
      - text: $u_{xx} - {{ twice_a }}u_{xy} - {{ square }}u_{yy} = 0$
        why: Here $AC < 0$, which makes $B^2 - 4AC$ positive, so it is hyperbolic.
      - text: $u_{xx} - {{ b }}u_{yy} = u_x$
        why: Here $B = 0$ and $AC < 0$, so it is hyperbolic.
    wrong:
      - text: $u_t = {{ b }}u_{xx}$
        why: This is a diffusion equation, with $B = C = 0$, so it is parabolic.
      - text: $u_{xx} + {{ twice_a }}u_{xy} + {{ square }}u_{yy} = 0$
        why: Here $B^2 - 4AC = {{ twice_a }}^2 - 4 \times {{ square }} = 0$, so it is parabolic.
      - text: ${{ square }}u_{xx} - {{ twice_a }}u_{xy} + u_{yy} = u_y$
        why: Here $B^2 - 4AC = (-{{ twice_a }})^2 - 4 \times {{ square }} = 0$, so it is parabolic.
      - text: $u_t + {{ a }}u_x = {{ b }}u_{xx}$
        why: The only second derivative is $u_{xx}$, which makes $B = C = 0$, so it is parabolic.
      - text: $u_{xx} + {{ a }}u_{yy} = 0$
        why: Here $B = 0$ and $AC > 0$, so it is elliptic.
      - text: $u_{xx} + u_{yy} = {{ b }}xy$
        why: This is a Poisson equation, with $B = 0$ and $AC > 0$, so it is elliptic.
      - text: $u_{xx} + {{ a }}u_{xy} + {{ square }}u_{yy} = 0$
        why: Here $B^2 - 4AC = {{ a }}^2 - 4 \times {{ square }} < 0$, so it is elliptic.
      - text: ${{ a }}u_{xx} - 2u_{xy} + {{ b }}u_{yy} = u_x$
        why: Here $B^2 - 4AC = 4 - 4 \times {{ a }} \times {{ b }} < 0$, so it is elliptic.
solution: |
  Write the second-order terms as $Au_{xx} + Bu_{xy} + Cu_{yy}$, reading $t$ for $y$ where needed. The
  equation is elliptic, parabolic or hyperbolic according as $B^2 - 4AC$ is negative, zero or positive. Terms of
  lower order play no part.
