title: Finding a newcomer's value from the change in an average
exams: [gate]
difficulty: easy
level: direct
givens:
  count: {from: 7, to: 24, step: 1, exact: true}
  average: {from: 42, to: 64, step: 1, exact: true}
  rise: {of: [1, 2, 3], exact: true}
let:
  new_count: count + 1
  new_average: average + rise
  old_total: count * average
  new_total: new_count * new_average
  score: new_total - old_total
require: [score + rise <= 100]
text: >
  The average score of {{ count }} students in a test of 100 marks is {{ average }}. When the score of one more
  student is included, the average rises to {{ new_average }}.
unprinted: [rise]
ask:
  score:
    prompt: The score of that student
    tolerance: exact
    options_between: [new_average, 101]
    slips:
      - value: average + count * rise
        why: That adds the rise for {{ count }} students to the old average; the new average is over {{ new_count }} students.
      - value: new_average + rise
        why: That takes the new average to be midway between the old average and the new score, which ignores the number of students.
      - value: new_average + new_count * rise
        why: That adds the rise for all {{ new_count }} students to the new average; it must be added to the old one.
      - value: 'new_average + count'
        why: That allows a rise of 1 mark for each of the {{ count }} students; the average rises by {{ rise }}.
solution: |
  The total is the average times the number of students. The new score is the rise in the total:

  $${{ new_count }} \times {{ new_average }} - {{ count }} \times {{ average }} = {{ new_total }} - {{ old_total }} = {{ score }}$$
examples:
  - source: By deviations, a score of 70 is 20 above 50, and 20 shared among 10 students is 2 each.
    givens: {count: 9, average: 50, rise: 2}
    answers: {score: 70}
