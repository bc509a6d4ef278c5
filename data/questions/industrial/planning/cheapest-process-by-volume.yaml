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
  p_and_r: (high - low) / (dear - cheap)
require: [end > 1.5 * start]
forms: [mcq, nat]
spare: [low, high, dear, cheap]
text: |
  A part can be made by any of three processes.

  | Process | P | Q | R |
  |---|---|---|---|
  | Fixed cost (rupees) | {{ low }} | {{ middle }} | {{ high }} |
  | Variable cost (rupees per part) | {{ dear }} | {{ fair }} | {{ cheap }} |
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
        why: 'The whole fixed cost of the new process was used, but only the difference of the fixed costs has to be recovered.'
      - value: (middle - low) / dear
        why: 'The extra fixed cost was divided by the variable cost of P, not by the difference of the variable costs.'
      - value: (middle - low) / (dear + fair)
        why: The two variable costs were added; their difference is needed.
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
        why: 'The whole fixed cost of the new process was used, but only the difference of the fixed costs has to be recovered.'
      - value: (high + middle) / (fair - cheap)
        why: The two fixed costs were added; their difference is needed.
solution: |
  --- start end
  The total cost of $n$ parts is the fixed cost plus $n$ times the variable cost. P has the lowest fixed cost, so it is the cheapest at low volumes, and R has the lowest variable cost, so it is the cheapest at high volumes. P and R cost the same at $n = ({{ high }} - {{ low }})/({{ dear }} - {{ cheap }}) = {{ p_and_r }}$.
  ---
  Q becomes cheaper than P before that volume. Equating their total costs, ${{ low }} + {{ dear }}n = {{ middle }} + {{ fair }}n$, so

  $$n = \frac{ {{ middle }} - {{ low }} }{ {{ dear }} - {{ fair }} } = {{ start }}$$
  ---
  Q remains the cheapest beyond that volume, until its total cost equals that of R: ${{ middle }} + {{ fair }}n = {{ high }} + {{ cheap }}n$. Hence

  $$n = \frac{ {{ high }} - {{ middle }} }{ {{ fair }} - {{ cheap }} } = {{ end }}$$
examples:
  - source: The three costs compared at every volume.
    givens: {low: 20000, middle: 60000, high: 160000, dear: 80, fair: 40, cheap: 20}
    answers: {start: 1000, end: 5000}
