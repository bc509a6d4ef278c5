title: Temperature profile when the conductivity varies
exams: [gate, ese]
difficulty: medium
level: insight
family: varying-conductivity
pools:
  - prompt: Heat is conducted steadily along $x$, with no generation, through a plane wall whose conductivity rises with temperature. The face at $x = 0$ is the hotter one. Which one of the following is its temperature
      profile?
    figure: heat.option_plots.wall_profile
    right:
      - variant: steepens
    wrong:
      - variant: flattens
        why: The conductivity is highest at the hot face, so the gradient is least there.
      - variant: straight
        why: A straight line needs a constant conductivity.
      - variant: wavy
        why: The conductivity falls all the way, so the gradient steepens all the way.
    solution: |
      Here $k$ falls as the wall gets colder, so the profile steepens towards the cold face.
  - prompt: Heat is conducted steadily along $x$, with no generation, through a plane wall whose conductivity falls as its temperature rises. The face at $x = 0$ is the hotter one. Which one of the following is its temperature
      profile?
    figure: heat.option_plots.wall_profile
    right:
      - variant: flattens
    wrong:
      - variant: steepens
        why: The conductivity is lowest at the hot face, so the gradient is steepest there.
      - variant: straight
        why: A straight line needs a constant conductivity.
      - variant: wavy
        why: The conductivity rises all the way, so the gradient flattens all the way.
    solution: |
      Here $k$ rises as the wall gets colder, so the profile flattens towards the cold face.
  - prompt: Heat is conducted steadily, with no generation, along a laterally insulated rod of constant conductivity. Its diameter increases linearly with the distance $x$ from the hotter end. Which one
      of the following is its temperature profile?
    figure: heat.option_plots.wall_profile
    right:
      - variant: flattens
    wrong:
      - variant: steepens
        why: The same heat passes a larger area, so the gradient becomes less steep.
      - variant: straight
        why: A straight line needs a constant area.
      - variant: wavy
        why: The area grows all the way, so the gradient flattens all the way.
    solution: |
      Here $A$ grows with $x$, so the profile flattens as $x$ increases.
solution: |
  The heat flow $-kA\,dT/dx$ is the same at every section. The profile is therefore steep where $kA$ is small, and flat
  where it is large.
