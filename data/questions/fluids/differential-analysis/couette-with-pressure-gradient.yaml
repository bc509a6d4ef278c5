title: Couette flow with a pressure gradient
exams: [gate, ese]
difficulty: medium
level: multi-step
family: couette
givens:
  gap: {of: [6, 8, 10, 12], unit: mm}
  plate_speed: {of: [0.8, 1, 1.2, 1.5, 2], unit: m/s}
  viscosity: {from: 0.3, to: 0.9, step: 0.1, unit: Pa·s}
  fall: {from: 4, to: 16, step: 2, unit: kPa/m}
solver: fluids.differential_analysis.couette_flow
require: [0.2 < pressure_shear / drag_shear < 0.85]
text: >
  Oil of dynamic viscosity {{ viscosity }} fills the gap of {{ gap }} between two large horizontal plates.
  The lower plate is fixed, and the upper one moves in the $x$-direction at {{ plate_speed }}. The pressure
  falls in that direction at {{ fall }}. The flow is steady, laminar and fully developed.
figure: fluids.differential_analysis.couette_flow
ask:
  middle_speed: {prompt: The velocity midway between the plates, unit: m/s, marks: 3}
  wall_shear:
    prompt: The magnitude of the shear stress on the fixed plate
    unit: Pa
    decimals: 1
    marks: 3
    slips:
      - {value: drag_shear, why: That is simple Couette flow; the pressure gradient adds to the shear on the fixed plate.}
      - {value: drag_shear - pressure_shear, why: 'That is the stress on the moving plate, where the two effects oppose.'}
      - {value: drag_shear + 2 * pressure_shear, why: 'The two plates share the pressure force, so each takes $Gh/2$, not $Gh$.'}
      - {value: pressure_shear, why: That leaves out the shear caused by the moving plate.}
      - value: 2 * drag_shear + pressure_shear
        why: The velocity changes by $U$ over the whole gap, not over half of it.
parts:
  - Determine the velocity midway between the plates and the shear stress on the fixed plate.
solution: |
  With $G = -dp/dx$, the Navier–Stokes equation reduces to $\mu\,d^2u/dy^2 = -G$. Integrating twice, with
  $u = 0$ at the fixed plate ($y = 0$) and $u = U$ at the moving plate ($y = h$),

  $$u = \frac{Uy}{h} + \frac{G}{2\mu}\,y(h - y)$$
  ---
  Midway between the plates $y = h/2$, so

  $$u_{h/2} = \frac{U}{2} + \frac{Gh^2}{8\mu} = \frac{ {{ plate_speed|si }} }{2} + \frac{ {{ fall|si }} \times {{ gap|si }}^2 }{8 \times {{ viscosity|si }} } = {{ middle_speed }}$$
  ---
  The shear stress is $\mu\,du/dy = \mu U/h + G(h - 2y)/2$. On the fixed plate $y = 0$, so

  $$\tau = \frac{\mu U}{h} + \frac{Gh}{2} = \frac{ {{ viscosity|si }} \times {{ plate_speed|si }} }{ {{ gap|si }} } + \frac{ {{ fall|si }} \times {{ gap|si }} }{2} = {{ wall_shear }}$$
examples:
  - source: The momentum equation solved as a boundary-value problem with scipy.
    givens: {gap: 10 mm, plate_speed: 1.5 m/s, viscosity: 0.5 Pa·s, fall: 8 kPa/m}
    answers: {middle_speed: 0.95 m/s, wall_shear: 115 Pa}
