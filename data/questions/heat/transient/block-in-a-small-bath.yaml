title: Cooling of a block in a small bath
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  block: {from: 800, to: 1400, step: 100, unit: J/K}
  bath: {from: 1500, to: 3000, step: 250, unit: J/K}
  conductance: {from: 2, to: 5, step: 0.5, unit: W/K}
let:
  constant: {formula: block*bath/(block + bath)/conductance, unit: s}
  time: {formula: constant*ln(2), unit: s}
text: A hot copper block of heat capacity {{ block }} is dropped into an insulated, well-stirred oil bath of heat capacity
  {{ bath }}. The product of the heat transfer coefficient and the surface area of the block is {{ conductance }}. Neglect
  temperature gradients in the block.
ask:
  time:
    prompt: The time in which the temperature difference between the block and the oil halves
    unit: s
    decimals: 1
    slips:
    - {value: block/conductance*ln(2), why: The oil warms as the block cools.}
    - {value: (block + bath)/conductance*ln(2), why: 'The reciprocals of the capacities add, not the capacities.'}
    - {value: constant, why: That is the time constant.}
    - {value: constant/2, why: 'The difference falls exponentially, not at its initial rate.'}
    - {value: constant*log10(2), why: The logarithm must be natural.}
solution: |
  The heat flow $hA\theta$ cools the block at the rate $hA\theta/C_1$ and warms the oil at $hA\theta/C_2$, so their temperature difference $\theta$ obeys $\dot\theta = -hA(1/C_1 + 1/C_2)\theta$. The time constant is $\tau = 1/[{{ conductance|num }}(1/{{ block|num }} + 1/{{ bath|num }})] = {{ constant }}$, and $t = \tau \ln 2 = {{ time }}$.
examples:
- source: Time stepping of the two energy balances.
  givens: {block: 800 J/K, bath: 1500 J/K, conductance: 2 W/K}
  answers: {time: 180.82 s}
