title: Choosing the characteristic of a welding source
exams: [gate, ese]
difficulty: medium
level: direct
family: arc-source
text: >
  The plots show voltage $V$ against current $I$ for four welding sources.
pools:
  - prompt: 'With a thin electrode wire fed at constant speed, which source gives the best self-regulation of the arc length?'
    figure: manufacturing.joining.source_option
    right:
      - {variant: flat}
    wrong:
      - {variant: drooping, why: 'The current, and so the melting rate, would hardly respond to the arc length.'}
      - {variant: sloping, why: 'The current would respond, but far less than on a nearly flat characteristic.'}
      - {variant: rising, why: A steeply rising line gives no stable operating point.}
    solution: |
      On a nearly flat (constant-voltage) characteristic, a longer arc reduces the current sharply. The wire melts more slowly than it is fed,
      and closes the gap.
  - prompt: 'Which source keeps the melting rate most nearly constant when the arc length varies in manual metal arc welding?'
    figure: manufacturing.joining.source_option
    right:
      - {variant: drooping}
    wrong:
      - {variant: flat, why: A small change of arc voltage would change the current greatly.}
      - {variant: sloping, why: The current would vary more than on a steep curve.}
      - {variant: rising, why: A steeply rising line gives no stable operating point.}
    solution: |
      On a steeply drooping curve the current barely changes with the voltage, so the melting rate stays steady.
solution: |
  The arc length sets the voltage, and the current sets the melting rate. The slope of the source's characteristic
  decides how much the current changes with the arc length.
