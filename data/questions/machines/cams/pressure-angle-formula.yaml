title: Pressure angle of an offset follower, as a formula
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  layout:
    rows:
      - {sense: anticlockwise, side: right, towards: right, plus_or_minus: '-', opposite: '+'}
      - {sense: clockwise, side: left, towards: left, plus_or_minus: '-', opposite: '+'}
      - {sense: anticlockwise, side: left, towards: right, plus_or_minus: '+', opposite: '-'}
      - {sense: clockwise, side: right, towards: left, plus_or_minus: '+', opposite: '-'}
    text: true
text: >
  A disc cam rotates {{ sense }} below a roller follower that slides vertically. The follower's axis is
  a distance $e$ to the {{ side }} of the cam's centre. The prime circle has radius $r_p$. When the cam has
  turned through $\theta$ radians, the follower has risen $y$ from its lowest position, and $y' = dy/d\theta$.
  The pressure angle $\phi$ is counted positive in the sense that it has during a rise with no offset.
pools:
  - prompt: During the rise, $\tan\phi$ equals
    right: ["$\\dfrac{y' {{ plus_or_minus }} e}{y + \\sqrt{r_p^2 - e^2} }$"]
    wrong:
      - text: $\dfrac{y' {{ opposite }} e}{y + \sqrt{r_p^2 - e^2} }$
        why: The sign of $e$ is reversed, which holds for an offset on the other side of the cam's centre.
      - text: $\dfrac{y' {{ plus_or_minus }} e}{y + \sqrt{r_p^2 + e^2} }$
        why: The prime radius is the hypotenuse of a triangle with the offset as one side, so the height is $\sqrt{r_p^2 - e^2}$, not $\sqrt{r_p^2 + e^2}$.
      - text: $\dfrac{y' {{ plus_or_minus }} e}{y + r_p}$
        why: With an offset, the roller's lowest position is less than $r_p$ above the centre.
      - text: $\dfrac{y + \sqrt{r_p^2 - e^2} }{y' {{ plus_or_minus }} e}$
        why: That is the cotangent; the angle is measured from the follower's axis.
      - text: $\dfrac{y' {{ opposite }} e}{y + \sqrt{r_p^2 + e^2} }$
        why: The offset has the wrong sign, and the height of the lowest position is $\sqrt{r_p^2 - e^2}$, since $r_p$ is the hypotenuse.
  - prompt: While the follower dwells in its lowest position, $\tan\phi$ equals
    right:
      - ${{ plus_or_minus }}\dfrac{e}{\sqrt{r_p^2 - e^2} }$
    wrong:
      - text: ${{ opposite }}\dfrac{e}{\sqrt{r_p^2 - e^2} }$
        why: The sign of $e$ is reversed, which holds for an offset on the other side of the cam's centre.
      - text: ${{ plus_or_minus }}\dfrac{e}{r_p}$
        why: That is $\sin\phi$, since $r_p$ is the hypotenuse; the tangent needs the side $\sqrt{r_p^2 - e^2}$.
      - text: ${{ plus_or_minus }}\dfrac{e}{\sqrt{r_p^2 + e^2} }$
        why: The prime radius is the hypotenuse of a triangle with the offset as one side, so the height is $\sqrt{r_p^2 - e^2}$, not $\sqrt{r_p^2 + e^2}$.
      - text: ${{ opposite }}\dfrac{e}{r_p}$
        why: That is the sine of the angle for an offset on the other side.
      - text: $0$
        why: The normal passes through the cam's centre, but the follower's axis does not.
    solution: In the lowest dwell $y = 0$ and $y' = 0$, so $\tan\phi = {{ plus_or_minus }}e/\sqrt{r_p^2 - e^2}$.
solution: |
  The common normal passes through the roller's centre and the instantaneous centre of cam and follower. That
  is the point of the cam which moves up at the follower's speed $\omega y'$, so it is level with the cam's
  centre and $y'$ to its {{ towards }}. It is therefore $y' {{ plus_or_minus }} e$ from the follower's axis. The roller's
  centre is $y + \sqrt{r_p^2 - e^2}$ above it, so

  $$\tan\phi = \frac{y' {{ plus_or_minus }} e}{y + \sqrt{r_p^2 - e^2} }$$
