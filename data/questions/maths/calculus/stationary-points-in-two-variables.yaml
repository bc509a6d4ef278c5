title: Classifying the stationary points of a cubic in two variables
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  a: {from: 1, to: 5, step: 1, exact: true}
  b: {from: 1, to: 5, step: 1, exact: true}
let:
  p: 3 * a^2
  q: 3 * b^2
require:
  - a != b
text: Let $f(x, y) = x^3 - y^3 - {{ p }}x + {{ q }}y$.
pools:
  - prompt: The function has a local minimum at
    right:
      - text: $({{ a }}, -{{ b }})$
    wrong:
      - text: $(-{{ a }}, {{ b }})$
        why: Both second derivatives are negative there, so it is a maximum.
      - text: $({{ a }}, {{ b }})$
        why: The second derivatives have opposite signs there, so it is a saddle point.
      - text: $(-{{ a }}, -{{ b }})$
        why: The second derivatives have opposite signs there, so it is a saddle point.
    solution: |
      A minimum needs $D > 0$ and $f_{xx} > 0$, which hold only at $({{ a }}, -{{ b }})$.
  - prompt: The function has a local maximum at
    right:
      - text: $(-{{ a }}, {{ b }})$
    wrong:
      - text: $({{ a }}, -{{ b }})$
        why: Both second derivatives are positive there, so it is a minimum.
      - text: $({{ a }}, {{ b }})$
        why: The second derivatives have opposite signs there, so it is a saddle point.
      - text: $(-{{ a }}, -{{ b }})$
        why: The second derivatives have opposite signs there, so it is a saddle point.
    solution: |
      A maximum needs $D > 0$ and $f_{xx} < 0$, which hold only at $(-{{ a }}, {{ b }})$.
  - prompt: At $({{ a }}, {{ b }})$ the function has
    right:
      - text: a saddle point
    wrong:
      - text: a local minimum
        why: The function has a minimum along $x$ there, but a maximum along $y$.
      - text: a local maximum
        why: The function has a maximum along $y$ there, but a minimum along $x$.
      - text: no stationary point
        why: Both first derivatives vanish there.
    solution: |
      At $({{ a }}, {{ b }})$, $D < 0$, so this is a saddle point.
solution: |
  The derivatives $f_x = 3x^2 - {{ p }}$ and $f_y = {{ q }} - 3y^2$ vanish at $x = \pm {{ a }}$,
  $y = \pm {{ b }}$. Also $f_{xx} = 6x$, $f_{yy} = -6y$ and $f_{xy} = 0$, so
  $D = f_{xx}f_{yy} - f_{xy}^2 = -36xy$.
