title: Further carburising time for a deeper case
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: case-depth
givens:
  depth: {from: 0.4, to: 0.8, step: 0.1, unit: mm}
  known: {from: 2, to: 5, step: 0.5, unit: h}
  wanted: {from: 0.9, to: 1.4, step: 0.1, unit: mm}
let:
  total: {formula: known * (wanted / depth)^2, unit: h}
  extra: {formula: total - known, unit: h}
require: [total < 24 h]
text: >
  A thick steel part has a case {{ depth }} deep after {{ known }} of carburising. The furnace temperature and the surface carbon content stay constant.
ask:
  extra:
    prompt: The additional time required to increase the case depth to {{ wanted }}
    unit: h
    decimals: 2
    slips:
      - {value: total, why: This is the total time; the time already spent must be subtracted.}
      - {value: known * (wanted / depth - 1), why: This takes the depth as proportional to the time; it is proportional to the square root of the time.}
      - {value: known * ((wanted - depth) / depth)^2, why: This applies the square law to the extra depth alone; it holds for the total depth and the total time.}
      - {value: known * ((wanted / depth)^3 - 1), why: 'The time varies as the square of the depth, not the cube.'}
      - {value: total + known, why: The time already spent has been added to the total time instead of being subtracted.}
      - {value: known * (sqrt(wanted / depth) - 1), why: 'It is the depth that varies as the square root of the time, not the reverse.'}
solution: |
  Carbon enters by diffusion, so the case depth $x$ is proportional to $\sqrt{t}$. The total time is

  $$t_2 = t_1\left(\frac{x_2}{x_1}\right)^2 = {{ known|num }}\left(\frac{ {{ wanted|num }} }{ {{ depth|num }} }\right)^2 = {{ total }}$$
  ---
  The additional time is $t_2 - t_1 = {{ total|num }} - {{ known|num }} = {{ extra }}$.
examples:
  - source: Root search on the error-function profile.
    givens: {depth: 0.5 mm, known: 3 h, wanted: 1 mm}
    answers: {extra: 9 h}
