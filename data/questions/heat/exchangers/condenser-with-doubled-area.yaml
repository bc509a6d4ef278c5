title: Effectiveness of an enlarged condenser
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  factor: {of: [2, 3], exact: true}
  old: {from: 0.2, to: 0.6, step: 0.005}
  change: {of: [longer, slower]}
let:
  units: -ln(1 - old)
  new: 1 - exp(-factor * units)
symbols: {epsilon: old}
text: |
  A steam condenser has an effectiveness $\epsilon$. {% if change == 'longer' %}Its tubes are made {{ factor }} times as
  long, with the same flow of cooling water{% else %}The flow of cooling water is reduced to 1/{{ factor }} of its
  value{% endif %}. The overall coefficient does not change.
ask:
  new:
    prompt: The new effectiveness
    expression: 1 - (1 - epsilon)^factor
    slips:
      - value: factor * epsilon / (1 + (factor - 1) * epsilon)
        why: That holds for counterflow with equal capacity rates.
      - value: 1 - epsilon^factor
        why: 'This raises $\epsilon$ to the power; it is $1 - \epsilon = e^{-\mathrm{NTU}}$ that is raised to the power.'
      - value: factor * epsilon
        why: The effectiveness is proportional to NTU only when both are very small.
      - value: 1 - (1 - epsilon) / factor
        why: This takes $1 - \epsilon$ as inversely proportional to NTU; it decays exponentially.
solution: |
  The steam condenses at a constant temperature, so the capacity ratio is zero and $\epsilon = 1 - e^{-\mathrm{NTU}}$, where
  $\mathrm{NTU} = UA/(\dot mc_p)$ for the water. {% if change == 'longer' %}Multiplying the area $A${% else %}Dividing the flow $\dot m${% endif %}
  by {{ factor }} multiplies NTU by {{ factor }}. Since $e^{-\mathrm{NTU}} = 1 - \epsilon$,

  $$\epsilon_{\text{new}} = 1 - e^{-{{ factor }}\,\mathrm{NTU}} = 1 - \left(e^{-\mathrm{NTU}}\right)^{ {{ factor }} } = {{ new }}$$
examples:
  - source: The ht library's effectiveness relations for one stream at a fixed temperature.
    givens: {factor: 3, old: 0.3, change: longer}
    answers: {new: 0.657}
