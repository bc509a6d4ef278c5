title: Gap in ECM with a still tool and with a fed tool
exams: [ese, rpsc]
difficulty: hard
level: multi-step
family: ecm
givens:
  voltage: {from: 10, to: 16, step: 2, unit: V}
  resistivity: {of: [40, 50, 60], unit: Ω·mm}
  start: {of: [0.2, 0.25, 0.3], unit: mm}
  time: {from: 20, to: 60, step: 10, unit: s}
  feed: {from: 0.8, to: 1.4, step: 0.2, unit: mm/min}
  area: {from: 400, to: 1000, step: 200, unit: mm^2}
  volume: 0.0368 mm^3/(A·s)
let:
  constant: {formula: volume * voltage / resistivity, unit: mm^2/s}
  idle_gap: {formula: sqrt(start^2 + 2 * constant * time), unit: mm}
  gap: {formula: constant / feed, unit: mm}
  current: {formula: feed * area / volume, unit: A}
forms: [long]
text: >
  Iron is machined electrochemically by a flat tool of area {{ area }}, with {{ voltage }} across an electrolyte of resistivity {{ resistivity }}. The volume
  dissolved by unit charge is {{ volume }}. Neglect overpotentials and heating.
ask:
  idle_gap:
    prompt: The gap with the tool held still
    unit: mm
    decimals: 3
    marks: 3
    slips:
      - {value: start + constant / start * time, why: The dissolution slows as the gap opens.}
      - {value: sqrt(start^2 + constant * time), why: The factor 2 from the integration is missing.}
      - {value: start + sqrt(2 * constant * time), why: It is the squares of the gaps that differ by $2Ct$.}
  gap:
    prompt: The steady gap
    unit: mm
    decimals: 3
  current:
    prompt: The steady current
    unit: A
    decimals: 0
parts:
  - prompt: Derive the equation for the rate of change of the gap, and show that the gap regulates itself under a constant feed.
    points:
      - each: 2
        of:
          - {text: By Ohm's law the current density is $V/\rho y$., terms: [Ohm | current density]}
          - {text: 'By Faraday''s law the work recedes at $C/y$, so $dy/dt = C/y - f$.', terms: [Faraday]}
          - {text: A gap below $C/f$ opens and one above it closes., terms: [C/f | equilibrium, opens | widens | increases]}
    answer: >
      By Ohm's law the current density in a gap $y$ is $V/\rho y$. By Faraday's law the work recedes at $C/y$, where $C = vV/\rho$ and $v$ is the volume
      dissolved by unit charge. With the feed $f$, $dy/dt = C/y - f$. A gap below $C/f$ opens and a larger one closes, so it settles at $C/f$.
  - prompt: The tool is held still, starting from a gap of {{ start }}. Find the gap after {{ time }}.
    asks: [idle_gap]
  - prompt: Determine the steady gap and current at a feed of {{ feed }}.
    asks: [gap, current]
solution: |
  Here $C = {{ volume|num }} \times {{ voltage|num }}/{{ resistivity|num }} = {{ constant }}$.
  ---
  With no feed, $y\,dy = C\,dt$, so $y = \sqrt{ {{ start|num }}^2 + 2 \times {{ constant|num }} \times {{ time|num }} } = {{ idle_gap }}$.
  ---
  The steady gap is $C/f = 60 \times {{ constant|num }}/{{ feed|num }} = {{ gap }}$.
  ---
  The current dissolves the volume swept by the tool: $I = {{ feed|num }} \times {{ area|num }}/(60 \times {{ volume|num }}) = {{ current }}$.
examples:
  - source: The gap integrated in time, and the current by Ohm's law.
    givens: {voltage: 12 V, resistivity: 50 Ω·mm, start: 0.2 mm, time: 30 s, feed: 1 mm/min, area: 600 mm^2}
    answers: {idle_gap: 0.7549305 mm, gap: 0.52992 mm, current: 271.7391 A}
