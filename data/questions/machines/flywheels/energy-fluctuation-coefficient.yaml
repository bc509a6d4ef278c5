title: Coefficient of fluctuation of energy of a press
exams: [gate, ese]
difficulty: easy
level: multi-step
givens:
  time_fraction: {from: 0.1, to: 0.4, step: 0.01}
  energy_fraction: {from: 0.6, to: 0.9, step: 0.05}
solver: machines.flywheels.press_energy_coefficient
text: >
  The motor of a forming press delivers constant power. The working stroke lasts
  {{ time_fraction|to('%') }} of each cycle and absorbs {{ energy_fraction|to('%') }} of the cycle's
  energy, at a uniform rate. The remainder is absorbed uniformly over the rest of the cycle.
ask:
  energy_coefficient:
    prompt: The ratio of the flywheel's maximum fluctuation of energy to the energy used in one cycle
    decimals: 2
    tolerance: 0.005
    within: [0, 1]
    slips:
      - value: energy_fraction
        why: The motor goes on supplying energy during the working stroke, so the flywheel gives less.
      - value: time_fraction
        why: That is the share that the motor supplies during the working stroke; the flywheel supplies the rest of the demand.
      - value: energy_fraction * time_fraction
        why: The motor's share is subtracted from the demand, not multiplied by it.
      - value: energy_coefficient / energy_fraction
        why: The fluctuation is compared with the energy of the whole cycle, not of the working stroke.
      - value: 1 - time_fraction
        why: Some of what the motor supplies between strokes is used then, and is not stored.
solution: |
  Let one cycle use the energy $E$. The working stroke needs ${{ energy_fraction }}E$, and in that time
  the motor supplies ${{ time_fraction }}E$. The flywheel makes up the difference, and regains it during
  the rest of the cycle:

  $$C_E = \frac{\Delta E}{E} = {{ energy_fraction }} - {{ time_fraction }} = {{ energy_coefficient }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {time_fraction: 0.25, energy_fraction: 0.75}
    answers: {energy_coefficient: 0.5}
