title: Pressure-driven flow between fixed plates
exams: [ese, rpsc]
difficulty: medium
level: multi-step
givens:
  gap: {from: 10, to: 20, step: 2, unit: mm}
  peak: {from: 0.6, to: 1.8, step: 0.2, unit: m/s}
  viscosity: {from: 0.4, to: 1.2, step: 0.2, unit: Pa·s}
  length: {from: 2, to: 6, step: 1, unit: m}
let:
  flow: {formula: 2 / 3 * peak * gap, unit: m^2/s}
  drop: {formula: 8 * viscosity * peak * length / gap^2, unit: kPa}
  shear: {formula: drop * gap / (2 * length), unit: Pa}
  power: {formula: drop * flow, unit: W/m}
forms: [long]
text: |
  Oil of viscosity {{ viscosity }} is in steady, fully developed laminar flow between two wide, fixed, horizontal plates
  {{ gap }} apart. Its maximum velocity is {{ peak }}.
ask:
  flow:
    prompt: The discharge per unit width
    unit: m^2/s
    decimals: 5
    marks: 2
  drop:
    prompt: The pressure drop
    unit: kPa
    decimals: 1
    marks: 3
    slips:
      - value: drop * 1.5
        why: The factor 12 goes with the mean velocity, not the maximum.
      - value: drop / 4
        why: The factor 2 goes with half the gap.
      - value: drop * 2
        why: That holds for a pipe of this diameter.
  shear:
    prompt: The shear stress on a plate
    unit: Pa
    decimals: 0
    marks: 2
    follows: drop * gap / (2 * length)
  power:
    prompt: The power dissipated per unit width
    unit: W/m
    decimals: 0
    marks: 2
    follows: drop * flow
parts:
  - prompt: Starting from the Navier–Stokes equations, derive the velocity profile and the ratio of its mean to its maximum.
    points:
      - each: 2
        of:
          - text: The inertia terms vanish, leaving pressure and viscous forces.
            terms: [inertia | acceleration | convective, vanish | zero | no inertia | no acceleration | drop out]
          - text: Integrating twice with no slip gives a parabola.
            terms: [no slip, parabola | parabolic]
          - text: The mean is two-thirds of the maximum.
            terms: [two thirds | 2/3]
    answer: |
      Take $x$ along the flow and $y$ from the lower plate, with a gap $h$. For steady, two-dimensional flow the $x$-equation is

      $$\rho\left(u\frac{\partial u}{\partial x} + v\frac{\partial u}{\partial y}\right) = -\frac{\partial p}{\partial x} + \mu\left(\frac{\partial^2u}{\partial x^2} + \frac{\partial^2u}{\partial y^2}\right)$$

      In fully developed flow $v = 0$ and $u$ depends on $y$ alone, so the inertia terms vanish. With a pressure drop $\Delta p$ in a
      length $L$, $\mu\,d^2u/dy^2 = -\Delta p/L$. Integrating twice,

      $$u = -\frac{\Delta p}{2\mu L}\,y^2 + C_1y + C_2$$

      No slip at $y = 0$ and $y = h$ gives $C_2 = 0$ and $C_1 = \Delta p\,h/(2\mu L)$, so the profile is a parabola:

      $$u = \frac{\Delta p}{2\mu L}\,y(h - y)$$

      The maximum, at $y = h/2$, and the mean are

      $$u_{\max} = \frac{\Delta p\,h^2}{8\mu L}, \qquad V = \frac{1}{h}\int_0^h u\,dy = \frac{\Delta p\,h^2}{12\mu L}$$

      So the mean velocity is two thirds of the maximum.
  - prompt: Calculate the discharge per unit width, and the pressure drop in a length of {{ length }}.
    asks: [flow, drop]
  - prompt: Determine the shear stress on each plate, and the power dissipated per unit width in that length.
    asks: [shear, power]
solution: |
  The discharge is the mean velocity times the gap: $q = (2/3)u_{\max}h = (2/3) \times {{ peak|si }} \times {{ gap|si }} = {{ flow }}$.
  ---
  From the expression for the maximum velocity,
  $\Delta p = 8\mu u_{\max}L/h^2 = 8 \times {{ viscosity|si }} \times {{ peak|si }} \times {{ length|si }}/{{ gap|si }}^2\ \mathrm{Pa} = {{ drop }}$.
  ---
  The shear force on the two plates balances the pressure force, $2\tau L = \Delta p\,h$, so
  $\tau = \Delta p\,h/(2L) = {{ drop|si }} \times {{ gap|si }}/(2 \times {{ length|si }}) = {{ shear }}$.
  ---
  The power is the pressure drop times the discharge: $P = \Delta p\,q = {{ drop|si }} \times {{ flow|si }} = {{ power }}$.
examples:
  - source: The profile integrated and differentiated numerically, and the pressure drop found from the dissipation.
    givens: {gap: 12 mm, peak: 1.4 m/s, viscosity: 0.6 Pa·s, length: 2 m}
    answers: {flow: 0.0112 m^2/s, drop: 93.3333 kPa, shear: 280 Pa, power: 1045.33 W/m}
