title: Derivation of the Hagen–Poiseuille equation
exams: [ese, rpsc]
difficulty: medium
level: multi-step
family: poiseuille
text: |
  For steady, fully developed laminar flow in a horizontal circular pipe, derive the velocity distribution and the
  pressure drop in terms of the mean velocity. Hence obtain the Darcy friction factor.
points:
  - each: 2
    of:
      - text: A force balance on a coaxial cylinder gives $\tau = \Delta p\,r/2L$.
        terms: [balance | equilibrium, 'r/2L | r/(2L) | 2πrL | 2 pi r L | dp/dx r/2']
      - text: Newton's law gives $\tau = -\mu\,du/dr$.
        terms: [μ du/dr | −μ du/dr | mu du/dr]
      - text: With no slip at the wall, the profile is a parabola.
        terms: [no slip | zero at the wall, 'R² − r² | R² - r² | R^2 - r^2 | 1 - r^2/R^2 | 1 - (r/R)^2']
      - text: Integrating over rings gives a mean velocity of half the maximum.
        terms: [half the maximum | half of the maximum | umax/2 | u_max/2 | twice the mean]
      - text: The pressure drop is $32\mu VL/D^2$.
        terms: [32 μVL | 32μVL | 32 mu V L | 32 mu L V | 128 μQL | 128μQL | 128 mu Q L]
      - text: Comparison with Darcy's equation gives $f = 64/\mathrm{Re}$.
        terms: [64/Re | 64 μ | 64μ | 64 mu]
solution: |
  **Force balance.** Take steady, fully developed laminar flow of an incompressible Newtonian fluid in a horizontal
  pipe. The fluid does not accelerate, so on a coaxial cylinder of radius $r$ and length $L$ the pressure and shear
  forces balance: $\Delta p\,\pi r^2 = \tau\,2\pi rL$. The shear stress thus grows linearly from the axis to the
  wall.

  **Velocity.** By Newton's law of viscosity, with a minus sign because $u$ falls as $r$ grows,

  $$-\mu\frac{du}{dr} = \frac{\Delta p\,r}{2L}, \qquad \text{so} \quad u = C - \frac{\Delta p\,r^2}{4\mu L}$$

  There is no slip at $r = R$, which fixes $C$ and gives a parabola:

  $$u = \frac{\Delta p}{4\mu L}(R^2 - r^2)$$

  The maximum, on the axis, is $\Delta p\,R^2/4\mu L$.

  **Discharge.** A thin ring of area $2\pi r\,dr$ moves at one speed. Adding the rings,

  $$Q = \int_0^R u\,2\pi r\,dr = \frac{\pi\,\Delta p}{2\mu L}\left(\frac{R^4}{2} - \frac{R^4}{4}\right) = \frac{\pi\,\Delta p\,R^4}{8\mu L}$$

  Dividing by $\pi R^2$, the mean velocity $V = \Delta p\,R^2/8\mu L$ is half the maximum. With $R = D/2$,

  $$\Delta p = 32\,\frac{\mu VL}{D^2}$$

  **Friction factor.** Darcy's equation writes the same drop as $f(L/D)\rho V^2/2$. Equating the two gives
  $f = 64\,\mu/\rho VD$, which is 64 divided by the Reynolds number.
