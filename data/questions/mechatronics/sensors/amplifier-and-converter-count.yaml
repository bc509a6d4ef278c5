title: Digital count from a sensor, amplifier and converter
exams: [ese]
difficulty: medium
level: multi-step
givens:
  sensitivity:
    of: [2, 4, 5]
    unit: mV/kPa
    exact: true
  pressure: {from: 60, to: 180, step: 10, unit: kPa, exact: true}
  feedback:
    of: [22, 33, 47, 68]
    unit: kΩ
    exact: true
  lower:
    of: [10, 12, 15]
    unit: kΩ
    exact: true
  bits:
    of: [8, 10, 12]
    exact: true
  span:
    of: [5]
    unit: V
    exact: true
let:
  gain: 1 + feedback / lower
  voltage: {formula: gain * sensitivity * pressure, unit: V}
  step: {formula: span / 2^bits, unit: mV}
  count: floor(voltage / step + 0.000001)
  resolution: {formula: step / (gain * sensitivity), unit: Pa}
require: [voltage < 0.9 * span, voltage > 1 V]
figure: mechatronics.sensors.non_inverting_stage
text: |
  A pressure sensor has a sensitivity of {{ sensitivity }}, with no offset. It feeds the ideal op-amp shown. The {{ bits }}-bit converter (ADC) divides the range from zero to {{ span }} into $2^{ {{ bits }} }$ equal steps, and rounds down.
ask:
  count:
    prompt: The output count (in base ten) at a pressure of {{ pressure }}
    decimals: 0
    tolerance: 1
    options_between: [0, 2^bits]
    slips:
      - value: floor(count * (gain - 1) / gain)
        why: This uses the gain $R_f/R_1$ of an inverting stage; the non-inverting gain is $1 + R_f/R_1$.
      - value: floor(count / gain)
        why: The amplifier's gain is left out.
      - value: floor(count / (gain - 1))
        why: The two resistors are interchanged, giving a gain of $1 + R_1/R_f$ in place of $1 + R_f/R_1$.
      - value: floor(count / 2)
        why: This gives half the steps to negative voltages; the converter is unipolar, so all its steps lie above zero.
      - value: 2 * count
        why: This divides only half of the range into $2^{ {{ bits }} }$ steps; they span the whole range.
  resolution:
    prompt: The change of pressure for one count
    unit: Pa
    decimals: 1
parts: ['Determine the count at a pressure of {{ pressure }}, and the resolution in pressure.']
solution: |
  The amplifier is non-inverting. With the feedback resistor $R_f$ and the grounded resistor $R_1$, its gain is $1 + R_f/R_1 = 1 + {{ feedback|num }}/{{ lower|num }} = {{ gain }}$.
  ---
  The converter receives the gain times the sensitivity times the pressure, ${{ gain }} \times {{ sensitivity|num }} \times {{ pressure|num }}\ \text{mV} = {{ voltage|to('V', 6) }}$. One step is ${{ span|num }}/2^{ {{ bits }} }$ V, and the count is the number of whole steps, found by rounding down: $\lfloor {{ voltage|num('V', 6) }} \times 2^{ {{ bits }} }/{{ span|num }} \rfloor = {{ count }}$.
  ---
  The resolution is the pressure that changes this voltage by one step, {{ step }}. It is ${{ step|num }}/({{ gain }} \times {{ sensitivity|num }})\ \text{kPa} = {{ resolution }}$.
examples:
  - source: The output that balances the op-amp's inputs, compared with every threshold.
    givens: {sensitivity: 4 mV/kPa, pressure: 100 kPa, feedback: 47 kΩ, lower: 10 kΩ, bits: 10, span: 5 V}
    answers: {count: 466, resolution: 214.158 Pa}
