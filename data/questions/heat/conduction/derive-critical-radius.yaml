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
      - text: The profile is logarithmic.
        terms: ['ln(r/r1) | ln(r/ri) | C1 ln r | A ln r']
      - text: The film adds $1/(2\pi rLh)$ in series with $\ln(r/r_1)/2\pi kL$.
        terms: [series | total, '1/(2πrLh) | 1/(2πrhL) | 1/(2 pi r L h) | 1/(2 pi r h L) | 1/(2 pi h r L)']
      - text: A zero derivative gives $r_c = k/h$.
        terms: [derivative | differentiate | dR/dr | dQ/dr, k/h]
      - text: The resistance is then least, and the loss greatest.
        terms: [resistance is a minimum | resistance is minimum | resistance is least | minimum resistance | loss is maximum | loss is a maximum | maximum heat loss | maximum heat transfer]
      - text: It helps to cool wires; steam pipes are usually larger than it.
        terms: [wire | cable, cool | dissipate | dissipation]
solution: |
  With no generation, the same heat crosses every radius. By Fourier's law, $Q = -2\pi rLk\,dT/dr$. Integrating gives a
  logarithmic profile:

  $$\frac{T_1 - T}{T_1 - T_2} = \frac{\ln(r/r_1)}{\ln(r_2/r_1)}, \qquad R = \frac{T_1 - T_2}{Q} = \frac{\ln(r_2/r_1)}{2\pi kL}$$

  For insulation of outer radius $r$, the outside film is in series with it:

  $$R = \frac{\ln(r/r_1)}{2\pi kL} + \frac{1}{2\pi rLh}$$

  The derivative is zero when $1/kr = 1/hr^2$, so $r_c = k/h$. The second derivative is positive there, so the
  resistance is a minimum and the loss a maximum.

  A thin wire is smaller than $r_c$, so its covering helps to cool it. A steam pipe is usually larger than $r_c$, so any
  lagging cuts its loss.
