title: Bore of an engine for a given power
exams: [gate, ese, rpsc, ssc]
difficulty: medium
level: multi-step
family: engine-trial
givens:
  P: {from: 30, to: 90, step: 5, unit: kW}
  k: 4
  N: {from: 2000, to: 3000, step: 250, unit: 1/min}
  p_i: {from: 800, to: 1000, step: 50, unit: kPa}
  eta_m: {of: [0.8, 0.85]}
  s: {of: [1.1, 1.2, 1.25]}
let:
  V_s: {formula: 2 * P / (eta_m * p_i * k * N), unit: m^3}
  bore: {formula: (4 * V_s / (pi * s))^(1 / 3), unit: mm}
text: A four-stroke engine with {{ k }} cylinders is to give a brake power of {{ P }} at {{ N|num }} rpm. Its indicated mean
  effective pressure is {{ p_i }}, its mechanical efficiency is {{ eta_m }} and its stroke is {{ s }} times its bore.
ask:
  bore:
    prompt: The cylinder bore
    unit: mm
    decimals: 1
    slips:
      - value: bore / 2^(1 / 3)
        why: This takes one power stroke in every revolution; a four-stroke cylinder has one in two revolutions.
      - value: (4 * (2 * P / (1 * p_i * k * N)) / (pi * s))^(1 / 3)
        why: The mechanical efficiency was left out; the indicated mean effective pressure goes with the indicated power.
      - value: (4 * (2 * P / (eta_m * p_i * 1 * N)) / (pi * s))^(1 / 3)
        why: This takes all the power from one cylinder; it is shared by the four.
      - value: s * bore
        why: 'That is the stroke, not the bore.'
      - value: (4 * (2 * P / (1 / eta_m * p_i * k * N)) / (pi * s))^(1 / 3)
        why: This multiplies the brake power by the mechanical efficiency; the indicated power is found by dividing by it.
solution: |
  Each of the $k$ cylinders has one power stroke in two revolutions, so the indicated power is $P/\eta_m = p_iV_s\,k\,N/2$, where $P$ is the brake power and $V_s$ the swept volume of one cylinder. In SI units, with $N = {{ N|num }}/60 = {{ N|si }}$ rev/s,

  $$V_s = \frac{2\,P}{\eta_m\,p_i\,k\,N} = \frac{2 \times {{ P|si }} }{ {{ eta_m }} \times {{ p_i|si }} \times {{ k }} \times {{ N|si }} } = {{ V_s }}$$
  ---
  With a bore $D$ and a stroke $sD$, the swept volume is $(\pi/4)D^2 \times sD$, so

  $$D = \left(\frac{4\,V_s}{\pi\,s}\right)^{1/3} = \left(\frac{4 \times {{ V_s|num }} }{\pi \times {{ s }} }\right)^{1/3} = {{ bore|to('m') }} = {{ bore }}$$
examples:
  - source: Root finding on the brake power, η p L A n k.
    givens: {P: 85 kW, N: 2250 1/min, p_i: 850 kPa, eta_m: 0.85, s: 1.2}
    answers: {bore: 118.51 mm}
