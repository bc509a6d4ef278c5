title: Maximum speed of a Geneva wheel
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  slots:
    of: [4, 5, 6]
    exact: true
  distance: {from: 100, to: 200, step: 10, unit: mm}
  speed: {from: 30, to: 120, step: 10, unit: rpm}
let:
  half: {formula: pi / slots, unit: degree}
  crank: {formula: distance * sin(half), unit: mm}
  peak: {formula: speed * crank / (distance - crank), unit: rpm}
  ratio: (slots - 2) / (slots + 2)
spare: [distance]
text: The external Geneva wheel shown has {{ slots }} slots, which the pin enters without shock. The driving crank rotates uniformly at {{ speed
  }}.
figure: machines.linkages.geneva
parts:
  - prompt: Explain how the mechanism gives intermittent rotation, and state the condition for entry without shock.
    points:
      - of:
          - text: The pin drives the wheel while it is in a slot, and the wheel is locked at rest for the rest of the turn.
            terms: [locked | locks | locking | held]
          - text: The pin must enter along the slot, so the crank is then perpendicular to the slot.
            terms: [perpendicular | right angles | tangent | tangential]
    answer: >
      Once in each revolution the pin of the crank enters a radial slot, turns the wheel through one division, and leaves.
      For the rest of the revolution the wheel is at rest, and is locked by a circular arc on the driver. There is no shock
      if the wheel starts from zero speed. The velocity of the pin must then lie along the slot, so the crank must be
      perpendicular to the slot at entry and at exit.
  - prompt: Derive an expression for the speed of the wheel at any angle of the crank from the line of centres.
    points:
      - each: 1.5
        of:
          - text: The slot is at $\phi$ to the line of centres, where $\tan\phi = r\sin\theta/(c - r\cos\theta)$.
            terms: [tan | tangent]
          - text: Differentiating gives $N_w/N = r(c\cos\theta - r)/(c^2 + r^2 - 2cr\cos\theta)$.
            terms: [differentiating | differentiate | differentiation | derivative]
    answer: |
      Let $r$ be the crank radius, $c$ the centre distance and $\theta$ the crank angle. The pin is $r\sin\theta$ from the line of
      centres, and $c - r\cos\theta$ along it from the wheel's centre. The tangent of the angle $\phi$ of the slot is therefore

      $$\tan\phi = \frac{r\sin\theta}{c - r\cos\theta}$$

      Differentiating with respect to $\theta$,

      $$\sec^2\phi\,\frac{d\phi}{d\theta} = \frac{r(c\cos\theta - r)}{(c - r\cos\theta)^2}, \qquad \sec^2\phi = \frac{c^2 + r^2 - 2cr\cos\theta}{(c - r\cos\theta)^2}$$

      The ratio of the speed $N_w$ of the wheel to the speed $N$ of the crank is $d\phi/d\theta$, so

      $$N_w = N\,\frac{r(c\cos\theta - r)}{c^2 + r^2 - 2cr\cos\theta}$$
  - prompt: Determine the crank radius, the maximum speed of the wheel, and the ratio of its times of motion and dwell.
    asks: [crank, peak, ratio]
ask:
  crank: {prompt: The radius of the crank, unit: mm}
  peak:
    prompt: The maximum speed of the wheel
    unit: rpm
    follows: speed * crank / (distance - crank)
    slips:
      - {value: speed / slots, why: That is the mean speed over a whole cycle.}
      - {value: speed * crank / distance, why: 'This divides by the centre distance $c$; the pin is then only $c - r$ from the centre of the wheel.'}
      - {value: 2 * speed / (slots - 2), why: That is the mean speed while the wheel moves.}
      - {value: speed * crank / (distance + crank), why: 'This divides by $c + r$, as for an internal Geneva drive; in an external drive the pin is $c - r$ from the centre of the wheel.'}
      - {value: speed * distance / (distance - crank), why: That is the speed of the wheel relative to the crank.}
  ratio: {prompt: The ratio of the time of motion to the time of dwell}
solution: |
  With $n$ slots, the slot that the pin enters is inclined to the line of centres at half the angle between two slots:

  $$\beta = \frac{180°}{n} = \frac{180°}{ {{ slots|num }} } = {{ half }}$$
  ---
  For entry without shock, the crank is perpendicular to the slot. The centre distance $c$ is then the hypotenuse, and the crank radius is

  $$r = c\sin\beta = {{ distance|num }} \times \sin {{ half }} = {{ crank }}$$
  ---
  The wheel is fastest when the pin crosses the line of centres, at $c - r$ from the centre of the wheel. The pin and the slot
  then have the same velocity, so with a crank speed $N$, $Nr = N_{\max}(c - r)$:

  $$N_{\max} = \frac{Nr}{c - r} = \frac{ {{ speed|num }} \times {{ crank|num }} }{ {{ distance|num }} - {{ crank|num }} } = {{ peak }}$$
  ---
  The wheel moves while the crank turns through $180° - 2\beta$, and dwells for the remaining $180° + 2\beta$. With $\beta = 180°/n$,

  $$\frac{t_m}{t_d} = \frac{n - 2}{n + 2} = \frac{ {{ slots }} - 2}{ {{ slots }} + 2} = {{ ratio }}$$
examples:
  - source: The slot's angle swept and differentiated numerically, with the crank found by root-finding.
    givens: {slots: 6, distance: 190 mm, speed: 100 rpm}
    answers: {crank: 95 mm, peak: 100 rpm, ratio: 0.49998}
