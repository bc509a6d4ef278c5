title: Pressure ratio of a centrifugal compressor
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  U: {from: 360, to: 460, step: 10, unit: m/s}
  sigma: {of: [0.88, 0.9, 0.92]}
  psi: {of: [1.03, 1.04]}
  eta: {from: 0.78, to: 0.84, step: 0.02}
  T1: {from: 288, to: 303, step: 5, unit: K}
  mdot: {from: 4, to: 12, step: 1, unit: kg/s}
  cp: 1005 J/(kg·K)
  gamma: 1.4
let:
  rise: {formula: psi * sigma * U^2 / cp, unit: K}
  ratio: (1 + eta * rise / T1)^(gamma / (gamma - 1))
  power: {formula: mdot * cp * rise, unit: kW}
text: 'A centrifugal compressor with radial vanes has a tip speed of {{ U }}, a slip factor of {{ sigma }}, a power input factor of {{ psi }} and a total-to-total isentropic efficiency of {{ eta }}. Air enters without whirl at a stagnation temperature of {{ T1 }}. [[power: The mass flow rate is {{ mdot }}.]] Take $c_p = {{ cp }}$ and $\gamma = {{ gamma }}$.'
ask:
  rise:
    prompt: The rise in stagnation temperature
    unit: K
    decimals: 0
    marks: 2
  ratio:
    prompt: The stagnation pressure ratio
    decimals: 2
    marks: 3
    follows: (1 + eta * rise / T1)^(gamma / (gamma - 1))
    slips:
      - value: (1 + 1 * rise / T1)^(gamma / (gamma - 1))
        why: 'The isentropic efficiency was left out; only $\eta\,\Delta T_0$ raises the pressure.'
      - value: (1 + eta * (psi * 1 * U^2 / cp) / T1)^(gamma / (gamma - 1))
        why: The slip factor was left out; slip reduces the whirl velocity at the tip to $\sigma U$.
      - value: (1 + eta * (rise / 2) / T1)^(gamma / (gamma - 1))
        why: 'This halves the work. The work is the tip speed times the whirl, with no factor of a half.'
      - value: 1 + eta * rise / T1
        why: That is the isentropic temperature ratio; it must be raised to the power $\gamma/(\gamma - 1)$.
      - value: (1 + 1 / eta * rise / T1)^(gamma / (gamma - 1))
        why: This divides the actual temperature rise by the efficiency; it must be multiplied by it.
  power:
    prompt: The power input
    unit: kW
    decimals: 0
    marks: 2
    follows: mdot * cp * rise
parts:
  - prompt: Calculate the rise in stagnation temperature and the stagnation pressure ratio.
    asks: [rise, ratio]
  - prompt: Determine the power input.
    asks: [power]
  - prompt: Explain why the slip factor is less than unity and the power input factor is greater than unity.
    points:
      - of:
          - {text: The inertia of the air sets up a relative eddy in each passage., terms: [inertia | eddy]}
          - {text: The whirl velocity at the tip is therefore less than the tip speed., terms: [whirl | tangential]}
          - {text: Disc friction and windage absorb extra work., terms: [friction | windage]}
    answer: >
      Because of its inertia, the air between two vanes does not turn with the impeller, but forms a relative eddy in
      the opposite sense. At the tip this eddy opposes the rotation, so the whirl velocity is less than the tip speed,
      and their ratio, the slip factor, is below unity. The shaft must also overcome disc friction and windage. The
      actual work therefore exceeds Euler's work, and their ratio, the power input factor, is above unity.
solution: |
  By Euler's equation, the work per kilogram is the tip speed $U$ times the whirl velocity at the tip, which the slip factor $\sigma$ reduces to $\sigma U$. With the power input factor $\psi$, the work is $\psi\sigma U^2 = c_p\,\Delta T_0$, so

  $$\Delta T_0 = \frac{\psi\,\sigma\,U^{2} }{c_p} = \frac{ {{ psi }} \times {{ sigma }} \times {{ U|num }}^{2} }{ {{ cp|num }} } = {{ rise }}$$
  ---
  With an isentropic efficiency $\eta$, isentropic compression to the same pressure would raise the temperature by $\eta\,\Delta T_0$. The isentropic relation then gives

  $$r_p = \left(1 + \frac{\eta\,\Delta T_0}{T_1}\right)^{\gamma/(\gamma - 1)} = \left(1 + \frac{ {{ eta }} \times {{ rise|num }} }{ {{ T1|num }} }\right)^{ {{ gamma }}/({{ gamma }} - 1)} = {{ ratio }}$$
  ---
  The power is the mass flow rate times the rise in stagnation enthalpy:

  $$P = \dot m\,c_p\,\Delta T_0 = {{ mdot|si }} \times {{ cp|si }} \times {{ rise|si }} = {{ power|to('W') }} = {{ power }}$$
examples:
  - source: Euler's work, and the pressure ratio by root finding on the integrated isentrope.
    givens: {U: 450 m/s, sigma: 0.88, psi: 1.03, eta: 0.8, T1: 298 K, mdot: 11 kg/s}
    answers: {rise: 182.63 K, ratio: 4.0406, power: 2019 kW}
