title: Choosing the free-body diagram of a boom
exams: [gate, ese, rpsc]
difficulty: easy
level: direct
text: >
  The light boom ABC is pinned to a wall at A and held by the light link BD. All pins are smooth.
figure: mechanics.statics.propped_boom
pools:
  - prompt: Which one of the following is the free-body diagram of the boom?
    figure: mechanics.statics.boom_option
    right:
      - {variant: correct}
    wrong:
      - {variant: vertical-link, why: 'The link is a two-force member, so its force acts along BD.'}
      - {variant: no-horizontal, why: The pin at A must balance the horizontal component of the link's force.}
      - {variant: no-vertical, why: 'Without a vertical force at A, the moments about B cannot balance.'}
      - {variant: pin-moment, why: A smooth pin exerts no moment.}
solution: |
  The link is loaded only at its two pins, so it pushes along DB. The smooth pin at A exerts a force with two
  components and no moment. Both components are needed for equilibrium.
