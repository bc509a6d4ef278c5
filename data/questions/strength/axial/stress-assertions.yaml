title: Assertions and reasons on direct stress
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: A bar held between rigid walls is compressed when heated.
    reason: The walls prevent its free expansion.
    answer: explains
    why: 'A free bar would expand by $\alpha L\,\Delta T$. The walls prevent this by pushing on its ends, and that push is the compression.'
  - assertion: A steel bar increases in volume under axial tension within the elastic limit.
    reason: Poisson's ratio of steel is less than 0.5.
    answer: explains
    why: The volumetric strain in simple tension is $(1 - 2\nu)\sigma/E$. This is positive exactly because $\nu$ is less than 0.5.
  - assertion: Mild steel necks before it breaks in tension.
    reason: Young's modulus of mild steel is about 200 GPa.
    answer: both-true
    why: Necking is a plastic instability, which the elastic modulus does not explain.
  - assertion: In a tension test, the true stress exceeds the engineering stress.
    reason: The area of the specimen grows as it stretches.
    answer: reason-false
    why: 'The area decreases as the specimen stretches. True stress is the load divided by this smaller area, so it exceeds the engineering stress.'
  - assertion: The thermal stress in a fully restrained uniform bar is proportional to its length.
    reason: The free expansion of a bar is proportional to its length.
    answer: assertion-false
    why: 'The free expansion $\alpha L\,\Delta T$ is proportional to the length, but the prevented strain is $\alpha\,\Delta T$. So the stress $E\alpha\,\Delta T$ is the same at any length.'
  - assertion: Steel bars in a loaded concrete column carry a higher stress than the concrete.
    reason: The steel has a greater strain than the concrete.
    answer: reason-false
    why: 'Steel and concrete are bonded, so their strains are equal. The steel carries the higher stress because its modulus is higher.'
  - assertion: A plane of maximum shear stress never carries a normal stress.
    reason: A principal plane carries no shear stress.
    answer: assertion-false
    why: 'A principal plane is by definition free of shear. A plane of maximum shear, however, carries the normal stress $(\sigma_1 + \sigma_2)/2$, which is seldom zero.'
