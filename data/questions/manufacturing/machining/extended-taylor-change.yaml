title: Tool life after speed, feed and depth all change
exams: [gate, ese]
difficulty: medium
level: multi-step
family: taylor-life
givens:
  exponent: {of: [0.2, 0.25, 0.3]}
  feed_power: {of: [0.4, 0.5, 0.6]}
  depth_power: {of: [0.15, 0.2, 0.3]}
  faster: {of: [5, 10, 15], unit: '%'}
  coarser: {of: [10, 15, 20], unit: '%'}
  deeper: {of: [20, 25, 30], unit: '%'}
let:
  severity: (1 + faster) * (1 + coarser)^feed_power * (1 + deeper)^depth_power
  fall: {formula: 1 - severity^(-1 / exponent), unit: '%'}
text: >
  The tool life equation for a turning operation is $VT^{ {{ exponent }} }f^{ {{ feed_power }} }d^{ {{ depth_power }} } = C$. The cutting speed $V$ is increased by {{ faster }}, the feed $f$ by {{ coarser
  }} and the depth of cut $d$ by {{ deeper }}.
ask:
  fall:
    prompt: The percentage decrease in the tool life $T$
    unit: '%'
    decimals: 1
    options_between: [0, 1]
    slips:
      - {value: 1 - fall, why: 'That is the percentage of the life that remains, not the decrease.'}
      - {value: 1 - 1 / severity, why: 'That is the decrease in $T^n$, not in $T$.'}
      - {value: 1 - (1 + faster)^(-1 / exponent), why: This allows for the speed only; the feed and depth shorten the life too.}
      - {with: {feed_power: 1, depth_power: 1}, why: The feed and depth must be raised to their own exponents.}
      - {with: {depth_power: 1}, why: 'This takes the exponent of the depth of cut as 1, in place of {{ depth_power }}.'}
solution: |
  The constant $C$ is the same before (1) and after (2) the change. With $n$, $a$ and $b$ for the exponents of $T$, $f$ and $d$,

  $$\left(\frac{T_1}{T_2}\right)^n = \frac{V_2}{V_1}\left(\frac{f_2}{f_1}\right)^a\left(\frac{d_2}{d_1}\right)^b$$

  $$= (1 + {{ faster|num }}/100)(1 + {{ coarser|num }}/100)^{ {{ feed_power }} }(1 + {{ deeper|num }}/100)^{ {{ depth_power }} } = {{ severity }}$$
  ---
  The decrease in life is $1 - T_2/T_1 = 1 - {{ severity }}^{-1/{{ exponent }} } = {{ fall }}$.
examples:
  - source: Root search for the new life, from 60 min at 100 m/min, 0.2 mm and 2 mm.
    givens: {exponent: 0.25, feed_power: 0.5, depth_power: 0.2, faster: 10 %, coarser: 20 %, deeper: 25 %}
    answers: {fall: 60.32301 %}
