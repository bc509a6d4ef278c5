title: Valve timing of a high-speed four-stroke engine
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: recall
text: 'In each diagram the crank rotates clockwise. The inlet valve opens at IO and closes at IC, and the exhaust valve opens at EO and closes at EC.'
pools:
  - prompt: Which one shows the usual valve timing of a high-speed four-stroke engine?
    figure: thermo.machines.valve_timing_option
    right:
      - {variant: 'true'}
    wrong:
      - {variant: no-overlap, why: This has no overlap; the inlet should open before TDC and the exhaust close after it.}
      - {variant: early-inlet, why: 'This closes the inlet before BDC; it should close after BDC, to use the momentum of the charge.'}
      - {variant: late-exhaust, why: 'This opens the exhaust after BDC; it should open before BDC, so that the pressure is released in time.'}
solution: |
  At high speed the valves need time to open and the gas has inertia. The inlet valve therefore opens before TDC and closes after BDC, so that the momentum of the charge continues to fill the cylinder. The exhaust valve opens before BDC, to release the pressure before the exhaust stroke, and closes after TDC. Both are thus open together near TDC.
