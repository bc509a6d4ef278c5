title: Force on the sleeve, effort and power of a governor
exams: [gate, ese, ssc]
difficulty: easy
level: recall
givens:
  kind: {of: [Porter, Proell, Hartnell]}
text: A frictionless {{ kind }} governor is running at a constant speed, with its sleeve at rest between the stops.
pools:
  - prompt: The resultant axial force on the sleeve is
    right: [zero]
    wrong:
      - {text: equal to the weight of the sleeve, why: The weight is one of the forces that balance on the sleeve.}
      - {text: equal to the controlling force, why: 'The controlling force acts radially on a ball, not on the sleeve.'}
      - {text: proportional to the square of the speed, why: 'The lift from the balls grows with speed, but the load on the sleeve balances it.'}
      - {text: 'upward, and maximum at the top of the travel', why: An upward resultant would accelerate the sleeve.}
      - {text: 'downward, and maximum at the bottom of the travel', why: A downward resultant would accelerate the sleeve.}
      - {text: equal to the weight of the balls, why: The weights of the balls are already part of the equilibrium.}
    solution: |
      The resultant force on it is therefore zero.
  - prompt: The force that the sleeve has available to move the throttle
    right:
      - is zero until the speed changes
      - appears when the speed departs from its equilibrium value
    wrong:
      - {text: is maximum while the speed stays constant, why: At a constant speed the forces on the sleeve balance.}
      - {text: equals the centrifugal force on the two balls, why: That force is balanced by the controlling force.}
      - {text: equals the whole load on the sleeve, why: The load is just held up by the balls; nothing is left over.}
      - {text: is half the load on the sleeve, why: Each side holds up half the load; nothing is left over.}
      - {text: 'appears when the speed rises, but not when it falls', why: A fall of speed gives a force too; it acts the other way.}
    solution: |
      No force is left over to move the throttle. One appears only when a change of speed upsets the balance; its
      mean value is the effort of the governor.
solution: |
  At a steady speed the sleeve is in equilibrium: the lift from the balls just balances the load on it.
