title: Operators needed to keep pace with demand
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  breaks: {from: 30, to: 60, step: 10, unit: min, exact: true}
  demand: {from: 300, to: 600, step: 50, exact: true}
  work: {from: 4, to: 9, step: 0.5, unit: min, exact: true}
let:
  takt: {formula: 2 * (480 min - breaks) / demand, unit: min}
  raw: work / takt
  operators: ceil(raw - 0.000001)
text: |
  A cell works two shifts of 8 hours a day, each with {{ breaks }} of breaks. Daily demand is {{ demand }} units. A unit needs {{ work }} of manual work, which can be divided among the operators in any way.
ask:
  operators:
    prompt: The minimum number of operators in each shift
    tolerance: exact
    slips:
      - value: operators - 1
        why: 'This is one operator too few: the cycle time would exceed the takt time, and the demand would not be met.'
      - value: ceil(2 * raw)
        why: 'The time of only one shift was used, but the demand is spread over two shifts.'
      - value: ceil(work * demand / (960 min))
        why: The breaks were not deducted from the available time.
      - value: ceil(raw / 2)
        why: 'The result was halved for the two shifts, which the takt time already allows for.'
      - value: operators + 1
        why: This is one operator more than is needed; the ratio is rounded up only to the next whole number.
solution: |
  The takt time is the available time divided by the demand. Each shift has $8 \times 60 = 480$ minutes, less the breaks:

  $$\text{Takt time} = \frac{2(480 - {{ breaks|num }})}{ {{ demand }} } = {{ takt }}$$

  Each operator can do one takt time of work on each unit, so the number needed is the work content divided by the takt time: ${{ work|num }}/{{ takt|num }} = {{ raw }}$. The minimum whole number of operators is therefore {{ operators }}.
examples:
  - source: Operators added until their daily minutes cover the work.
    givens: {breaks: 40 min, demand: 500, work: 6 min}
    answers: {operators: 4}
