title: Derivation of the economic production quantity
exams: [ese, rpsc]
difficulty: medium
level: multi-step
marks: 10
family: economic-lot
text: |
  An item is produced at the rate of $p$ units per year and consumed at the lower rate of $d$ units per year. The set-up cost is $S$ per batch, and the holding cost is $H$ per unit per year. Shortages are not allowed. Derive expressions for the economic batch quantity and the minimum annual cost. Discuss the limiting cases $p \to \infty$ and $p \to d$.
points:
  - each: 2
    of:
      - text: The peak stock is $Q(1 - d/p)$.
        terms: [peak | maximum]
      - text: The average stock is half of that.
        terms: [average | mean]
      - text: The cost is $Sd/Q + HQ(1 - d/p)/2$.
        terms: [Sd/Q | dS/Q]
      - text: A zero derivative gives $Q^* = \sqrt{2Sd/[H(1 - d/p)]}$.
        terms: [derivative | differentiate | dC/dQ]
      - text: The two costs are then equal, and total $\sqrt{2SdH(1 - d/p)}$.
        terms: [equal | 2SdH]
      - text: The limits are the simple EOQ and continuous production.
        terms: [EOQ | instantaneous, continuous | continuously]
solution: |
  Let $Q$ be the batch quantity. A production run lasts $t_p = Q/p$. Parts are consumed while they are being made, so the stock grows at the rate $p - d$, and the maximum stock is

  $$(p - d)\,t_p = Q(1 - d/p)$$

  After the run the stock falls to zero at the rate $d$. The stock diagram is a triangle, so the average stock is half the maximum. There are $d/Q$ set-ups a year, and the annual cost of set-ups and holding is

  $$C = Sd/Q + HQ(1 - d/p)/2$$

  Setting the derivative $-Sd/Q^2 + H(1 - d/p)/2$ to zero gives

  $$Q^* = \sqrt{\frac{2Sd}{H(1 - d/p)}}$$

  The second derivative, $2Sd/Q^3$, is positive, so this is a minimum. On substituting $Q^*$, the two costs are equal, each being $\sqrt{SdH(1 - d/p)/2}$. The minimum annual cost is their sum:

  $$C^* = \sqrt{2SdH(1 - d/p)}$$

  As $p \to \infty$, $d/p \to 0$: supply is instantaneous, and $Q^*$ reduces to the basic EOQ, $\sqrt{2Sd/H}$. As $p \to d$, $1 - d/p \to 0$ and the batch grows without limit: production is continuous, and no stock builds up.
