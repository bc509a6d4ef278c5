title: Dynamic absorber sized from a trial
exams: [ese, rpsc]
difficulty: hard
level: multi-step
forms: [long]
givens:
  speed: {of: [1200, 1500, 1800, 2400, 3000], unit: rpm}
  trial_mass: {of: [2, 2.5, 3, 4, 5], unit: kg}
  trial_share: {of: [0.85, 0.86, 0.87, 0.88]}
  trial_speed: {formula: trial_share * speed, step: 10, unit: rpm}
  lower_speed: {formula: 0.77 * speed, step: 50, unit: rpm}
  off_speed: {formula: 0.9 * speed, step: 10, unit: rpm}
  unbalance: {of: [0.01, 0.012, 0.015, 0.02, 0.025], unit: kg·m}
unprinted: [trial_share]
solver: vibrations.absorbers.absorber_from_trial
require:
  - absorber_amplitude < 3 mm
  # A light, fast fan would not survive the larger unbalances.
  - force < 2 * machine_mass * g
figure: vibrations.absorbers.machine_with_absorber
text: |
  A fan on a flexible support resonates vertically at its running speed of {{ speed }}, driven by a rotating unbalance of {{ unbalance }}.
  Its effective mass $m_1$ and the stiffness $k_1$ of the support are not known. A trial absorber of mass {{ trial_mass }}, tuned to {{ speed }}, is
  attached, and the lower of the two resonances is then found at {{ trial_speed }}.

  The trial absorber is to be replaced by one with the same tuning that brings the lower resonance
  down to {{ lower_speed }}. Neglect damping and the mass of the springs.
ask:
  machine_mass:
    prompt: The effective mass of the fan
    unit: kg
    decimals: 1
    marks: 3
    slips:
      - value: machine_mass / trial_ratio^2
        why: The frequency equation is $(1 - r^2)^2 = \mu r^2$; the $r^2$ on the right was dropped.
      - value: trial_mass / (1 / trial_ratio^2 - 1)
        why: The absorber moves on its own spring; it is not a mass fixed to the fan.
      - value: trial_mass * trial_ratio / (1 - trial_ratio)^2
        why: The frequency equation contains the square of the speed ratio, not the ratio itself.
  support_stiffness:
    prompt: The stiffness of the support
    unit: kN/m
    decimals: 0
    marks: 1
    follows: machine_mass * speed^2
  absorber_mass:
    prompt: The mass of the new absorber
    unit: kg
    decimals: 2
    marks: 2
    follows: machine_mass * mass_ratio
  absorber_stiffness:
    prompt: The stiffness of its spring
    unit: kN/m
    decimals: 0
    marks: 1
    follows: absorber_mass * speed^2
    slips:
      - value: absorber_mass * lower_speed^2
        why: The absorber is tuned to the running speed, not to the new resonance.
  upper_speed:
    prompt: The speed of the higher resonance with the new absorber
    unit: rpm
    decimals: 0
    marks: 2
    follows: speed * (sqrt(absorber_mass / machine_mass) + sqrt(absorber_mass / machine_mass + 4)) / 2
    slips:
      - value: 2 * speed - lower_speed
        why: The running speed is the geometric mean of the two resonances, not their arithmetic mean.
  absorber_amplitude:
    prompt: The amplitude of the new absorber at the running speed
    unit: mm
    decimals: 3
    marks: 2
    follows: unbalance * speed^2 / absorber_stiffness
  machine_amplitude:
    prompt: The amplitude of the fan, with the new absorber, if it runs steadily at {{ off_speed }},
    unit: mm
    decimals: 3
    marks: 3
    follows: abs(off_force / support_stiffness * (1 - off_ratio^2) / ((1 - off_ratio^2)^2 - absorber_mass / machine_mass * off_ratio^2))
    slips:
      - value: machine_amplitude / off_ratio^2
        why: The force of an unbalance varies as the square of the speed, so it is smaller at this speed.
