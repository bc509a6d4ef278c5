title: Range of volume in which a process is cheapest
exams: [gate, ese, rpsc, ssc]
difficulty: medium
level: multi-step
givens:
  low: {from: 10000, to: 30000, step: 5000, exact: true}
  middle: {from: 50000, to: 80000, step: 5000, exact: true}
  high: {from: 150000, to: 240000, step: 10000, exact: true}
  dear: {from: 70, to: 100, step: 10, exact: true}
  fair: {from: 40, to: 55, step: 5, exact: true}
  cheap: {from: 15, to: 30, step: 5, exact: true}
let:
  start: (middle - low) / (dear - fair)
  end: (high - middle) / (fair - cheap)
require: [end > 1.5 * start]
forms: [mcq, nat]
spare: [low, high, dear, cheap]
text: |
  A part can be made by any of three processes.

  | Process | P | Q | R |
  |---|---|---|---|
  | Fixed cost (rupees) | {{ low }} | {{ middle }} | {{ high }} |
  | Variable cost (rupees a part) | {{ dear }} | {{ fair }} | {{ cheap }} |
ask:
  start:
    prompt: The volume above which Q first becomes the cheapest process
    unit: units
    decimals: 0
    slips:
      - value: end
        why: At that volume R takes over from Q.
      - value: (high - low) / (dear - cheap)
        why: P and R cost the same there, but Q is already cheaper than both.
      - value: middle / (dear - fair)
        why: Only the extra fixed cost has to be recovered.
      - value: (middle - low) / dear
        why: The extra fixed cost is recovered by the difference of the variable costs.
      - value: (middle - low) / (dear + fair)
        why: The variable costs are subtracted, not added.
  end:
    prompt: The volume above which Q ceases to be the cheapest process
    unit: units
    decimals: 0
    slips:
      - value: start
        why: At that volume Q takes over from P.
      - value: (high - low) / (dear - cheap)
        why: P and R cost the same there, but Q is still cheaper than both.
      - value: high / (fair - cheap)
        why: Only the extra fixed cost has to be recovered.
      - value: (high + middle) / (fair - cheap)
        why: The fixed costs are subtracted, not added.
solution: |
  Two processes cost the same when the saving in variable cost has paid for the extra fixed cost. P is cheapest at low volumes, Q next, and R at high volumes.
  ---
  Q takes over from P at $({{ middle }} - {{ low }})/({{ dear }} - {{ fair }}) = {{ start }}$.
  ---
  R takes over from Q at $({{ high }} - {{ middle }})/({{ fair }} - {{ cheap }}) = {{ end }}$.
examples:
  - source: The three costs compared at every volume.
    givens: {low: 20000, middle: 60000, high: 160000, dear: 80, fair: 40, cheap: 20}
    answers: {start: 1000, end: 5000}
