title: Performance rating and allowances
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: |
  Why are performance rating and allowances applied in a time study?
points:
  - each: 1
    of:
      - text: Rating converts the observed time to that at a normal pace.
        terms: [pace | speed | normal]
      - text: Allowances cover fatigue, personal needs and delays.
        terms: [fatigue | personal | delays]
solution: |
  Rating converts the observed time to that of a qualified worker at a normal pace. Allowances add time for fatigue, personal needs and unavoidable delays.
