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
  dissolved per unit charge is {{ volume }}. Neglect overpotentials and heating.
ask:
  idle_gap:
    prompt: The gap with the tool stationary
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
    answer: |
      Let $V$ be the voltage, $\rho$ the resistivity and $y$ the gap. By Ohm's law the current density is $J = V/(\rho y)$. By Faraday's law, if unit charge dissolves the volume $v$, the work surface recedes at the speed

      $$vJ = \frac{C}{y}, \qquad C = \frac{vV}{\rho}$$

      The tool advances at the feed rate $f$, so

      $$\frac{dy}{dt} = \frac{C}{y} - f$$

      This is zero at the equilibrium gap $y_e = C/f$. If $y < y_e$, then $dy/dt > 0$ and the gap opens; if $y > y_e$, then $dy/dt < 0$ and it closes. So the gap tends to $y_e$ from either side, and is self-regulating.
  - prompt: The tool is held stationary, starting from a gap of {{ start }}. Find the gap after {{ time }}.
    asks: [idle_gap]
  - prompt: Determine the steady gap and current at a feed of {{ feed }}.
    asks: [gap, current]
  - prompt: State three functions of the electrolyte, and explain why the tool does not wear.
    points:
      - of:
          - {text: It carries the current., terms: [carries the current | conducts | circuit]}
          - {text: It flushes away the sludge and gas., terms: [sludge | flushes | products]}
          - {text: It removes the heat., terms: [cools | removes the heat | coolant]}
      - each: 2
        of:
          - {text: 'The tool is the cathode, at which only hydrogen is released.', terms: [cathode | hydrogen]}
    answer: |
      The electrolyte carries the current between the tool and the work, so that the reactions can proceed. Pumped through the gap, it flushes away the hydroxide sludge and gas bubbles, which would cause short circuits. It also cools the gap, which keeps the resistivity uniform and prevents boiling.

      Metal dissolves only at the anode, which is the work. The tool is the cathode, where the only reaction is the release of hydrogen, and it never touches the work. So it does not wear.
solution: |
  Here $C = vV/\rho = {{ volume|num }} \times {{ voltage|num }}/{{ resistivity|num }} = {{ constant }}$.
  ---
  With $f = 0$, $y\,dy = C\,dt$. Integrating from the initial gap $y_0$ gives $y^2 - y_0^2 = 2Ct$, so

  $$y = \sqrt{y_0^2 + 2Ct} = \sqrt{ {{ start|num }}^2 + 2 \times {{ constant|num }} \times {{ time|num }} } = {{ idle_gap }}$$
  ---
  With the feed converted to mm/s, the steady gap is $y_e = C/f = {{ constant|num }}/({{ feed|num }}/60) = {{ gap }}$.
  ---
  The current must dissolve the volume swept by the tool face of area $A$, so $vI = fA$ and

  $$I = \frac{fA}{v} = \frac{({{ feed|num }}/60) \times {{ area|num }} }{ {{ volume|num }} } = {{ current }}$$
examples:
  - source: The gap integrated in time, and the current by Ohm's law.
    givens: {voltage: 12 V, resistivity: 50 Ω·mm, start: 0.2 mm, time: 30 s, feed: 1 mm/min, area: 600 mm^2}
    answers: {idle_gap: 0.7549305 mm, gap: 0.52992 mm, current: 271.7391 A}
