title: Isentropic compression of a helium and nitrogen mixture
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  n1: {from: 1, to: 4, step: 1, unit: kmol}
  n2: {from: 1, to: 5, step: 1, unit: kmol}
  T1: {from: 290, to: 320, step: 10, unit: K}
  r_p: {from: 5, to: 10, step: 1}
let:
  gamma: (2.5 * n1 + 3.5 * n2) / (1.5 * n1 + 2.5 * n2)
  end_temperature: {formula: T1 * r_p^((gamma - 1) / gamma), unit: K}
text: A mixture of {{ n1 }} of helium ($\gamma = 5/3$) and {{ n2 }} of nitrogen ($\gamma = 7/5$), at {{ T1 }}, is compressed
  isentropically through a pressure ratio of {{ r_p }}. Both gases are ideal.
ask:
  end_temperature:
    prompt: The final temperature
    unit: K
    decimals: 0
    slips:
      - value: T1 * r_p^((1.4 - 1) / 1.4)
        why: This uses $\gamma = 7/5$ of nitrogen alone; the helium raises $\gamma$ of the mixture.
      - value: T1 * r_p^((5 / 3 - 1) / (5 / 3))
        why: This uses $\gamma = 5/3$ of helium alone; the nitrogen lowers $\gamma$ of the mixture.
      - value: T1 * r_p^(gamma - 1)
        why: The exponent $\gamma - 1$ belongs to a volume ratio; for a pressure ratio it is $(\gamma - 1)/\gamma$.
      - value: T1 * r_p^(1 / gamma)
        why: The exponent $1/\gamma$ gives the volume ratio; the temperature ratio needs $(\gamma - 1)/\gamma$.
      - value: end_temperature - T1
        why: This is the rise in temperature, $T_2 - T_1$, not the final temperature.
solution: |
  The molar specific heats of an ideal gas are $\bar c_v = \bar R/(\gamma - 1)$ and $\bar c_p = \bar c_v + \bar R$. These are $1.5\bar R$ and $2.5\bar R$ for helium ($n_1$ kmol), and $2.5\bar R$ and $3.5\bar R$ for nitrogen ($n_2$ kmol). Heat capacities add, so for the mixture $\gamma = \sum n\bar c_p/\sum n\bar c_v$:

  $$\gamma = \frac{2.5\,n_1 + 3.5\,n_2}{1.5\,n_1 + 2.5\,n_2} = \frac{2.5 \times {{ n1|num }} + 3.5 \times {{ n2|num }} }{1.5 \times {{ n1|num }} + 2.5 \times {{ n2|num }} } = {{ gamma }}$$
  ---
  The mixture is compressed isentropically through the pressure ratio $r_p$ as one ideal gas with this $\gamma$.

  $$T_2 = T_1\,r_p^{(\gamma - 1)/\gamma} = {{ T1|num }} \times {{ r_p }}^{({{ gamma }} - 1)/{{ gamma }} } = {{ end_temperature }}$$
examples:
  - source: Root finding on the sum of the two gases' entropy changes.
    givens: {n1: 4 kmol, n2: 2 kmol, T1: 320 K, r_p: 8}
    answers: {end_temperature: 666.63 K}
