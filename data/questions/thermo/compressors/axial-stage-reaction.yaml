title: Reaction and pressure ratio of an axial stage
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  U: {from: 200, to: 240, step: 10, unit: m/s}
  C_a: {from: 140, to: 160, step: 10, unit: m/s}
  beta1: {from: 44, to: 50, step: 2, unit: degree}
  beta2: {from: 20, to: 26, step: 2, unit: degree}
  W: {of: [0.86, 0.9]}
  eta: {of: [0.85, 0.88, 0.9]}
  T1: {of: [288, 300], unit: K}
  cp: 1005 J/(kg·K)
  gamma: 1.4
let:
  reaction: C_a * (tan(beta1) + tan(beta2)) / (2 * U)
  rise: {formula: W * U * C_a * (tan(beta1) - tan(beta2)) / cp, unit: K}
  ratio: (1 + eta * rise / T1)^(gamma / (gamma - 1))
text: 'The figure shows the velocity triangles at the inlet and outlet of the rotor of an axial compressor stage. The work-done
  factor is {{ W }}, and for air $c_p = {{ cp }}$. [[ratio: The stage efficiency is {{ eta }}, the inlet stagnation temperature
  is {{ T1 }}, and $\gamma = {{ gamma }}$.]]'
figure:
  use: thermo.machines.axial_triangles
  with: {blade: U, axial: C_a}
ask:
  reaction:
    prompt: The degree of reaction
    decimals: 3
    marks: 3
  rise:
    prompt: The rise in stagnation temperature across the stage
    unit: K
    decimals: 1
    tolerance: 2 %
    marks: 3
    slips:
      - value: 1 * U * C_a * (tan(beta1) - tan(beta2)) / cp
        why: The work-done factor was left out.
      - value: W * U * C_a * (tan(beta1) + tan(beta2)) / cp
        why: Both relative whirls point the same way, so they are subtracted.
      - value: W * U * C_a * (sin(beta1) - sin(beta2)) / cp
        why: The whirl is the axial velocity times the tangent of the angle.
      - value: rise / 2
        why: Euler's work has no factor of a half.
      - value: 1 / W * U * C_a * (tan(beta1) - tan(beta2)) / cp
        why: The work-done factor multiplies the ideal work.
  ratio:
    prompt: The stage pressure ratio
    decimals: 3
    tolerance: 0.5 %
    marks: 3
    follows: (1 + eta * rise / T1)^(gamma / (gamma - 1))
parts:
  - prompt: Determine the degree of reaction.
    asks: [reaction]
  - prompt: Calculate the rise in stagnation temperature and the pressure ratio of the stage.
    asks: [rise, ratio]
solution: |
  The degree of reaction is the mean relative whirl over the blade speed.

  $$R = \frac{C_a\,(\tan \beta_1 + \tan \beta_2)}{2\,U} = \frac{ {{ C_a|num }} \times (\tan {{ beta1 }} + \tan {{ beta2 }})}{2 \times {{ U|num }} } = {{ reaction }}$$
  ---
  The work is the blade speed times the change of whirl, reduced by the work-done factor.

  $$\Delta T_0 = \frac{\lambda\,U\,C_a\,(\tan \beta_1 - \tan \beta_2)}{c_p} = \frac{ {{ W }} \times {{ U|num }} \times {{ C_a|num }} \times (\tan {{ beta1 }} - \tan {{ beta2 }})}{ {{ cp|num }} } = {{ rise }}$$
  ---
  The isentropic part of the rise gives the pressure ratio.

  $$r_p = \left(1 + \frac{\eta\,\Delta T_0}{T_1}\right)^{\gamma/(\gamma - 1)} = \left(1 + \frac{ {{ eta }} \times {{ rise|num }} }{ {{ T1|num }} }\right)^{ {{ gamma }}/({{ gamma }} - 1)} = {{ ratio }}$$
examples:
  - source: The work from the changes of absolute and relative kinetic energy.
    givens: {U: 230 m/s, C_a: 140 m/s, beta1: 50 degree, beta2: 22 degree, W: 0.86, eta: 0.88, T1: 288 K}
    answers: {reaction: 0.48567, rise: 21.705 K, ratio: 1.252}
