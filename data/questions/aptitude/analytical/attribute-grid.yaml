title: Matching people with their trades and towns
exams: [gate]
difficulty: medium
level: multi-step
givens:
  n: {of: [Asha, Bala, Charu, Dev], length: 4, distinct: true}
  job: {of: [welder, fitter, painter, turner], length: 4, distinct: true}
  town: {of: [Agra, Kochi, Pune, Surat], length: 4, distinct: true}
text: |
  Asha, Bala, Charu and Dev are a fitter, a painter, a turner and a welder, in some order. One lives
  in each of Agra, Kochi, Pune and Surat.

  - The {{ job[3] }} does not live in {{ town[2] }}.
  - {{ n[1] }} is the {{ job[1] }} and does not live in {{ town[3] }}.
  - {{ n[3] }} is not the {{ job[0] }}.
  - The {{ job[0] }} lives in {{ town[0] }}.
  - {{ n[2] }} lives in {{ town[2] }}.
pools:
  - prompt: Which one of the following describes {{ n[3] }}?
    right:
      - text: The {{ job[3] }}, living in {{ town[3] }}
    wrong:
      - text: The {{ job[2] }}, living in {{ town[3] }}
        why: Then {{ n[2] }} would be the {{ job[3] }}, who does not live in {{ town[2] }}.
      - text: The {{ job[3] }}, living in {{ town[1] }}
        why: Then {{ n[1] }} would live in {{ town[3] }}.
      - text: The {{ job[2] }}, living in {{ town[1] }}
        why: That leaves {{ n[2] }} as the {{ job[3] }} and {{ n[1] }} in {{ town[3] }}, against the clues.
solution: |
  The {{ job[0] }}, who lives in {{ town[0] }}, is not {{ n[1] }}, {{ n[2] }} or {{ n[3] }}, and so is {{ n[0] }}. {{ n[2] }}
  lives in {{ town[2] }}, so is not the {{ job[3] }}; that leaves {{ n[3] }} as the {{ job[3] }}. {{ n[1] }} does not live
  in {{ town[3] }}, which leaves that town for {{ n[3] }}.
