title: Derivation of the effectiveness in counterflow
exams: [ese, rpsc]
difficulty: medium
level: multi-step
family: counterflow-rating
text: |
  Derive the effectiveness of a counterflow heat exchanger in terms of its number of transfer units and its capacity
  ratio. Reduce the result for a condenser, and for two streams of equal capacity rate.
points:
  - each: 2
    of:
      - text: Effectiveness is the actual heat over the maximum possible.
        terms: [actual, maximum possible | Qmax | Q_max]
      - text: The rate equation and the two energy balances for an element.
        terms: [dA, C_h dT_h | −C_h dT_h | Ch dTh, C_c dT_c | −C_c dT_c | Cc dTc]
      - text: Integration gives the ratio of the end differences.
        terms: [integrate | integration, 'N(1−C) | −N(1−C) | N(1 - C) | NTU(1 - C) | NTU(1 - R)']
      - text: Eliminating the outlet temperatures gives the result.
        terms: ['Ce^(−N(1−C)) | Ce^(-N(1-C)) | C exp(-N(1-C)) | C exp(-NTU(1-C)) | R exp(-NTU(1-R)) | Ce^(-NTU(1-C))']
      - text: For a condenser $C = 0$, and $\varepsilon = 1 - e^{-N}$.
        terms: ['C is zero | C = 0 | R = 0', '1 − e^(−N) | 1 - e^(-N) | 1 - exp(-N) | 1 - exp(-NTU) | 1 - e^(-NTU)']
      - text: For $C = 1$ the limit is $N/(1 + N)$.
        terms: ['N/(1 + N) | NTU/(1 + NTU) | N/(N + 1) | NTU/(NTU + 1)']
solution: |
  Let the hot stream have the smaller capacity rate, with $C = C_h/C_c$ and $N = UA/C_h$. Effectiveness is the actual
  heat over the maximum possible, $C_h\Delta$, where $\Delta$ is the difference of the inlet temperatures.

  For an element along the hot stream, the rate equation and the energy balances give
  $dQ = U(T_h - T_c)\,dA = -C_h\,dT_h = -C_c\,dT_c$. So

  $$\frac{d(T_h - T_c)}{T_h - T_c} = -\frac{U}{C_h}(1 - C)\,dA$$

  Integrating from end to end,

  $$\frac{T_{h,o} - T_{c,i}}{T_{h,i} - T_{c,o}} = e^{-N(1 - C)}$$

  The outlet temperatures are $T_{h,i} - \varepsilon\Delta$ and $T_{c,i} + C\varepsilon\Delta$, so the left side is
  $(1 - \varepsilon)/(1 - C\varepsilon)$, and

  $$\varepsilon = \frac{1 - e^{-N(1 - C)}}{1 - Ce^{-N(1 - C)}}$$

  The same form follows if the cold stream has the smaller rate.

  A condensing stream stays at one temperature, as if its capacity rate were infinite. So $C$ is zero, and
  $\varepsilon = 1 - e^{-N}$.

  For equal rates, $C = 1$ gives 0/0. As $C \to 1$, $e^{-N(1 - C)} \to 1 - N(1 - C)$, so the numerator tends to
  $N(1 - C)$ and the denominator to $(1 - C)(1 + CN)$. Hence $\varepsilon = N/(1 + N)$.
