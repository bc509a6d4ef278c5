title: Matching people with their trades and towns
exams: [gate]
difficulty: medium
level: multi-step
givens:
  n: {of: [Asha, Bala, Charu, Dev], length: 4, distinct: true}
  job: {of: [welder, fitter, painter, turner], length: 4, distinct: true}
  town: {of: [Agra, Kochi, Pune, Surat], length: 4, distinct: true}
text: |
  Asha, Bala, Charu and Dev are a fitter, a painter, a turner and a welder, not necessarily in that order. One lives
  in each of Agra, Kochi, Pune and Surat.

  - The {{ job[3] }} does not live in {{ town[2] }}.
  - {{ n[1] }} is the {{ job[1] }} and does not live in {{ town[3] }}.
  - {{ n[3] }} is not the {{ job[0] }}.
  - The {{ job[0] }} lives in {{ town[0] }}.
  - {{ n[2] }} lives in {{ town[2] }}.
pools:
  - prompt: Which one of the following gives the occupation and the city of {{ n[3] }}?
    right:
      - text: The {{ job[3] }}, living in {{ town[3] }}
    wrong:
      - text: The {{ job[2] }}, living in {{ town[3] }}
        why: Then {{ n[2] }} would be the {{ job[3] }}, who does not live in {{ town[2] }}.
      - text: The {{ job[3] }}, living in {{ town[1] }}
        why: Then {{ n[1] }} would have to live in {{ town[3] }}, which the second statement rules out.
      - text: The {{ job[2] }}, living in {{ town[1] }}
        why: That leaves {{ n[2] }} as the {{ job[3] }} and {{ n[1] }} in {{ town[3] }}, against the clues.
solution: |
  1. The {{ job[0] }} lives in {{ town[0] }}. This person is not {{ n[1] }} (the {{ job[1] }}), not {{ n[2] }}
  (who lives in {{ town[2] }}) and not {{ n[3] }} (third statement). So {{ n[0] }} is the {{ job[0] }} and lives
  in {{ town[0] }}.
  2. {{ n[2] }} and {{ n[3] }} are left with the occupations {{ job[2] }} and {{ job[3] }}. {{ n[2] }} lives in
  {{ town[2] }}, where the {{ job[3] }} does not live. So {{ n[2] }} is the {{ job[2] }}, and {{ n[3] }} is
  the {{ job[3] }}.
  3. {{ n[1] }} and {{ n[3] }} are left with the cities {{ town[1] }} and {{ town[3] }}. {{ n[1] }} does not
  live in {{ town[3] }}, so {{ n[3] }} does.

  Hence {{ n[3] }} is the {{ job[3] }}, living in {{ town[3] }}.
