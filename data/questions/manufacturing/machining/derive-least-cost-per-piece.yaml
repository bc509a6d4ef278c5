title: Minimum cost of turning a shaft
exams: [ese, rpsc]
difficulty: hard
level: multi-step
family: economic-speed
givens:
  diameter: {from: 60, to: 100, step: 10, unit: mm}
  length: {from: 300, to: 500, step: 50, unit: mm}
  feed: {of: [0.2, 0.25, 0.3], unit: mm}
  exponent: {of: [0.2, 0.25, 0.3]}
  constant: {from: 250, to: 400, step: 50, unit: m/min}
  rate: {of: [8, 10, 12]}
  edge_cost: {from: 60, to: 120, step: 20}
  change: {of: [2, 3, 4], unit: min}
  handling: {of: [1.5, 2, 3], unit: min}
let:
  life: {formula: (1 / exponent - 1) * (change + edge_cost / rate * 1 min), unit: min}
  speed: {formula: constant / (life / 1 min)^exponent, unit: m/min}
  time: {formula: pi * diameter * length / (feed * speed), unit: min}
  cost: rate * (handling + time) / 1 min + time / life * (edge_cost + rate * change / 1 min)
forms: [long]
text: >
  Shafts {{ diameter }} in diameter are turned over {{ length }} in one pass, at {{ feed }} per revolution. The tool obeys $VT^{ {{ exponent }} } = {{ constant|num
  }}$, with $V$ in m/min and $T$ in minutes. The machine and operator cost ₹{{ rate }} a minute. Each cutting edge costs ₹{{ edge_cost }} and takes {{ change
  }} to change, and handling takes {{ handling }} a piece.
ask:
  life:
    prompt: The tool life for minimum cost
    unit: min
    decimals: 1
  speed:
    prompt: The cutting speed
    unit: m/min
    decimals: 1
    follows: constant / (life / 1 min)^exponent
    slips:
      - {value: constant / ((1 / exponent - 1) * change / 1 min)^exponent, why: That is the speed for maximum output.}
      - {value: constant / (life / 1 min), why: The life must be raised to the power $n$.}
      - {with: {change: 0 min}, why: The time spent changing an edge costs money too.}
  time:
    prompt: The cutting time for one piece
    unit: min
    decimals: 2
    follows: pi * diameter * length / (feed * speed)
  cost:
    prompt: The cost of one piece, in rupees,
    decimals: 1
    marks: 4
parts:
  - prompt: Derive an expression for the tool life that gives the minimum cost per piece.
    points:
      - each: 2
        of:
          - {text: 'The cost is the sum of the handling, machining, tool-changing and tool costs.', terms: [handling | idle, machining | cutting]}
          - {text: 'The cutting time varies as $1/V$, and the edges used as $V^{1/n - 1}$.', terms: [Taylor | edges]}
          - {text: Setting the derivative to zero gives $T = (1/n - 1)(t_c + C_e/C_m)$., terms: [derivative | differentiate, zero]}
    answer: >
      With the machine rate $C_m$, the handling, machining and tool costs total $C_mt_h + C_mt_m + (t_m/T)(C_mt_c + C_e)$. Here $t_m = \pi DL/fV$, so by
      Taylor's equation the edges used, $t_m/T$, vary as $V^{1/n - 1}$. The derivative with respect to $V$ is zero when $C_mt_m = (1/n - 1)(t_m/T)(C_mt_c
      + C_e)$. So $T = (1/n - 1)(t_c + C_e/C_m)$.
  - prompt: Calculate that life and the corresponding cutting speed.
    asks: [life, speed]
  - prompt: Estimate the minimum cost of turning one shaft.
    asks: [time, cost]
solution: |
  The best life is $T = (1/{{ exponent }} - 1)({{ change|num }} + {{ edge_cost }}/{{ rate }}) = {{ life }}$.
  ---
  By Taylor's equation, $V = {{ constant|num }}/{{ life|num }}^{ {{ exponent }} } = {{ speed }}$.
  ---
  The cutting time is $\pi DL/fV = \pi \times {{ diameter|num('m') }} \times {{ length|num }}/({{ feed|num }} \times {{ speed|num }}) = {{ time }}$.
  ---
  The cost in rupees is ${{ rate }}({{ handling|num }} + {{ time|num }}) + ({{ time|num }}/{{ life|num }})({{ edge_cost }} + {{ rate }} \times {{ change|num }}) = {{ cost }}$.
examples:
  - source: Numerical minimisation of the cost over the speed.
    givens: {diameter: 80 mm, length: 400 mm, feed: 0.25 mm, exponent: 0.25, constant: 300 m/min, rate: 10, edge_cost: 80, change: 3 min, handling: 2 min}
    answers: {life: 33 min, speed: 125.1678 m/min, time: 3.212677 min, cost: 62.83569}
