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
        why: This is $H/t$, the height divided by the delay, which is not the distance flown in that time.
      - value: sound * sqrt(1 + cosine^2)
        why: This takes $\tan\alpha = H/(ct)$, but during the delay the aircraft flies a distance $Vt$, not $ct$.
      - value: sound / sqrt((1 - cosine) / 2)
        why: This halves the angle again; the angle between the cone and the flight path is already the Mach angle.
      - value: sound / (1 - cosine^2)
        why: This is $cM^2$; the square root in $\sin\alpha = \sqrt{1 - \cos^2\alpha}$ has been omitted.
      - value: sound / cosine * sqrt(1 + cosine^2)
        why: This divides the slant distance $\sqrt{H^2 + (ct)^2}$ by the delay; the distance flown is $H/\tan\alpha$.
solution: |
  The sound is first heard when the Mach cone reaches the observer. For a speed $V$ and a speed of sound $c$, its half-angle
  is given by $\sin\alpha = c/V$. After the delay $t$ the aircraft, at a height $H$, is a distance $Vt$ ahead, so $\tan\alpha = H/(Vt)$. Dividing,

  $$\cos\alpha = \frac{\sin\alpha}{\tan\alpha} = \frac{ct}{H} = \frac{ {{ sound|si }} \times {{ delay|si }} }{ {{ height|si }} } = {{ cosine }}$$
  ---
  $$V = \frac{c}{\sin\alpha} = \frac{c}{\sqrt{1 - \cos^2\alpha}} = \frac{ {{ sound|si }} }{\sqrt{1 - {{ cosine }}^2}} = {{ speed }}$$
examples:
  - source: The earliest arrival over all instants of emission found by scipy, and the speed by brentq.
    givens: {height: 3.8 km, delay: 6.8 s, sound: 320 m/s}
    answers: {speed: 390.333 m/s}
