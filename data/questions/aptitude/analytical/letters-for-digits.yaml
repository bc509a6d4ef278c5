title: The digit that a letter stands for
exams: [gate]
difficulty: medium
level: insight
givens:
  n: {of: [P, Q, R, S, T], length: 3, distinct: true}
text: |
  In the following, different letters stand for different digits, and letters written together are the
  digits of one number. No number begins with zero.
pools:
  - prompt: |
      {{ n[0] }}{{ n[1] }} + {{ n[1] }}{{ n[0] }} = {{ n[2] }}{{ n[0] }}{{ n[2] }}

      Which digit is {{ n[1] }}?
    right: ['9']
    wrong:
      - text: '2'
        why: That is {{ n[0] }}.
      - text: '1'
        why: That is {{ n[2] }}.
      - text: '8'
        why: 'The middle digit of the sum would not match: 38 + 83 is 121, not 131.'
    solution: |
      The sum is 11 times the sum of the two digits, and is below 200. The only such multiple of 11 that
      begins and ends with 1 is 121. So {{ n[0] }} is 2 and {{ n[1] }} is 9: 29 + 92 = 121.
  - prompt: |
      {{ n[0] }}{{ n[1] }}{{ n[2] }} × 3 = {{ n[2] }}{{ n[2] }}{{ n[2] }}

      Which digit is {{ n[1] }}?
    right: ['8']
    wrong:
      - text: '5'
        why: That is {{ n[2] }}.
      - text: '1'
        why: That is {{ n[0] }}.
      - text: '4'
        why: 148 × 3 = 444, but 148 does not end in 4.
    solution: Three times {{ n[2] }} ends in {{ n[2] }}, which is not zero, so it is 5. Then the number is 555/3 = 185.
  - prompt: |
      {{ n[0] }}{{ n[1] }} + {{ n[1] }} = {{ n[1] }}{{ n[0] }}

      Which digit is {{ n[0] }}?
    right: ['8']
    wrong:
      - text: '9'
        why: That is {{ n[1] }}.
      - text: '4'
        why: 'The carry makes {{ n[1] }} one more than {{ n[0] }}, but 45 + 5 is not 54.'
      - text: '6'
        why: 'The carry makes {{ n[1] }} one more than {{ n[0] }}, but 67 + 7 is not 76.'
    solution: 'By place value, 9 times {{ n[0] }} equals 8 times {{ n[1] }}. So the digits are 8 and 9: 89 + 9 = 98.'
  - prompt: |
      {{ n[0] }}{{ n[0] }} + {{ n[1] }}{{ n[1] }} + {{ n[2] }}{{ n[2] }} = {{ n[0] }}{{ n[1] }}{{ n[2] }}

      Which digit is {{ n[2] }}?
    right: ['8']
    wrong:
      - text: '9'
        why: That is {{ n[1] }}.
      - text: '1'
        why: That is {{ n[0] }}.
      - text: '7'
        why: 11 + 99 + 77 is 187, not 197.
    solution: |
      By place value, 89 times {{ n[0] }} equals {{ n[1] }} plus 10 times {{ n[2] }}. So {{ n[0] }} is 1, {{ n[2] }} is 8
      and {{ n[1] }} is 9: 11 + 99 + 88 = 198.
  - prompt: |
      {{ n[0] }}{{ n[1] }} × 6 = {{ n[1] }}{{ n[1] }}{{ n[1] }}

      Which digit is {{ n[0] }}?
    right: ['7']
    wrong:
      - text: '4'
        why: That is {{ n[1] }}.
      - text: '3'
        why: 37 × 6 = 222, but 37 does not end in 2.
      - text: '8'
        why: No number from 80 to 89 gives three equal digits.
    solution: |
      By place value, 60 times {{ n[0] }} equals 105 times {{ n[1] }}, so the digits are in the ratio 7 : 4.
      Indeed, 74 × 6 = 444.
