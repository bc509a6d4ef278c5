title: Assertions and reasons on strain energy
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: The strain energies due to two axial loads on one bar cannot simply be added.
    reason: Strain energy varies as the square of the load.
    answer: explains
    why: 'The energy is $P^2L/(2AE)$. Since $(P_1 + P_2)^2$ exceeds $P_1^2 + P_2^2$ by $2P_1P_2$, the separate energies do not add up to the total.'
  - assertion: Turning a bolt's shank down to the core diameter helps it resist shock.
    reason: The shank then stores more energy at the same peak stress.
    answer: explains
    why: 'With the shank reduced to the core area, its whole length reaches the peak stress. It then absorbs more energy before the threaded part is overstressed.'
  - assertion: A sudden load causes twice the peak stress of the same load applied slowly.
    reason: Strain energy is a scalar quantity.
    answer: both-true
    why: 'Both are true, but the factor 2 has another cause. A sudden load does the work $W\delta$ at its full value, while the bar stores only half its peak force times $\delta$.'
  - assertion: Hardened spring steel has a greater modulus of resilience than mild steel.
    reason: Its Young's modulus is several times as high.
    answer: reason-false
    why: The modulus of resilience is $\sigma_e^2/(2E)$. The two steels have nearly the same $E$; spring steel is better because its elastic limit $\sigma_e$ is much higher.
  - assertion: A bar in compression stores negative strain energy.
    reason: Its stress and strain are both negative.
    answer: assertion-false
    why: 'The energy per unit volume is $\sigma\varepsilon/2$. In compression both factors are negative, so the energy is positive.'
  - assertion: A stiffer beam is subjected to a smaller peak force from a given falling weight.
    reason: A stiffer beam deflects less under a given static load.
    answer: assertion-false
    why: 'A stiffer beam does deflect less. It therefore absorbs the energy of the fall in a shorter distance, and the peak force is greater.'
