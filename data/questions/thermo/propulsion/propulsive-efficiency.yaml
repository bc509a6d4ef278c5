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
        why: This is the propulsive efficiency of a rocket, which carries all its propellant and takes in no air.
      - value: sigma / (1 + sigma)
        why: The factor 1/2 was left out of the gain in kinetic energy, $(V_j^2 - V^2)/2$.
      - value: 2 * sigma * (1 - sigma)
        why: This divides the thrust power by $V_j^2/2$; the kinetic energy $V^2/2$ of the incoming air must be subtracted.
      - value: (1 - sigma) / (1 + sigma)
        why: This is $1 - \eta_p$, the fraction of the energy that is wasted in the jet.
solution: |
  The propulsive efficiency is the thrust power divided by the rate at which the engine adds kinetic energy to the air. With the flight speed $V$ and jet speed $V_j$, the thrust per unit mass flow rate is $V_j - V$, so

  $$\eta_p = \frac{(V_j - V)V}{(V_j^2 - V^2)/2} = \frac{2V}{V_j + V}$$

  Putting $V = \sigma V_j$ gives $\eta_p = {{ efficiency }}$.
examples:
  - source: Thrust power over itself plus the wake's kinetic energy, seen from the ground.
    givens: {sigma: 0.24}
    answers: {efficiency: 0.3871}
