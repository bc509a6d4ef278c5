title: Why a pinion is made harder than its gear
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: Give two reasons for making a pinion of stronger, harder material than its gear.
points:
  - of:
      - text: Each of its teeth meshes more often, so it wears and pits sooner.
        terms: [often | cycles | wears | wear]
      - text: Its teeth are thinner at the root, and so weaker in bending.
        terms: [root | form factor | bending]
solution: |
  Each of its teeth meshes more often, so it wears and pits sooner.

  Its teeth are thinner at the root, and so weaker in bending.
