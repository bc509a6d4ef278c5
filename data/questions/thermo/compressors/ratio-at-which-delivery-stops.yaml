title: Highest pressure that a piston compressor can reach
exams: [gate, ese]
difficulty: hard
level: insight
givens:
  c: {from: 0.03, to: 0.08, step: 0.005}
  n: {from: 1.2, to: 1.4, step: 0.02}
let:
  ratio: ((1 + c) / c)^n
text: A single-stage reciprocating compressor charges a closed receiver. Its clearance volume is $c$ times its swept volume,
  and the index of compression and expansion is $n$. Nothing leaks.
symbols: [c, n]
ask:
  ratio:
    prompt: The limiting ratio of the receiver pressure to the suction pressure
    expression: (1 + 1 / c)^n
    slips:
      - value: (1 + 1 / c)^(1 / n)
        why: The pressure ratio is the volume ratio to the power $n$.
      - value: (1 / c)^n
        why: Compression starts from the swept volume plus the clearance.
      - value: (1 + 1 / c)^(n - 1)
        why: That is the ratio of the temperatures.
      - value: (1 / c - 1)^n
        why: The clearance adds to the swept volume.
solution: |
  Delivery stops when the whole charge, compressed into the clearance space, only just reaches the receiver pressure. The volume ratio is then $(1 + c)/c$, so the pressure ratio is ${{ ratio }}$.
examples:
  - source: Root finding on the volumetric efficiency.
    givens: {c: 0.03, n: 1.3}
    answers: {ratio: 99.182}
