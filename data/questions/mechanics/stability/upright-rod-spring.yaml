title: Spring that keeps a pivoted rod upright
exams: [rpsc, gate]
difficulty: easy
level: insight
family: upright-rod
marks: 3
givens:
  weight: {from: 100, to: 480, step: 20, unit: N}
  length: {from: 300, to: 1500, step: 100, unit: mm}
solver: mechanics.stability.upright_rod
text: >
  The uniform rigid bar shown weighs {{ weight }} and is {{ length }} long. It can rotate in the plane
  of the figure about a frictionless hinge at its foot. The light horizontal spring at its top acts
  in both tension and compression, and is undeformed when the bar is vertical.
figure: mechanics.stability.upright_rod
ask:
  min_stiffness:
    prompt: The stiffness that the spring must exceed for the vertical position to be stable
    unit: N/m
    decimals: 1
    slips:
      - value: weight / length
        why: The weight acts at the middle of the bar, not at its top.
      - value: 2 * weight / length
        why: The spring acts at the top of the bar, not at mid-height.
      - value: weight / (4 * length)
        why: In the energy method the spring stores $k(L\theta)^2/2$, not $k(L\theta)^2$.
solution: |
  Tilt the bar through a small angle $\theta$. The spring force $kL\theta$ has a restoring moment
  $kL^2\theta$ about the hinge, and the weight has an overturning moment $W(L/2)\theta$. The bar
  comes back if $kL^2 > WL/2$, so $k$ must exceed

  $$k_{\min} = \frac{W}{2L} = \frac{ {{ weight|num }} }{2 \times {{ length|num('m') }} } = {{ min_stiffness }}$$
examples:
  - source: A published solution, which gives 500 N/m.
    givens: {weight: 300 N, length: 300 mm}
    answers: {min_stiffness: 500 N/m}
