title: Reliability when two of three units must work
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  life: {from: 2000, to: 5000, step: 100, unit: h}
  mission: {from: 800, to: 1600, step: 50, unit: h}
let: {single: exp(-mission/life), reliability: 3*single^2 - 2*single^3}
text: Three identical pumps run together, and the plant works as long as at least two of them do. They fail independently
  at a constant rate, each with a mean time to failure of {{ life }}, and are not repaired.
ask:
  reliability:
    prompt: The reliability of the plant for {{ mission }}
    decimals: 3
    tolerance: 0.5 %
    options_between: ['0', '1']
    slips:
    - {value: single^3, why: 'This is $R^3$, the reliability if all three pumps had to work.'}
    - {value: 1 - (1 - single)^3, why: 'This is $1 - (1 - R)^3$, the reliability if one pump were enough.'}
    - {value: 3*single^2*(1 - single), why: The case in which all three work was left out.}
    - {value: single^2, why: 'This is $R^2$, the probability that one particular pair works, but any two pumps are enough.'}
    - {value: 1 - (1 - single)^2, why: That is for two pumps in parallel.}
solution: |
  At a constant failure rate, the reliability of one pump for a time $t$ is

  $$R = e^{-t/\text{MTTF}} = e^{-{{ mission|num }}/{{ life|num }} } = {{ single }}$$

  The plant works if exactly two pumps survive, which can happen in three ways, or if all three survive:

  $$R_s = 3R^2(1 - R) + R^3 = 3 \times {{ single }}^2(1 - {{ single }}) + {{ single }}^3 = {{ reliability }}$$
examples:
- source: Enumeration of the eight states.
  givens: {life: 2000 h, mission: 800 h}
  answers: {reliability: 0.745598}
