title: Relation between two members of a family
exams: [gate]
difficulty: medium
level: multi-step
givens:
  n: {of: [P, Q, R, S, T], length: 5, distinct: true}
text: Assume that siblings have the same two parents, and that the parents of a child are married to each
  other.
pools:
  - prompt: |
      {{ n[0] }} is the brother of {{ n[1] }}. {{ n[2] }} is the mother of {{ n[0] }}. {{ n[3] }} is the father
      of {{ n[2] }}. {{ n[4] }} is the son of {{ n[3] }}. How is {{ n[4] }} related to {{ n[1] }}?
    right: [Mother's brother]
    wrong:
      - text: Father's brother
        why: The link is through the mother, {{ n[2] }}.
      - text: Mother's father
        why: The father of the mother of {{ n[1] }} is {{ n[3] }}; {{ n[4] }} is his son.
      - text: Sister's son
        why: '{{ n[4] }} is a generation above {{ n[1] }}, not below.'
    solution: |
      1. {{ n[0] }} and {{ n[1] }} are siblings, so {{ n[2] }}, the mother of {{ n[0] }}, is also the mother
      of {{ n[1] }}.
      2. {{ n[2] }} is the daughter of {{ n[3] }}, and {{ n[4] }} is his son. So {{ n[4] }} is the brother
      of {{ n[2] }}.

      Hence {{ n[4] }} is the brother of the mother of {{ n[1] }}.
  - prompt: |
      {{ n[0] }} is the wife of {{ n[1] }}. {{ n[2] }} is the sister of {{ n[1] }}. {{ n[3] }} is the daughter
      of {{ n[0] }}. {{ n[4] }} is the son of {{ n[2] }}. How is {{ n[4] }} related to {{ n[3] }}?
    right: [Cousin]
    wrong:
      - text: Brother
        why: '{{ n[4] }} is the child of {{ n[2] }}, and {{ n[3] }} is the child of {{ n[0] }} and
          {{ n[1] }}, so they are not siblings.'
      - text: Nephew
        why: '{{ n[4] }} is the nephew of {{ n[1] }}, not of his daughter {{ n[3] }}.'
      - text: Uncle
        why: An uncle is one generation above, but {{ n[4] }} and {{ n[3] }} are of the same generation.
    solution: |
      1. {{ n[3] }} is the daughter of {{ n[0] }}, who is the wife of {{ n[1] }}. So {{ n[1] }} is the father
      of {{ n[3] }}.
      2. {{ n[2] }} is the sister of {{ n[1] }}, and so is the aunt of {{ n[3] }}.

      {{ n[4] }} is the son of this aunt. Hence he is a cousin of {{ n[3] }}.
  - prompt: |
      {{ n[0] }} is the only son of {{ n[1] }}. {{ n[2] }} is the daughter of {{ n[0] }}. {{ n[3] }} is the brother
      of {{ n[2] }}. {{ n[4] }} is the mother of {{ n[3] }}. How is {{ n[4] }} related to {{ n[1] }}?
    right: [Daughter-in-law]
    wrong:
      - text: Daughter
        why: She is the wife of {{ n[0] }}, not his sister.
      - text: Granddaughter
        why: The granddaughter of {{ n[1] }} is {{ n[2] }}; {{ n[4] }} is her mother.
      - text: Mother-in-law
        why: She is a generation below {{ n[1] }}, not above.
    solution: |
      1. {{ n[2] }} and {{ n[3] }} are siblings, so {{ n[0] }}, the father of {{ n[2] }}, is also the father
      of {{ n[3] }}.
      2. {{ n[4] }} is the mother of {{ n[3] }}, so she is the wife of {{ n[0] }}.

      {{ n[0] }} is the son of {{ n[1] }}. Hence his wife {{ n[4] }} is the daughter-in-law of {{ n[1] }}.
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
        why: '{{ n[0] }} is the father-in-law of {{ n[3] }}, not of {{ n[4] }}.'
    solution: |
      1. {{ n[1] }} and {{ n[2] }} are siblings, so {{ n[0] }}, the father of {{ n[1] }}, is also the father
      of {{ n[2] }}.
      2. {{ n[4] }} is the daughter of {{ n[3] }}, whose wife is {{ n[2] }}. So {{ n[2] }} is the mother
      of {{ n[4] }}.

      Hence {{ n[0] }} is the father of the mother of {{ n[4] }}.
