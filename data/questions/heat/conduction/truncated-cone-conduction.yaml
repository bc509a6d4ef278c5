title: Conduction along a truncated cone
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  small: {from: 20, to: 40, step: 5, unit: mm}
  large: {from: 60, to: 100, step: 10, unit: mm}
  length: {from: 100, to: 300, step: 50, unit: mm}
  conductivity: {from: 15, to: 60, step: 15, unit: W/(m·K)}
  difference: {from: 50, to: 200, step: 50, unit: K}
let:
  resistance: 4 * length / (pi * conductivity * small * large)
  heat: {formula: difference / resistance, unit: W}
symbols: {k: conductivity, D_1: small, D_2: large, L: length, Delta_T: difference}
text: |
  The solid truncated cone shown has a conductivity $k$ and an insulated side. Its ends differ in temperature by
  $\Delta T$. Conduction is steady and one-dimensional.
figure: heat.walls.truncated_cone
ask:
  heat:
    prompt: The rate of heat transfer
    expression: pi * k * D_1 * D_2 * Delta_T / (4 * L)
    slips:
      - value: pi * k * (D_1 + D_2)^2 * Delta_T / (16 * L)
        why: This uses the area at the mean diameter; the resistance varies as $1/D^2$ and must be integrated.
      - value: pi * k * (D_1^2 + D_2^2) * Delta_T / (8 * L)
        why: 'This uses the mean of the end areas; slices in series add their resistances, not their areas.'
      - value: pi * k * D_1 * D_2 * Delta_T / L
        why: This takes the area of a section as $\pi D^2$; it is $\pi D^2/4$.
      - value: pi * k * (D_2^2 - D_1^2) * Delta_T / (8 * L * ln(D_2 / D_1))
        why: The logarithmic mean area holds when the area, not the diameter, is linear in $x$.
solution: |
  The same heat crosses every slice, so the resistances $dx/(kA)$ of the slices add, with $A = \pi D^2/4$. The diameter
  is $D = D_1 + (D_2 - D_1)x/L$, so $dx = L\,dD/(D_2 - D_1)$ and

  $$R = \frac{4L}{\pi k(D_2 - D_1)}\int_{D_1}^{D_2}\frac{dD}{D^2} = \frac{4L}{\pi k(D_2 - D_1)}\left(\frac{1}{D_1} - \frac{1}{D_2}\right) = \frac{4L}{\pi kD_1D_2}$$

  $$Q = \frac{\Delta T}{R} = {{ heat }}$$
examples:
  - source: The resistance integrated by quad.
    givens: {small: 40 mm, large: 100 mm, length: 300 mm, conductivity: 45 W/(m·K), difference: 150 K}
    answers: {heat: 70.6858 W}
