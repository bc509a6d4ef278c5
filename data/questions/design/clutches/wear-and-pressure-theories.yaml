title: Uniform wear and uniform pressure compared
exams: [gate, ese, ssc]
difficulty: medium
level: recall
family: plate-clutch
text: A plate clutch has flat annular friction faces and a constant coefficient of friction.
statements:
  about: this clutch
  right:
    - text: With uniform wear, the pressure is greatest at the inner radius.
      why: The product $pr$ is constant, so $p$ is greatest where $r$ is least.
      tag: peak
    - text: With uniform wear, the friction radius is the mean of the inner and outer radii.
      why: Integration gives $T = \mu W(r_o + r_i)/2$ for each pair of faces.
      tag: radius
    - text: For the same axial force, uniform wear gives less torque than uniform pressure.
      why: Wear shifts the load inwards, where its arm is shorter.
      tag: torque
    - text: Uniform pressure suits a new lining better than one that has run in.
      why: A new lining bears evenly, until its faster outer edge wears away.
      tag: age
    - text: For a given axial force, the torque is proportional to the number of pairs of faces.
      why: The whole axial force passes through every pair.
      tag: pairs
    - text: With uniform pressure, the lining wears fastest at the outer radius.
      why: Wear goes as pressure times rubbing speed, and the speed is greatest there.
      tag: wear
  wrong:
    - text: With uniform wear, the pressure is greatest at the outer radius.
      why: The product $pr$ is constant, so the pressure is least at the outer radius.
      tag: peak
    - text: With uniform pressure, the friction radius is the mean of the inner and outer radii.
      why: It is $\tfrac{2}{3}(r_o^3 - r_i^3)/(r_o^2 - r_i^2)$, which is greater than the mean.
      tag: radius
    - text: For the same axial force, uniform wear gives more torque than uniform pressure.
      why: Wear shifts the load inwards, so the torque is less.
      tag: torque
    - text: Uniform wear suits a new lining better than one that has run in.
      why: Uniform wear sets in after running in; a new lining is nearer to uniform pressure.
      tag: age
    - text: With several pairs of faces, the axial force is divided equally among the pairs.
      why: The pairs are in series, so each carries the whole axial force.
      tag: pairs
    - text: With uniform pressure, the lining wears fastest at the inner radius.
      why: The rubbing speed, and with it the wear, is greatest at the outer radius.
      tag: wear
solution: |
  Each pair of faces carries a torque $\mu WR$. A new lining bears with uniform pressure, and
  $R = \tfrac{2}{3}(r_o^3 - r_i^3)/(r_o^2 - r_i^2)$. Once it has run in, the wear is uniform, $pr$ is
  constant, and $R$ falls to $(r_o + r_i)/2$.
