title: Choosing the cooling curve of a melt
exams: [gate, ese]
difficulty: easy
level: direct
text: >
  A melt is poured with some superheat and cooled slowly, with no undercooling. $T$ is its temperature and $t$ the time.
pools:
  - prompt: Which curve is that of a pure metal?
    figure: manufacturing.foundry.cooling_option
    right:
      - {variant: pure}
    wrong:
      - {variant: solution, why: 'Freezing over a range, with no arrest, marks a solid solution.'}
      - {variant: off-eutectic, why: A freezing range followed by an arrest marks an off-eutectic alloy.}
      - {variant: smooth, why: The latent heat must interrupt the cooling.}
      - {variant: arrest-first, why: 'A pure metal freezes at one temperature, with no range after it.'}
    solution: |
      A pure metal freezes at one temperature. The latent heat released holds the temperature constant until all the liquid is solid, so the curve has a single horizontal portion (thermal arrest).
  - prompt: Which curve is that of a binary alloy that freezes wholly as one solid solution?
    figure: manufacturing.foundry.cooling_option
    right:
      - {variant: solution}
    wrong:
      - {variant: pure, why: Freezing at one temperature marks a pure metal or a eutectic.}
      - {variant: off-eutectic, why: The final arrest needs a eutectic reaction.}
      - {variant: smooth, why: The latent heat must slow the cooling.}
      - {variant: arrest-first, why: 'Two phases of a binary alloy leave one degree of freedom, so there is no arrest.'}
    solution: |
      A solid solution freezes over the range between the liquidus and the solidus. The latent heat released only slows the cooling, so the curve has a reduced slope there, and no horizontal portion (thermal arrest).
  - prompt: Which curve is that of a hypoeutectic alloy whose last liquid freezes as a eutectic?
    figure: manufacturing.foundry.cooling_option
    right:
      - {variant: off-eutectic}
    wrong:
      - {variant: pure, why: The primary phase must first freeze over a range.}
      - {variant: solution, why: The eutectic reaction must hold the temperature constant.}
      - {variant: smooth, why: The latent heat must interrupt the cooling.}
      - {variant: arrest-first, why: The eutectic arrest comes after the primary phase has formed.}
    solution: |
      The primary phase forms over a range of temperature, in which its latent heat reduces the slope of the curve. The last liquid then freezes at the constant eutectic temperature, giving a horizontal portion (thermal arrest).
