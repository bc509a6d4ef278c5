title: Ideal head curves of pump vanes
exams: [ese, rpsc]
difficulty: easy
level: direct
text: |
  Three centrifugal impellers of the same size run at the same speed, with no whirl at inlet. Their vanes are
  backward-curved (B), radial (R) and forward-curved (F) at outlet.
pools:
  - prompt: Which one of the following shows their ideal head $H$ against the discharge $Q$?
    figure: fluids.option_plots.vane_heads
    right:
      - variant: FRB
    wrong:
      - variant: BRF
        why: Backward vanes reduce the whirl as the discharge rises, so their head falls.
      - variant: RFB
        why: With radial vanes the whirl equals the tip speed at any discharge, so their line is level.
      - variant: FBR
        why: Radial vanes give the level line, and backward vanes the falling one.
solution: |
  Euler's head is $H = (u_2/g)(u_2 - V_{f2}\cot\beta_2)$, and $V_{f2}$ is proportional to $Q$. The head falls for
  backward vanes ($\beta_2 < 90^\circ$), is constant for radial vanes, and rises for forward vanes.
