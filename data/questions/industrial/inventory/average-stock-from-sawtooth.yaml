title: Cost of a cycle from a stock diagram
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  peak: {from: 300, to: 600, step: 50}
  backlog: {from: 100, to: 200, step: 50}
  build: {from: 4, to: 8, step: 1}
  cycle: {from: 14, to: 24, step: 2}
  holding:
    of: [1, 2, 3]
    unit: rupees
  shortage: {from: 4, to: 8, step: 1, unit: rupees}
let:
  stocked: cycle * peak / (peak + backlog)
  stock_area: peak * stocked / 2
  short_area: backlog * (cycle - stocked) / 2
  average: stock_area / cycle
  cost: holding * stock_area + shortage * short_area
figure: industrial.stock_and_demand.stock_with_backlog
unprinted: [cycle]
spare: [build, cycle]
text: |
  The figure shows one cycle of the net stock of an item; negative stock is a backlog. [[cost: The holding cost is {{ holding }} per unit per day, and the backlog cost is {{ shortage }} per unit per day.]]
ask:
  average:
    prompt: The average stock on hand over the whole cycle
    unit: units
    decimals: 0
    slips:
      - value: peak / 2
        why: That is the average over only the days on which there is stock.
      - value: (peak - backlog) / 2
        why: That is the average net stock, which counts the backlog as negative; during a backlog the stock on hand is zero.
      - value: (peak + backlog) / 2
        why: 'This is half of the whole rise from maximum backlog to maximum stock, but the backlog is not stock on hand.'
      - value: short_area / cycle
        why: That is the average backlog.
  cost:
    prompt: The cost of holding and backlog in one cycle
    unit: rupees
    decimals: 0
    slips:
      - value: holding * stock_area
        why: The cost of the backlog is left out.
      - value: 2 * cost
        why: The factor 1/2 in the areas of the triangles was left out.
      - value: (holding * peak + shortage * backlog) * cycle / 2
        why: 'Both triangles were given the whole cycle as base, but stock and backlog each last for only a part of it.'
      - value: shortage * stock_area + holding * short_area
        why: The two cost rates are interchanged.
parts: [Determine the average stock on hand and the cost of holding and backlog in one cycle.]
solution: |
  The stock on hand is the triangle above the time axis. It is similar to the whole triangle, whose base is the cycle time (the two marked intervals add up to {{ cycle }} days) and whose height is the maximum stock plus the maximum backlog. The bases are in the ratio of the heights, so there is stock for ${{ cycle }} \times {{ peak }}/({{ peak }} + {{ backlog }}) = {{ stocked }}$ of the {{ cycle }} days. The area above the axis is ${{ peak }} \times {{ stocked }}/2 = {{ stock_area }}$ unit-days.
  ---
  The average stock is this area divided by the cycle time: ${{ stock_area }}/{{ cycle }} = {{ average }}$.
  ---
  The area below the axis is ${{ backlog }} \times ({{ cycle }} - {{ stocked }})/2 = {{ short_area }}$ unit-days. Each cost is its rate multiplied by its area, so the total is ${{ holding|num }} \times {{ stock_area }} + {{ shortage|num }} \times {{ short_area }} = {{ cost }}$.
examples:
  - source: The diagram integrated numerically.
    givens: {peak: 400, backlog: 100, build: 5, cycle: 20, holding: 2, shortage: 5}
    answers: {average: 159.999, cost: 7400.01}
