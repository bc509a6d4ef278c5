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
    prompt: The further time needed for a case {{ wanted }} deep
    unit: h
    decimals: 2
    slips:
      - {value: total, why: That is the time from the start.}
      - {value: known * (wanted / depth - 1), why: The case does not deepen at a steady rate.}
      - {value: known * ((wanted - depth) / depth)^2, why: The extra depth does not grow as a fresh case would.}
      - {value: known * ((wanted / depth)^3 - 1), why: 'The time varies as the square of the depth, not the cube.'}
      - {value: total + known, why: The time already spent is subtracted.}
      - {value: known * (sqrt(wanted / depth) - 1), why: 'It is the depth that varies as the square root of the time, not the reverse.'}
solution: |
  Carbon enters by diffusion, so a given carbon content lies at a depth proportional to $\sqrt{t}$. The total time is ${{ known|num }}({{ wanted|num }}/{{ depth|num }})^2 = {{ total }}$.
  ---
  The further time is ${{ total|num }} - {{ known|num }} = {{ extra }}$.
examples:
  - source: Root search on the error-function profile.
    givens: {depth: 0.5 mm, known: 3 h, wanted: 1 mm}
    answers: {extra: 9 h}
