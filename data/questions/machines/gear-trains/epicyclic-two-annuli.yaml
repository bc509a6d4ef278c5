title: Speeds and torques in a reducer with two annuli
exams: [rpsc, ese]
difficulty: hard
level: multi-step
givens:
  teeth_b: {from: 70, to: 90, step: 2, exact: true}
  extra_teeth: {of: [2, 3, 4, 5], exact: true}
  teeth_c: {formula: teeth_b + extra_teeth, step: 1, exact: true}
  teeth_d: {from: 24, to: 32, step: 2, exact: true}
  arm_speed: {of: [600, 720, 800, 960, 1200, 1440], unit: rpm}
  power: {of: [1.5, 2.2, 3, 3.7, 5.5], unit: kW}
unprinted: [extra_teeth]
solver: machines.gear_trains.two_annuli
require: [train_value < 0.96]
figure: machines.gear_trains.two_annuli
text: >
  The input shaft of the reducer shown turns an arm, on whose pin the compound planet D–E runs freely.
  D has {{ teeth_d }} teeth and meshes with the fixed annulus C, which has {{ teeth_c }}. E meshes with the
  annulus B, which has {{ teeth_b }} teeth and is keyed to the coaxial output shaft. All the teeth have the
  same module. The input shaft runs at {{ arm_speed }} [[input_torque, output_torque, holding_torque: and transmits {{ power }}, with no losses]].
  Take the sense of the input as positive.
ask:
  teeth_e: {prompt: The number of teeth on E}
  planet_speed:
    prompt: The absolute speed of the compound planet, with its sign,
    unit: rpm
    decimals: 0
    marks: 3
  output_speed:
    prompt: The speed of the output shaft, with its sign,
    unit: rpm
    decimals: 1
    options_between: [-arm_speed, arm_speed]
    marks: 4
    follows: arm_speed * (1 - teeth_c * teeth_e / (teeth_d * teeth_b))
    slips:
      - value: arm_speed * (1 - 1 / train_value)
        why: From C to B the train value is $z_Cz_E/(z_Dz_B)$, not its reciprocal.
      - value: output_speed - arm_speed
        why: That is the speed relative to the arm; the arm's own speed must be added.
      - value: arm_speed * (1 + train_value)
        why: Both meshes are internal, so neither reverses the sense relative to the arm.
      - value: arm_speed * (1 - teeth_c * (teeth_c + teeth_d - teeth_b) / (teeth_d * teeth_b))
        why: This finds $z_E$ from $z_B + z_E = z_C + z_D$, as for external meshes; for internal meshes $z_B - z_E = z_C - z_D$.
      - value: arm_speed * train_value
        why: The train value relates speeds measured from the arm, not the output speed to the arm's.
  input_torque: {prompt: The torque on the input shaft, unit: N·m, decimals: 1}
  output_torque:
    prompt: The torque that the output shaft delivers
    unit: N·m
    follows: power / output_speed
  holding_torque:
    prompt: The magnitude of the torque needed to hold C
    unit: N·m
    marks: 3
    follows: abs(output_torque - input_torque)
    slips:
      - value: output_torque + input_torque
        why: The shafts turn the same way, so the load torque opposes the input torque and the magnitudes are subtracted.
parts:
  - prompt: Determine the absolute speeds of the compound planet and of the output shaft, with their senses of rotation.
    asks: [teeth_e, planet_speed, output_speed]
  - prompt: Calculate the torque on the output shaft and the torque needed to hold C.
    asks: [input_torque, output_torque, holding_torque]
  - prompt: Explain why this train gives a large reduction, and state what happens if the two annuli have equal numbers of teeth.
    points:
      - of:
          - text: 'The train value $z_Cz_E/(z_Dz_B)$ is close to 1, and the output speed depends on its small difference from 1.'
            terms: [close | nearly | near, difference | differ]
          - text: With equal annuli the train value is 1 and the output shaft does not rotate.
            terms: [stationary | rest | zero | stops]
    answer: >
      The output speed is $N_a(1 - e)$, where $e = z_Cz_E/(z_Dz_B)$. The annuli have nearly equal numbers of teeth, and so have D and E, so $e$ is
      close to 1. The difference $1 - e$ is therefore small, and a large reduction is obtained with only four gears. With equal annuli, D and E
      are equal too. Then $e = 1$, and the output shaft remains stationary at any input speed.
solution: |
  The centre distance of an internal mesh is the difference of the pitch radii. It is the same for both meshes, and so is the module, so $z_B - z_E = z_C - z_D$:

  $$z_E = {{ teeth_b }} - {{ teeth_c }} + {{ teeth_d }} = {{ teeth_e }}$$
  ---
  Relative to the arm, an internal mesh keeps the sense of rotation. With $N_C = 0$,
  $(N_D - N_a)/(0 - N_a) = z_C/z_D$, so

  $$N_D = N_a\left(1 - \frac{z_C}{z_D}\right) = {{ arm_speed|num }}\left(1 - \frac{ {{ teeth_c }} }{ {{ teeth_d }} }\right) = {{ planet_speed }}$$

  The minus sign shows that the planet rotates in the sense opposite to the input.
  ---
  Seen from the arm, which rotates at $N_a$, C drives B through two internal meshes, which keep the sense of rotation. With C fixed,
  $(N_B - N_a)/(0 - N_a) = z_Cz_E/(z_Dz_B)$, so

  $$N_B = N_a\left(1 - \frac{z_Cz_E}{z_Dz_B}\right) = {{ arm_speed|num }}\left(1 - \frac{ {{ teeth_c }} \times {{ teeth_e }} }{ {{ teeth_d }} \times {{ teeth_b }} }\right) = {{ output_speed }}$$

  [[long: This is positive, so the output shaft rotates in the same sense as the input.]]
  ---
  The torque on the input shaft follows from $T = 60P/(2\pi N)$:

  $$T_a = \frac{60 \times {{ power|si }} }{2\pi \times {{ arm_speed|num }} } = {{ input_torque }}$$
  ---
  With no losses the output shaft carries the same power:

  $$T_B = \frac{60 \times {{ power|si }} }{2\pi \times {{ output_speed|num }} } = {{ output_torque }}$$
  ---
  The load acts on B against its motion, and the external torques sum to zero: $T_a - T_B + T_C = 0$.

  $$T_C = T_B - T_a = {{ output_torque|num }} - {{ input_torque|num }} = {{ holding_torque }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {teeth_b: 80, teeth_c: 82, teeth_d: 28, arm_speed: 800 rpm}
    answers: {teeth_e: 26, output_speed: 38.571 rpm}
  - source: From the tooth forces on the planet, which rolls about its contact with C, so that T_C = T_a z_C z_E / ((z_C - z_D)(z_D - z_E)).
    givens: {teeth_b: 80, teeth_c: 82, teeth_d: 28, arm_speed: 800 rpm, power: 3 kW}
    answers: {planet_speed: -1542.9 rpm, input_torque: 35.810 N·m, output_torque: 742.72 N·m, holding_torque: 706.91 N·m}
