title: Cutting speeds for minimum cost and maximum production rate
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: economic-speed
givens:
  exponent: {of: [0.2, 0.25, 0.3]}
  constant: {from: 240, to: 480, step: 20, unit: m/min}
  change_time: {of: [3, 4, 5, 6], unit: min}
  edge_cost: {from: 40, to: 100, step: 10, unit: rupees}
  machine_rate: {of: [8, 10, 12, 15], unit: rupees/min}
solver: manufacturing.machining.economic_speed
text: >
  In a turning operation at fixed feed and depth of cut, the tool obeys $VT^{ {{ exponent }} } = {{ constant|num }}$, with $V$ in
  m/min and $T$ in minutes. Each cutting edge costs ₹{{ edge_cost|num }} and takes {{ change_time }} to change. The machine and its operator
  cost ₹{{ machine_rate|num }} per minute.
ask:
  cheapest_life: {prompt: The tool life for minimum cost per piece, unit: min, decimals: 1, marks: 3}
  cheapest_speed:
    prompt: The cutting speed for minimum cost per piece
    unit: m/min
    decimals: 1
    marks: 2
    follows: constant / (cheapest_life / (1 min))^exponent
    slips:
      - {value: fastest_speed, why: That speed gives the maximum output; it ignores the cost of the edge.}
      - {value: cheapest_speed * (1 + change_time * machine_rate / edge_cost)^exponent, why: The machine and operator are also paid for while the edge is changed.}
      - {value: cheapest_speed * (1 - exponent)^exponent, why: 'The factor in the optimum life is $1/n - 1$, not $1/n$.'}
      - {value: cheapest_speed * (1 / exponent - 1)^exponent, why: The optimum life includes the factor $1/n - 1$.}
      - {value: cheapest_speed * ((1 - exponent) / (1 + exponent))^exponent, why: 'The factor in the optimum life is $1/n - 1$, not $1/n + 1$.'}
  fastest_life: {prompt: The tool life for maximum production rate, unit: min, decimals: 2, marks: 3}
  fastest_speed:
    prompt: The cutting speed for maximum production rate
    unit: m/min
    decimals: 1
    marks: 2
    follows: constant / (fastest_life / (1 min))^exponent
parts:
  - prompt: Derive an expression for the tool life that gives the minimum cost per piece. Calculate this life and the cutting speed.
    asks: [cheapest_life, cheapest_speed]
    points:
      - each: 2
        of:
          - text: The cost of a piece is the sum of the costs of machining, of changing edges and of the edges.
            terms: [machining, changing | change]
          - text: With $t_m \propto 1/V$ and $T \propto V^{-1/n}$, its derivative is set to zero.
            terms: [derivative | differentiate | differentiating]
    answer: |
      Let $C_m$ be the cost of the machine and operator per minute, $C_e$ the cost of an edge and $t_c$ the time for changing it. A piece takes the machining time $t_m = K/V$, where $K$ is a constant, and uses $t_m/T$ edges. Taylor's equation $VT^n = C$ gives $T = (C/V)^{1/n}$. Leaving out handling, which does not depend on the speed, the cost per piece is

      $$C_p = C_mt_m + (C_mt_c + C_e)\frac{t_m}{T} = \frac{C_mK}{V} + (C_mt_c + C_e)\frac{KV^{1/n - 1} }{C^{1/n} }$$

      Equating the derivative with respect to $V$ to zero,

      $$\frac{C_mK}{V^2} = \left(\frac{1}{n} - 1\right)(C_mt_c + C_e)\frac{KV^{1/n - 2} }{C^{1/n} }$$

      Multiplying by $V^2/K$ leaves $C_m = (1/n - 1)(C_mt_c + C_e)/T$.
  - prompt: What are the tool life and the cutting speed for maximum production rate?
    asks: [fastest_life, fastest_speed]
  - prompt: Explain why the second speed exceeds the first, and how the two guide the choice of a working speed.
    points:
      - each: 1.5
        of:
          - {text: 'The time criterion ignores the cost of the edges, so it accepts a shorter tool life.', terms: [shorter | ignores | neglects]}
          - {text: The working speed is chosen between the two., terms: [between | high-efficiency]}
    answer: >
      The time criterion ignores the cost of the edges, so it accepts a shorter tool life and a higher speed. Below the speed for minimum cost, raising
      the speed improves both cost and output; above the speed for maximum production, it worsens both. So the working speed is chosen between the two, in the
      high-efficiency range: near the lower limit when the machine has spare capacity, and near the upper when it is a bottleneck.
solution: |
  {% if asked(fastest_life) %}So the tool life for minimum cost is{% else %}A piece takes a cutting time $t_m \propto 1/V$ and uses $t_m/T$ edges. With the machine rate $C_m$, the cost of an edge $C_e$ and the
  changing time $t_c$, it costs $C_m t_m + (C_m t_c + C_e)\,t_m/T$. By Taylor's equation $VT^n = C$, $t_m/T \propto V^{1/n - 1}$. Setting the derivative with respect to $V$ to zero gives $C_m = (1/n - 1)(C_mt_c + C_e)/T$, so the tool life for minimum cost is{% endif %}

  $$T = \left(\frac{1}{n} - 1\right)\left(t_c + \frac{C_e}{C_m}\right) = \left(\frac{1}{ {{ exponent }} } - 1\right)\left({{ change_time|num }} + \frac{ {{ edge_cost|num }} }{ {{ machine_rate|num }} }\right) = {{ cheapest_life }}$$
  ---
  Taylor's equation gives the speed for this life:

  $$V = \frac{C}{T^n} = \frac{ {{ constant|num }} }{ {{ cheapest_life|num }}^{ {{ exponent }} } } = {{ cheapest_speed }}$$
  ---
  For the maximum production rate, the time per piece, $t_m + t_ct_m/T$, is minimised. This has the same form as the cost, with $C_m = 1$ and $C_e = 0$, so

  $$T = \left(\frac{1}{n} - 1\right)t_c = \left(\frac{1}{ {{ exponent }} } - 1\right) \times {{ change_time|num }} = {{ fastest_life }}$$
  ---
  The speed for this life is

  $$V = \frac{ {{ constant|num }} }{ {{ fastest_life|num }}^{ {{ exponent }} } } = {{ fastest_speed }}$$
examples:
  - source: The cost and the time of a piece, minimised over the speed with scipy's minimize_scalar.
    givens: {exponent: 0.25, constant: 300 m/min, change_time: 3 min, edge_cost: 60 rupees, machine_rate: 10 rupees/min}
    answers: {cheapest_life: 27 min, cheapest_speed: 131.61 m/min, fastest_life: 9 min, fastest_speed: 173.21 m/min}
