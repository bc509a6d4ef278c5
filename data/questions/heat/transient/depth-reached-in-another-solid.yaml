title: Depth of heating in another solid
exams: [gate, ese]
difficulty: medium
level: insight
family: penetration-depth
givens:
  depth: {from: 10, to: 30, step: 2, unit: mm}
  first: {of: [2, 3, 4, 5], unit: min}
  second: {from: 8, to: 20, step: 2, unit: min}
  alpha: {of: [4, 5, 6], unit: mm^2/s}
  beta: {of: [12, 15, 18], unit: mm^2/s}
let:
  new: {formula: depth * sqrt(beta * second / (alpha * first)), unit: mm}
text: |
  Two very thick blocks are initially at the same uniform temperature. Their surfaces are suddenly raised to the same
  higher temperature and held there. In the first block, of thermal diffusivity {{ alpha }}, a certain temperature is
  reached at a depth of {{ depth }} after {{ first }}. The second block has a thermal diffusivity of {{ beta }}.
ask:
  new:
    prompt: The depth in the second block at which that temperature is reached after {{ second }}
    unit: mm
    decimals: 1
    slips:
      - with: {second: first}
        why: This allows only for the higher diffusivity; the time is also longer.
      - value: depth * second / first * sqrt(beta / alpha)
        why: 'This takes the depth as proportional to the time; it varies as $\sqrt{t}$.'
      - value: new^2 / depth
        why: 'This takes the depth as proportional to $\alpha t$; it varies as $\sqrt{\alpha t}$.'
      - with: {beta: alpha}
        why: This allows only for the longer time; the second block also has a higher diffusivity.
      - value: depth * beta / alpha * sqrt(second / first)
        why: 'This takes the depth as proportional to $\alpha$; it varies as $\sqrt{\alpha}$.'
      - with: {alpha: beta, beta: alpha}
        why: The ratio of the diffusivities is inverted; heat penetrates deeper in the solid of higher diffusivity.
solution: |
  In a semi-infinite solid, $(T - T_s)/(T_i - T_s) = \erf[x/(2\sqrt{\alpha t})]$. The same temperature therefore occurs at
  the same value of $x/\sqrt{\alpha t}$:

  $$x_2 = x_1\sqrt{\frac{\alpha_2t_2}{\alpha_1t_1} } = {{ depth|num }}\sqrt{\frac{ {{ beta|num }} \times {{ second|num }} }{ {{ alpha|num }} \times {{ first|num }} }} = {{ new }}$$
examples:
  - source: The two error-function profiles matched by brentq.
    givens: {depth: 10 mm, first: 3 min, second: 20 min, alpha: 4 mm^2/s, beta: 15 mm^2/s}
    answers: {new: 50 mm}
