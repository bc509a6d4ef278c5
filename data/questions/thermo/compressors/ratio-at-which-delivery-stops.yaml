title: Highest pressure that a piston compressor can reach
exams: [gate, ese]
difficulty: hard
level: insight
family: compressor-clearance
givens:
  c: {from: 0.03, to: 0.08, step: 0.005}
  n: {from: 1.2, to: 1.4, step: 0.02}
let:
  ratio: ((1 + c) / c)^n
text: 'A single-stage reciprocating compressor charges a closed receiver. Its clearance volume is $c$ times its swept volume, and the index of compression and expansion is $n$. Neglect leakage.'
symbols: [c, n]
ask:
  ratio:
    prompt: The limiting ratio of the receiver pressure to the suction pressure
    expression: (1 + 1 / c)^n
    slips:
      - value: (1 + 1 / c)^(1 / n)
        why: This uses the exponent $1/n$; the pressure ratio is the volume ratio to the power $n$.
      - value: (1 / c)^n
        why: This takes the initial volume as the swept volume; compression starts from the swept volume plus the clearance.
      - value: (1 + 1 / c)^(n - 1)
        why: 'The exponent $n - 1$ gives the ratio of the temperatures, not of the pressures.'
      - value: (1 / c - 1)^n
        why: This subtracts the clearance from the swept volume; the initial volume is their sum.
solution: |
  Delivery stops when the whole charge, compressed into the clearance space, only just reaches the receiver pressure. With a swept volume $V_s$, the air is then compressed from $V_1 = (1 + c)V_s$ to $V_2 = cV_s$. Since $pV^n$ is constant,

  $$\frac{p_2}{p_1} = \left(\frac{V_1}{V_2}\right)^n = \left(\frac{1 + c}{c}\right)^n = {{ ratio }}$$
examples:
  - source: Root finding on the volumetric efficiency.
    givens: {c: 0.03, n: 1.3}
    answers: {ratio: 99.182}
