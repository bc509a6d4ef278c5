title: Load and capacity factors from a load curve
exams: [ese, rpsc, ssc]
difficulty: medium
level: multi-step
givens:
  L1: {from: 30, to: 50, step: 5, unit: MW}
  L2: {from: 70, to: 90, step: 5, unit: MW}
  L3: {from: 110, to: 140, step: 10, unit: MW}
  L4: {from: 50, to: 65, step: 5, unit: MW}
  C: {from: 160, to: 200, step: 10, unit: MW}
let:
  mean: {formula: (6 * L1 + 10 * L2 + 4 * L3 + 4 * L4) / 24, unit: MW}
  load_factor: {formula: mean / L3, unit: '%'}
  capacity_factor: {formula: mean / C, unit: '%'}
  reserve: {formula: C - L3, unit: MW}
text: 'The figure shows the daily load curve of a power station. [[capacity_factor, reserve: Its installed capacity is {{
  C }}.]]'
figure:
  use: thermo.machines.load_curve
  with: {night: L1, day: L2, peak: L3, late: L4}
ask:
  mean:
    prompt: The average load
    unit: MW
    decimals: 1
    marks: 2
  load_factor:
    prompt: The load factor
    unit: '%'
    decimals: 1
    within: [0, 100]
    marks: 2
    follows: mean / L3
    slips:
      - value: (L1 + L2 + L3 + L4) / 4 / L3
        why: This is the simple mean of the four loads; each must be weighted by its duration.
      - value: L1 / L3
        why: This divides the minimum load by the peak load; the load factor uses the average load.
      - value: 1 - load_factor
        why: This is 1 minus the load factor, the unused fraction of the peak load.
      - value: L2 / L3
        why: This takes the load that lasts longest as the average; all four loads must be weighted by their durations.
      - value: (L1 + L3) / 2 / L3
        why: This takes the mean of the minimum and peak loads; the average is the daily energy divided by 24 hours.
      - value: mean / L2
        why: The average load is divided by the peak load, not by the daytime load.
  capacity_factor:
    prompt: The capacity factor
    unit: '%'
    decimals: 1
    within: [0, 100]
    marks: 2
    follows: mean / C
  reserve:
    prompt: The reserve capacity
    unit: MW
    decimals: 1
    marks: 2
parts:
  - prompt: Calculate the average load and the load factor.
    asks: [mean, load_factor]
  - prompt: Determine the capacity factor and the reserve capacity.
    asks: [capacity_factor, reserve]
solution: |
  The area under the curve is the energy supplied in a day. The four loads $L_1$ to $L_4$ last 6, 10, 4 and 4 hours, so the average load is

  $$L_m = \frac{6\,L_1 + 10\,L_2 + 4\,L_3 + 4\,L_4}{24} = \frac{6 \times {{ L1|num }} + 10 \times {{ L2|num }} + 4 \times {{ L3|num }} + 4 \times {{ L4|num }} }{24} = {{ mean }}$$
  ---
  The load factor is the average load divided by the peak load, $L_3$.

  $$\mathrm{LF} = \frac{L_m}{L_3} = \frac{ {{ mean|num }} }{ {{ L3|num }} } = {{ load_factor }}$$
  ---
  The capacity factor is the average load divided by the installed capacity, $C$.

  $$\mathrm{CF} = \frac{L_m}{C} = \frac{ {{ mean|num }} }{ {{ C|num }} } = {{ capacity_factor }}$$
  ---
  The reserve is the capacity beyond the peak load.

  $$C_r = C - L_3 = {{ C|num }} - {{ L3|num }} = {{ reserve }}$$
examples:
  - source: The 24 hourly loads, averaged with numpy.
    givens: {L1: 30 MW, L2: 90 MW, L3: 140 MW, L4: 60 MW, C: 200 MW}
    answers: {mean: 78.333 MW, load_factor: 55.952 %, capacity_factor: 39.167 %, reserve: 60 MW}
