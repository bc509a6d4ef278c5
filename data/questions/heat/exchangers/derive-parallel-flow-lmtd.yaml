title: Derivation of the log mean temperature difference
exams: [ese, rpsc]
difficulty: medium
level: multi-step
family: lmtd
text: >
  Stating the assumptions made, derive the log mean temperature difference of a parallel-flow heat
  exchanger. Sketch the temperatures of the two streams along it.
points:
  - heading: Assumptions
    take: 2
    of:
      - {text: The overall coefficient is uniform., terms: [overall | coefficient, constant | uniform]}
      - {text: The flow is steady and the specific heats are constant., terms: [steady | specific heat | specific heats]}
      - {text: No heat is lost to the surroundings., terms: [surroundings | insulated | adiabatic]}
      - {text: Conduction along the exchanger is negligible., terms: [axial | longitudinal | along, conduction]}
  - heading: Derivation
    each: 1.5
    of:
      - {text: 'Rate equation for an element: $dQ = U\,\Delta T\,dA$.', terms: [dQ, dA]}
      - {text: 'Energy balances: $dQ = -C_h\,dT_h = C_c\,dT_c$.', terms: [balance | capacity | dTh | dT_h]}
      - {text: 'Integration: $\ln(\Delta T_1/\Delta T_2) = UA(1/C_h + 1/C_c)$.', terms: [integrate | integrating | integration, ln | log]}
      - {text: 'Removing the capacity rates: $Q = UA(\Delta T_1 - \Delta T_2)/\ln(\Delta T_1/\Delta T_2)$.', terms: [UA, LMTD | log mean | logarithmic mean]}
  - heading: Sketch
    sketch: true
    each: 2
    of: ['Two curves that draw together without crossing, with the end differences marked.']
solution: |
  Assume steady flow, constant specific heats, a uniform overall coefficient $U$, no heat loss to the
  surroundings and no axial conduction. Let $\Delta T = T_h - T_c$, equal to $\Delta T_1$ at the inlet
  and $\Delta T_2$ at the outlet, and let $C = \dot m c_p$ be a stream's capacity rate.

  For an element of area, the rate equation and the energy balances give

  $$dQ = U\,\Delta T\,dA = -C_h\,dT_h = C_c\,dT_c$$

  $$d(\Delta T) = -\left(\frac{1}{C_h} + \frac{1}{C_c}\right)dQ = -\left(\frac{1}{C_h} + \frac{1}{C_c}\right)U\,\Delta T\,dA$$

  Integrating each form from inlet to outlet,

  $$\Delta T_1 - \Delta T_2 = Q\left(\frac{1}{C_h} + \frac{1}{C_c}\right), \qquad \ln\frac{\Delta T_1}{\Delta T_2} = UA\left(\frac{1}{C_h} + \frac{1}{C_c}\right)$$

  Dividing one by the other removes the capacity rates, and leaves $Q = UA\,\Delta T_m$ with the log mean

  $$\Delta T_m = \frac{\Delta T_1 - \Delta T_2}{\ln(\Delta T_1/\Delta T_2)}$$
solution_figure: heat.exchangers.parallel_profiles
