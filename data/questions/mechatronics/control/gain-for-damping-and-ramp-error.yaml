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
    prompt: The steady error
    decimals: 4
    marks: 4
parts:
  - prompt: Determine $K$ for a damping ratio of {{ damping }}.
    asks: [gain]
  - prompt: Calculate the percentage overshoot and the peak time of the step response.
    asks: [overshoot, peak]
  - prompt: Find the steady error for the input $r = {{ slope }}t$.
    asks: [error]
solution: |
  The characteristic equation is $s^2 + {{ pole }}s + K = 0$. So $\omega_n = {{ pole }}/(2 \times {{ damping }}) = {{ natural }}$ rad/s, and $K = \omega_n^2 = {{ gain }}$.
  ---
  The overshoot depends only on the damping ratio: $\exp(-\pi \times {{ damping }}/\sqrt{1 - {{ damping }}^2}) = {{ overshoot }}$.
  ---
  The peak comes after half a damped period: $\pi/({{ natural }}\sqrt{1 - {{ damping }}^2}) = {{ peak }}$.
  ---
  The velocity error constant is $K/{{ pole }}$, so the steady error is ${{ slope }} \times {{ pole }}/{{ gain }} = {{ error }}$.
examples:
  - source: Step and ramp responses simulated with scipy.signal.
    givens: {pole: 10, damping: 0.5, slope: 2}
    answers: {gain: 100, overshoot: 16.3034 %, peak: 0.3628 s, error: 0.2}
