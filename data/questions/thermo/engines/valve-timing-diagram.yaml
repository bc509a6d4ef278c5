title: Valve timing of a high-speed four-stroke engine
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: recall
text: In each diagram the crank turns clockwise. The inlet valve opens at IO and closes at IC, and the exhaust valve opens
  at EO and closes at EC.
pools:
  - prompt: Which one shows the usual valve timing of a high-speed four-stroke engine?
    figure: thermo.machines.valve_timing_option
    right:
      - {variant: 'true'}
    wrong:
      - {variant: no-overlap, why: 'The inlet opens before TDC and the exhaust closes after it, so that they overlap.'}
      - {variant: early-inlet, why: 'The inlet closes after BDC, to use the momentum of the charge.'}
      - {variant: late-exhaust, why: 'The exhaust opens before BDC, so that the cylinder blows down in time.'}
solution: |
  Both valves open before their strokes begin and close after those strokes end. They are therefore open together round top dead centre.
