title: Profiles and resistances in steady conduction
exams: [gate, ese, ssc]
difficulty: medium
level: direct
family: critical-radius
text: Heat is conducted steadily in one dimension. Unless stated otherwise, the conductivity is constant and no heat is generated.
statements:
  about: such conduction
  right:
    - {text: In the wall of a long tube the temperature varies logarithmically with the radius., why: 'The same heat $-2\pi rLk\,dT/dr$ crosses every radius, so $dT/dr$ varies as $1/r$, which integrates to $\ln r$.', tag: tube}
    - {text: In a hollow sphere the heat flux varies inversely as the square of the radius., why: 'The same heat crosses every area $4\pi r^2$.', tag: sphere}
    - {text: 'Of two plane layers in series, the poorer conductor has the steeper temperature gradient.', why: 'Both layers carry the same flux $k\,|dT/dx|$, so the lower $k$ needs the steeper gradient.', tag: series}
    - {text: Uniform generation in a plane wall makes the temperature profile a parabola., why: 'With uniform generation $d^2T/dx^2 = -\dot q/k$ is constant, and integrating twice gives a parabola.', tag: generation}
    - {text: 'If $k$ rises with temperature, the gradient in a plane wall is steepest at the cold face.', why: 'The flux $k\,|dT/dx|$ is uniform, so the gradient is steepest where $k$ is lowest, at the cold face.', tag: varying}
    - {text: Contact resistance makes the temperature jump at the joint between two layers., why: The jump is the flux times the contact resistance of unit area., tag: contact}
    - {text: The critical radius of insulation on a sphere is $2k/h$., why: 'The sum of the conduction and film resistances is a minimum where $1/(kr^2) = 2/(hr^3)$, that is, at $r = 2k/h$.', tag: critical}
  wrong:
    - {text: In the wall of a long tube the temperature varies linearly with the radius., why: 'The area grows with the radius, which makes the profile logarithmic.', tag: tube}
    - {text: In a hollow sphere the heat flux is the same at the inner and outer surfaces., why: 'The heat rate is the same, but it crosses a larger area outside.', tag: sphere}
    - {text: 'Of two plane layers in series, the better conductor carries the greater heat flux.', why: 'No heat is stored in the steady state, so layers in series carry the same flux.', tag: series}
    - {text: With uniform generation in a plane wall the heat flux is the same at every section., why: 'Each slice adds its own heat, so the flux varies linearly.', tag: generation}
    - {text: 'If $k$ rises with temperature, the gradient in a plane wall is steepest at the hot face.', why: 'The flux $k\,|dT/dx|$ is uniform and $k$ is highest at the hot face, so the gradient is smallest there.', tag: varying}
    - {text: Contact resistance makes the heat flux jump at the joint between two plane layers., why: The flux is continuous; it is the temperature that jumps., tag: contact}
    - {text: The heat lost by a pipe at a fixed temperature is minimum when its insulation reaches the critical radius., why: 'The total resistance is a minimum at the critical radius, so the heat loss is a maximum.', tag: critical}
