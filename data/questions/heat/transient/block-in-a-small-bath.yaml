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
    - {value: block/conductance*ln(2), why: 'This keeps the oil at a constant temperature; the oil is heated as the block cools, so the difference falls faster.'}
    - {value: (block + bath)/conductance*ln(2), why: 'The reciprocals of the capacities add, not the capacities.'}
    - {value: constant, why: 'This is the time constant, in which the difference falls to $1/e$ of its initial value, not to one half.'}
    - {value: constant/2, why: This keeps the initial rate of fall; the difference decays exponentially.}
    - {value: constant*log10(2), why: 'This uses $\log_{10} 2$; exponential decay needs the natural logarithm.'}
solution: |
  Let $\theta$ be the temperature difference between the block, of heat capacity $C_1$, and the oil, of heat capacity
  $C_2$. The heat flow $hA\theta$ cools the block at the rate $hA\theta/C_1$ and heats the oil at the rate $hA\theta/C_2$, so

  $$\frac{d\theta}{dt} = -hA\left(\frac{1}{C_1} + \frac{1}{C_2}\right)\theta$$

  Hence $\theta = \theta_0e^{-t/\tau}$, with

  $$\tau = \frac{1}{hA\,(1/C_1 + 1/C_2)} = \frac{1}{ {{ conductance|num }}\,(1/{{ block|num }} + 1/{{ bath|num }})} = {{ constant }}$$

  The difference is halved when $e^{-t/\tau} = 1/2$, that is, at $t = \tau\ln 2 = {{ constant|si }} \times 0.6931 = {{ time }}$.
examples:
- source: Time stepping of the two energy balances.
  givens: {block: 800 J/K, bath: 1500 J/K, conductance: 2 W/K}
  answers: {time: 180.82 s}
