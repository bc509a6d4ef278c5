title: Derivation of the critical radius of insulation
exams: [ese, rpsc]
difficulty: medium
level: multi-step
family: critical-radius
text: |
  Derive the steady temperature distribution in a long hollow cylinder whose surfaces are at fixed temperatures, and its
  thermal resistance. Hence derive the critical radius of insulation on a pipe, and explain its importance in practice.
points:
  - each: 2
    of:
      - text: By Fourier's law the same heat crosses every radius.
        terms: [fourier | laplace, dT/dr]
      - text: The profile is logarithmic, and the resistance is $\ln(r_2/r_1)/(2\pi kL)$.
        terms: ['ln(r/r1) | ln(r/ri) | C1 ln r | A ln r']
      - text: The film adds $1/(2\pi rLh)$ in series with $\ln(r/r_1)/(2\pi kL)$.
        terms: [series | total, '1/(2πrLh) | 1/(2πrhL) | 1/(2 pi r L h) | 1/(2 pi r h L) | 1/(2 pi h r L)']
      - text: A zero derivative gives $r_c = k/h$.
        terms: [derivative | differentiate | dR/dr | dQ/dr, k/h]
      - text: The resistance is then a minimum, and the loss a maximum.
        terms: [resistance is a minimum | resistance is minimum | resistance is least | minimum resistance | loss is maximum | loss is a maximum | maximum heat loss | maximum heat transfer]
      - text: It helps to cool wires; steam pipes are usually larger than it.
        terms: [wire | cable, cool | dissipate | dissipation]
solution: |
  **Hollow cylinder.** Take steady radial conduction with a constant conductivity $k$. With no generation, the same
  heat crosses every radius, through the area $2\pi rL$. By Fourier's law, $Q = -2\pi rLk\,dT/dr$. Separating the
  variables and integrating from the inner surface,

  $$T_1 - T = \frac{Q}{2\pi kL}\int_{r_1}^{r}\frac{dr}{r} = \frac{Q}{2\pi kL}\ln\frac{r}{r_1}$$

  Putting $T = T_2$ at $r_2$ gives the resistance, and dividing one equation by the other gives a logarithmic
  profile:

  $$\frac{T_1 - T}{T_1 - T_2} = \frac{\ln(r/r_1)}{\ln(r_2/r_1)}, \qquad R = \frac{T_1 - T_2}{Q} = \frac{\ln(r_2/r_1)}{2\pi kL}$$

  **Critical radius.** For insulation of outer radius $r$, the outside film is in series with it:

  $$R = \frac{\ln(r/r_1)}{2\pi kL} + \frac{1}{2\pi rLh}$$

  More insulation raises the first term, but enlarges the surface and so lowers the second. Differentiating,

  $$\frac{dR}{dr} = \frac{1}{2\pi L}\left(\frac{1}{kr} - \frac{1}{hr^2}\right)$$

  The derivative is zero when $1/(kr) = 1/(hr^2)$, so $r_c = k/h$. The second derivative there is $h^2/(2\pi Lk^3)$,
  which is positive, so the resistance is a minimum and the loss a maximum.

  **Importance.** With $k$ = 0.1 W/(m·K) and $h$ = 10 W/(m²·K), $r_c$ is 10 mm. A thin wire is smaller than $r_c$, so
  its covering helps to cool it. A steam pipe is usually larger than $r_c$, so any lagging reduces its heat loss.
