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
      $$\mathrm{ {{ n[0] }}{{ n[1] }} } + \mathrm{ {{ n[1] }}{{ n[0] }} } = \mathrm{ {{ n[2] }}{{ n[0] }}{{ n[2] }} }$$

      The digit represented by {{ n[1] }} is
    right: ['9']
    wrong:
      - text: '2'
        why: This is the value of {{ n[0] }}, not of the letter asked for.
      - text: '1'
        why: This is the value of {{ n[2] }}, not of the letter asked for.
      - text: '8'
        why: 'The middle digit of the sum would not match: 38 + 83 is 121, not 131.'
    solution: |
      By place value, the left side is
      $(10{{ n[0] }} + {{ n[1] }}) + (10{{ n[1] }} + {{ n[0] }}) = 11({{ n[0] }} + {{ n[1] }})$, a multiple
      of 11. The sum of two two-digit numbers is below 200, so its first digit is ${{ n[2] }} = 1$.

      The only three-digit multiple of 11 that begins and ends with 1 is 121. So ${{ n[0] }} = 2$ and
      ${{ n[0] }} + {{ n[1] }} = 121/11 = 11$. Hence ${{ n[1] }} = 9$, and the sum is 29 + 92 = 121.
  - prompt: |
      $$\mathrm{ {{ n[0] }}{{ n[1] }}{{ n[2] }} } \times 3 = \mathrm{ {{ n[2] }}{{ n[2] }}{{ n[2] }} }$$

      The digit represented by {{ n[1] }} is
    right: ['8']
    wrong:
      - text: '5'
        why: This is the value of {{ n[2] }}, not of the letter asked for.
      - text: '1'
        why: This is the value of {{ n[0] }}, not of the letter asked for.
      - text: '4'
        why: 148 × 3 = 444, but 148 does not end in 4.
    solution: |
      In the units place, $3 \times {{ n[2] }}$ must end in the digit ${{ n[2] }}$. Only 0 and 5 do so, and
      ${{ n[2] }}$ cannot be 0 because it begins the product. So ${{ n[2] }} = 5$ and the product is 555.

      The number multiplied is $555/3 = 185$. Its middle digit is ${{ n[1] }} = 8$.
  - prompt: |
      $$\mathrm{ {{ n[0] }}{{ n[1] }} } + \mathrm{ {{ n[1] }} } = \mathrm{ {{ n[1] }}{{ n[0] }} }$$

      The digit represented by {{ n[0] }} is
    right: ['8']
    wrong:
      - text: '9'
        why: This is the value of {{ n[1] }}, not of the letter asked for.
      - text: '4'
        why: 'The carry makes {{ n[1] }} one more than {{ n[0] }}, but 45 + 5 is not 54.'
      - text: '6'
        why: 'The carry makes {{ n[1] }} one more than {{ n[0] }}, but 67 + 7 is not 76.'
    solution: |
      By place value, $(10{{ n[0] }} + {{ n[1] }}) + {{ n[1] }} = 10{{ n[1] }} + {{ n[0] }}$, which simplifies
      to $9{{ n[0] }} = 8{{ n[1] }}$.

      As 8 and 9 have no common factor, the only non-zero digits that satisfy this are ${{ n[1] }} = 9$ and
      ${{ n[0] }} = 8$. The sum is 89 + 9 = 98.
  - prompt: |
      $$\mathrm{ {{ n[0] }}{{ n[0] }} } + \mathrm{ {{ n[1] }}{{ n[1] }} } + \mathrm{ {{ n[2] }}{{ n[2] }} } = \mathrm{ {{ n[0] }}{{ n[1] }}{{ n[2] }} }$$

      The digit represented by {{ n[2] }} is
    right: ['8']
    wrong:
      - text: '9'
        why: This is the value of {{ n[1] }}, not of the letter asked for.
      - text: '1'
        why: This is the value of {{ n[0] }}, not of the letter asked for.
      - text: '7'
        why: 11 + 99 + 77 is 187, not 197.
    solution: |
      By place value, $11{{ n[0] }} + 11{{ n[1] }} + 11{{ n[2] }} = 100{{ n[0] }} + 10{{ n[1] }} + {{ n[2] }}$,
      which simplifies to $10{{ n[2] }} + {{ n[1] }} = 89{{ n[0] }}$.

      The left side is at most 99, so ${{ n[0] }} = 1$ and $10{{ n[2] }} + {{ n[1] }} = 89$. Hence
      ${{ n[1] }} = 9$ and ${{ n[2] }} = 8$. The sum is 11 + 99 + 88 = 198.
  - prompt: |
      $$\mathrm{ {{ n[0] }}{{ n[1] }} } \times 6 = \mathrm{ {{ n[1] }}{{ n[1] }}{{ n[1] }} }$$

      The digit represented by {{ n[0] }} is
    right: ['7']
    wrong:
      - text: '4'
        why: This is the value of {{ n[1] }}, not of the letter asked for.
      - text: '3'
        why: 37 × 6 = 222, but 37 does not end in 2.
      - text: '8'
        why: No number from 80 to 89 gives three equal digits.
    solution: |
      By place value, $6(10{{ n[0] }} + {{ n[1] }}) = 111{{ n[1] }}$. So $60{{ n[0] }} = 105{{ n[1] }}$, or
      $4{{ n[0] }} = 7{{ n[1] }}$.

      The only non-zero digits that satisfy this are ${{ n[1] }} = 4$ and ${{ n[0] }} = 7$. The product is 74 ×
      6 = 444.
