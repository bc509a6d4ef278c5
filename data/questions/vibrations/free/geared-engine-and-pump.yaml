title: Torsional frequencies of a geared engine and pump
exams: [ese, rpsc]
difficulty: hard
level: multi-step
forms: [long]
givens:
  engine_inertia: {of: [20, 25, 30, 40, 50], unit: kg·m^2}
  pump_inertia: {of: [0.4, 0.5, 0.6, 0.8, 1], unit: kg·m^2}
  wheel_inertia: {of: [1.5, 2, 2.5, 3], unit: kg·m^2}
  pinion_inertia: {of: [0.04, 0.05, 0.06, 0.08], unit: kg·m^2}
  ratio: {of: [2.5, 3, 3.5, 4], exact: true}
  engine_diameter: {of: [60, 65, 70, 75], unit: mm}
  engine_length: {of: [900, 1000, 1200, 1400], unit: mm}
  pump_diameter: {of: [35, 40, 45], unit: mm}
  pump_length: {of: [400, 500, 600], unit: mm}
  rigidity: {of: [80, 84], unit: GPa}
solver: vibrations.geared.geared_drive
require:
  - node_at < 0.8 * engine_length
  # The inertia of the gears must tell on the answer.
  - lower_frequency < 0.95 * frequency
figure: vibrations.geared.geared_drive
text: |
  An engine drives a centrifugal pump through a pair of gears, so that the pump rotates {{ ratio }} times as fast as the engine. The solid
  shaft from the flywheel to the gear wheel is {{ engine_diameter }} in diameter and {{ engine_length }} long; that from the pinion to the impeller is
  {{ pump_diameter }} in diameter and {{ pump_length }} long. Both have $G = {{ rigidity }}$.

  | Rotor | Flywheel, with engine | Wheel | Pinion | Impeller |
  |---|---|---|---|---|
  | Moment of inertia | {{ engine_inertia }} | {{ wheel_inertia }} | {{ pinion_inertia }} | {{ pump_inertia }} |

  The drive vibrates freely in torsion. The teeth are rigid and stay in contact, and the inertia of the shafts is negligible. Do not count
  the rigid-body mode, whose frequency is zero.
ask:
  engine_stiffness: {prompt: The torsional stiffness of the engine shaft, unit: kN·m/rad, decimals: 1, marks: 2}
  referred_stiffness:
    prompt: The torsional stiffness of the pump shaft, referred to the engine shaft,
    unit: kN·m/rad
    decimals: 1
    marks: 2
    slips: [{value: ratio * pump_stiffness, why: A stiffness is referred by the square of the speed ratio.}]
  referred_pump: {prompt: 'The inertia of the impeller, referred to the engine shaft,', unit: kg·m^2, decimals: 2, marks: 1}
  frequency:
    prompt: The natural frequency if the inertia of the gears is neglected
    unit: Hz
    decimals: 2
    marks: 4
    follows: sqrt((1 / engine_inertia + 1 / referred_pump) / (1 / engine_stiffness + 1 / referred_stiffness)) / (2 * pi)
    slips:
      - value: frequency * sqrt((engine_stiffness + referred_stiffness) / series_stiffness)
        why: The shafts are in series, so their flexibilities add, not their stiffnesses.
      - with: {ratio: 1}
        why: The pump side must first be referred to the engine shaft.
      - value: 2 * pi * frequency
        why: That is the frequency in rad/s; divide it by $2\pi$.
      - value: sqrt(series_stiffness / referred_pump) / (2 * pi)
        why: The flywheel is not a fixed end; it swings against the impeller.
  node_at:
    prompt: The distance of the node from the flywheel in that case
    unit: mm
    decimals: 0
    marks: 3
    follows: engine_length * engine_stiffness / (engine_inertia * (2 * pi * frequency)^2)
  referred_gears: {prompt: 'The inertia of the two gears together, referred to the engine shaft,', unit: kg·m^2, decimals: 2, marks: 2}
  lower_frequency:
    prompt: The lower natural frequency when the inertia of the gears is included
    unit: Hz
    decimals: 2
    marks: 4
    follows: >-
      sqrt((engine_stiffness / engine_inertia + referred_stiffness / referred_pump + (engine_stiffness + referred_stiffness) / referred_gears
      - hypot(engine_stiffness / engine_inertia - referred_stiffness / referred_pump + (engine_stiffness - referred_stiffness) / referred_gears,
      2 * sqrt(engine_stiffness * referred_stiffness) / referred_gears)) / 2) / (2 * pi)
  upper_frequency:
    prompt: The higher natural frequency in that case
    unit: Hz
    decimals: 1
    marks: 2
    follows: >-
      sqrt((engine_stiffness / engine_inertia + referred_stiffness / referred_pump + (engine_stiffness + referred_stiffness) / referred_gears
      + hypot(engine_stiffness / engine_inertia - referred_stiffness / referred_pump + (engine_stiffness - referred_stiffness) / referred_gears,
      2 * sqrt(engine_stiffness * referred_stiffness) / referred_gears)) / 2) / (2 * pi)
