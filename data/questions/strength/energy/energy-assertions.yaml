title: Assertions and reasons on strain energy
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: The strain energies due to two axial loads on one bar cannot simply be added.
    reason: Strain energy varies as the square of the load.
    answer: explains
    why: The square of a sum has a cross term.
  - assertion: Turning a bolt's shank down to the core diameter helps it resist shock.
    reason: The shank then stores more energy at the same peak stress.
    answer: explains
    why: The whole length is then highly stressed.
  - assertion: A sudden load causes twice the peak stress of the same load applied slowly.
    reason: Strain energy is a scalar quantity.
    answer: both-true
    why: The factor arises because the load works at its full value throughout.
  - assertion: Hardened spring steel has a greater modulus of resilience than mild steel.
    reason: Its Young's modulus is several times as high.
    answer: reason-false
    why: The moduli are nearly equal; its elastic limit is higher.
  - assertion: A bar in compression stores negative strain energy.
    reason: Its stress and strain are both negative.
    answer: assertion-false
    why: Their product is positive.
  - assertion: A stiffer beam suffers a smaller peak force from a given falling weight.
    reason: A stiffer beam deflects less under a given static load.
    answer: assertion-false
    why: It stops the weight in a shorter distance, so the force is greater.
