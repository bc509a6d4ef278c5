title: Lagrangian of a spring pendulum
exams: [gate, ese]
difficulty: medium
level: multi-step
text: >
  A mass $m$ swings in a vertical plane on a light spring of stiffness $k$ and free length $l$. The spring stays
  straight, and its length is $r$. Take the gravitational potential energy as zero at the level of the pivot.
figure: mechanics.dynamics.spring_pendulum
pools:
  - prompt: Which one of the following is the Lagrangian?
    right:
      - {text: '$\frac{m}{2}(\dot{r}^2 + r^2\dot{\theta}^2) + mgr\cos \theta - \frac{k}{2}(r - l)^2$'}
    wrong:
      - {text: '$\frac{m}{2}(\dot{r}^2 + r^2\dot{\theta}^2) - mgr\cos \theta + \frac{k}{2}(r - l)^2$', why: 'That is the total energy, $T + V$.'}
      - {text: '$\frac{m}{2}(\dot{r}^2 + l^2\dot{\theta}^2) + mgr\cos \theta - \frac{k}{2}(r - l)^2$', why: The transverse speed depends on the present length $r$.}
      - {text: '$\frac{m}{2}(\dot{r}^2 + r^2\dot{\theta}^2) - mgr\cos \theta - \frac{k}{2}(r - l)^2$', why: 'The mass is below the pivot, so its potential energy is negative.'}
      - {text: '$\frac{m}{2}(\dot{r} + r\dot{\theta})^2 + mgr\cos \theta - \frac{k}{2}(r - l)^2$', why: 'The two components of velocity are perpendicular, so their squares add.'}
solution: |
  The velocity has the perpendicular components $\dot{r}$ and $r\dot{\theta}$, so the kinetic energy is $T = \frac{m}{2}(\dot{r}^2 + r^2\dot{\theta}^2)$. The mass is $r\cos\theta$ below the pivot and the spring is stretched by $r - l$, so the potential energy is $V = -mgr\cos \theta + \frac{k}{2}(r - l)^2$. The Lagrangian is

  $$L = T - V = \frac{m}{2}(\dot{r}^2 + r^2\dot{\theta}^2) + mgr\cos \theta - \frac{k}{2}(r - l)^2$$
