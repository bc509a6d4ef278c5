title: Profile through a clad layer that generates heat
exams: [gate, ese]
difficulty: medium
level: direct
text: |
  Heat is generated uniformly in layer A of the plane wall shown, and not in layer B. B has a lower conductivity than A,
  and their contact is perfect.
figure: heat.walls.clad_layer
pools:
  - prompt: Which one of the following is the steady temperature profile?
    figure: heat.option_plots.clad_profile
    right:
      - variant: correct
    wrong:
      - variant: sloping-start
        why: No heat crosses the insulated face, so the gradient is zero there.
      - variant: flatter-cladding
        why: The same flux enters a poorer conductor, so the gradient steepens.
      - variant: curved-cladding
        why: With no generation the profile in B is straight.
solution: |
  With uniform generation $d^2T/dx^2 = -\dot q/k$, so the profile in A is a parabola. Its slope is zero at the insulated
  face, where no heat crosses. B generates no heat, so its flux is uniform and its profile is a straight line. The flux
  $-k\,dT/dx$ is continuous at the interface, so the slope is steeper on the side of the lower conductivity, B.
