title: Match devices with their energy equations
exams: [gate, ese, rpsc]
difficulty: easy
level: recall
text: Match each steady-flow device with the form of the energy equation that applies to it.
pairs:
  headings: ['Device (inlet 1, outlet 2)', Energy equation]
  of:
    - [Adiabatic nozzle, $V_2^2 - V_1^2 = 2(h_1 - h_2)$, 'A nozzle exchanges no heat or work, so the fall in enthalpy equals the gain in kinetic energy.']
    - [Adiabatic turbine, '$w_{out} = h_1 - h_2$', 'With no heat transfer and little change in kinetic energy, the work of a turbine equals the fall in enthalpy.']
    - [Boiler, '$q_{in} = h_2 - h_1$', 'A boiler does no work, so the heat supplied equals the rise in enthalpy.']
    - [Ideal pump for a liquid, '$w_{in} = v(p_2 - p_1)$', 'Reversible steady-flow work is $\int v\,dp$, and the specific volume of a liquid is nearly constant.']
    - [Throttle valve, $h_2 = h_1$, 'A throttle has no heat transfer, no work and little change in kinetic energy, so the enthalpy is unchanged.']
    - [Insulated two-fluid heat exchanger, '$\dot m_a\,\Delta h_a + \dot m_b\,\Delta h_b = 0$', 'No energy leaves the insulated exchanger, so one fluid gains the enthalpy that the other loses.']
