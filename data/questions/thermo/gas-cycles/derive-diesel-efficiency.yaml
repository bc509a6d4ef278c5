title: Derivation of the Diesel efficiency
exams: [ese, rpsc]
difficulty: medium
level: multi-step
family: diesel-cycle
text: Derive the air-standard efficiency of the Diesel cycle in terms of the compression ratio $r$, the cut-off ratio $\rho$
  and $\gamma$. Show that it is less than the Otto efficiency for the same $r$, and explain why real diesel engines are nevertheless
  the more efficient.
points:
  - each: 2
    of:
      - text: 'Heat is supplied at constant pressure: $c_p(T_3 - T_2)$.'
        terms:
          - supplied at constant pressure | added at constant pressure | addition at constant pressure
            | constant pressure heat addition | isobaric heat addition | cp(T3 - T2) | cp(T3 − T2)
            | c_p(T3 - T2) | c_p(T3 − T2)
      - text: 'Heat is rejected at constant volume: $c_v(T_4 - T_1)$.'
        terms:
          - rejected at constant volume | rejection at constant volume | constant volume heat rejection
            | isochoric heat rejection | cv(T4 - T1) | cv(T4 − T1) | c_v(T4 - T1) | c_v(T4 − T1)
      - text: The isentropes and the isobar give $T_2 = T_1r^{\gamma - 1}$, $T_3 = \rho T_2$ and $T_4 = T_1\rho^\gamma$.
        terms:
          - r^(γ-1) | r^(γ−1) | T1r^(γ-1) | T1r^(γ−1) | r^(gamma - 1) | T1r^(gamma - 1)
          - T1ρ^γ | T1 ρ^γ | ρ^γ T1 | T1 rho^gamma | rho^gamma T1 | T4/T1 = ρ^γ | T4/T1 = rho^gamma
      - text: $\eta = 1 - (\rho^\gamma - 1)/[\gamma r^{\gamma - 1}(\rho - 1)]$.
        terms:
          - ρ^γ - 1 | ρ^γ − 1 | rho^gamma - 1
          - γ(ρ - 1) | γ(ρ − 1) | gamma(rho - 1) | r^(γ-1)(ρ - 1) | r^(gamma-1)(rho - 1)
      - text: The factor $(\rho^\gamma - 1)/[\gamma(\rho - 1)]$ exceeds 1.
        terms:
          - factor | bracket | term
          - exceeds 1 | exceeds one | exceeds unity | greater than 1 | greater than one | greater than unity
            | more than 1 | more than one
      - text: Knock limits the petrol engine's compression ratio, but not the diesel's.
        terms:
          - knock | detonation | air alone | only air
          - higher compression ratio | compression ratio is higher | limit its compression ratio
            | limits the compression ratio
solution: |
  Heat is supplied at constant pressure, $q_{in} = c_p(T_3 - T_2)$, and rejected at constant volume, $q_{out} = c_v(T_4 - T_1)$.

  Isentropic compression gives $T_2 = T_1r^{\gamma - 1}$, and the heating gives $T_3 = \rho T_2$. Isentropic expansion through the ratio $r/\rho$ gives $T_4 = T_3(\rho/r)^{\gamma - 1} = T_1\rho^\gamma$. Hence

  $$\eta = 1 - \frac{T_4 - T_1}{\gamma(T_3 - T_2)} = 1 - \frac{1}{r^{\gamma - 1}}\cdot\frac{\rho^\gamma - 1}{\gamma(\rho - 1)}$$

  The numerator and denominator of the last factor both vanish at $\rho = 1$, and the numerator has the greater slope, $\gamma\rho^{\gamma - 1}$. The factor therefore exceeds 1, and the efficiency is below Otto's $1 - r^{1 - \gamma}$.

  A diesel engine compresses air alone, so knock does not limit its compression ratio, which is about twice that of a petrol engine.
