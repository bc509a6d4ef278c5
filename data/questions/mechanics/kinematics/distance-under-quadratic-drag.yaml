title: Distance under a drag that follows the speed squared
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  drag: {from: 0.01, to: 0.05, step: 0.005, unit: 1/m}
  start: {from: 15, to: 40, step: 5, unit: m/s}
  finish: {from: 4, to: 10, step: 2, unit: m/s}
let:
  distance: ln(start / finish) / drag
text: >
  A body moves in a straight line with the acceleration $a = -kv^2$, where $k = {{ drag }}$.
ask:
  distance:
    prompt: The distance in which its speed falls from {{ start }} to {{ finish }}
    unit: m
    decimals: 1
    slips:
      - {value: (1 - (finish / start)^2) / (2 * drag), why: 'This uses $v^2 = u^2 + 2as$ with the initial deceleration, but the deceleration falls with the speed.'}
      - {value: (1 - finish / start) / drag, why: 'The speed falls exponentially with distance, not at its initial rate.'}
      - {value: log10(start / finish) / drag, why: 'This uses $\log_{10}$, but the integral of $dv/v$ is the natural logarithm.'}
      - {value: (start / finish - 1) / drag, why: That is the initial speed times the time taken.}
      - {value: 2 * distance, why: 'The logarithm is that of the speed ratio, not of its square.'}
solution: |
  The acceleration is not constant, so write it as $a = v\,dv/ds$. Then $v\,dv/ds = -kv^2$, or $dv/v = -k\,ds$. Integrating from the initial speed $v_1$ to the final speed $v_2$ gives $\ln(v_2/v_1) = -ks$, so

  $$s = \frac{1}{k}\ln\frac{v_1}{v_2} = \frac{1}{ {{ drag|num }} }\ln\frac{ {{ start|num }} }{ {{ finish|num }} } = {{ distance }}$$
examples:
  - source: The motion integrated numerically in time.
    givens: {drag: 0.045 1/m, start: 35 m/s, finish: 6 m/s}
    answers: {distance: 39.191 m}
