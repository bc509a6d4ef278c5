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
  **Wear.** The pinion turns faster. In a 4:1 drive each of its teeth meshes four times as often as a tooth of the
  gear, so at equal hardness it would wear and pit first.

  **Strength.** Both wheels carry the same tooth force, but a wheel with fewer teeth has a thinner root (a smaller
  Lewis form factor). The bending stress is therefore higher in the pinion. A stronger material makes the lives of the two
  nearly equal.
