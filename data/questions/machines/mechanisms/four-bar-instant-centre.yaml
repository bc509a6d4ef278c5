title: Four-bar speeds from the coupler's instantaneous centre
exams: [gate, rpsc]
difficulty: medium
level: multi-step
givens:
  ab: {from: 12, to: 28, step: 2, unit: cm}
  cd: {from: 20, to: 40, step: 4, unit: cm}
  ae: {from: 30, to: 50, step: 5, unit: cm}
  de: {from: 40, to: 60, step: 5, unit: cm}
  input_speed: {from: 3, to: 12, step: 1, unit: rad/s}
solver: machines.four_bar.speeds_from_coupler_centre
require: [0.33 < ab / ae < 0.7, 0.45 < cd / de < 0.72, ab < cd, abs(be - ce) > 2.5 cm, de < 1.5 * ae]
text: >
  The input link AB of a four-bar mechanism is {{ ab }} long and rotates at {{ input_speed }}. [[output_speed: The output link DC is {{ cd }} long.]] In the position shown, AB and DC produced meet at E, with
  AE = {{ ae }} [[output_speed: and DE = {{ de }}]].
figure:
  - {use: machines.four_bar.coupler_centre, for: [output_speed, long]}
  - {use: machines.four_bar.coupler_centre, with: {show_cd: 'False'}}
ask:
  coupler_speed:
    prompt: The angular speed of the coupler BC
    unit: rad/s
    decimals: 2
    slips:
      - value: input_speed * ab / ae
        why: The distance of B from the instantaneous centre is BE, not AE.
      - value: input_speed * be / ab
        why: Since $\omega_{AB} \cdot AB = \omega_{BC} \cdot BE$, the ratio is AB/BE, not BE/AB.
      - value: input_speed * ae / be
        why: The speed of B is the input speed times AB, not times AE.
      - value: input_speed * ab / ce
        why: The speed of B is divided by its own distance from E, not by that of C.
  output_speed:
    prompt: The angular speed of the output link
    unit: rad/s
    decimals: 2
    follows: coupler_speed * (de - cd) / cd
    slips:
      - value: input_speed * ab / cd
        why: This gives C the same speed as B; they are at different distances from the instantaneous centre E, so their speeds differ.
      - value: input_speed * ab / ae * de / cd
        why: The speeds of B and C are in the ratio of BE to CE, not of AE to DE.
      - value: input_speed * ab * be / ce / cd
        why: The point further from E moves faster; the ratio CE/BE was inverted.
      - value: coupler_speed * ce / de
        why: C turns about D at the radius DC, not DE.
parts:
  - Determine the angular speeds of the coupler and of the output link.
solution: |
  B moves at right angles to AB and C at right angles to DC, so E is the coupler's instantaneous centre.
  ---
  The distance of B from this centre is $BE = AE - AB = {{ ae|num }} - {{ ab|num }} = {{ be|to('cm') }}$. The pin B has the same velocity on AB and on the coupler, so

  $$\omega_{BC} = \frac{\omega_{AB} \cdot AB}{BE} = \frac{ {{ input_speed|num }} \times {{ ab|num }} }{ {{ be|num('cm') }} } = {{ coupler_speed }}$$
  ---
  In the same way, the pin C, at $CE = DE - DC = {{ de|num }} - {{ cd|num }} = {{ ce|to('cm') }}$, has the same velocity on the coupler and on DC:

  $$\omega_{DC} = \frac{\omega_{BC} \cdot CE}{DC} = \frac{ {{ coupler_speed|num }} \times {{ ce|num('cm') }} }{ {{ cd|num }} } = {{ output_speed }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {ab: 27 cm, cd: 36 cm, ae: 30 cm, de: 40 cm, input_speed: 1 rad/s}
    answers: {coupler_speed: 9 rad/s, output_speed: 1 rad/s}
