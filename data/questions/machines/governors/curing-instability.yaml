title: Making a spring-controlled governor stable
exams: [gate, ese]
difficulty: hard
level: insight
family: governor-stability
text: >
  A Hartnell governor with the controlling-force line shown is unstable. Neglect gravity, friction and
  the obliquity of the arms. The preload and the initial compression are the spring's force and
  compression at the minimum radius. The levers and that radius are not altered, and any change named may
  be made as large as is needed.
figure: machines.governors.unstable_line
statements:
  about: this governor
  right:
    - text: It can be made stable by reducing the initial compression of the same spring.
      why: Less compression lowers the force equally at all radii, so the line moves down, parallel to itself, until its intercept is negative.
      tag: compression
    - text: It can be made stable by fitting a stiffer spring set to the same preload.
      why: The line becomes steeper about its point at the minimum radius, so its intercept falls and can be made negative.
      tag: preload
    - text: It can be made stable by fitting a stiffer spring set to a smaller preload.
      why: A smaller preload lowers the line and a stiffer spring makes it steeper; both changes lower the intercept until it is negative.
      tag: [preload, both]
    - text: It will be stable once its line, produced, cuts the force axis below the origin.
      why: With a negative intercept, $F/r$ and so the speed rise with the radius.
      tag: intercept
    - text: It stays unstable if a stiffer spring is fitted with the same initial compression.
      why: Every force is multiplied by the ratio of the stiffnesses, so the intercept remains positive.
      tag: scaled
    - text: It stays unstable if the balls are replaced by heavier ones.
      why: The controlling force comes from the spring alone, so the mass of the balls does not alter the line or its positive intercept.
      tag: balls
  wrong:
    - text: It can be made stable by increasing the initial compression of the same spring.
      why: That lifts the line and makes the intercept more positive.
      tag: compression
    - text: It can be made stable by fitting a softer spring set to the same preload.
      why: The line becomes flatter about its point at the minimum radius, so its intercept becomes more positive.
      tag: preload
    - text: It can be made stable by fitting a softer spring with the same initial compression.
      why: Every force is multiplied by the ratio of the stiffnesses, so the intercept remains positive.
      tag: scaled
    - text: It can be made stable by fitting a softer spring set to a larger preload.
      why: A larger preload raises the line and a softer spring makes it flatter; both changes make the intercept more positive.
      tag: [preload, both]
    - text: It can be made stable by replacing the balls with lighter ones.
      why: The controlling force comes from the spring alone, so the mass of the balls does not alter the line or its positive intercept.
      tag: balls
    - text: It will be stable once its line, produced, cuts the force axis further above the origin.
      why: A positive intercept makes $F/r$ fall as the radius grows, which is instability.
      tag: intercept
    - text: It is unstable because its equilibrium speed rises as the balls move outwards.
      why: Its speed falls as the radius grows; a rising speed is the mark of stability.
      tag: cause
solution: |
  Write the controlling force at radius $r$ as $F = ar + b$. In equilibrium $m\omega^2 = F/r = a + b/r$, so the
  speed rises with the radius, as stability requires, only when the intercept $b$ is negative. Here $b$ is
  positive, so a change makes the governor stable only if it makes $b$ negative.
