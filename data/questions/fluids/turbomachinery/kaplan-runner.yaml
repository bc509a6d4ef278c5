title: Diameter and speed of a Kaplan runner
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  power: {from: 8, to: 30, step: 2, unit: MW}
  head: {from: 12, to: 30, step: 2, unit: m}
  efficiency: {of: [86, 88, 90, 92], unit: '%'}
  flow_ratio: {of: [0.5, 0.55, 0.6, 0.65]}
  speed_ratio: {of: [1.6, 1.8, 2]}
  hub_ratio: {of: [0.35, 0.4, 0.45]}
  density: 1000 kg/m^3
solver: fluids.reaction_turbines.kaplan_runner
text: >
  A Kaplan turbine is to give a shaft power of {{ power }} under a net head $H = {{ head }}$, with an overall
  efficiency of {{ efficiency }}. The hub diameter is {{ hub_ratio }} times the outer diameter of the runner.
  The axial velocity through the runner is uniform at ${{ flow_ratio }}\sqrt{2gH}$[[speed: , and the blade tips move at
  ${{ speed_ratio }}\sqrt{2gH}$]]. Take $\rho = {{ density }}$ and $g = 9.81\ \mathrm{m/s^2}$.
ask:
  flow:
    prompt: The discharge through the turbine
    unit: m^3/s
    decimals: 1
  diameter:
    prompt: The outer diameter of the runner
    unit: m
    decimals: 2
    marks: 4
    follows: sqrt(4 * flow / (pi * (1 - hub_ratio^2) * flow_ratio * sqrt(2 * g * head)))
    slips:
      - with: {hub_ratio: 0}
        why: The water passes through the annulus round the hub, not through the whole circle.
      - with: {efficiency: 1 / efficiency}
        why: This multiplies the shaft power by the efficiency; it must be divided by it to give the water power.
      - with: {hub_ratio: sqrt(hub_ratio)}
        why: The ratio of the diameters must be squared to give the fraction of the area that the hub blocks.
      - value: diameter * sqrt(1 - hub_ratio^2) / (1 - hub_ratio)
        why: The area of the annulus is $\pi(D^2 - d^2)/4$, not $\pi(D - d)^2/4$.
      - with: {flow_ratio: 1}
        why: The axial velocity is only the given fraction of $\sqrt{2gH}$.
  speed:
    prompt: The speed of the runner
    unit: rpm
    decimals: 1
    follows: 2 * speed_ratio * sqrt(2 * g * head) / diameter
parts:
  - Determine the discharge, the outer diameter of the runner and its speed.
solution: |
  The shaft power is the overall efficiency times the water power, so $P = \eta\rho gQH$ and

  $$Q = \frac{ {{ power|num }} \times 10^6}{ {{ efficiency|si }} \times {{ density|si }} \times 9.81 \times {{ head|si }} } = {{ flow }}$$
  ---
  The spouting velocity is $\sqrt{2gH} = \sqrt{2 \times 9.81 \times {{ head|si }} } = {{ spouting_velocity }}$.
  ---
  The axial velocity is $V_f = {{ flow_ratio }} \times {{ spouting_velocity|si }} = {{ flow_velocity }}$. The water fills the
  annulus round the hub, so $Q = \pi(D^2 - d^2)V_f/4$:

  $$D = \sqrt{\frac{4 \times {{ flow|si }} }{\pi(1 - {{ hub_ratio }}^2) \times {{ flow_velocity|si }} } } = {{ diameter }}$$
  ---
  The blade tips move at $u = {{ speed_ratio }} \times {{ spouting_velocity|si }} = {{ tip_speed }}$, so

  $$N = \frac{60u}{\pi D} = \frac{60 \times {{ tip_speed|si }} }{\pi \times {{ diameter|si }} } = {{ speed }}$$
examples:
  - source: The discharge integrated over the annulus by scipy's quad, and the diameter that gives the power found by brentq.
    givens: {power: 15 MW, head: 20 m, efficiency: 90 %, flow_ratio: 0.6, speed_ratio: 2, hub_ratio: 0.35}
    answers: {flow: 84.947 m^3/s, diameter: 3.2203 m, speed: 234.96 rpm}
