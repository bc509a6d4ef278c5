title: Transmissibility after a change of speed
exams: [gate, ese]
difficulty: medium
level: multi-step
family: transmissibility
givens:
  before: {from: 800, to: 1200, step: 100, unit: rpm}
  after: {from: 1400, to: 2000, step: 100, unit: rpm}
  passed: {from: 0.2, to: 0.5, step: 0.05}
let:
  square: (1 + 1 / passed) * (after / before)^2
  new: 1 / (square - 1)
text: >
  A machine on undamped mounts has a force transmissibility of {{ passed }} at {{ before }}.
ask:
  new:
    prompt: The transmissibility at {{ after }}
    decimals: 4
    options_between: [0, 1]
    slips:
      - {value: passed * (before / after)^2, why: 'The transmissibility is $1/(r^2 - 1)$, not $1/r^2$.'}
      - {value: 1 / ((1 + 1 / passed) * after / before - 1), why: The frequency ratio is squared.}
      - {value: 1 / square, why: The 1 was not subtracted in the last step.}
      - {value: 1 / (square + 1), why: 'The 1 is subtracted, not added.'}
      - {value: new * (after / before)^2, why: 'That also allows for the growth of an unbalanced force, which is not part of the ratio.'}
solution: |
  A transmissibility below 1 is $1/(r^2 - 1)$, and $r$ varies as the speed. So the new $r^2$ is
  $(1 + 1/{{ passed }})({{ after|num }}/{{ before|num }})^2 = {{ square }}$, and the transmissibility is
  $1/({{ square }} - 1) = {{ new }}$.
examples:
  - source: Root finding for the natural frequency, then the complex response.
    givens: {before: 1200 rpm, after: 1900 rpm, passed: 0.3}
    answers: {new: 0.10138}
