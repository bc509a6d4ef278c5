title: Difference between the specific heats of a liquid
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  beta: {from: 0.0007, to: 0.0012, step: 5.0e-05, unit: 1/K}
  kappa: {from: 0.8, to: 1.3, step: 0.1, unit: 1/GPa}
  rho: {from: 780, to: 880, step: 20, unit: kg/m^3}
  T: {from: 20, to: 40, step: 5, unit: °C}
let:
  difference: {formula: T * beta^2 / (rho * kappa), unit: J/(kg·K)}
text: A liquid at {{ T }} has a density of {{ rho }}, a coefficient of volume expansion of {{ beta }} and an isothermal compressibility
  of {{ kappa }}.
ask:
  difference:
    prompt: The difference $c_p - c_v$
    unit: J/(kg·K)
    decimals: 0
    slips:
      - value: (T - (273.15 K)) * beta^2 / (rho * kappa)
        why: The Celsius temperature was used; the relation needs the absolute temperature.
      - value: T * (3 * beta)^2 / (rho * kappa)
        why: The coefficient given is already that of volume, and is not tripled.
      - value: T * (beta / 3)^2 / (rho * kappa)
        why: The coefficient was divided by 3 to give the linear one; the relation needs the coefficient of volume expansion.
      - value: beta / (rho * kappa)
        why: This is $\beta/(\rho\kappa)$; the numerator should be $T\beta^2$.
      - value: 273.15 K * beta^2 / (rho * kappa)
        why: The temperature was taken as 273 K, without adding the Celsius temperature of the liquid.
solution: |
  Equating the two $T\,ds$ equations gives, for any substance, $c_p - c_v = Tv\beta^2/\kappa$. Here $\beta$ is the coefficient of volume expansion, $\kappa$ the isothermal compressibility and $v = 1/\rho$. With $T$ in kelvin and $\kappa$ in Pa⁻¹,

  $$c_p - c_v = \frac{T\,\beta^{2} }{\rho\,\kappa} = \frac{ {{ T|si }} \times {{ beta|si }}^{2} }{ {{ rho|si }} \times {{ kappa|si }} } = {{ difference }}$$
examples:
  - source: T (∂p/∂T)(∂v/∂T) by finite differences on a linear equation of state.
    givens: {beta: 0.0008 1/K, kappa: 0.8 1/GPa, rho: 860 kg/m^3, T: 35 °C}
    answers: {difference: 286.65 J/(kg·K)}
