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
      It is claimed that every card with a vowel on one side has an even digit on the other.

      Which one of the following is the minimum set of cards that must be turned over to verify the claim?
    right: ['{{ vowel }} and {{ odd }}']
    wrong:
      - text: '{{ vowel }} and {{ even }}'
        why: The claim allows any letter behind the {{ even }}, while a vowel behind the {{ odd }} would
          disprove it.
      - text: '{{ vowel }} only'
        why: A vowel behind the {{ odd }} would disprove the claim, so that card must also be turned over.
      - text: '{{ vowel }}, {{ even }} and {{ odd }}'
        why: The claim allows any letter behind the {{ even }}, so that card need not be turned over.
    solution: |
      The claim is false only if some card has a vowel with an odd digit. A card must be turned over only if it
      could be such a card.

      - {{ vowel }} is a vowel and may have an odd digit behind it, so it must be turned over.
      - {{ odd }} is odd and may have a vowel behind it, so it must be turned over.
      - {{ consonant }} is not a vowel and {{ even }} is not odd, so neither can disprove the claim.

      The required cards are {{ vowel }} and {{ odd }}.
  - prompt: |
      It is claimed that no card with a consonant on one side has an even digit on the other.

      Which one of the following is the minimum set of cards that must be turned over to verify the claim?
    right: ['{{ consonant }} and {{ even }}']
    wrong:
      - text: '{{ consonant }} and {{ odd }}'
        why: The claim allows any letter behind the {{ odd }}, while a consonant behind the {{ even }} would
          disprove it.
      - text: '{{ consonant }} only'
        why: A consonant behind the {{ even }} would disprove the claim, so that card must also be turned over.
      - text: '{{ consonant }}, {{ vowel }} and {{ even }}'
        why: The claim allows any digit behind the {{ vowel }}, so that card need not be turned over.
    solution: |
      The claim is false only if some card has a consonant with an even digit. A card must be turned over only
      if it could be such a card.

      - {{ consonant }} is a consonant and may have an even digit behind it, so it must be turned over.
      - {{ even }} is even and may have a consonant behind it, so it must be turned over.
      - {{ vowel }} is not a consonant and {{ odd }} is not even, so neither can disprove the claim.

      The required cards are {{ consonant }} and {{ even }}.
  - prompt: |
      It is claimed that a card has an odd digit only if it has a vowel.

      Which one of the following is the minimum set of cards that must be turned over to verify the claim?
    right: ['{{ consonant }} and {{ odd }}']
    wrong:
      - text: '{{ vowel }} and {{ odd }}'
        why: The claim allows any digit behind the {{ vowel }}, while an odd digit behind the {{ consonant }}
          would disprove it.
      - text: '{{ odd }} only'
        why: An odd digit behind the {{ consonant }} would disprove the claim, so that card must also be turned over.
      - text: '{{ vowel }} and {{ even }}'
        why: Whatever is behind these two cards, neither can have an odd digit with a consonant.
    solution: |
      The claim means that every card with an odd digit has a vowel. It is false only if some card has an odd
      digit with a consonant.

      - {{ odd }} is odd and may have a consonant behind it, so it must be turned over.
      - {{ consonant }} is a consonant and may have an odd digit behind it, so it must be turned over.
      - {{ vowel }} is not a consonant and {{ even }} is not odd, so neither can disprove the claim.

      The required cards are {{ consonant }} and {{ odd }}.
