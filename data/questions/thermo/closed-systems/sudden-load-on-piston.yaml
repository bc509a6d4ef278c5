title: Gas compressed by a sudden load
exams: [gate, ese]
difficulty: hard
level: insight
givens:
  p1: {of: [100, 110, 120], unit: kPa}
  p2: {from: 400, to: 800, step: 25, unit: kPa}
  T1: {from: 280, to: 330, step: 5, unit: K}
  gamma: 1.4
let:
  end_temperature: {formula: T1 * (1 + (gamma - 1) * p2 / p1) / gamma, unit: K}
text: 'Air ($\gamma = {{ gamma }}$) at {{ p1 }} and {{ T1 }} is held in an insulated cylinder by a frictionless piston. A load is placed suddenly on the piston, so that the external pressure becomes {{ p2 }} and remains constant. The piston finally comes to rest.'
ask:
  end_temperature:
    prompt: The final temperature of the air
    unit: K
    decimals: 0
    slips:
      - value: T1 * (p2 / p1)^((gamma - 1) / gamma)
        why: 'This uses the isentropic relation, which holds only for reversible compression; sudden loading is irreversible.'
      - value: T1 * (p2 / p1)^(gamma - 1)
        why: That treats the pressure ratio as an isentropic volume ratio.
      - value: T1 * p2 / p1
        why: 'This takes $T$ proportional to $p$, which holds only at constant volume.'
      - value: gamma * end_temperature
        why: That takes the work as $p_2V_1$, as if the final volume were zero.
      - value: T1
        why: 'That is the initial temperature; the work done by the load raises the internal energy, and so the temperature.'
solution: |
  The compression is adiabatic but irreversible, so $pv^\gamma$ is not constant. The constant external pressure $p_2$ does the work $p_2(v_1 - v_2)$ on unit mass, and the air finally reaches that pressure. By the first law, with $v = RT/p$,

  $$c_v(T_2 - T_1) = p_2(v_1 - v_2) = R\left(T_1\frac{p_2}{p_1} - T_2\right)$$

  Dividing by $c_v$, with $R/c_v = \gamma - 1$, and collecting the terms in $T_2$,

  $$T_2 = \frac{T_1\,\left(1 + \frac{(\gamma - 1)\,p_2}{p_1}\right)}{\gamma} = \frac{ {{ T1|num }} \times \left(1 + \frac{({{ gamma }} - 1) \times {{ p2|num }} }{ {{ p1|num }} }\right)}{ {{ gamma }} } = {{ end_temperature }}$$
examples:
  - source: The final volume found by root finding on the energy balance.
    givens: {p1: 120 kPa, p2: 750 kPa, T1: 305 K}
    answers: {end_temperature: 762.5 K}
