title: Enthalpy from a Gibbs function
exams: [gate, ese]
difficulty: hard
level: multi-step
givens:
  c: {from: 900, to: 1100, step: 50, unit: J/(kg·K)}
  R: {from: 260, to: 300, step: 10, unit: J/(kg·K)}
  T: {from: 300, to: 400, step: 20, unit: K}
  p: {from: 2, to: 6, step: 1, unit: MPa}
  a: {from: 0.5, to: 0.9, step: 0.1, unit: m^3·K/kg}
let:
  enthalpy: {formula: c * T - a * p / T - T * (a * p / T^2), unit: kJ/kg}
text: The specific Gibbs function of a gas is $g = cT[1 - \ln(T/T_0)] + RT\ln(p/p_0) - ap/T$, where $a$, $c$, $R$, $T_0$ and
  $p_0$ are constants.
symbols: [c, R, T, p, a]
ask:
  enthalpy:
    prompt: The specific enthalpy of the gas
    expression: c * T - 2 * a * p / T
    slips:
      - value: c * T
        why: A sign error makes the terms in $a$ cancel; $g$ and $Ts$ each contribute $-ap/T$.
      - value: c * T - a * p / T
        why: The term $-ap/T$ was not differentiated; it adds $-ap/T^2$ to the entropy.
      - value: (c - R) * T - a * p / T
        why: That is the internal energy, $h - pv$.
      - value: c * T + 2 * a * p / T
        why: The sign of the terms in $a$ is reversed; $g$ and $Ts$ each contribute $-ap/T$.
solution: |
  Since $dg = v\,dp - s\,dT$, the entropy is found by differentiating $g$ at constant pressure:

  $$s = -\left(\frac{\partial g}{\partial T}\right)_p = c\ln\frac{T}{T_0} - R\ln\frac{p}{p_0} - \frac{ap}{T^2}$$

  By definition $g = h - Ts$. On adding $Ts$ to $g$, the logarithmic terms cancel:

  $$h = g + Ts = cT - \frac{ap}{T} - \frac{ap}{T} = {{ enthalpy }}$$
examples:
  - source: The Gibbs–Helmholtz relation by finite differences.
    givens: {c: 1050 J/(kg·K), R: 290 J/(kg·K), T: 380 K, p: 5 MPa, a: 0.8 m^3·K/kg}
    answers: {enthalpy: 377.95 kJ/kg}
