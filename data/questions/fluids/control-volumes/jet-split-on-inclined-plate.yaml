title: Division of a jet on an inclined plate
exams: [gate, ese, rpsc]
difficulty: medium
level: insight
givens:
  flow: {from: 10, to: 50, step: 5, unit: L/s}
  angle: {from: 25, to: 55, step: 1, unit: degree}
let:
  difference: flow * cos(angle)
  forward: {formula: (flow + difference) / 2, unit: L/s}
symbols: {Q: flow, theta: angle}
text: |
  A plane jet of discharge $Q$ strikes a fixed smooth plate at an angle $\theta$ to its surface, and divides as shown.
  Neglect gravity and friction.
figure: fluids.pipelines.jet_on_inclined_plate
ask:
  forward:
    prompt: The discharge $Q_1$
    expression: Q * (1 + cos(theta)) / 2
    slips:
      - value: Q * (1 - cos(theta)) / 2
        why: That is the smaller stream, which turns back.
      - value: Q * (1 + sin(theta)) / 2
        why: This resolves the momentum along the plate with $\sin\theta$; as $\theta$ is measured from the surface, the component is $V\cos\theta$.
      - value: Q * cos(theta)
        why: That is the difference between the two streams.
      - value: Q / 2
        why: The streams are equal only when the jet is normal to the plate.
solution: |
  With no friction, both streams keep the jet's speed $V$, and the plate exerts no force along itself. Momentum along
  the plate gives $\rho QV\cos\theta = \rho V(Q_1 - Q_2)$, or $Q_1 - Q_2 = Q\cos\theta$. By continuity, $Q_1 + Q_2 = Q$.
  Adding the two equations,

  $$Q_1 = {{ forward }}$$
examples:
  - source: Continuity and momentum solved as a linear system by numpy.
    givens: {flow: 25 L/s, angle: 53 degree}
    answers: {forward: 20.0227 L/s}
