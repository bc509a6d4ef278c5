title: Temperature where two thick solids touch
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  hot_solid:
    rows:
      - {metal: aluminium, k_hot: 237 W/(m·K), c_hot: 2.43 MJ/(m^3·K)}
      - {metal: copper, k_hot: 400 W/(m·K), c_hot: 3.44 MJ/(m^3·K)}
      - {metal: brass, k_hot: 110 W/(m·K), c_hot: 3.24 MJ/(m^3·K)}
  k_cold: 15 W/(m·K)
  c_cold: 3.8 MJ/(m^3·K)
  hot: {from: 120, to: 300, step: 10, unit: °C}
  cold: {from: 10, to: 40, step: 5, unit: °C}
let:
  ratio: sqrt(k_hot * c_hot / (k_cold * c_cold))
  contact: {formula: (ratio * hot + cold) / (ratio + 1), unit: °C}
text: |
  A very thick block of {{ metal }} ($k = {{ k_hot }}$, $\rho c = {{ c_hot }}$) at {{ hot }} is suddenly put in perfect
  contact with a very thick block of stainless steel ($k = {{ k_cold }}$, $\rho c = {{ c_cold }}$) at {{ cold }}.
ask:
  contact:
    prompt: The temperature of the interface soon afterwards
    unit: °C
    decimals: 1
    options_between: [cold, hot]
    slips:
      - value: (k_hot * hot + k_cold * cold) / (k_hot + k_cold)
        why: 'This weights the temperatures by $k$ alone; the weights are $\sqrt{k\rho c}$.'
      - value: (c_hot * hot + c_cold * cold) / (c_hot + c_cold)
        why: That is the final temperature of two equal, insulated blocks.
      - value: (ratio * cold + hot) / (ratio + 1)
        why: The weights are interchanged; the interface is nearer the temperature of the block with the larger $k\rho c$.
      - value: (hot + cold) / 2
        why: The simple mean holds only if both blocks have the same $k\rho c$.
solution: |
  Each block acts as a semi-infinite solid. When its surface temperature is suddenly changed by $\Delta T$, the surface
  flux is $\sqrt{k\rho c/(\pi t)}\,\Delta T$. The flux leaving the hot block (1) equals that entering the cold block (2),
  so the interface temperature $T$ satisfies $r\,(T_1 - T) = T - T_2$, where

  $$r = \sqrt{\frac{(k\rho c)_1}{(k\rho c)_2} } = \sqrt{\frac{ {{ k_hot|si }} \times {{ c_hot|num }} }{ {{ k_cold|si }} \times {{ c_cold|num }} } } = {{ ratio }}$$
  ---
  $$T = \frac{rT_1 + T_2}{r + 1} = \frac{ {{ ratio }} \times {{ hot|num }} + {{ cold|num }} }{ {{ ratio }} + 1} = {{ contact }}$$
examples:
  - source: The two error-function profiles differentiated numerically, and their fluxes matched by brentq.
    givens: {metal: aluminium, k_hot: 237 W/(m·K), c_hot: 2.43 MJ/(m^3·K), hot: 150 °C, cold: 30 °C}
    answers: {contact: 121.282 °C}