parts:
  - prompt: Show that an undamped absorber tuned to the forcing frequency brings the main mass to rest.
    points:
      - each: 2
        of:
          - text: >-
              The equations of motion are $m_1\ddot x_1 + k_1x_1 + k_2(x_1 - x_2) = F\sin\omega t$ and
              $m_2\ddot x_2 + k_2(x_2 - x_1) = 0$.
            terms: [equations of motion | equation of motion | Newton]
          - text: For harmonic motion the second gives $k_2X_1 = (k_2 - m_2\omega^2)X_2$.
            terms: [harmonic | sin]
          - text: So $X_1 = 0$ when $\omega^2 = k_2/m_2$, and the absorber's spring balances the force.
            terms: [zero | vanishes, spring]
    answer: |
      Let the main mass $m_1$, on a spring $k_1$, carry the absorber $m_2$ on a spring $k_2$, and be subjected to a force $F\sin\omega t$.
      The equations of motion are

      $$m_1\ddot x_1 + k_1x_1 + k_2(x_1 - x_2) = F\sin\omega t, \qquad m_2\ddot x_2 + k_2(x_2 - x_1) = 0$$

      For steady harmonic motion, $x_i = X_i\sin\omega t$, they become

      $$(k_1 + k_2 - m_1\omega^2)X_1 - k_2X_2 = F, \qquad k_2X_1 = (k_2 - m_2\omega^2)X_2$$

      If the absorber is tuned so that $k_2/m_2 = \omega^2$, the second equation makes $X_1$ zero. The first then gives
      $k_2X_2 = -F$: the absorber's spring balances the applied force, and the main mass is at rest.
  - prompt: Estimate the effective mass of the fan and the stiffness of its support.
    asks: [machine_mass, support_stiffness]
  - prompt: Determine the mass and stiffness of the new absorber, and the higher resonant speed with it.
    asks: [absorber_mass, absorber_stiffness, upper_speed]
  - prompt: >-
      With the new absorber, calculate its amplitude at the running speed, and the amplitude of the fan at
      {{ off_speed }}.
    asks: [absorber_amplitude, machine_amplitude]
solution: |
  The fan alone and the absorber alone both have $\omega_n = 2\pi \times {{ speed|num }}/60 = {{ speed|to('rad/s', 4) }}$. With $r = \omega/\omega_n$ and $\mu = m_2/m_1$, the
  two equations for $X_1$ and $X_2$ above, divided by $k_1$ and solved for $X_1$, give

  $$X_1 = \frac{F}{k_1}\,\frac{1 - r^2}{(1 - r^2)^2 - \mu r^2}$$

  At a resonance the denominator vanishes, so $\mu = (1 - r^2)^2/r^2 = (1/r - r)^2$.

  With the trial absorber, $r = {{ trial_speed|num }}/{{ speed|num }} = {{ trial_ratio }}$ gives
  $\mu = (1/{{ trial_ratio }} - {{ trial_ratio }})^2 = {{ trial_mass_ratio }}$.

  $$m_1 = \frac{m_2}{\mu} = \frac{ {{ trial_mass|num }} }{ {{ trial_mass_ratio }} } = {{ machine_mass }}$$

  $$k_1 = m_1\omega_n^2 = {{ machine_mass|num }} \times {{ speed|si }}^2\ \text{N/m} = {{ support_stiffness }}$$
  ---
  With the new absorber, $r = {{ lower_speed|num }}/{{ speed|num }} = {{ wanted_ratio }}$ gives
  $\mu = (1/{{ wanted_ratio }} - {{ wanted_ratio }})^2 = {{ mass_ratio }}$.

  $$m_2 = \mu m_1 = {{ mass_ratio }} \times {{ machine_mass|num }} = {{ absorber_mass }}$$

  $$k_2 = m_2\omega_n^2 = {{ absorber_mass|num }} \times {{ speed|si }}^2\ \text{N/m} = {{ absorber_stiffness }}$$
  ---
  Expanded, the condition for resonance is $r^4 - (2 + \mu)r^2 + 1 = 0$. Its two roots in $r^2$ have a product of 1, so the higher ratio is the
  reciprocal of the lower, and the higher resonance is at ${{ speed|num }}/{{ wanted_ratio }} = {{ upper_speed }}$.
  ---
  At the running speed, $r = 1$ and the fan is at rest. The absorber's spring alone balances the force of the unbalance $U$,
  $F = U\omega_n^2 = {{ unbalance|si }} \times {{ speed|si }}^2 = {{ force }}$.
  With stiffness in N/mm,

  $$|X_2| = \frac{F}{k_2} = \frac{ {{ force|num }} }{ {{ absorber_stiffness|num('N/mm') }} } = {{ absorber_amplitude }}$$
  ---
  At {{ off_speed }}, $r = {{ off_speed|num }}/{{ speed|num }} = {{ off_ratio }}$. The force varies as the square of the speed, so
  $F = {{ force|num }} \times {{ off_ratio }}^2 = {{ off_force }}$. From the expression for $X_1$ found above,

  $$|X_1| = \frac{ {{ off_force|num }} }{ {{ support_stiffness|num('N/mm') }} } \times \frac{1 - {{ off_ratio }}^2}{ {{ mass_ratio }} \times {{ off_ratio }}^2 - (1 - {{ off_ratio }}^2)^2} = {{ machine_amplitude }}$$
examples:
  - source: A root search on the eigenvalues of the two-mass system.
    givens: {speed: 2400 rpm, trial_mass: 2 kg, trial_speed: 2090 rpm, lower_speed: 1850 rpm, off_speed: 2160 rpm,
      unbalance: 0.015 kg·m}
    answers: {machine_mass: 25.973 kg, support_stiffness: 1640.6 kN/m, absorber_mass: 7.1989 kg,
      absorber_stiffness: 454.72 kN/m, upper_speed: 3113.5 rpm, absorber_amplitude: 2.0837 mm,
      machine_amplitude: 0.47175 mm}
