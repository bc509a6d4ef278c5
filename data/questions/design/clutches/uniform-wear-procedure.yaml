title: Single-plate clutch on the uniform wear theory
exams: [diploma, rpsc]
difficulty: medium
level: multi-step
marks: 4
family: plate-clutch
text: >
  With a sketch of the friction face, derive the equations for axial force and torque by which a
  single-plate clutch is designed when the wear is uniform.
points:
  - of:
      - text: Wear is proportional to pressure times rubbing speed, so $pr = C$, a constant.
        terms: [wear, constant | pr = C | p r = C]
      - text: Integrating the force on a thin ring gives $W = 2\pi C(r_1 - r_2)$.
        terms: [ring | element | elementary | strip | annulus, force | thrust | load]
      - text: Integrating its torque gives $T = \mu W(r_1 + r_2)/2$ for each face.
        terms: [torque, mean radius | friction radius | r1 + r2 | r2 + r1 | ro + ri | ri + ro | Rm]
  - heading: Sketch
    sketch: true
    of: ['The annular face, with its two radii and a thin ring.']
solution: |
  Let the face have an outer radius $r_1$ and an inner radius $r_2$. Wear is proportional to the pressure $p$ times the rubbing
  speed, and the speed to the radius $r$. For uniform wear, therefore, $pr$ is a constant $C$. The pressure
  is maximum at the inner edge, so $C = p_{\max}r_2$.

  A thin ring of width $dr$ carries an axial force $p \cdot 2\pi r\,dr = 2\pi C\,dr$, and a torque $\mu r$ times as great:

  $$W = \int_{r_2}^{r_1} 2\pi C\,dr = 2\pi C(r_1 - r_2)$$

  $$T = \int_{r_2}^{r_1} 2\pi\mu C r\,dr = \pi\mu C(r_1^2 - r_2^2) = \mu W\,\frac{r_1 + r_2}{2}$$

  The friction thus acts at the mean radius. This is the torque for one face; a plate lined on both sides carries $2T$.
solution_figure: design.clutches.worn_face
