title: Acceleration at which a tank spills
exams: [gate, ese, rpsc]
difficulty: medium
level: direct
givens:
  length: {from: 3, to: 8, step: 0.5, unit: m}
  height: {from: 1.5, to: 2.5, step: 0.1, unit: m}
  share: {of: [0.6, 0.7, 0.8]}
  depth: {formula: share * height, step: 0.1, unit: m}
let:
  acceleration: {formula: 2 * g * (height - depth) / length, unit: m/s^2}
text: |
  An open rectangular tank at rest holds water, as shown. The tank is given a constant horizontal acceleration along its
  length. Neglect sloshing, and take $g = 9.81\ \mathrm{m/s^2}$.
figure: fluids.tanks.moving_tank
ask:
  acceleration:
    prompt: The maximum acceleration at which no water spills
    unit: m/s^2
    decimals: 2
    slips:
      - value: acceleration / 2
        why: This divides the freeboard by the whole length; the surface pivots about its middle, so the half-length is needed.
      - value: g * height / length
        why: This takes the slope as the tank's height over its length; it is the freeboard over half the length.
      - value: 2 * g * depth / length
        why: The surface may rise by the freeboard, not by the depth.
      - value: acceleration / 4
        why: The rise at the rear is the slope times half the length, not twice the length.
      - value: 2 * g * height / length
        why: The surface rises from the level at rest, not from the base.
      - value: acceleration / 9.81
        why: That is the slope of the surface, which must be multiplied by $g$.
solution: |
  The surface tilts to a slope $a/g$. The volume is unchanged, so it pivots about the middle of the length $L$. Water spills when the
  level at the rear has risen by the freeboard $H - h$, the tank's height less the initial depth:

  $$a = g\,\frac{H - h}{L/2} = \frac{9.81\,({{ height|si }} - {{ depth|si }})}{ {{ length|si }}/2} = {{ acceleration }}$$
examples:
  - source: The volume under a sloping surface through the rear rim, matched to the volume at rest by brentq.
    givens: {length: 6 m, height: 2.5 m, share: 0.8, depth: 2 m}
    answers: {acceleration: 1.635 m/s^2}
