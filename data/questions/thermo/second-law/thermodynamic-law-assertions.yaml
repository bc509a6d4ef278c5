title: Assertions and reasons on the laws of thermodynamics
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: An ideal gas leaves a throttle at its inlet temperature.
    reason: Throttling keeps the enthalpy constant, and an ideal gas's enthalpy depends only on temperature.
    answer: explains
    why: Equal enthalpies then mean equal temperatures.
  - assertion: The entropy of a closed system can decrease.
    reason: Heat that leaves a system carries entropy with it.
    answer: explains
    why: Only an isolated system's entropy cannot fall.
  - assertion: No heat engine can turn all the heat that it receives into work in a cycle.
    reason: Energy is conserved in every process.
    answer: both-true
    why: The limit comes from the second law; full conversion would conserve energy.
  - assertion: Work is a path function.
    reason: The net work of every cycle is zero.
    answer: reason-false
    why: An engine gives net work in each cycle.
  - assertion: Every adiabatic process is isentropic.
    reason: No heat crosses the boundary in an adiabatic process.
    answer: assertion-false
    why: Friction generates entropy without any heat transfer.
  - assertion: The specific heat $c_p$ of an ideal gas exceeds $c_v$.
    reason: A gas heated at constant volume does boundary work.
    answer: reason-false
    why: It is at constant pressure that the gas does work.