parts:
  - prompt: >-
      Explain why the inertias and stiffnesses of a geared system are multiplied by the square of the speed ratio when
      they are referred to one shaft.
    points:
      - of:
          - text: The equivalent system must have the same kinetic energy and strain energy.
            terms: [kinetic, strain | potential]
          - text: >-
              Speeds and twists on the pump side are $n$ times as great, and both energies depend on their squares.
            terms: [speed | velocity, twist | angle]
    answer: >-
      The equivalent system must store the same kinetic energy and strain energy as the real one. With a speed ratio $n$,
      each angular speed and twist on the pump side is $n$ times its value referred to the engine shaft. A rotor therefore has the kinetic energy
      $\tfrac12 I(n\omega)^2 = \tfrac12(n^2I)\omega^2$, and a shaft has the strain energy $\tfrac12 k(n\theta)^2 = \tfrac12(n^2k)\theta^2$.
      The equivalent inertia is thus $n^2I$, and the equivalent stiffness is $n^2k$.
  - prompt: >-
      Refer the system to the engine shaft. Neglecting the inertia of the gears, determine the natural frequency and the distance of the node from the
      flywheel.
    asks: [engine_stiffness, referred_stiffness, referred_pump, frequency, node_at]
  - prompt: Calculate the two natural frequencies when the inertia of the gears is included.
    asks: [referred_gears, lower_frequency, upper_frequency]
