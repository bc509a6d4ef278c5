title: Best blade speed ratio of an impulse wheel
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: direct
givens:
  alpha: {from: 14, to: 26, step: 1, unit: degree}
  moving_rows: {of: [1, 2], exact: true}
let:
  ratio: 0.5 * cos(alpha) / moving_rows
text: An impulse turbine has {% if moving_rows == 1 %}one row{% else %}two velocity-compounded rows{% endif %} of moving blades.
  All its blades are symmetrical and frictionless, and its nozzles make the angle $\alpha$ with the plane of the wheel.
symbols: [alpha]
ask:
  ratio:
    prompt: The ratio of blade speed to jet speed for maximum blade efficiency
    expression: cos(alpha) / (2 * moving_rows)
    slips:
      - value: cos(alpha)
        why: This is the optimum ratio for a 50 per cent reaction stage, not for an impulse turbine.
      - value: cos(alpha) / (2 * (3 - moving_rows))
        why: This is the optimum ratio for {% if moving_rows == 1 %}two rows of moving blades, but this turbine has one{% else %}one row of moving blades; a second row halves it{% endif %}.
      - value: cos(alpha)^2
        why: This is the maximum blade efficiency, not the speed ratio at which it occurs.
      - value: sin(alpha) / (2 * moving_rows)
        why: This uses the axial component of the jet, $V_1\sin\alpha$; work is done by the whirl component, $V_1\cos\alpha$.
solution: |
  Let $V_1$ be the jet speed and $u$ the blade speed. A symmetrical, frictionless blade reverses the relative whirl, so the {% if moving_rows == 2 %}first {% endif %}moving row does the work ${% if moving_rows == 1 %}w = {% endif %}2u(V_1\cos\alpha - u)$ per kilogram.
  {% if moving_rows == 2 %}The steam leaves it with a whirl of magnitude $V_1\cos\alpha - 2u$, which the fixed blades turn forward again, so the second row does $2u(V_1\cos\alpha - 3u)$. The total is $w = 4u(V_1\cos\alpha - 2u)$.{% endif %}
  For a given jet, the efficiency is a maximum when the work $w$ is a maximum:

  $$\frac{dw}{du} = {% if moving_rows == 2 %}4(V_1\cos\alpha - 4u){% else %}2(V_1\cos\alpha - 2u){% endif %} = 0$$

  Hence $u/V_1 = {{ ratio }}$.
examples:
  - source: A numerical search for the greatest work, summed row by row.
    givens: {alpha: 14 degree, moving_rows: 2}
    answers: {ratio: 0.24257}
