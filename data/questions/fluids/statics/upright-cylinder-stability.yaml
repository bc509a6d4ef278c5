title: Longest cylinder that floats upright
exams: [gate, ese]
difficulty: medium
level: multi-step
family: floating-stability
givens:
  gravity: {from: 0.15, to: 0.85, step: 0.01}
let:
  ratio: sqrt(1 / 16 / gravity / ((1 - gravity) / 2))
symbols: {s: gravity}
text: |
  A uniform solid cylinder of length $L$, diameter $D$ and specific gravity $s$ (less than 1) is placed in water with
  its axis vertical.
ask:
  ratio:
    prompt: The maximum ratio $L/D$ for which it floats in stable equilibrium in that position
    expression: 1 / sqrt(8 * s * (1 - s))
    slips:
      - value: 1 / sqrt(16 * s * (1 - s))
        why: This takes $BG = L(1 - s)$; G is at half the length and B at half the draught, so $BG = L(1 - s)/2$.
      - value: 1 / sqrt(4 * s * (1 - s))
        why: That uses the polar moment of the waterline circle, not the moment about a diameter.
      - value: 1 / sqrt(8 * (1 - s))
        why: The metacentric radius uses the displaced volume, not the whole volume.
      - value: 1 / sqrt(6 * s * (1 - s))
        why: That holds for a prism of square section.
solution: |
  The cylinder is stable while its metacentre M is above its centre of gravity G. It displaces its own weight, so its draught is $sL$.
  G is at $L/2$ above the base and the centre of buoyancy B at $sL/2$, so $BG = L(1 - s)/2$. Also

  $$BM = \frac{I}{V} = \frac{\pi D^4/64}{\pi D^2sL/4} = \frac{D^2}{16sL}$$

  In the limit $BM = BG$, so $D^2 = 8s(1 - s)L^2$ and $L/D = {{ ratio }}$.
examples:
  - source: The waterline's second moment by quadrature, and the length of zero metacentric height by brentq.
    givens: {gravity: 0.37}
    answers: {ratio: 0.732291}
