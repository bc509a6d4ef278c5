title: Cause and control of welding distortion
exams: [rpsc, ese, diploma]
difficulty: easy
level: recall
marks: 4
text: >
  Why does a welded assembly distort? Give three ways of limiting this.
points:
  - of:
      - {text: The locally heated metal contracts unevenly as it cools., terms: [contracts | contraction | shrinks | shrinkage]}
  - heading: Remedies
    take: 3
    of:
      - {text: Clamp or tack the parts., terms: [clamp | clamps | fixture | jig | tack]}
      - {text: Preset the parts the opposite way., terms: [preset | presetting | prebend | pre-bend]}
      - {text: Use a balanced or back-step sequence., terms: [sequence | back-step | backstep | both sides | skip]}
      - {text: Keep the heat input and weld size small., terms: [heat input | weld size | less weld | intermittent]}
solution: |
  The weld zone is heated locally and yields against the cold metal round it. As it cools it contracts, and pulls the assembly out of shape. To limit this, clamp or tack the parts, preset them the opposite way, use a balanced or back-step sequence, and keep the heat input and weld size small.
