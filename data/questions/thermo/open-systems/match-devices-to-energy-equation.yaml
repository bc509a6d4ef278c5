title: Match devices with their energy equations
exams: [gate, ese, rpsc]
difficulty: easy
level: recall
text: Match each steady-flow device with the form of the energy equation that applies to it.
pairs:
  headings: ['Device (inlet 1, outlet 2)', Energy equation]
  of:
    - [Adiabatic nozzle, $V_2^2 - V_1^2 = 2(h_1 - h_2)$]
    - [Adiabatic turbine, '$w_{out} = h_1 - h_2$']
    - [Boiler, '$q_{in} = h_2 - h_1$']
    - [Ideal pump for a liquid, '$w_{in} = v(p_2 - p_1)$']
    - [Throttle valve, $h_2 = h_1$]
    - [Insulated two-fluid heat exchanger, '$\dot m_a\,\Delta h_a + \dot m_b\,\Delta h_b = 0$']
solution: |
  Start from the steady-flow energy equation, $q - w = \Delta h + \Delta(V^2/2)$. Keep the terms that the device
  is built to change, and neglect the rest.
