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
  A sudden load closes the end coils first, and this compression runs along the spring as a wave and is reflected.
  If the load repeats at a natural frequency of the spring, there is resonance: the coils clash and the stress rises far above its design
  value. This is surge, which is common in valve springs.

  It is avoided by making the natural frequency of the spring some 15 to 20 times that of the loading. A varying
  pitch or a friction damper also stops the wave from building up.
