title: Transfer function of a diagram with an inner loop
exams: [ese]
difficulty: medium
level: multi-step
givens:
  inner_sign:
    of: [-1, 1]
    exact: true
  a: {from: 2, to: 5, step: 0.5}
  b: {from: 1.2, to: 3, step: 0.3}
  c: {from: 0.3, to: 0.9, step: 0.2}
  h:
    of: [0.1, 0.2, 0.3]
let:
  inner: b / (1 - inner_sign * b * h)
  forward: (a + c) * inner
  overall: forward / (1 + forward)
figure: mechatronics.responses.inner_loop
symbols: {G_1: a, G_2: b, G_3: c, H: h}
text: |
  A control system has the block diagram shown.
ask:
  overall:
    prompt: The transfer function $C/R$
    expression: (G_1 + G_3) * G_2 / (1 - inner_sign * G_2 * H + (G_1 + G_3) * G_2)
    slips:
      - value: (G_1 + G_3) * G_2 / (1 + inner_sign * G_2 * H + (G_1 + G_3) * G_2)
        why: The sign of the inner feedback is reversed; {% if inner_sign > 0 %}positive feedback gives $1 - G_2H${% else %}negative feedback gives $1 + G_2H${% endif %}.
      - value: (G_1 + G_3) * G_2 / (1 - inner_sign * G_2 * H + G_1 * G_2)
        why: This leaves $G_3$ out of the denominator; the path through it also lies inside the outer loop.
      - value: G_1 * G_3 * G_2 / (1 - inner_sign * G_2 * H + G_1 * G_3 * G_2)
        why: Blocks in parallel add; they do not multiply.
      - value: (G_1 + G_3) * G_2 / (1 - inner_sign * G_2 * H)
        why: That is the forward path, without the outer loop.
solution: |
  Blocks in parallel add, giving $G_1 + G_3$. The inner loop has {% if inner_sign > 0 %}positive{% else %}negative{% endif %} feedback, so it reduces to $G_2/(1 {% if inner_sign > 0 %}-{% else %}+{% endif %} G_2H)$. These two are in series, so the forward path is

  $$G = \frac{(G_1 + G_3)G_2}{1 {% if inner_sign > 0 %}-{% else %}+{% endif %} G_2H}$$

  With unity negative feedback, $C/R = G/(1 + G)$. Multiplying its numerator and denominator by $1 {% if inner_sign > 0 %}-{% else %}+{% endif %} G_2H$,

  $$\frac{C}{R} = {{ overall }}$$
examples:
  - source: The signal equations solved with numpy.
    givens: {inner_sign: -1, a: 3, b: 2, c: 0.5, h: 0.2}
    answers: {overall: 0.833333}
