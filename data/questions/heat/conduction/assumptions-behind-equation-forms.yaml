title: Match conduction equations with their assumptions
exams: [gate, ese]
difficulty: easy
level: recall
pairs: {headings: [Equation or condition, Meaning], of: [[$\nabla^2T = 0$, Steady conduction with no generation], [$\nabla^2T +
        \dot q/k = 0$, Steady conduction with generation], [$\alpha\nabla^2T = \partial T/\partial t$, Unsteady conduction with
        no generation], [$\partial T/\partial n = 0$, Insulated surface], ['$-k\,\partial T/\partial n = h(T - T_\infty)$', Surface
        cooled by a fluid], [$T = T_s$, Isothermal surface]]}
text: |
  Match each equation or boundary condition with the case that it describes. The conductivity is constant.
solution: |
  The general equation is $\nabla^2T + \dot q/k = (1/\alpha)\,\partial T/\partial t$, and each assumption removes
  a term. A boundary condition states the temperature or the heat flux $-k\,\partial T/\partial n$ at a surface.
