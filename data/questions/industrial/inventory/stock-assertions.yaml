title: Assertions and reasons on stock and planning
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: A small error in the order quantity adds little to the annual cost.
    reason: The total cost curve is flat near its minimum.
    answer: explains
    why: A lot 20 % too large adds under 2 % to ordering and holding.
  - assertion: Class A items are controlled most closely.
    reason: Class A items are the most numerous.
    answer: reason-false
    why: They are few, but hold most of the usage value.
  - assertion: Doubling the demand doubles the economic order quantity.
    reason: The annual ordering cost for a fixed lot is proportional to demand.
    answer: assertion-false
    why: The economic lot grows only as the square root of demand.
  - assertion: Safety stock reduces the chance of a stock-out.
    reason: Holding cost includes interest on the capital tied up.
    answer: both-true
    why: The protection comes from covering high demand, not from what stock costs.
  - assertion: A higher fixed cost raises the break-even volume.
    reason: The break-even volume is the fixed cost divided by the contribution per unit.
    answer: explains
    why: More units are needed to recover the larger fixed cost.
  - assertion: A moving average lags behind a rising trend.
    reason: A simple moving average gives the greatest weight to the oldest demand.
    answer: reason-false
    why: Its weights are equal; it lags because all its data are past.
