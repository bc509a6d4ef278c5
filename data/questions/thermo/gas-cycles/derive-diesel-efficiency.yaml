title: Derivation of the Diesel efficiency
exams: [ese, rpsc]
difficulty: medium
level: multi-step
family: diesel-cycle
text: |
  (a) Sketch the Diesel cycle on the $p$–$v$ diagram, and derive its air-standard efficiency in terms of the compression ratio $r$, the cut-off ratio $\rho$ and $\gamma$.

  (b) Show that it is less than the Otto efficiency for the same $r$.

  (c) A diesel engine has $r = 16$ and $\rho = 2$, and a petrol engine has $r = 8$. Calculate their air-standard efficiencies for $\gamma = 1.4$, and explain why the diesel engine is the more efficient in spite of the result just shown.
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
  - heading: Application
    each: 2
    of:
      - text: The Diesel efficiency is 61.4%.
        terms: ['61.4 | 0.614 | 61.38 | 0.6138']
      - text: The Otto efficiency is 56.5%.
        terms: ['56.5 | 0.565 | 56.47 | 0.5647']
  - heading: Sketch
    sketch: true
    each: 2
    of:
      - Two isentropic curves, heat addition at constant pressure and heat rejection at constant volume, with the states numbered.
solution: |
  **Part (a)**

  In the figure, 1–2 is isentropic compression and 3–4 isentropic expansion, with $r = v_1/v_2$ and $\rho = v_3/v_2$. Heat is supplied at constant pressure, $q_{in} = c_p(T_3 - T_2)$, and rejected at constant volume, $q_{out} = c_v(T_4 - T_1)$. With $\gamma = c_p/c_v$,

  $$\eta = 1 - \frac{q_{out} }{q_{in} } = 1 - \frac{T_4 - T_1}{\gamma(T_3 - T_2)}$$

  Isentropic compression gives $T_2 = T_1r^{\gamma - 1}$. At constant pressure $T$ is proportional to $v$, so $T_3 = \rho T_2 = \rho T_1r^{\gamma - 1}$. Isentropic expansion through the ratio $v_4/v_3 = r/\rho$ gives $T_4 = T_3(\rho/r)^{\gamma - 1} = T_1\rho^\gamma$. Substituting,

  $$\eta = 1 - \frac{T_1(\rho^\gamma - 1)}{\gamma T_1r^{\gamma - 1}(\rho - 1)} = 1 - \frac{1}{r^{\gamma - 1}}\cdot\frac{\rho^\gamma - 1}{\gamma(\rho - 1)}$$

  **Part (b)**

  The Otto efficiency is $1 - 1/r^{\gamma - 1}$, so the two differ only by the last factor. Its numerator and denominator are both zero at $\rho = 1$. Their derivatives with respect to $\rho$ are $\gamma\rho^{\gamma - 1}$ and $\gamma$, so for $\rho > 1$ the numerator grows faster. The factor therefore exceeds 1, and the Diesel efficiency is less than the Otto efficiency for the same $r$.

  **Part (c)**

  For the diesel engine,

  $$\eta = 1 - \frac{1}{16^{0.4} } \times \frac{2^{1.4} - 1}{1.4 \times (2 - 1)} = 1 - \frac{1.639}{3.031 \times 1.4} = 0.614 = 61.4\%$$

  For the petrol engine,

  $$\eta = 1 - \frac{1}{8^{0.4} } = 1 - \frac{1}{2.297} = 0.565 = 56.5\%$$

  The Otto cycle is certain to be the more efficient only for equal compression ratios. A petrol engine compresses a fuel–air mixture, and knock limits the compression ratio. A diesel engine compresses air alone, so it can use a much higher compression ratio, which more than makes up for adding the heat at constant pressure.
solution_figure: thermo.gas_cycles.diesel
