title: Match the dimensionless groups of heat transfer
exams: [gate, ese, ssc]
difficulty: easy
level: recall
text: Match each dimensionless group with the ratio that it stands for.
pairs:
  headings: [Group, Ratio]
  of:
    - [Reynolds number, Inertia force to viscous force, '$\mathrm{Re} = \rho VL/\mu$ is the inertia force $\rho V^2L^2$ divided by the viscous force $\mu VL$.']
    - [Prandtl number, Momentum diffusivity to thermal diffusivity, '$\mathrm{Pr} = \nu/\alpha$, and the kinematic viscosity $\nu$ is the diffusivity of momentum.']
    - [Nusselt number, Convection at a surface to conduction through the same fluid at rest, '$\mathrm{Nu} = hL/k$ is the convective flux $h\,\Delta T$ divided by the conductive flux $k\,\Delta T/L$ in the fluid.']
    - [Biot number, Conduction resistance inside a solid to convection resistance at its surface, '$\mathrm{Bi} = hL/k$ is the resistance $L/k$ of the solid divided by the surface resistance $1/h$.']
    - [Grashof number, Buoyancy force to viscous force, '$\mathrm{Gr} = g\beta\,\Delta T\,L^3/\nu^2$ compares the buoyancy that drives free convection with the viscous force that resists it.']
    - [Fourier number, Elapsed time to the time that heat takes to diffuse through a body, '$\mathrm{Fo} = \alpha t/L^2$ is the time $t$ divided by the diffusion time $L^2/\alpha$.']
    - [Lewis number, Thermal diffusivity to mass diffusivity, '$\mathrm{Le} = \alpha/D$ compares the diffusion of heat with that of a species, whose diffusivity is $D$.']
