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
  The worker who is timed may be faster or slower than average. Performance rating corrects the observed time to that of a qualified worker at a normal pace: normal time = observed time × rating factor.

  No worker can keep that pace for a whole shift. Allowances for fatigue, personal needs and unavoidable delays are therefore added to the normal time, to give an attainable standard time.
