title: Boundary-layer growth from an assumed profile
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  profile:
    rows:
      - {slope: 1, top: 1, bottom: 6}
      - {slope: 2, top: 2, bottom: 15}
  place: {from: 0.1, to: 1, step: 0.1, unit: m}
  speed: {from: 1, to: 6, step: 0.5, unit: m/s}
  nu: 0.000015 m^2/s
let:
  thickness: {formula: sqrt(2 * slope * nu * place / speed / (top / bottom)), unit: mm}
symbols: {nu: nu, x: place, U: speed}
unprinted: [slope, top, bottom]
text: |
  The laminar boundary layer on a flat plate in a uniform stream $U$ is assumed to have the profile
  $u/U = {% if slope == 1 %}\eta{% else %}2\eta - \eta^2{% endif %}$, where $\eta = y/\delta$. The kinematic viscosity
  is $\nu$.
ask:
  thickness:
    prompt: For this profile, the thickness $\delta$ at a distance $x$ from the leading edge
    expression: sqrt(2 * slope * bottom / top * nu * x / U)
    slips:
      - value: sqrt(slope * bottom / top * nu * x / U)
        why: This integrates $\delta\,d\delta$ as $\delta^2$; the integral is $\delta^2/2$.
      - value: sqrt(2 * slope * (slope + 1) * nu * x / U)
        why: That uses the displacement thickness in place of the momentum thickness.
      - value: 5 * sqrt(nu * x / U)
        why: That is Blasius' exact result, not the result for this profile.
      - value: sqrt(4 * slope * bottom / top * nu * x / U)
        why: This takes $\tau_w = (\rho U^2/2)\,d\theta/dx$; the momentum integral equation has no factor of one half.
solution: |
  With no pressure gradient, von Kármán's momentum integral equation is $\tau_w = \rho U^2\,d\theta/dx$. The momentum thickness is

  $$\theta = \delta\int_0^1 \frac{u}{U}\left(1 - \frac{u}{U}\right)d\eta = \delta\int_0^1 ({% if slope == 1 %}\eta - \eta^2{% else %}2\eta - 5\eta^2 + 4\eta^3 - \eta^4{% endif %})\,d\eta = \frac{ {{ top }} }{ {{ bottom }} }\,\delta$$

  The wall shear stress is $\tau_w = \mu(\partial u/\partial y)_{y=0} = {% if slope > 1 %}{{ slope }}{% endif %}\mu U/\delta$. Substituting both,

  $$\frac{ {{ top }} }{ {{ bottom }} }\,\delta\,\frac{d\delta}{dx} = \frac{ {% if slope > 1 %}{{ slope }}{% endif %}\nu}{U}$$

  Integrating from $\delta = 0$ at the leading edge, $\delta^2/2 = {{ bottom }}\,\nu x/U$, so $\delta = {{ thickness }}$.
examples:
  - source: The momentum thickness by quadrature, and the growth integrated by scipy.
    givens: {slope: 2, top: 2, bottom: 15, place: 0.8 m, speed: 3.5 m/s}
    answers: {thickness: 10.1419 mm}
