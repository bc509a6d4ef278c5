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
        why: A vowel may also stand at either end.
        when: inner > 0
      - text: '{{ unplaced }}'
        why: The gaps that hold the vowels must also be chosen.
solution: |
  Allowing for repeats, the {{ c }} consonants can be ordered in {{ rows }} ways. They leave {{ gaps }} gaps,
  counting both ends, and {{ v }} of these can be chosen in {{ places }} ways. The number of distinct orders
  of the vowels is {{ orders }}. The total is ${{ rows }} \times {{ places }} \times {{ orders }} = {{ count }}$.
