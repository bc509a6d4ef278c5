title: Self-energising and self-locking brakes
exams: [rpsc, ese, diploma]
difficulty: easy
level: recall
marks: 2
text: >
  When is a block brake said to be self-energising, and when does it become self-locking?
points:
  - of:
      - text: It is self-energising when the moment of the friction force helps the applied force to press the block on.
        terms:
          - friction | frictional
          - helps | assists | aids | adds | supports | augments | same direction | same sense | reduces the effort
      - text: 'It is self-locking when friction alone applies it: the effort needed is zero or negative.'
        terms:
          - >-
            zero | negative | no effort | no force | no external | no applied | without any | without effort |
            without external | friction alone | by itself | p ≤ 0
solution: |
  A brake is **self-energising** when the moment of the friction force about the fulcrum acts in the same sense as
  that of the effort. Friction then helps to apply the brake, and less effort is needed.

  It becomes **self-locking** when the moment of friction equals or exceeds that of the normal reaction. The effort
  needed is then zero or negative, and the block grabs the drum on contact.
