title: Uniform wear and uniform pressure compared
exams: [gate, ese, ssc]
difficulty: medium
level: recall
family: plate-clutch
text: A plate clutch has flat annular friction faces and a constant coefficient of friction.
statements:
  about: this clutch
  right:
    - text: With uniform wear, the pressure is maximum at the inner radius.
      why: Wear is proportional to pressure times radius, so $pr$ is constant and $p$ is maximum where $r$ is minimum.
      tag: peak
    - text: With uniform wear, the friction radius is the mean of the inner and outer radii.
      why: With $pr$ constant, rings of equal width carry equal loads, so $T = \mu W(r_o + r_i)/2$ for each pair of faces.
      tag: radius
    - text: For the same axial force, uniform wear gives less torque than uniform pressure.
      why: Uniform wear puts more of the load near the inner radius, so the friction radius and the torque are smaller.
      tag: torque
    - text: Uniform pressure suits a new lining better than one that has run in.
      why: A new lining bears evenly, until the outer part, which rubs faster, has worn down.
      tag: age
    - text: For a given axial force, the torque is proportional to the number of pairs of faces.
      why: The whole axial force passes through every pair, so each pair adds the same torque.
      tag: pairs
    - text: With uniform pressure, the lining wears fastest at the outer radius.
      why: Wear is proportional to pressure times rubbing speed, and the speed is maximum at the outer radius.
      tag: wear
  wrong:
    - text: With uniform wear, the pressure is maximum at the outer radius.
      why: The product $pr$ is constant, so the pressure is minimum at the outer radius.
      tag: peak
    - text: With uniform pressure, the friction radius is the mean of the inner and outer radii.
      why: It is $\tfrac{2}{3}(r_o^3 - r_i^3)/(r_o^2 - r_i^2)$, which is greater than the mean.
      tag: radius
    - text: For the same axial force, uniform wear gives more torque than uniform pressure.
      why: Uniform wear puts more of the load near the inner radius, so the friction radius and the torque are smaller.
      tag: torque
    - text: Uniform wear suits a new lining better than one that has run in.
      why: Uniform wear sets in after running in; a new lining is nearer to uniform pressure.
      tag: age
    - text: With several pairs of faces, the axial force is divided equally among the pairs.
      why: The pairs are in series, so each carries the whole axial force.
      tag: pairs
    - text: With uniform pressure, the lining wears fastest at the inner radius.
      why: The rubbing speed, and with it the wear, is maximum at the outer radius.
      tag: wear
