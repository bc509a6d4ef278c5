title: Acceleration of a free wedge under a sliding block
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  wedge: {from: 5, to: 9, step: 2, unit: kg}
  block: {of: [2, 3, 4], unit: kg}
  angle: {from: 25, to: 40, step: 5, unit: degree}
let:
  normal: block * g * cos(angle) / (1 + block * sin(angle)^2 / wedge)
  acceleration: normal * sin(angle) / wedge
symbols: {M: wedge, m: block, alpha: angle}
text: >
  A block of mass $m$ slides down the smooth face of a wedge of mass $M$, inclined at $\alpha$ to the horizontal. The
  wedge is free to slide on a smooth floor.
ask:
  acceleration:
    prompt: The magnitude of the acceleration of the wedge
    expression: m * g * sin(alpha) * cos(alpha) / (M + m * sin(alpha)^2)
    slips:
      - {value: m * g * sin(alpha) * cos(alpha) / M, why: 'The wedge moves away, so the normal force is less than $mg\cos \alpha$.'}
      - {value: m * g * sin(alpha) * cos(alpha) / (M + m), why: 'This takes the block''s acceleration along the face as $g\sin\alpha$; it is greater, because the wedge recoils.'}
      - {value: m * g * sin(alpha) * cos(alpha) / (M + m * cos(alpha)^2), why: 'This has $m\cos^2\alpha$ in the denominator, but eliminating $\ddot s$ leaves $m(1 - \cos^2\alpha) = m\sin^2\alpha$.'}
      - {value: (M + m) * g * sin(alpha) / (M + m * sin(alpha)^2), why: That is the acceleration of the block relative to the wedge.}
solution: |
  Let the wedge move back by $x$, and the block move down the face by $s$ relative to it. The block's velocity is $\dot s\cos\alpha - \dot x$ horizontally and $\dot s\sin\alpha$ vertically, so the Lagrangian $L = T - V$ is

  $$L = \frac{M + m}{2}\dot{x}^2 + \frac{m}{2}\dot{s}^2 - m\dot{x}\dot{s}\cos \alpha + mgs\sin \alpha$$

  Lagrange's equations for $x$ and for $s$ are

  $$(M + m)\ddot{x} = m\ddot{s}\cos \alpha, \qquad \ddot{s} = g\sin \alpha + \ddot{x}\cos \alpha$$

  Substituting the second in the first gives $(M + m - m\cos^2\alpha)\ddot{x} = mg\sin\alpha\cos\alpha$, so

  $$\ddot{x} = {{ acceleration }}$$
examples:
  - source: The Lagrangian differentiated numerically.
    givens: {wedge: 9 kg, block: 3 kg, angle: 25 degree}
    answers: {acceleration: 1.1821 m/s^2}
