title: Match conduction equations with their assumptions
exams: [gate, ese]
difficulty: easy
level: recall
pairs:
  headings: [Equation or condition, Meaning]
  of:
    - ['$\nabla^2T = 0$', Steady conduction with no generation, 'Laplace''s equation has neither a time derivative nor a source term.']
    - ['$\nabla^2T + \dot q/k = 0$', Steady conduction with generation, 'Poisson''s equation has the source term $\dot q/k$ but no time derivative.']
    - ['$\alpha\nabla^2T = \partial T/\partial t$', Unsteady conduction with no generation, 'Fourier''s equation has a time derivative but no source term.']
    - ['$\partial T/\partial n = 0$', Insulated surface, 'No heat crosses the surface, so by Fourier''s law the normal gradient is zero.']
    - ['$-k\,\partial T/\partial n = h(T - T_\infty)$', Surface cooled by a fluid, The heat conducted to the surface equals the heat convected from it.]
    - [$T = T_s$, Isothermal surface, 'The surface temperature is fixed, whatever the heat flux.']
text: |
  Match each equation or boundary condition with the case that it describes. The conductivity is constant.
