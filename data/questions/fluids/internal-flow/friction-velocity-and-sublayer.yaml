title: Viscous sublayer in a water main
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  diameter: {from: 100, to: 300, step: 50, unit: mm}
  length: {of: [50, 80, 100, 120], unit: m}
  drop: {from: 8, to: 30, step: 2, unit: kPa}
  density: 1000 kg/m^3
  nu: 0.000001 m^2/s
let:
  shear: {formula: drop * diameter / (4 * length), unit: Pa}
  friction: {formula: sqrt(shear / density), unit: m/s}
  thickness: {formula: 5 * nu / friction, unit: µm}
text: |
  Water ($\rho = {{ density }}$, $\nu = {{ nu }}$) is in fully developed turbulent flow in a smooth horizontal pipe of
  diameter {{ diameter }}. The pressure falls by {{ drop }} in {{ length }}. The viscous sublayer extends to $y^+ = 5$.
ask:
  thickness:
    prompt: The thickness of the sublayer
    unit: µm
    decimals: 1
    slips:
      - value: thickness / sqrt(2)
        why: This takes the wall stress as $\Delta p\,D/(2L)$; it is $\Delta p\,D/(4L)$.
      - value: thickness * sqrt(2)
        why: The wall stress is $\Delta p\,R/2L$, not $\Delta p\,R/4L$.
      - value: thickness / 5
        why: That is the viscous length, where $y^+ = 1$.
      - value: thickness * 11.6 / 5
        why: That is the nominal thickness, at $y^+ = 11.6$.
      - value: thickness / 2
        why: The pressure acts on the area $\pi D^2/4$, not $\pi D^2$.
      - value: thickness * 6
        why: That is the edge of the buffer layer, at $y^+ = 30$.
solution: |
  The pressure force balances the wall shear:
  $\tau_w = \Delta p\,D/4L = {{ drop|si }} \times {{ diameter|si }}/(4 \times {{ length|si }}) = {{ shear }}$.
  ---
  The friction velocity is $u_* = \sqrt{\tau_w/\rho} = \sqrt{ {{ shear|si }}/{{ density|si }} } = {{ friction }}$.
  ---
  Since $y^+ = yu_*/\nu$, the thickness is $y = 5\nu/u_* = 5 \times {{ nu|si }}/{{ friction|si }}\ \mathrm{m} = {{ thickness }}$.
examples:
  - source: The mean velocity from the fluids library's friction factor, then u* = V√(f/8).
    givens: {diameter: 100 mm, length: 100 m, drop: 16 kPa}
    answers: {thickness: 79.0569 µm}
