title: Least weighted completion time on one machine
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  times: {from: 2, to: 12, step: 1, length: 4, distinct: true, exact: true}
  weights: {from: 1, to: 8, step: 1, length: 4, distinct: true, exact: true}
let:
  ratios: times / weights
  ranked: sorted(ratios)
  order: '[index(ratios, ranked[0]), index(ratios, ranked[1]), index(ratios, ranked[2]), index(ratios, ranked[3])]'
  rates: '[weights[order[0]], weights[order[1]], weights[order[2]], weights[order[3]]]'
  ends: cumsum(rates * ranked)
  cost: round_to(sum(rates * ends), 1)
  short: sorted(times)
  spt: sum(cumsum(short) * [weights[index(times, short[0])], weights[index(times, short[1])], weights[index(times, short[2])], weights[index(times,
    short[3])]])
require: ['min(ranked[1:4] - ranked[0:3]) > 0.01', spt > cost + 1]
text: |
  Four jobs wait at one machine at time zero. Each incurs its holding cost until it is finished.

  | Job | A | B | C | D |
  |---|---|---|---|---|
  | Processing time (h) |{% for x in times %} {{ x }} |{% endfor %}
  | Holding cost (rupees per hour) |{% for x in weights %} {{ x }} |{% endfor %}
ask:
  cost:
    prompt: The minimum total holding cost
    unit: rupees
    tolerance: exact
    slips:
      - value: spt
        why: 'The jobs were run shortest first, which is optimal only when their holding costs are equal.'
      - value: sum(weights * cumsum(times))
        why: The jobs were run in the order listed.
      - value: sum(weights * times)
        why: 'Only the processing times were charged, but a job also incurs its cost while it waits.'
      - value: cost - sum(weights * times)
        why: 'Only the waiting times were charged, but a job also incurs its cost while it is processed.'
      - value: sum(weights) * sum(times)
        why: Each job stops incurring its cost when it is finished, not when the last one is.
solution: |
  A job delays every job behind it, so short jobs and jobs with a high holding cost should go first. The total is a minimum when the jobs are in increasing order of processing time divided by holding cost (the weighted SPT rule). For A to D these ratios are {% for x in ratios %}${{ times[loop.index0] }}/{{ weights[loop.index0] }} = {{ x }}${% if not loop.last %}, {% endif %}{% endfor %}. The order is therefore {% for job in order %}{% if job == 0 %}A{% elif job == 1 %}B{% elif job == 2 %}C{% else %}D{% endif %}{% if not loop.last %}–{% endif %}{% endfor %}. The jobs finish at {{ ends }} hours. Multiplying each holding cost by its completion time, the total is

  $${% for x in rates %}{{ x }} \times {{ ends[loop.index0] }}{% if not loop.last %} + {% endif %}{% endfor %} = {{ cost }}$$
examples:
  - source: The least over all 24 sequences.
    givens:
      times: [6, 3, 8, 5]
      weights: [4, 1, 7, 2]
    answers: {cost: 172}
