title: Film coefficient from a temperature profile
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  thickness: {from: 2, to: 8, step: 0.5, unit: mm}
  conductivity: {of: [0.026, 0.028, 0.03], unit: W/(m·K)}
  wall: {from: 70, to: 120, step: 10, unit: °C}
  air: {from: 20, to: 35, step: 5, unit: °C}
let:
  gradient: {formula: 1.5 * (wall - air) / thickness, unit: K/m}
  film: {formula: conductivity * gradient / (wall - air), unit: W/(m^2·K)}
spare: [wall, air]
text: |
  Air at $T_\infty = {{ air }}$ ($k = {{ conductivity }}$) flows over a plate at $T_s = {{ wall }}$. At one
  section the thermal boundary layer is $\delta_t = {{ thickness }}$ thick. Within it, at a distance $y$ from the plate,

  $$\frac{T - T_s}{T_\infty - T_s} = \frac{3}{2}\frac{y}{\delta_t} - \frac{1}{2}\left(\frac{y}{\delta_t}\right)^3$$
ask:
  film:
    prompt: The local heat transfer coefficient
    unit: W/(m^2·K)
    decimals: 2
    slips:
      - value: film * (wall - air) / (wall - 0 °C)
        why: This divides the flux by the surface temperature instead of by $T_s - T_\infty$.
      - value: film / 3
        why: This takes the coefficient 1/2 of the cubic term as the slope; at the wall only the linear term contributes.
      - value: film / 1.5
        why: That uses the mean gradient across the layer, not the gradient at the wall.
      - value: film * 0.75
        why: The gradient is needed at the wall, not halfway across the layer.
      - value: film * 2
        why: Twice the local value is the mean over a laminar plate.
      - value: film * 4 / 3
        why: A slope of 2 at the wall belongs to a parabolic profile.
solution: |
  The air at the wall is at rest, so heat enters it by conduction: $h(T_s - T_\infty) = k\,|\partial T/\partial y|_0$.
  On differentiating the profile, the cubic term gives nothing at $y = 0$, so

  $$\left|\frac{\partial T}{\partial y}\right|_0 = \frac{3}{2}\,\frac{T_s - T_\infty}{\delta_t} = \frac{1.5\,({{ wall|num }} - {{ air|num }})}{ {{ thickness|si }} } = {{ gradient }}$$
  ---
  $$h = \frac{k\,|\partial T/\partial y|_0}{T_s - T_\infty} = \frac{ {{ conductivity|si }} \times {{ gradient|si }} }{ {{ wall|num }} - {{ air|num }} } = {{ film }}$$
examples:
  - source: The profile differentiated numerically at the wall.
    givens: {thickness: 7.5 mm, conductivity: 0.028 W/(m·K), wall: 110 °C, air: 35 °C}
    answers: {film: 5.6 W/(m^2·K)}
