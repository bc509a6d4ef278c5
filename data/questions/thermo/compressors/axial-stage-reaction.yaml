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
    marks: 2
  rise:
    prompt: The rise in stagnation temperature across the stage
    level: direct
    unit: K
    decimals: 1
    tolerance: 2 %
    marks: 2
    slips:
      - value: 1 * U * C_a * (tan(beta1) - tan(beta2)) / cp
        why: The work-done factor was left out.
      - value: W * U * C_a * (tan(beta1) + tan(beta2)) / cp
        why: 'This adds the two tangents; both relative whirl components point the same way, so they are subtracted.'
      - value: W * U * C_a * (sin(beta1) - sin(beta2)) / cp
        why: This uses sines; the whirl component is the axial velocity times the tangent of the angle.
      - value: rise / 2
        why: 'This halves the work as in a kinetic energy; Euler''s work is $U\,\Delta C_w$, with no factor of a half.'
      - value: 1 / W * U * C_a * (tan(beta1) - tan(beta2)) / cp
        why: This divides by the work-done factor; the ideal work must be multiplied by it.
  ratio:
    prompt: The stage pressure ratio
    decimals: 3
    tolerance: 0.5 %
    marks: 2
    follows: (1 + eta * rise / T1)^(gamma / (gamma - 1))
parts:
  - prompt: Define the degree of reaction, and express it in terms of the blade angles, measured from the axis, for a constant axial velocity.
    points:
      - of:
          - {text: It is the ratio of the static enthalpy rise in the rotor to that in the stage., terms: [rotor, stage, enthalpy | temperature]}
          - {text: The rise in the rotor equals the fall in relative kinetic energy., terms: [relative]}
          - {text: 'The rise in the stage equals the work, $UC_a(\tan\beta_1 - \tan\beta_2)$.', terms: [work]}
          - {text: 'Dividing gives $R = C_a(\tan\beta_1 + \tan\beta_2)/(2U)$.', terms: [2U | 2 U]}
    answer: |
      The degree of reaction $R$ is the ratio of the rise in static enthalpy in the rotor to that in the whole stage. Let $U$ be the blade speed, $C_a$ the axial velocity, and $\beta$ the angle of the relative velocity $W = C_a\sec\beta$ to the axis. In the rotor, the enthalpy rises by the fall in relative kinetic energy:

      $$\Delta h_r = \frac{W_1^2 - W_2^2}{2} = \frac{C_a^2}{2}(\tan^2\beta_1 - \tan^2\beta_2)$$

      The air leaves the stage with the velocity at which it entered, so the rise in the stage equals the ideal work, $\Delta h = UC_a(\tan\beta_1 - \tan\beta_2)$. Dividing,

      $$R = \frac{\Delta h_r}{\Delta h} = \frac{C_a(\tan\beta_1 + \tan\beta_2)}{2U}$$
  - prompt: Calculate the degree of reaction, the rise in stagnation temperature and the pressure ratio of the stage.
    asks: [reaction, rise, ratio]
solution: |
  With the velocities and angles of the figure, the degree of reaction is

  $$R = \frac{C_a\,(\tan \beta_1 + \tan \beta_2)}{2\,U} = \frac{ {{ C_a|num }} \times (\tan {{ beta1 }} + \tan {{ beta2 }})}{2 \times {{ U|num }} } = {{ reaction }}$$
  ---
  By Euler's equation, the work per kilogram is the blade speed $U$ times the change of whirl velocity, $C_a(\tan\beta_1 - \tan\beta_2)$, where $C_a$ is the axial velocity. Multiplied by the work-done factor $\lambda$, it equals $c_p\,\Delta T_0$:

  $$\Delta T_0 = \frac{\lambda\,U\,C_a\,(\tan \beta_1 - \tan \beta_2)}{c_p} = \frac{ {{ W }} \times {{ U|num }} \times {{ C_a|num }} \times (\tan {{ beta1 }} - \tan {{ beta2 }})}{ {{ cp|num }} } = {{ rise }}$$
  ---
  By the definition of the stage efficiency $\eta$, isentropic compression to the same pressure would raise the temperature by $\eta\,\Delta T_0$. The isentropic relation then gives

  $$r_p = \left(1 + \frac{\eta\,\Delta T_0}{T_1}\right)^{\gamma/(\gamma - 1)} = \left(1 + \frac{ {{ eta }} \times {{ rise|num }} }{ {{ T1|num }} }\right)^{ {{ gamma }}/({{ gamma }} - 1)} = {{ ratio }}$$
examples:
  - source: The work from the changes of absolute and relative kinetic energy.
    givens: {U: 230 m/s, C_a: 140 m/s, beta1: 50 degree, beta2: 22 degree, W: 0.86, eta: 0.88, T1: 288 K}
    answers: {reaction: 0.48567, rise: 21.705 K, ratio: 1.252}
