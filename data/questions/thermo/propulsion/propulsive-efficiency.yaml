title: Propulsive efficiency of a turbojet
exams: [ese, rpsc]
difficulty: easy
level: direct
givens:
  sigma: {from: 0.2, to: 0.8, step: 0.02}
let:
  efficiency: (1 - sigma) * sigma / ((1 - sigma^2) / 2)
text: The flight speed of a turbojet is $\sigma$ times the speed of its jet relative to the aircraft. The jet is fully expanded,
  and the mass of fuel is negligible.
symbols: [sigma]
ask:
  efficiency:
    prompt: The propulsive efficiency
    expression: 2 * sigma / (1 + sigma)
    slips:
      - value: 2 * sigma / (1 + sigma^2)
        why: That is for a rocket.
      - value: sigma / (1 + sigma)
        why: The kinetic energy has a factor of a half.
      - value: 2 * sigma * (1 - sigma)
        why: The incoming air already has kinetic energy.
      - value: (1 - sigma) / (1 + sigma)
        why: That is the share left behind in the jet.
solution: |
  For unit flow of air, the thrust power is $(V_j - V)V$, and the engine adds kinetic energy at the rate $(V_j^2 - V^2)/2$. Their ratio is $2V/(V_j + V) = {{ efficiency }}$.
examples:
  - source: Thrust power over itself plus the wake's kinetic energy, seen from the ground.
    givens: {sigma: 0.24}
    answers: {efficiency: 0.3871}
