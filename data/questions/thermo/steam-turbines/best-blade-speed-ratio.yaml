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
        why: That is for a 50 per cent reaction stage.
      - value: cos(alpha) / (2 * (3 - moving_rows))
        why: That is for {% if moving_rows == 1 %}two rows{% else %}one row{% endif %} of moving blades.
      - value: cos(alpha)^2
        why: That is the maximum efficiency itself.
      - value: sin(alpha) / (2 * moving_rows)
        why: The whirl of the jet is $V_1\cos\alpha$.
solution: |
  Each moving row takes $2u$ from the magnitude of the whirl. The efficiency is greatest when the steam leaves the last row axially, with no whirl left, so $u/V_1 = {{ ratio }}$.
examples:
  - source: A numerical search for the greatest work, summed row by row.
    givens: {alpha: 14 degree, moving_rows: 2}
    answers: {ratio: 0.24257}
