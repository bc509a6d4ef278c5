title: Taper of a cotter
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: Why is a cotter tapered, and why is the taper kept small?
points:
  - of:
      - text: The wedge action draws the joint tight as the cotter is driven in.
        terms: [wedge | tight | tighten]
      - text: With a small taper, friction keeps the cotter from working loose.
        terms: [friction | locking | loose]
solution: |
  The taper makes the cotter a wedge. Driving it in across the rods moves them slightly along their axis, which
  draws the joint tight and takes up any slack.

  The load on the sloping edge also tries to squeeze the cotter out. With a small taper, commonly 1 in 48 to 1 in
  24, this push is less than friction can hold, so the cotter does not work loose.