solution: |
  A solid shaft has the torsional stiffness $k = GJ/l = \pi Gd^4/(32l)$. For the engine shaft, and for the pump shaft referred to it,

  $$k_1 = \frac{\pi \times {{ rigidity|num }} \times 10^9 \times {{ engine_diameter|si }}^4}{32 \times {{ engine_length|si }} }\ \mathrm{N{\cdot}m/rad} = {{ engine_stiffness }}$$

  $$k_2 = {{ ratio }}^2 \times \frac{\pi \times {{ rigidity|num }} \times 10^9 \times {{ pump_diameter|si }}^4}{32 \times {{ pump_length|si }} }\ \mathrm{N{\cdot}m/rad} = {{ referred_stiffness }}$$

  The flywheel has $I_A = {{ engine_inertia }}$, and the impeller $I_B = {{ ratio }}^2 \times {{ pump_inertia|num }} = {{ referred_pump }}$.
  ---
  Without the inertia of the gears there are two rotors, on shafts in series:

  $$k = \frac{k_1k_2}{k_1 + k_2} = \frac{ {{ engine_stiffness|si }} \times {{ referred_stiffness|si }} }{ {{ engine_stiffness|si }} + {{ referred_stiffness|si }} } = {{ series_stiffness }}$$

  The natural frequency of this two-rotor system is

  $$f = \frac{1}{2\pi}\sqrt{k\left(\frac{1}{I_A} + \frac{1}{I_B}\right)} = \frac{1}{2\pi}\sqrt{ {{ series_stiffness|si }} \times \left(\frac{1}{ {{ engine_inertia|num }} } + \frac{1}{ {{ referred_pump|num }} }\right)} = {{ frequency }}$$
  ---
  The node does not twist, so the flywheel vibrates at this frequency as if fixed there. If the node is at $x$ along the engine shaft, of length $l_1$,
  the stiffness of that part is $k_1l_1/x = I_A(2\pi f)^2$:

  $$x = \frac{k_1l_1}{I_A(2\pi f)^2} = \frac{ {{ engine_stiffness|si }} \times {{ engine_length|num }} }{ {{ engine_inertia|num }} \times (2\pi \times {{ frequency|num }})^2} = {{ node_at }}$$
  ---
  With the inertia of the gears there is a third rotor between the shafts, $I_G = {{ wheel_inertia|num }} + {{ ratio }}^2 \times {{ pinion_inertia|num }} = {{ referred_gears }}$.
  For harmonic motion at $\omega$, with amplitudes $\theta_A$, $\theta_G$ and $\theta_B$, the equations of the three rotors are

  $$I_A\omega^2\theta_A = k_1(\theta_A - \theta_G), \qquad I_B\omega^2\theta_B = k_2(\theta_B - \theta_G), \qquad I_A\theta_A + I_G\theta_G + I_B\theta_B = 0$$

  The last states that the total angular momentum is zero. Substituting $\theta_A$ and $\theta_B$ from the first two into it gives $\omega^4 - S\omega^2 + P = 0$, where

  $$S = \frac{k_1}{I_A} + \frac{k_2}{I_B} + \frac{k_1 + k_2}{I_G} = \frac{ {{ engine_stiffness|si }} }{ {{ engine_inertia|num }} } + \frac{ {{ referred_stiffness|si }} }{ {{ referred_pump|num }} } + \frac{ {{ engine_stiffness|si }} + {{ referred_stiffness|si }} }{ {{ referred_gears|num }} } = {{ root_sum }}$$

  $$P = \frac{k_1k_2(I_A + I_G + I_B)}{I_AI_GI_B} = \frac{ {{ engine_stiffness|si }} \times {{ referred_stiffness|si }} \times ({{ engine_inertia|num }} + {{ referred_gears|num }} + {{ referred_pump|num }})}{ {{ engine_inertia|num }} \times {{ referred_gears|num }} \times {{ referred_pump|num }} } = {{ root_product }}$$

  The roots $\omega^2 = (S \mp \sqrt{S^2 - 4P})/2$ are {{ lower_root }} and {{ upper_root }}, so

  $$f_1 = \frac{\sqrt{ {{ lower_root|num }} } }{2\pi} = {{ lower_frequency }}, \qquad f_2 = \frac{\sqrt{ {{ upper_root|num }} } }{2\pi} = {{ upper_frequency }}$$
examples:
  - source: Eigenvalues of the drive in its true angles, with nothing referred.
    givens: {engine_inertia: 30 kg·m², pump_inertia: 0.8 kg·m², wheel_inertia: 2.5 kg·m², pinion_inertia: 0.04 kg·m²,
      ratio: 3.5, engine_diameter: 60 mm, engine_length: 1000 mm, pump_diameter: 35 mm, pump_length: 400 mm,
      rigidity: 84 GPa}
    answers: {engine_stiffness: 106.88 kN·m/rad, referred_stiffness: 378.99 kN·m/rad, referred_pump: 9.8 kg·m²,
      frequency: 16.908 Hz, node_at: 315.67 mm, referred_gears: 2.99 kg·m², lower_frequency: 16.02 Hz,
      upper_frequency: 70.209 Hz}
