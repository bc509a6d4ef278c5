title: Derivation of the heat flow through a fin
exams: [ese, rpsc]
difficulty: medium
level: multi-step
family: pin-fin
text: |
  Stating the assumptions made, derive the temperature distribution along a fin of uniform section with an insulated tip.
  Hence obtain its heat loss and its efficiency.
points:
  - take: 2
    each: 1
    of:
      - text: Conduction is steady and one-dimensional.
        terms: [steady, one dimensional | 1D | 1-D]
      - text: The conductivity and the film coefficient are constant.
        terms: [constant conductivity | constant thermal conductivity | conductivity is constant | constant k | k and h are constant | constant properties]
      - text: There is no generation or radiation.
        terms: [no generation | no heat generation | no internal heat | no radiation | radiation is neglected | negligible radiation]
  - each: 2
    of:
      - text: On a slice, the net conduction in equals the convection out.
        terms: [conduction | conducted, convection | convected, 'hPθ | hP theta | h P theta | hP dx | hP(T']
      - text: So $d^2\theta/dx^2 = m^2\theta$, with $m^2 = hP/kA$.
        terms: ['hP/kA | h P/(k A) | Ph/kA']
      - text: The base and tip conditions give the ratio of hyperbolic cosines.
        terms: ['cosh m(L − x) | cosh m(L - x)', 'cosh mL | cosh(m L)']
      - text: The gradient at the base gives $Q = \sqrt{hPkA}\,\theta_0\tanh mL$.
        terms: [hPkA | h P k A | PhkA | kAm | k A m, tanh]
      - text: The efficiency is $\tanh(mL)/mL$.
        terms: ['tanh(mL)/mL | tanh(m L)/(m L)']
solution: |
  Assume steady, one-dimensional conduction, a constant conductivity and film coefficient, and no generation or
  radiation. Let $\theta = T - T_\infty$, and let the section have an area $A$ and a perimeter $P$.

  By Fourier's law the heat conducted along the fin is $Q_x = -kA\,d\theta/dx$. On a slice $dx$, the net conduction in,
  $-(dQ_x/dx)\,dx$, equals the convection out from the surface $P\,dx$:

  $$kA\frac{d^2\theta}{dx^2}\,dx = hP\theta\,dx, \qquad \frac{d^2\theta}{dx^2} = m^2\theta, \qquad m^2 = \frac{hP}{kA}$$

  The solution is $\theta = C_1\cosh m(L - x) + C_2\sinh m(L - x)$. A zero gradient at the tip makes $C_2 = 0$, and
  $\theta = \theta_0$ at the base gives

  $$\frac{\theta}{\theta_0} = \frac{\cosh m(L - x)}{\cosh mL}$$

  All the heat passes through the base, so $Q = -kA\,(d\theta/dx)_0 = kAm\theta_0\sinh mL/\cosh mL = \sqrt{hPkA}\,\theta_0 \tanh mL$.

  If the whole fin were at the base temperature it would lose $hPL\theta_0$. The efficiency is $Q$ divided by this; since
  $\sqrt{hPkA}/(hP) = 1/m$, it is $\eta = \tanh(mL)/mL$.
