title: Exact and inexact differentials
exams: [gate, ese, rpsc]
difficulty: easy
level: direct
text: Take heat received and work done by the system as positive.
pools:
  - prompt: For a simple compressible closed system, which one of the following is an exact differential?
    right:
      - {text: $\delta Q - \delta W$, why: 'By the first law it equals $dE$, the change of a property, energy.'}
      - {text: '$\delta Q_{rev}/T$', why: 'It equals $dS$, the change of a property.'}
      - {text: '$p\,dv + v\,dp$', why: 'It equals $d(pv)$, the change of a product of two properties, which is itself a property.'}
    wrong:
      - {text: $\delta Q$, why: 'Heat is a path function; its integral round a cycle equals the net work, not zero.'}
      - {text: $\delta Q + \delta W$, why: 'With work done by the system as positive, only the difference is independent of
          the path.'}
      - {text: '$p\,dv - v\,dp$', why: 'Round a cycle it gives twice the enclosed area, not zero.'}
      - {text: '$v\,dp$', why: Its integral is an area that depends on the path.}
      - {text: '$T\,ds$', why: 'It is the reversible heat, which depends on the path.'}
solution: |
  A differential is exact when it is the change of a property, so that its integral round every cycle is zero.
