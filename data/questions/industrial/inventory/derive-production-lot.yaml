title: Derivation of the economic production quantity
exams: [ese, rpsc]
difficulty: medium
level: multi-step
marks: 10
family: economic-lot
text: |
  An item is made at the rate $p$ and used at the lower rate $d$, both per year. A set-up costs $S$, and holding a unit costs $H$ a year. Derive the economic batch and the minimum annual cost, with no shortages. Discuss the limits of very fast production and of production that barely exceeds use.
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
  A run lasts $Q/p$, during which stock grows at $p - d$. So the peak stock is $Q(1 - d/p)$. The stock diagram is a triangle, and the average stock is half the peak. With $d/Q$ set-ups a year,

  $$C = Sd/Q + HQ(1 - d/p)/2$$

  Setting the derivative $-Sd/Q^2 + H(1 - d/p)/2$ to zero gives

  $$Q^* = \sqrt{\frac{2Sd}{H(1 - d/p)}}$$

  The second derivative is positive, so this is a minimum. The two costs are then equal, and their sum is $\sqrt{2SdH(1 - d/p)}$.

  As $p \to \infty$, supply is instantaneous and the simple EOQ returns. As $p \to d$, the batch grows without limit: production is continuous, and no stock builds up.
