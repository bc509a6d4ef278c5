title: Speed of an aircraft from its delayed sound
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  height: {from: 2, to: 5, step: 0.2, unit: km}
  delay: {from: 3, to: 12, step: 0.2, unit: s}
  sound: {of: [320, 330, 340], unit: m/s}
let:
  cosine: sound * delay / height
  speed: {formula: sound / sqrt(1 - cosine^2), unit: m/s}
require:
  - sound * delay / height > 0.55
  - sound * delay / height < 0.85
text: |
  A supersonic aircraft flies level at a steady speed, {{ height }} above an observer. The observer first hears it
  {{ delay }} after it passes directly overhead. Take the speed of sound as uniform at {{ sound }}.
ask:
  speed:
    prompt: The speed of the aircraft
    unit: m/s
    decimals: 0
    options_between: [sound, 4 * sound]
    slips:
      - value: sound / cosine
        why: The sound first heard did not leave the aircraft when it was overhead.
      - value: sound * sqrt(1 + cosine^2)
        why: The Mach angle has the sine $1/M$, not the tangent.
      - value: sound / (1 - cosine^2)
        why: That takes the square of the Mach number for the Mach number.
      - value: sound / cosine * sqrt(1 + cosine^2)
        why: The distance flown is horizontal, not along the cone.
solution: |
  The sound is heard when the Mach cone arrives. Its half-angle has $\sin\alpha = c/V$ and $\tan\alpha = H/Vt$, so
  $\cos\alpha = ct/H = {{ sound|si }} \times {{ delay|si }}/{{ height|si }} = {{ cosine }}$.
  ---
  $$V = \frac{ {{ sound|si }} }{\sqrt{1 - {{ cosine }}^2}} = {{ speed }}$$
examples:
  - source: The earliest arrival over all instants of emission found by scipy, and the speed by brentq.
    givens: {height: 3.8 km, delay: 6.8 s, sound: 320 m/s}
    answers: {speed: 390.333 m/s}
