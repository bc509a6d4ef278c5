title: Second-law efficiency of a gas turbine
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  T1: {from: 1000, to: 1300, step: 50, unit: K}
  r_p: {from: 6, to: 12, step: 1}
  T2: {formula: T1 * (1 - 0.82 * (1 - r_p^(-0.2857))), step: 5, unit: K}
  T0: {of: [290, 300, 310], unit: K}
  cp: 1.005 kJ/(kg·K)
  R: 0.287 kJ/(kg·K)
let:
  work: {formula: cp * (T1 - T2), unit: kJ/kg}
  irreversibility: {formula: T0 * (cp * ln(T2 / T1) + R * ln(r_p)), unit: kJ/kg}
  efficiency: {formula: work / (work + irreversibility), unit: '%'}
text: 'Air expands steadily in an adiabatic turbine from {{ T1 }} to {{ T2 }} through a pressure ratio of {{ r_p }}. The surroundings are at {{ T0 }}. Take $c_p = {{ cp }}$ and $R = {{ R }}$, and neglect changes in kinetic and potential energy.'
ask:
  work:
    prompt: The actual work
    unit: kJ/kg
    decimals: 0
    marks: 1
  irreversibility:
    prompt: The irreversibility
    unit: kJ/kg
    decimals: 1
    marks: 3
  efficiency:
    prompt: The second-law efficiency of the turbine
    unit: '%'
    decimals: 1
    tolerance: 0.5
    within: [0, 100]
    marks: 2
    follows: work / (work + irreversibility)
    slips:
      - value: (T1 - T2) / (T1 * (1 - r_p^(-R / cp)))
        why: 'That is the isentropic efficiency, which compares the work with that of an isentropic expansion to a different exit state.'
      - value: 1 - T0 / T1
        why: 'That is the Carnot efficiency between the inlet and the surroundings, which applies to a cycle, not to a turbine.'
      - value: 1 - T2 / T1
        why: That divides the work by the inlet enthalpy; the divisor is the fall in exergy.
      - value: 1 - efficiency
        why: 'That is the fraction of the fall in exergy that is destroyed, $1 - \eta_{II}$.'
parts:
  - prompt: Calculate the work and the irreversibility per kilogram of air.
    asks: [work, irreversibility]
  - prompt: Determine the second-law efficiency.
    asks: [efficiency]
  - prompt: Explain why the second-law efficiency of this turbine is higher than its isentropic efficiency.
    points:
      - of:
          - {text: Friction leaves the exhaust hotter than after isentropic expansion., terms: [hotter | reheat | higher temperature]}
          - {text: The isentropic efficiency counts all this extra enthalpy as lost., terms: [enthalpy]}
          - {text: 'Part of it is still exergy, since the exhaust is hotter than the surroundings.', terms: [exergy | availability]}
    answer: >
      Friction leaves the exhaust hotter than it would be after isentropic expansion to the same pressure. The
      isentropic efficiency counts all this extra enthalpy, $T_m\,\Delta s$, as lost, where $T_m$ is the logarithmic mean of the two
      exit temperatures. But the exhaust is far hotter than the surroundings, so part of that enthalpy is exergy and
      could still give work. The second-law efficiency counts only the smaller amount $T_0\,\Delta s$ as lost, and so is
      higher.
solution: |
  The turbine is adiabatic, so by the steady-flow energy equation the work is the fall in enthalpy:

  $$w = c_p\,(T_1 - T_2) = {{ cp|num }} \times ({{ T1|num }} - {{ T2|num }}) = {{ work }}$$
  ---
  With no heat transfer, the entropy generated is the rise $s_2 - s_1 = c_p\ln(T_2/T_1) + R\ln r_p$, where $r_p = p_1/p_2$. The irreversibility is $T_0$ times this:

  $$i = T_0\,\left(c_p\,\ln \frac{T_2}{T_1} + R\,\ln r_p\right) = {{ T0|num }} \times \left({{ cp|num }} \times \ln \frac{ {{ T2|num }} }{ {{ T1|num }} } + {{ R|num }} \times \ln {{ r_p }}\right) = {{ irreversibility }}$$
  ---
  The second-law efficiency is the ratio of the actual work to the reversible work between the same states, which is $w + i$:

  $$\eta_{II} = \frac{w}{w + i} = \frac{ {{ work|num }} }{ {{ work|num }} + {{ irreversibility|num }} } = {{ efficiency }}$$
examples:
  - source: The fall in flow exergy, by quadrature along an isobar and an isotherm.
    givens: {T1: 1050 K, r_p: 10, T2: 635 K, T0: 300 K}
    answers: {work: 417.07 kJ/kg, irreversibility: 46.622 kJ/kg, efficiency: 89.946 %}
