title: Speed of a boat from two trips on a river
exams: [gate]
difficulty: medium
level: multi-step
givens:
  up: {from: 4, to: 10, step: 1, exact: true}
  stream: {from: 1, to: 4, step: 1, exact: true}
  hours:
    exact: true
    rows:
      - {a: 2, b: 3, c: 3, d: 2}
      - {a: 1, b: 3, c: 3, d: 2}
      - {a: 3, b: 1, c: 2, d: 4}
      - {a: 2, b: 2, c: 3, d: 1}
      - {a: 1, b: 2, c: 4, d: 3}
      - {a: 3, b: 2, c: 1, d: 4}
      - {a: 4, b: 1, c: 2, d: 3}
      - {a: 2, b: 1, c: 1, d: 3}
unprinted: [a, b, c, d, stream, up]
let:
  down: up + 2 * stream
  up1: a * up
  down1: b * down
  up2: c * up
  down2: d * down
  first: a + b
  second: c + d
  boat: (up + down) / 2
  coefficient: up1 * down2 - up2 * down1
  constant: first * down2 - second * down1
text: |
  A boat goes {{ up1 }} km upstream and {{ down1 }} km downstream in {{ first }} hours. It goes {{ up2 }} km upstream
  and {{ down2 }} km downstream in {{ second }} hours. The speeds of the stream and of the boat in still water
  are constant.
ask:
  boat:
    prompt: The speed (in km/h) of the boat in still water
    tolerance: exact
    options_between: ['0', 12 * boat]
    slips:
      - value: stream
        why: That is the speed of the stream.
      - value: up
        why: That is the speed upstream.
      - value: down
        why: That is the speed downstream.
      - value: up + down
        why: That is the sum of the downstream and upstream speeds, which must be halved.
      - value: 2 * stream
        why: That is the difference between the downstream and upstream speeds.
solution: |
  Let the speeds upstream and downstream be $u$ and $d$ km/h. Since time is distance divided by speed,

  $$\frac{ {{ up1 }} }{u} + \frac{ {{ down1 }} }{d} = {{ first }}, \qquad \frac{ {{ up2 }} }{u} + \frac{ {{ down2 }} }{d} = {{ second }}$$

  To eliminate $d$, multiply the first equation by {{ down2 }} and the second by {{ down1 }}, and subtract:
  ${{ coefficient }}/u = {{ constant }}$, so $u = {{ up }}$. The first equation then becomes
  ${{ down1 }}/d = {{ first }} - {{ a }} = {{ b }}$, so $d = {{ down }}$.

  The stream adds to the speed of the boat one way and subtracts from it the other way, so the speed in still water is
  $(u + d)/2 = ({{ up }} + {{ down }})/2 = {{ boat }}$ km/h.
examples:
  - source: numpy, solving the two printed equations.
    givens: {up: 4, stream: 4, a: 1, b: 3, c: 3, d: 2}
    answers: {boat: 8}
