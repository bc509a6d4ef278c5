title: Purpose of a surge tank
exams: [rpsc, diploma]
difficulty: easy
level: recall
family: water-hammer
text: |
  Where is a surge tank placed in a hydroelectric plant? State its two functions.
points:
  - each: 1
    of:
      - text: On the supply conduit, close to the turbine.
        terms: [near | close | upstream end | start, turbine | power house | powerhouse | penstock]
      - text: It relieves water hammer when the load falls.
        terms: [hammer | pressure rise | excess pressure]
      - text: It supplies water when the load rises.
        terms: [supplies | supply | provides | feeds, load | demand]
solution: |
  It is placed on the supply conduit, as close to the turbine as the ground allows. When the load falls, it takes in the
  rejected flow and relieves the water hammer. When the load rises, it supplies water until the water in the conduit has
  accelerated.
