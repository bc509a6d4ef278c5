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
  A cell works two shifts of 8 hours a day, each with {{ breaks }} of breaks. Daily demand is {{ demand }} units. A unit needs {{ work }} of manual work, which can be shared freely.
ask:
  operators:
    prompt: The minimum number of operators in each shift
    tolerance: exact
    slips:
      - value: operators - 1
        why: With fewer operators, the cycle is longer than the takt time.
      - value: ceil(2 * raw)
        why: The demand is spread over two shifts.
      - value: ceil(work * demand / (960 min))
        why: The breaks are not working time.
      - value: ceil(raw / 2)
        why: The two shifts were allowed for twice.
      - value: operators + 1
        why: The ratio is rounded up only to the next whole number.
solution: |
  The takt time is the working time over the demand: $2(480 - {{ breaks|num }})/{{ demand }} = {{ takt }}$. The work needs ${{ work|num }}/{{ takt|num }} = {{ raw }}$ operators, so the whole number is {{ operators }}.
examples:
  - source: Operators added until their daily minutes cover the work.
    givens: {breaks: 40 min, demand: 500, work: 6 min}
    answers: {operators: 4}
