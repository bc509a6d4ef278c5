title: Assertions and reasons on the laws of thermodynamics
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: An ideal gas leaves a throttle at its inlet temperature.
    reason: Throttling keeps the enthalpy constant, and an ideal gas's enthalpy depends only on temperature.
    answer: explains
    why: A throttle exchanges no heat or work, so $h_2 = h_1$. For an ideal gas $h_2 - h_1 = c_p(T_2 - T_1)$, so the two temperatures are equal.
  - assertion: The entropy of a closed system can decrease.
    reason: Heat that leaves a system carries entropy with it.
    answer: explains
    why: Heat $Q$ leaving at the temperature $T$ removes the entropy $Q/T$. If this exceeds the entropy generated, the entropy of the system falls, as when a hot body cools.
  - assertion: No heat engine can turn all the heat that it receives into work in a cycle.
    reason: Energy is conserved in every process.
    answer: both-true
    why: Complete conversion of heat into work would still conserve energy, so the first law does not explain the limit. It is the second law (Kelvin–Planck statement) that forbids it.
  - assertion: Work is a path function.
    reason: The net work of every cycle is zero.
    answer: reason-false
    why: Work is the area under the path on the $p$–$V$ diagram, so it depends on the path. For that reason the net work of a cycle is the enclosed area, which is not zero in general.
  - assertion: Every adiabatic process is isentropic.
    reason: No heat crosses the boundary in an adiabatic process.
    answer: assertion-false
    why: An adiabatic process has no heat transfer, by definition. But friction generates entropy even then, so only a reversible adiabatic process is isentropic.
  - assertion: The specific heat $c_p$ of an ideal gas exceeds $c_v$.
    reason: A gas heated at constant volume does boundary work.
    answer: reason-false
    why: At constant volume the boundary does not move, so no work is done. At constant pressure the gas expands and does work, which needs extra heat and makes $c_p$ exceed $c_v$.
