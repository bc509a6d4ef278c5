title: Emissivity that a shield must have
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: radiation-shield
givens:
  first: {from: 0.5, to: 0.9, step: 0.1}
  second: {from: 0.4, to: 0.8, step: 0.05}
  share: {of: [4, 5, 8, 10, 15], unit: '%'}
let:
  bare: 1 / first + 1 / second - 1
  extra: bare / share - bare
  shield: 2 / (extra + 1)
text: |
  Two large parallel grey plates have emissivities of {{ first }} and {{ second }}. One thin shield, with the same emissivity on both
  faces, is to reduce the radiation between them to {{ share }} of its value, with their temperatures unchanged.
ask:
  shield:
    prompt: The emissivity of the shield
    decimals: 4
    within: [0, 1]
    options_between: [0, 1]
    slips:
      - value: shield / 2
        why: This counts only one face of the shield; each of its two faces has a surface resistance.
      - value: 2 / (bare / share + 1)
        why: The plates keep their own resistance; the shield only adds to it.
      - with: {share: 1 - share}
        why: 'The radiation is reduced to the given percentage, not by it.'
      - value: shield * 2
        why: One shield adds two surface resistances, not four.
      - value: 2 / (extra - 1)
        why: A shield adds $2/\varepsilon - 1$, not $2/\varepsilon + 1$.
      - value: share
        why: 'This equates the emissivity to the fraction transmitted, which depends on the plates too.'
solution: |
  The flux is $\sigma(T_1^4 - T_2^4)/R$, where $R$ is the resistance of unit area. Without the shield,

  $$R_0 = \frac{1}{\varepsilon_1} + \frac{1}{\varepsilon_2} - 1 = \frac{1}{ {{ first }} } + \frac{1}{ {{ second }} } - 1 = {{ bare }}$$
  ---
  The flux varies inversely as the resistance, so the shield must add

  $$R_s = \frac{R_0}{ {{ share|si }} } - R_0 = \frac{ {{ bare }} }{ {{ share|si }} } - {{ bare }} = {{ extra }}$$
  ---
  A shield adds two surface resistances $(1 - \varepsilon_s)/\varepsilon_s$ and one space resistance of 1, so
  $R_s = 2/\varepsilon_s - 1$ and

  $$\varepsilon_s = \frac{2}{R_s + 1} = \frac{2}{ {{ extra }} + 1} = {{ shield }}$$
examples:
  - source: The shield's temperature and then its emissivity found by nested brentq.
    givens: {first: 0.5, second: 0.75, share: 10 %}
    answers: {shield: 0.0909091}
