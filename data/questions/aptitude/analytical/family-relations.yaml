title: Relation between two members of a family
exams: [gate]
difficulty: medium
level: multi-step
givens:
  n: {of: [P, Q, R, S, T], length: 5, distinct: true}
text: |
  In this question, brothers and sisters share both parents, and the parents of a child are married to
  each other.
pools:
  - prompt: |
      {{ n[0] }} is the brother of {{ n[1] }}. {{ n[2] }} is the mother of {{ n[0] }}. {{ n[3] }} is the father
      of {{ n[2] }}. {{ n[4] }} is the son of {{ n[3] }}. How is {{ n[4] }} related to {{ n[1] }}?
    right: [Mother's brother]
    wrong:
      - text: Father's brother
        why: The link is through the mother, {{ n[2] }}.
      - text: Mother's father
        why: That is {{ n[3] }}.
      - text: Sister's son
        why: '{{ n[4] }} is a generation above {{ n[1] }}, not below.'
    solution: '{{ n[2] }} is also the mother of {{ n[1] }}. {{ n[4] }} and {{ n[2] }} are children of {{ n[3] }}, so he
      is her brother.'
  - prompt: |
      {{ n[0] }} is the wife of {{ n[1] }}. {{ n[2] }} is the sister of {{ n[1] }}. {{ n[3] }} is the daughter
      of {{ n[0] }}. {{ n[4] }} is the son of {{ n[2] }}. How is {{ n[4] }} related to {{ n[3] }}?
    right: [Cousin]
    wrong:
      - text: Brother
        why: They have different parents.
      - text: Nephew
        why: '{{ n[4] }} is the nephew of {{ n[1] }}.'
      - text: Uncle
        why: The two are of the same generation.
    solution: '{{ n[1] }} is the father of {{ n[3] }}, so {{ n[4] }} is the son of her father''s sister.'
  - prompt: |
      {{ n[0] }} is the only son of {{ n[1] }}. {{ n[2] }} is the daughter of {{ n[0] }}. {{ n[3] }} is the brother
      of {{ n[2] }}. {{ n[4] }} is the mother of {{ n[3] }}. How is {{ n[4] }} related to {{ n[1] }}?
    right: [Daughter-in-law]
    wrong:
      - text: Daughter
        why: She is the wife of {{ n[0] }}, not his sister.
      - text: Granddaughter
        why: That is {{ n[2] }}.
      - text: Mother-in-law
        why: She is a generation below {{ n[1] }}, not above.
    solution: '{{ n[2] }} and {{ n[3] }} are children of {{ n[0] }} and {{ n[4] }}, so {{ n[4] }} is the wife of the son
      of {{ n[1] }}.'
  - prompt: |
      {{ n[0] }} is the father of {{ n[1] }}. {{ n[2] }} is the sister of {{ n[1] }}. {{ n[3] }} is the husband
      of {{ n[2] }}. {{ n[4] }} is the daughter of {{ n[3] }}. How is {{ n[0] }} related to {{ n[4] }}?
    right: [Mother's father]
    wrong:
      - text: Father's father
        why: '{{ n[3] }} is his son-in-law, not his son.'
      - text: Mother's brother
        why: He is two generations above {{ n[4] }}.
      - text: Father-in-law
        why: That is his relation to {{ n[3] }}.
    solution: '{{ n[2] }} is the mother of {{ n[4] }} and the daughter of {{ n[0] }}.'
