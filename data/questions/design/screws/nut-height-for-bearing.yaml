title: Height of a nut from the bearing pressure
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  load: {from: 30, to: 60, step: 5, unit: kN}
  major: {from: 40, to: 52, step: 4, unit: mm}
  pitch: {from: 7, to: 8, step: 1, unit: mm}
  pressure: {from: 10, to: 16, step: 2, unit: MPa}
let:
  height: {formula: load/(pi*(major - pitch/2)*pressure/2), unit: mm}
  mean: {formula: major - pitch/2, unit: mm}
text: A single-start square-threaded screw of major diameter {{ major }} and pitch {{ pitch }} carries {{ load }}. The bearing
  pressure, taken as uniform over the threads, is limited to {{ pressure }}.
ask:
  height:
    prompt: The minimum height of the nut, without rounding to whole threads,
    unit: mm
    decimals: 1
    slips:
    - {value: height/2, why: 'This takes the depth of the thread as $p$; for a square thread it is $p/2$.'}
    - {value: 2*height, why: The mean radius was used in place of the mean diameter.}
    - {value: height*pi, why: 'This omits $\pi$ from the bearing area $\pi d_m p/2$ of a turn.'}
    - {value: height*(major - pitch/2)/major, why: 'The bearing area lies at the mean diameter, not the major one.'}
    - {value: height/4, why: 'This takes the area of a turn as $\pi(d^2 - d_c^2)$, without dividing by 4.'}
solution: |
  A square thread has a depth of $p/2$, so its mean diameter is $d_m = d - p/2 = {{ major|num }} - {{ pitch|num }}/2 = {{ mean }}$.
  Each turn bears on an area $\pi d_m p/2$, and a nut of height $H$ has $H/p$ turns. At the bearing pressure $p_b$ they carry

  $$W = p_b \times \frac{\pi d_m p}{2} \times \frac{H}{p}$$

  $$H = \frac{2W}{\pi d_m p_b} = \frac{2 \times {{ load|si }} }{\pi \times {{ mean|num }} \times {{ pressure|num }} } = {{ height }}$$
examples:
- source: The number of annular thread faces times the pitch.
  givens: {load: 30 kN, major: 40 mm, pitch: 7 mm, pressure: 10 MPa}
  answers: {height: 52.3249 mm}
