title: Arrangements in which no two vowels are adjacent
exams: [gate]
difficulty: medium
level: multi-step
givens:
  item:
    exact: true
    rows:
      - {word: BANANA, v: 3, c: 3, vr: 6, cr: 2}
      - {word: LETTER, v: 2, c: 4, vr: 2, cr: 2}
      - {word: PEPPER, v: 2, c: 4, vr: 2, cr: 6}
      - {word: COMMON, v: 2, c: 4, vr: 2, cr: 2}
      - {word: BALLOON, v: 3, c: 4, vr: 2, cr: 2}
      - {word: SUCCESS, v: 2, c: 5, vr: 1, cr: 12}
      - {word: MINIMUM, v: 3, c: 4, vr: 2, cr: 6}
      - {word: ADDRESS, v: 2, c: 5, vr: 1, cr: 4}
      - {word: COLLEGE, v: 3, c: 4, vr: 2, cr: 2}
      - {word: PRESSURE, v: 3, c: 5, vr: 2, cr: 4}
      - {word: PARALLEL, v: 3, c: 5, vr: 2, cr: 6}
      - {word: TOMORROW, v: 3, c: 5, vr: 6, cr: 2}
let:
  rows: factorial(c) / cr
  gaps: c + 1
  places: comb(gaps, v)
  orders: factorial(v) / vr
  count: rows * places * orders
  total: factorial(v + c) / (vr * cr)
  plain: count * vr * cr
  rest: total - count
  inner: rows * comb(c - 1, v) * orders
  unplaced: rows * orders
  consonant_orders: factorial(c)
  vowel_orders: factorial(v)
text: |
  All the letters of the word {{ word }} are arranged in a row. Arrangements that look the same are
  counted once.
pools:
  - prompt: In how many arrangements are no two vowels next to each other?
    right:
      - text: '{{ count }}'
    wrong:
      - text: '{{ plain }}'
        why: That treats repeated letters as different.
      - text: '{{ total }}'
        why: That counts every arrangement, with no restriction.
      - text: '{{ rest }}'
        why: That counts the arrangements in which some vowels are adjacent.
      - text: '{{ inner }}'
        why: That uses only the gaps between consonants; a vowel may also stand at either end.
        when: inner > 0
      - text: '{{ unplaced }}'
        why: That orders the consonants and the vowels, but omits the {{ places }} ways of choosing the gaps.
solution: |
  No two vowels are adjacent if the consonants are arranged first and each vowel is put in a different gap.
  When letters repeat, the number of orders is divided by the factorial of the number of times that each occurs.

  - The {{ c }} consonants have ${{ c }}! = {{ consonant_orders }}$ orders. Dividing by {{ cr }} for the repeated ones leaves {{ rows }}.
  - They form {{ gaps }} gaps, counting both ends, of which {{ v }} are chosen in ${}^{ {{ gaps }} }C_{ {{ v }} } = {{ places }}$ ways.
  - The {{ v }} vowels have ${{ v }}! = {{ vowel_orders }}$ orders.{% if vr > 1 %} Dividing by {{ vr }} for the repeated ones leaves {{ orders }}.{% endif %}

  The number of arrangements is ${{ rows }} \times {{ places }} \times {{ orders }} = {{ count }}$.
