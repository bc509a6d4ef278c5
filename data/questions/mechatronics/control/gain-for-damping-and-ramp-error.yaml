title: Gain for a damping ratio, and the response that follows
exams: [ese]
difficulty: medium
level: multi-step
givens:
  pole: {from: 4, to: 24, step: 1, exact: true}
  damping: {from: 0.3, to: 0.7, step: 0.05}
  slope: {from: 2, to: 5, step: 1}
let:
  natural: pole / (2 * damping)
  gain: natural^2
  overshoot: {formula: exp(-pi * damping / sqrt(1 - damping^2)), unit: '%'}
  peak: {formula: pi / (natural * sqrt(1 - damping^2)) * 1 s, unit: s}
  error: slope * pole / gain
forms: [long]
text: |
  A servo with unity negative feedback has the open-loop transfer function $K/[s(s + {{ pole }})]$, with time in seconds.
ask:
  gain:
    prompt: The gain
    decimals: 1
    marks: 4
    slips:
      - value: natural
        why: The gain is the square of the natural frequency.
      - value: 4 * gain
        why: The coefficient of $s$ is twice the damping ratio times the natural frequency.
      - value: pole^2 / 4
        why: That gives critical damping.
  overshoot:
    prompt: The peak overshoot
    unit: '%'
    decimals: 2
    marks: 3
  peak:
    prompt: The peak time
    unit: s
    decimals: 4
    marks: 3
  error:
    prompt: The steady-state error
    decimals: 4
    marks: 4
    follows: slope * pole / gain
parts:
  - prompt: Obtain the closed-loop transfer function, and determine $K$ for a damping ratio of {{ damping }}.
    asks: [gain]
  - prompt: Calculate the percentage overshoot and the peak time of the step response.
    asks: [overshoot, peak]
  - prompt: Derive an expression for the steady-state error for a ramp input, and evaluate it for $r(t) = {{ slope }}t$.
    asks: [error]
solution: |
  With unity negative feedback and the open-loop transfer function $G$,

  $$\frac{C(s)}{R(s)} = \frac{G}{1 + G} = \frac{K}{s^2 + {{ pole }}s + K}$$

  Comparing the denominator with the standard form $s^2 + 2\zeta\omega_ns + \omega_n^2$ gives $2\zeta\omega_n = {{ pole }}$ and $\omega_n^2 = K$.
  So $\omega_n = {{ pole }}/(2 \times {{ damping }}) = {{ natural }}$ rad/s, and $K = {{ natural }}^2 = {{ gain }}$.
  ---
  The overshoot depends only on the damping ratio:

  $$M_p = \exp\left(-\frac{\pi\zeta}{\sqrt{1 - \zeta^2} }\right) = \exp\left(-\frac{\pi \times {{ damping }} }{\sqrt{1 - {{ damping }}^2} }\right) = {{ overshoot }}$$
  ---
  The peak occurs after half a period of the damped oscillation:

  $$t_p = \frac{\pi}{\omega_n\sqrt{1 - \zeta^2} } = \frac{\pi}{ {{ natural }}\sqrt{1 - {{ damping }}^2} } = {{ peak }}$$
  ---
  The error is $E(s) = R(s)/(1 + G)$, and a ramp of slope $A$ has $R(s) = A/s^2$. By the final value theorem,

  $$e_{ss} = \lim_{s \to 0} sE(s) = \lim_{s \to 0}\frac{A}{s + sG} = \frac{A}{K_v}$$

  where the velocity error constant is $K_v = \lim_{s \to 0} sG = K/{{ pole }}$. Hence $e_{ss} = {{ slope }} \times {{ pole }}/{{ gain }} = {{ error }}$.
examples:
  - source: Step and ramp responses simulated with scipy.signal.
    givens: {pole: 10, damping: 0.5, slope: 2}
    answers: {gain: 100, overshoot: 16.3034 %, peak: 0.3628 s, error: 0.2}
