title: Mach number and stagnation pressure of an air stream
exams: [gate, ese]
difficulty: medium
level: multi-step
family: stagnation-state
givens:
  speed: {from: 280, to: 460, step: 20, unit: m/s}
  temperature: {from: -20, to: 40, step: 10, unit: °C}
  pressure: {from: 60, to: 140, step: 10, unit: kPa}
  gamma: 1.4
  gas_constant: 287 J/(kg·K)
solver: fluids.compressible_flow.stagnation_state
text: >
  At one section of a duct, air moves at {{ speed }} with a static temperature of {{ temperature }} and an
  absolute static pressure of {{ pressure }}. Treat air as a perfect gas with $\gamma = {{ gamma }}$ and
  $R = {{ gas_constant }}$.
ask:
  mach: {prompt: The Mach number, decimals: 3}
  stagnation_pressure:
    prompt: The absolute isentropic stagnation pressure
    unit: kPa
    decimals: 1
    options_between: [pressure, 10 * stagnation_pressure]
    marks: 3
    follows: pressure * (1 + (gamma - 1) / 2 * mach^2)^(gamma / (gamma - 1))
    slips:
      - {value: pressure * (1 + gamma * mach^2 / 2), why: '$p + \rho V^2/2$ holds for incompressible flow, not at this Mach number.'}
      - {value: pressure * temperature_ratio^(1 / (gamma - 1)), why: 'The exponent $1/(\gamma - 1)$ gives the ratio of densities.'}
      - {value: pressure * (1 + (gamma - 1) * mach^2)^(gamma / (gamma - 1)), why: 'The half in $(\gamma - 1)M^2/2$ was dropped.'}
      - {value: pressure * (1 + (gamma - 1) / 2 * gamma * mach^2)^(gamma / (gamma - 1)), why: 'The speed of sound is $\sqrt{\gamma RT}$, not $\sqrt{RT}$.'}
      - value: pressure * temperature_ratio
        why: The ratio of the temperatures must be raised to the power $\gamma/(\gamma - 1)$.
parts:
  - Calculate the Mach number and the stagnation pressure of the stream.
solution: |
  The speed of sound depends on the absolute static temperature:

  $$c = \sqrt{\gamma RT} = \sqrt{1.4 \times 287 \times {{ temperature|si }} } = {{ sound_speed }}, \qquad M = \frac{V}{c} = \frac{ {{ speed|si }} }{ {{ sound_speed|si }} } = {{ mach }}$$
  ---
  If the air is brought to rest isentropically,

  $$\frac{T_0}{T} = 1 + \frac{\gamma - 1}{2}M^2 = 1 + 0.2 \times {{ mach }}^2 = {{ temperature_ratio }}$$
  ---
  In an isentropic process the pressure varies as $T^{\gamma/(\gamma - 1)}$:

  $$p_0 = p\left(\frac{T_0}{T}\right)^{\gamma/(\gamma - 1)} = {{ pressure|num }} \times {{ temperature_ratio }}^{3.5} = {{ stagnation_pressure }}$$
examples:
  - source: T_stagnation_ideal and P_stagnation of the fluids library.
    givens: {speed: 300 m/s, temperature: 20 °C, pressure: 100 kPa}
    answers: {stagnation_pressure: 164.5 kPa}
  - source: The speed of sound from a numerical derivative of pressure with density along the isentrope.
    givens: {speed: 300 m/s, temperature: 20 °C, pressure: 100 kPa}
    answers: {mach: 0.87412}
