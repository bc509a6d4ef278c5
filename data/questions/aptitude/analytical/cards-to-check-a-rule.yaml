title: The cards that must be turned to test a rule
exams: [gate]
difficulty: medium
level: insight
givens:
  vowel: {of: [A, E, U]}
  consonant: {of: [K, M, T, R]}
  even: {of: [2, 4, 8], exact: true}
  odd: {of: [3, 5, 7], exact: true}
text: |
  Each of four cards has a letter on one side and a digit on the other. The cards lie on a table
  showing {{ consonant }}, {{ even }}, {{ vowel }} and {{ odd }}.
pools:
  - prompt: |
      It is claimed that every card with a vowel has an even digit.

      Which cards must be turned over, and no others, to find out whether the claim is true?
    right: ['{{ vowel }} and {{ odd }}']
    wrong:
      - text: '{{ vowel }} and {{ even }}'
        why: Any letter may be behind an even digit.
      - text: '{{ vowel }} only'
        why: A vowel behind the {{ odd }} would break the claim.
      - text: '{{ vowel }}, {{ even }} and {{ odd }}'
        why: The card showing {{ even }} cannot break the claim.
    solution: |
      Only a card with a vowel and an odd digit can break the claim, and only these two could be such a
      card.
  - prompt: |
      It is claimed that no card with a consonant has an even digit.

      Which cards must be turned over, and no others, to find out whether the claim is true?
    right: ['{{ consonant }} and {{ even }}']
    wrong:
      - text: '{{ consonant }} and {{ odd }}'
        why: Any letter may be behind an odd digit.
      - text: '{{ consonant }} only'
        why: A consonant behind the {{ even }} would break the claim.
      - text: '{{ consonant }}, {{ vowel }} and {{ even }}'
        why: The card showing {{ vowel }} cannot break the claim.
    solution: |
      Only a card with a consonant and an even digit can break the claim, and only these two could be such
      a card.
  - prompt: |
      It is claimed that a card has an odd digit only if it has a vowel.

      Which cards must be turned over, and no others, to find out whether the claim is true?
    right: ['{{ consonant }} and {{ odd }}']
    wrong:
      - text: '{{ vowel }} and {{ odd }}'
        why: Any digit may be behind a vowel.
      - text: '{{ odd }} only'
        why: An odd digit behind the {{ consonant }} would break the claim.
      - text: '{{ vowel }} and {{ even }}'
        why: Neither of these cards can break the claim.
    solution: |
      Only a card with an odd digit and a consonant can break the claim, and only these two could be such
      a card.
