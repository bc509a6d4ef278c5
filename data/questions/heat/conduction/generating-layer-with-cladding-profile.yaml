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
  The profile in A is a parabola, level at the insulated face. All the heat crosses B, so the profile there is straight.
  The flux is continuous at the joint, so the line is steeper on the side of the lower conductivity, B.
