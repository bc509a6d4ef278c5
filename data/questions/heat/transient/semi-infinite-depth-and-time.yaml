title: Depth and time in a semi-infinite solid
exams: [gate, ese]
difficulty: easy
level: insight
family: penetration-depth
givens:
  first_depth: {of: [10, 12, 15, 20], unit: mm}
  first_time: {from: 3, to: 10, step: 1, unit: min}
  second_depth: {from: 18, to: 45, step: 3, unit: mm}
  reading: {of: [60, 70, 80, 90], unit: °C}
solver: heat.transient.penetration_time
require: [depth_ratio > 1.3, abs(depth_ratio - 1.55) > 0.14, depth_ratio < 3.1]
text: >
  A very thick slab of refractory, with constant properties, is at a uniform room temperature. At
  $t = 0$ its face is suddenly raised to a high temperature and held there. A thermocouple
  {{ first_depth }} below the face reads {{ reading }} at $t = {{ first_time }}$. Treat the slab as
  semi-infinite.
ask:
  second_time:
    prompt: The time $t$ at which a point {{ second_depth }} below the face reaches {{ reading }}
    unit: min
    decimals: 2
    options_between: [first_time, 10 * second_time]
    slips:
      - value: first_time * depth_ratio
        why: Heat does not diffuse at a constant speed; the time varies as the square of the depth.
      - value: first_time * sqrt(depth_ratio)
        why: It is the depth that varies as the square root of the time, not the reverse.
      - value: second_time - first_time
        why: That is the interval between the two readings, not the time from the start.
      - value: second_time + first_time
        why: Both times count from the start of heating, so the first is not added again.
      - value: first_time * (1 + (depth_ratio - 1)^2)
        why: The square law holds for the depth from the face, not for the extra depth beyond the thermocouple.
      - value: first_time * depth_ratio^3
        why: This cubes the ratio of the depths; the time varies as the square of the depth.
      - value: 4 * second_time
        why: This keeps the factor 2 of $x/(2\sqrt{\alpha t})$ at the first depth only, which makes the time four times too long; it cancels between the two depths.
solution: |
  In a semi-infinite solid, initially at $T_i$, whose face is held at $T_s$,

  $$\frac{T - T_s}{T_i - T_s} = \erf\left(\frac{x}{2\sqrt{\alpha t}}\right)$$

  The two points therefore reach {{ reading }} at the same value of $x^2/t$:

  $$t_2 = t_1\left(\frac{x_2}{x_1}\right)^2 = {{ first_time|num }} \times \left(\frac{ {{ second_depth|num }} }{ {{ first_depth|num }} }\right)^2 = {{ second_time }}$$
examples:
  - source: The error-function profile, solved for the second time with brentq of scipy.
    givens: {first_depth: 10 mm, first_time: 4 min, second_depth: 25 mm}
    answers: {second_time: 25 min}
