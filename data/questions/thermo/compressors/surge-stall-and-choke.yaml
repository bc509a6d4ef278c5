title: Surge and choke on a compressor characteristic
exams: [gate, ese, rpsc]
difficulty: easy
level: recall
text: The figure shows the characteristic of a centrifugal compressor at one speed.
figure: thermo.machines.compressor_map
pools:
  - prompt: At which point is the compressor choked?
    right:
      - {text: S, why: 'At S the curve is vertical, so the flow no longer rises as the pressure ratio falls.'}
    wrong:
      - {text: P, why: 'At P the flow is small, in the unstable range; choking occurs at the maximum flow.'}
      - {text: Q, why: 'Q is the peak of the curve, the limit of stable operation at low flow.'}
      - {text: R, why: 'R is a normal operating point, at which the flow can still be increased.'}
    solution: |
      A compressor is choked when the velocity becomes sonic in some passage. The mass flow rate can then rise no further, so the curve falls
      vertically.
  - prompt: Which point lies well inside the range in which the compressor can surge?
    right:
      - {text: P, why: 'The slope is positive at P, so a small fall in flow lowers the pressure developed and the flow falls further.'}
    wrong:
      - {text: Q, why: 'Q, where the slope is zero, is only the boundary of the surge range.'}
      - {text: R, why: 'The slope is negative there, so the flow is stable.'}
      - {text: S, why: At S the flow is a maximum and the compressor is choked.}
    solution: |
      Surge is an oscillation of the whole flow. It can occur only to the left of the peak Q, where the flow is unstable.
  - prompt: Left of Q, the compressor may surge or go into rotating stall. In rotating stall, unlike surge,
    right:
      - {text: the total flow stays nearly steady, why: 'Cells of stalled flow travel round the annulus and only redistribute the flow, whereas in surge the whole flow oscillates.'}
    wrong:
      - {text: the whole flow reverses periodically, why: 'Periodic reversal of the whole flow is the mark of surge, not of rotating stall.'}
      - {text: the flow is sonic in every passage, why: 'Sonic flow in the passages is choking, which occurs at the maximum flow.'}
      - {text: the rotor comes to a standstill, why: It is the flow over the blades that stalls; the rotor continues to run.}
    solution: |
      Both instabilities begin with separation of the flow from the blades at a low flow rate. They differ in whether
      the disturbance travels round the rotor or along the whole machine.
