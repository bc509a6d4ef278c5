title: Making a spring-controlled governor stable
exams: [gate, ese]
difficulty: hard
level: insight
family: governor-stability
text: >
  A Hartnell governor with the controlling-force line shown is unstable. Neglect gravity, friction and
  the obliquity of the arms. The preload and the initial compression are the spring's force and
  compression at the least radius. The levers and that radius are not altered, and any change named may
  be made as large as is needed.
figure: machines.governors.unstable_line
statements:
  about: this governor
  right:
    - text: It can be made stable by reducing the initial compression of the same spring.
      why: The line moves down, parallel to itself, until its intercept is negative.
      tag: compression
    - text: It can be made stable by fitting a stiffer spring set to the same preload.
      why: The line steepens about its point at the least radius, so its intercept falls.
      tag: preload
    - text: It can be made stable by fitting a stiffer spring set to a smaller preload.
      why: Both changes lower the intercept.
      tag: [preload, both]
    - text: It will be stable once its line, produced, cuts the force axis below the origin.
      why: With a negative intercept, $F/r$ and so the speed rise with the radius.
      tag: intercept
    - text: It stays unstable if a stiffer spring is fitted with the same initial compression.
      why: Every force is multiplied by one factor, so the intercept keeps its sign.
      tag: scaled
    - text: It stays unstable if the balls are replaced by heavier ones.
      why: The mass changes all the speeds in one ratio, and leaves the line where it is.
      tag: balls
  wrong:
    - text: It can be made stable by increasing the initial compression of the same spring.
      why: That lifts the line and makes the intercept more positive.
      tag: compression
    - text: It can be made stable by fitting a softer spring set to the same preload.
      why: The line flattens about its point at the least radius, so its intercept rises.
      tag: preload
    - text: It can be made stable by fitting a softer spring with the same initial compression.
      why: Every force is multiplied by one factor, so the intercept keeps its sign.
      tag: scaled
    - text: It can be made stable by fitting a softer spring set to a larger preload.
      why: Both changes raise the intercept.
      tag: [preload, both]
    - text: It can be made stable by replacing the balls with lighter ones.
      why: The mass changes all the speeds in one ratio, and leaves the line where it is.
      tag: balls
    - text: It will be stable once its line, produced, cuts the force axis further above the origin.
      why: A positive intercept makes $F/r$ fall as the radius grows, which is instability.
      tag: intercept
    - text: It is unstable because its equilibrium speed rises as the balls move outwards.
      why: Its speed falls as the radius grows; a rising speed is the mark of stability.
      tag: cause
solution: |
  Write the line as $F = ar + b$. Since $m\omega^2 = F/r = a + b/r$, the speed rises with the radius, as
  stability requires, only when $b < 0$. Let the spring have the stiffness $k$ and the initial compression
  $\delta$ at the radius $r_1$, and let $\lambda$ be the sleeve arm over the ball arm. Then

  $$F = \frac{\lambda k}{2}\,[\delta + \lambda(r - r_1)], \qquad b = \frac{\lambda k}{2}\,(\delta - \lambda r_1)$$

  So the cure is a smaller initial compression: either slacken the same spring, or get the same preload
  $k\delta$ from a stiffer one.
