title: Surge in a spring
exams: [ese, rpsc, diploma]
difficulty: easy
level: recall
text: What is surge in a helical spring, and how is it avoided?
points:
  - of:
      - text: Surge is a wave of compression that runs along the coils, and builds up when the loading resonates with the spring.
        terms: [wave | resonance | resonates]
      - text: It is avoided by making the natural frequency many times the loading frequency, or by using a varying pitch or a damper.
        terms: [frequency | pitch | damper]
solution: |
  Surge is a wave of compression that runs along the coils, and builds up when the loading resonates with the spring.

  It is avoided by making the natural frequency many times the loading frequency, or by using a varying pitch or a damper.
