title: Assertions and reasons on direct stress
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: A bar held between rigid walls is compressed when heated.
    reason: The walls prevent its free expansion.
    answer: explains
    why: The walls push it back by the length that it would have gained.
  - assertion: A steel bar gains volume under an elastic pull.
    reason: Poisson's ratio of steel is less than 0.5.
    answer: explains
    why: The volumetric strain is $(1 - 2\nu)\sigma/E$.
  - assertion: Mild steel necks before it breaks in tension.
    reason: Young's modulus of mild steel is about 200 GPa.
    answer: both-true
    why: Necking is a plastic instability, which the elastic modulus does not explain.
  - assertion: In a tension test, the true stress exceeds the engineering stress.
    reason: The area of the specimen grows as it stretches.
    answer: reason-false
    why: The area shrinks, and that is why the true stress is greater.
  - assertion: The thermal stress in a fully restrained uniform bar is proportional to its length.
    reason: The free expansion of a bar is proportional to its length.
    answer: assertion-false
    why: The prevented strain is $\alpha\Delta T$ at any length.
  - assertion: Steel bars in a loaded concrete column carry a higher stress than the concrete.
    reason: The steel has a greater strain than the concrete.
    answer: reason-false
    why: The strains are equal; the steel has the higher modulus.
  - assertion: A plane of maximum shear stress never carries a normal stress.
    reason: A principal plane carries no shear stress.
    answer: assertion-false
    why: A plane of maximum shear carries the mean of two principal stresses.
