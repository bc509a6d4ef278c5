title: What a counterweight does for one cylinder
exams: [gate, ese, ssc]
difficulty: easy
level: recall
family: partial-balance
text: A single-cylinder engine is balanced by a counterweight fixed to its crankshaft, opposite the crank.
statements:
  about: this method of balancing
  right:
    - text: The revolving masses can be balanced completely.
      why: Their force is constant and turns with the crank, as the counterweight's does.
      tag: [revolving, practice]
    - text: It is usual to balance the revolving masses fully and the reciprocating masses in part.
      why: This shares the remaining unbalance between two directions.
      tag: practice
    - text: Mass added for the reciprocating parts introduces a force across the line of stroke.
      why: Its force turns with the crank, and nothing opposes the component across the stroke.
      tag: across
    - text: The secondary force is not affected.
      why: It varies at twice the crank's frequency, which a mass on the crankshaft cannot follow.
      tag: secondary
    - text: The maximum primary unbalance is lowest when half the reciprocating mass is balanced.
      why: The maximum forces along and across the stroke are proportional to $1 - c$ and $c$, and the larger of the two is lowest at $c = 1/2$.
      tag: half
    - text: The fraction of the primary force that is balanced is the same at all speeds.
      why: The primary force and the counterweight's force both vary as $\omega^2$.
      tag: speed
  wrong:
    - text: It is usual to balance the reciprocating masses fully and the revolving masses in part.
      why: The revolving masses are balanced fully; full balance of the reciprocating masses would only shift their unbalance across the stroke.
      tag: [practice, revolving]
    - text: A large enough counterweight removes the primary unbalance in every direction.
      why: Cancelling it along the stroke brings in an equal unbalance across the stroke.
      tag: [across, half]
    - text: The secondary force is reduced in the same ratio as the primary force.
      why: A mass that turns at crank speed has no effect on a force of twice that frequency.
      tag: secondary
    - text: The counterweight has to be changed if the running speed is changed.
      why: All the forces vary as $\omega^2$, so the balance is the same at any speed.
      tag: speed
    - text: The force across the line of stroke is maximum at the dead centres.
      why: It varies as $\sin\theta$, and is zero at the dead centres.
      tag: across
    - text: Balancing more of the reciprocating mass reduces the force across the line of stroke.
      why: That force is $c\,m\omega^2 r\sin\theta$, which grows with $c$.
      tag: across
    - text: The revolving masses can be balanced at the dead centres but not in between.
      why: The counterweight stays opposite them, and balances them at every crank angle.
      tag: revolving
solution: |
  A counterweight cancels the revolving masses exactly. If it also balances a fraction $c$ of the
  reciprocating mass $m$, the primary forces left along and across the line of stroke are

  $$F_x = (1 - c)\,m\omega^2 r\cos\theta, \qquad F_y = c\,m\omega^2 r\sin\theta$$

  
