title: Derivation of Nusselt's result for a condensate film
exams: [ese, rpsc]
difficulty: medium
level: multi-step
family: film-condensation
text: |
  Stating the assumptions made, derive the thickness of the condensate film on a vertical plate in a still, saturated
  vapour. Hence obtain the local and mean heat transfer coefficients.
points:
  - take: 2
    each: 1
    of:
      - text: The film is laminar, with constant properties and negligible inertia.
        terms: [laminar, constant properties | properties are constant | negligible inertia]
      - text: The vapour exerts no shear.
        terms: [no shear | no drag | negligible shear | zero shear]
      - text: The temperature is linear across the film.
        terms: [linear temperature | temperature is linear | temperature varies linearly | temperature profile is linear]
  - each: 2
    of:
      - text: Weight balances viscous force, giving a parabolic velocity profile.
        terms: [weight | gravity, 'y²/2 | y^2/2']
      - text: The mass flow varies as the cube of the thickness.
        terms: [mass flow | flow rate, 'ρ²gδ³ | δ³ | δ^3 | delta^3']
      - text: The latent heat released is conducted across the film.
        terms: [latent, conducted | conduction, 'k ΔT/δ | k dT/delta | k delta T/delta | k(Tsat - Tw)/delta | k(Tsat - Tw)/δ']
      - text: Integration gives a thickness that varies as $x^{1/4}$.
        terms: [4μk | 4 mu k | 4kμ | 4 k mu, 1/4 | 0.25]
      - text: The local coefficient is $k/\delta$, and the mean is 4/3 of its last value.
        terms: [0.943 | 4/3 | four thirds]
solution: |
  Assume a laminar film of constant properties and negligible inertia, no shear from the vapour, an isothermal plate,
  and a linear temperature across the film. Neglect the density of the vapour, and let $\Delta T = T_{sat} - T_w$.

  Let $\delta$ be the film thickness at a distance $x$ below the top, and $u$ the velocity at a distance $y$ from the wall.
  The weight of the liquid beyond $y$ balances the viscous force: $\mu\,du/dy = \rho g(\delta - y)$. With $u = 0$ at the wall,
  $u = (\rho g/\mu)(\delta y - y^2/2)$, and the mass flow per unit width is $\dot m = \int_0^\delta \rho u\,dy = \rho^2g\delta^3/(3\mu)$.

  In a length $dx$ the flow increases by $d\dot m = (\rho^2g\delta^2/\mu)\,d\delta$. The latent heat so released is conducted across the film:

  $$h_{fg}\frac{\rho^2g\delta^2}{\mu}\,d\delta = \frac{k\,\Delta T}{\delta}\,dx$$

  Integrating from $\delta = 0$ at the top gives $\delta^4/4 = \mu k\,\Delta T\,x/(\rho^2gh_{fg})$, or

  $$\delta = \left(\frac{4\mu k\,\Delta T\,x}{\rho^2gh_{fg}}\right)^{1/4}$$

  Since $h_x\,\Delta T = k\,\Delta T/\delta$, the local coefficient is

  $$h_x = \frac{k}{\delta} = \left(\frac{\rho^2gh_{fg}k^3}{4\mu x\,\Delta T}\right)^{1/4}$$

  It varies as $x^{-1/4}$, so its mean over a height $L$ is $\bar h = (1/L)\int_0^L h_x\,dx$, or four thirds of $h_L$:

  $$\bar h = 0.943\left(\frac{\rho^2gh_{fg}k^3}{\mu L\,\Delta T}\right)^{1/4}$$
