title: Surge and choke on a compressor characteristic
exams: [gate, ese, rpsc]
difficulty: easy
level: recall
text: The figure shows the characteristic of a centrifugal compressor at one speed.
figure: thermo.machines.compressor_map
pools:
  - prompt: At which point is the compressor choked?
    right:
      - {text: S, why: The flow no longer rises as the pressure ratio falls.}
    wrong:
      - {text: P, why: There the flow is low and unstable.}
      - {text: Q, why: That is the limit of stable working.}
      - {text: R, why: That is a normal working point.}
    solution: |
      The upper limit is choking: the flow is sonic in some passage and cannot rise, so the curve falls
      vertically.
  - prompt: Which point lies well inside the range in which the compressor can surge?
    right:
      - {text: P, why: The curve has a positive slope there.}
    wrong:
      - {text: Q, why: That is only the limit of stable working.}
      - {text: R, why: 'The slope is negative there, so the flow is stable.'}
      - {text: S, why: There the compressor is choked.}
  - prompt: Left of Q, the compressor may surge or go into rotating stall. In rotating stall, unlike surge,
    right:
      - {text: the total flow stays nearly steady, why: Cells of stalled flow travel round the annulus.}
    wrong:
      - {text: the whole flow reverses periodically, why: That is deep surge.}
      - {text: the flow is sonic in every passage, why: That is choke.}
      - {text: the rotor comes to a standstill, why: It is the flow over the blades that stalls.}
solution: |
  At one speed, a compressor works steadily only over a limited range of flow. Left of the peak Q the flow is
  unstable, because a fall in flow lowers the pressure developed.
