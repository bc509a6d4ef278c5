title: Safety stock and reorder level for a service level
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: reorder-level
# Not linked: only the safety stock has named mistakes to offer as options.
forms: [mcq, nat, long]
givens:
  daily_demand: {from: 60, to: 120, step: 10}
  daily_deviation: {of: [12, 15, 18, 20, 25]}
  lead_days: {of: [4, 5, 6, 8, 9, 10, 12], exact: true}
  service:
    rows:
      - {service_level: 90 %, z: 1.282}
      - {service_level: 95 %, z: 1.645}
      - {service_level: 97.5 %, z: 1.96}
      - {service_level: 99 %, z: 2.326}
solver: industrial.safety_stock.reorder_level
require: [daily_demand >= 4 * daily_deviation]
text: >
  A plant's daily consumption of a lubricant is normally distributed, with [[reorder_level: a mean of {{ daily_demand }} litres and]] a
  standard deviation of {{ daily_deviation }} litres, and is independent from day to day. The stock is reviewed
  continuously, and the lead time is constant at {{ lead_days }} days. The probability of no stock-out during
  the lead time is to be {{ service_level }}, for which the standard normal variate is $z = {{ z }}$.
ask:
  safety_stock:
    prompt: The safety stock, in litres,
    decimals: 1
    marks: 3
    slips:
      - value: z * daily_deviation
        why: That covers one day's variation, not that of the whole lead time.
      - value: z * daily_deviation * lead_days
        why: Variances add over the days, so the standard deviation grows as the square root of the lead time.
      - value: lead_deviation
        why: That is the standard deviation of the use in the lead time; it must be multiplied by $z$.
      - value: z^2 * lead_deviation
        why: The safety stock is $z$ standard deviations; $z$ is not squared.
      - value: 2 * safety_stock
        why: Only high demand causes a stock-out, so the stock covers $z$ deviations on one side, not on both.
      - value: z * sqrt(daily_deviation * lead_days)
        why: The variance, not the standard deviation, is multiplied by the lead time under the root.
  reorder_level:
    prompt: The reorder level, in litres,
    decimals: 0
    tolerance: 0.5 %
    follows: daily_demand * lead_days + safety_stock
parts:
  - Determine the safety stock and the reorder level.
solution: |
  The variances of independent days add, so with a daily standard deviation $\sigma$ the consumption during a lead time of $L$ days has the standard deviation

  $$\sigma_L = \sigma\sqrt{L} = {{ daily_deviation }}\sqrt{ {{ lead_days }} } = {{ lead_deviation }}\ \text{litres}$$

  A service level of {{ service_level }} needs $z$ such deviations in reserve. The safety stock is
  $z\sigma_L = {{ z }} \times {{ lead_deviation }} = {{ safety_stock }}$ litres.
  ---
  The reorder level adds to the safety stock the mean consumption during the lead time:
  ${{ daily_demand }} \times {{ lead_days }} + {{ safety_stock }} = {{ reorder_level }}$ litres.
examples:
  - source: The 95th percentile of the use in the lead time, by scipy.stats.norm.ppf.
    givens: {daily_demand: 80, daily_deviation: 15, lead_days: 9, service_level: 95 %}
    answers: {safety_stock: 74.018, reorder_level: 794.02}
