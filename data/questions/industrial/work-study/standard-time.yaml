title: Standard time from rated elements
exams: [ese, rpsc, ssc, diploma]
difficulty: medium
level: multi-step
givens:
  times: {from: 0.6, to: 2.4, step: 0.2, length: 2, unit: min}
  ratings:
    of: [80, 90, 110, 120, 125]
    length: 2
    unit: '%'
    distinct: true
  allowance:
    of: [10, 12, 15, 20]
    unit: '%'
let:
  normal: {formula: sum(times * ratings), unit: min}
  standard: {formula: normal * (1 + allowance), unit: min}
  output: floor(480 min / standard + 0.000001)
text: |
  The two elements of a job have observed times of {{ times }}, and performance ratings of {{ ratings }} respectively. Allowances are {{ allowance }} of the normal time.
ask:
  standard:
    prompt: The standard time
    unit: min
    decimals: 2
    slips:
      - value: normal
        why: That is the normal time, without allowances.
      - value: sum(times) * (1 + allowance)
        why: The observed times were not rated.
      - value: sum(times / ratings) * (1 + allowance)
        why: The observed times were divided by the ratings; they must be multiplied by them.
      - value: normal * (1 - allowance)
        why: Allowances are added, not subtracted.
      - value: sum(ratings) * sum(times) * (1 + allowance)
        why: 'The total time was multiplied by the sum of the ratings, but each rating applies only to its own element.'
  output:
    prompt: The number of whole pieces in a shift of 8 hours
    decimals: 0
    tolerance: 1
    follows: floor(480 min / standard + 0.000001)
parts: [Calculate the standard time and the standard output in a shift of 8 hours.]
solution: |
  Each observed time is multiplied by its rating, so the normal time is ${{ times[0]|num }} \times {{ ratings[0]|si }} + {{ times[1]|num }} \times {{ ratings[1]|si }} = {{ normal }}$.

  The standard time is the normal time multiplied by (1 + allowance fraction): ${{ normal|num }} \times (1 + {{ allowance|si }}) = {{ standard }}$.
  ---
  A shift has $8 \times 60 = 480$ minutes. The standard output is $480/{{ standard|num }}$ rounded down to whole pieces, which is {{ output }}.
examples:
  - source: 'Element by element: 1.2 and 1.8 min of normal time, with 0.18 and 0.27 min of allowance.'
    givens:
      times: [1 min, 2 min]
      ratings: [120 %, 90 %]
      allowance: 15 %
    answers: {standard: 3.45 min, output: 139}
