title: Effect of the central load on a Porter governor
exams: [gate, ese, ssc]
difficulty: medium
level: direct
family: governor-friction
text: >
  A Porter governor has equal arms and links, pivoted on the axis, and a constant friction force at its
  sleeve. Its central load is increased; the balls, the friction force and the limits of the sleeve's
  travel stay the same. The height of the governor is measured from the plane of the balls up to the top pivot.
statements:
  about: the effect of this change
  right:
    - text: A smaller percentage change of speed is enough to start the sleeve moving.
      why: The sleeve moves when $\omega^2$ changes by the fraction $f/[(m + M)g]$, which falls as $M$ increases.
      tag: friction
    - text: The coefficient of insensitiveness decreases.
      why: It is the band of speed between rising and falling, over the mean speed, and is very nearly $f/[(m + M)g]$, which falls as $M$ increases.
      tag: friction
    - text: The equilibrium speed for a given height increases.
      why: The square of the speed is proportional to $m + M$.
      tag: speed
    - text: The effort for a given percentage change of speed increases.
      why: For a small fractional change $c$, the effort is about $c\,(m + M)g$.
      tag: effort
    - text: The equilibrium height for a given speed increases.
      why: The height $h = (m + M)g/(m\omega^2)$ is greater, so the balls are further in.
      tag: [radius, speed]
    - text: The controlling force at a given radius increases.
      why: Without friction it is $(m + M)g\,r/h$.
      tag: force
  wrong:
    - text: A larger percentage change of speed is needed to start the sleeve moving.
      why: The sleeve moves when $\omega^2$ changes by the fraction $f/[(m + M)g]$, which falls as $M$ increases; a smaller change is enough.
      tag: friction
    - text: The coefficient of insensitiveness stays the same.
      why: It depends on the ratio of the friction force to the load, which has fallen.
      tag: friction
    - text: The equilibrium speed for a given height decreases.
      why: The balls must turn faster to hold up a heavier load.
      tag: speed
    - text: The effort for a given percentage change of speed decreases.
      why: The effort is proportional to $m + M$.
      tag: effort
    - text: The governor becomes isochronous if the load is made large enough.
      why: The speed still varies as $1/\sqrt{h}$, whatever the load.
      tag: isochronous
    - text: The controlling force at a given radius stays the same.
      why: It comes from the weights of the balls and the load, and grows with them.
      tag: force
    - text: The equilibrium height for a given speed decreases.
      why: A heavier load pulls the sleeve down and the balls in, which increases the height.
      tag: [radius, speed]
solution: |
  With balls of mass $m$, a central load of mass $M$, a height $h$ and a friction force $f$, the sleeve is about to rise
  (+) or fall (−) when

  $$\omega^2 = \frac{(m + M)g \pm f}{mh}$$
