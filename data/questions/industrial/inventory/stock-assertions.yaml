title: Assertions and reasons on stock and planning
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: A small error in the order quantity adds little to the annual cost.
    reason: The total cost curve is flat near its minimum.
    answer: explains
    why: 'Near the minimum, a rise in holding cost is almost cancelled by a fall in ordering cost, so the curve is flat. A lot 20% too large adds under 2% to their sum.'
  - assertion: Class A items are controlled most closely.
    reason: Class A items are the most numerous.
    answer: reason-false
    why: 'Class A items are the fewest, about 10% of all. They are controlled closely because they account for most of the annual usage value.'
  - assertion: Doubling the demand doubles the economic order quantity.
    reason: The annual ordering cost for a fixed lot is proportional to demand.
    answer: assertion-false
    why: 'The ordering cost $DC_o/Q$ is proportional to the demand $D$, but the economic lot varies as $\sqrt{D}$, so doubling the demand multiplies it by only 1.41.'
  - assertion: Safety stock reduces the chance of a stock-out.
    reason: Holding cost includes interest on the capital tied up.
    answer: both-true
    why: 'Safety stock prevents stock-outs by meeting above-average demand during the lead time. Interest is indeed a part of the holding cost, but has nothing to do with that protection.'
  - assertion: A higher fixed cost raises the break-even volume.
    reason: The break-even volume is the fixed cost divided by the contribution per unit.
    answer: explains
    why: 'Each unit sold contributes the same amount towards the fixed cost, so more units are needed to recover a larger fixed cost.'
  - assertion: A moving average lags behind a rising trend.
    reason: A simple moving average gives the greatest weight to the oldest demand.
    answer: reason-false
    why: 'A simple moving average weights all its periods equally. It lags because it averages past demands, which are lower than the present demand on a rising trend.'
