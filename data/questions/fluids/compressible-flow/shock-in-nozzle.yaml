title: Normal shock in a convergent–divergent nozzle
exams: [ese, rpsc]
difficulty: hard
level: multi-step
family: converging-nozzle
forms: [long]
givens:
  reservoir_pressure: {from: 400, to: 1200, step: 50, unit: kPa}
  reservoir_temperature: {from: 300, to: 500, step: 20, unit: K}
  throat_area: {from: 500, to: 2000, step: 250, unit: mm^2}
  mach: {from: 1.7, to: 2.5, step: 0.1}
  gamma: {of: [1.4], exact: true}
  gas_constant: 287 J/(kg·K)
solver: fluids.normal_shock.shock_in_nozzle
figure: fluids.normal_shock.nozzle
text: |
  Air ($\gamma = {{ gamma }}$, $R = {{ gas_constant }}$) flows from a large reservoir at {{ reservoir_pressure }} and
  {{ reservoir_temperature }} through a convergent–divergent nozzle of throat area {{ throat_area }}. A normal shock
  stands in the divergent part, where the Mach number has reached $M_1 = {{ mach }}$. The flow is steady,
  one-dimensional and, except across the shock, isentropic. All pressures are absolute. Across a normal shock,

  $$M_2^2 = \frac{2 + (\gamma - 1)M_1^2}{2\gamma M_1^2 - (\gamma - 1)}, \qquad \frac{p_2}{p_1} = \frac{2\gamma M_1^2 - (\gamma - 1)}{\gamma + 1}$$
ask:
  mass_flow: {prompt: The mass flow rate, unit: kg/s, decimals: 3, marks: 3}
  shock_area: {prompt: The area of the nozzle at the shock, unit: mm^2, decimals: 0, marks: 3}
  pressure_before: {prompt: The static pressure just ahead of the shock, unit: kPa, decimals: 1}
  mach_after: {prompt: The Mach number just behind the shock, decimals: 3, within: [0, 1]}
  pressure_after:
    prompt: The static pressure just behind the shock
    unit: kPa
    decimals: 1
    follows: pressure_before * (2 * gamma * mach^2 - gamma + 1) / (gamma + 1)
  stagnation_after:
    prompt: The stagnation pressure behind the shock
    unit: kPa
    decimals: 1
    marks: 3
    follows: pressure_after * (1 + (gamma - 1) / 2 * mach_after^2)^(gamma / (gamma - 1))
    slips:
      - {value: reservoir_pressure, why: 'A shock keeps the stagnation temperature, but not the stagnation pressure.'}
      - {value: pressure_after * ratio_after, why: 'The temperature ratio must be raised to the power $\gamma/(\gamma - 1)$.'}
      - {value: pressure_before * ratio_after^(gamma / (gamma - 1)), why: 'The static pressure behind the shock is needed, not that ahead of it.'}
  entropy_rise:
    prompt: The rise in specific entropy across the shock
    unit: J/(kg·K)
    decimals: 1
    marks: 3
    follows: gas_constant * ln(reservoir_pressure / stagnation_after)
parts:
  - prompt: >-
      Show that a gas in isentropic flow can be accelerated to a supersonic velocity only in a convergent–divergent
      passage.
    points:
      - each: 2
        of:
          - text: Continuity gives $d\rho/\rho + dA/A + dV/V = 0$.
            terms: [continuity | mass]
          - text: Euler's equation, with $c^2 = dp/d\rho$, gives $d\rho/\rho = -M^2\,dV/V$.
            terms: [Euler | momentum, sound | sonic]
          - text: Hence $dA/A = (M^2 - 1)\,dV/V$, so the area must fall while $M < 1$ and rise once $M > 1$.
            terms: [subsonic, throat]
    answer: |
      By continuity, $\rho AV$ is constant. Differentiating its logarithm,

      $$\frac{d\rho}{\rho} + \frac{dA}{A} + \frac{dV}{V} = 0$$

      Euler's equation is $dp = -\rho V\,dV$, and the speed of sound $c$ is given by $c^2 = dp/d\rho$. With $M = V/c$,

      $$\frac{d\rho}{\rho} = \frac{dp}{\rho c^2} = -\frac{V\,dV}{c^2} = -M^2\,\frac{dV}{V}$$

      Substituting this in the continuity equation,

      $$\frac{dA}{A} = (M^2 - 1)\,\frac{dV}{V}$$

      For the gas to accelerate, $dV$ is positive. The area must therefore decrease while the flow is subsonic ($M < 1$) and
      increase once it is supersonic ($M > 1$). The passage must converge to a throat, where $M = 1$, and then diverge.
  - prompt: Calculate the mass flow rate and the area of the nozzle at the shock.
    asks: [mass_flow, shock_area]
  - prompt: Determine the static pressure on each side of the shock and the Mach number behind it.
    asks: [pressure_before, mach_after, pressure_after]
  - prompt: Evaluate the stagnation pressure behind the shock and the rise in specific entropy across it.
    asks: [stagnation_after, entropy_rise]
solution: |
  In isentropic flow of air, $T_0/T = 1 + 0.2M^2$ and $p_0/p = (T_0/T)^{3.5}$. The flow goes on to be supersonic, so
  $M = 1$ at the throat:

  $$T^* = \frac{ {{ reservoir_temperature|si }} }{1.2} = {{ throat_temperature }}, \qquad p^* = \frac{ {{ reservoir_pressure|num }} }{1.2^{3.5} } = {{ throat_pressure }}$$

  $$\rho^* = \frac{p^*}{RT^*} = \frac{ {{ throat_pressure|si }} }{287 \times {{ throat_temperature|si }} } = {{ throat_density }}$$

  $$V^* = \sqrt{\gamma R T^*} = \sqrt{1.4 \times 287 \times {{ throat_temperature|si }} } = {{ throat_speed }}$$

  $$\dot m = \rho^* A^* V^* = {{ throat_density|si }} \times {{ throat_area|num }} \times 10^{-6} \times {{ throat_speed|si }} = {{ mass_flow }}$$
  ---
  Ahead of the shock, $T_0/T_1 = 1 + 0.2 \times {{ mach }}^2 = {{ ratio_before }}$. Since $\rho \propto T^{2.5}$ and
  $V \propto M\sqrt{T}$, continuity gives

  $$A_1 = \frac{A^*}{M_1}\left(\frac{T^*}{T_1}\right)^3 = \frac{ {{ throat_area|num }} }{ {{ mach }} } \times \left(\frac{ {{ ratio_before }} }{1.2}\right)^3 = {{ shock_area }}$$
  ---
  The flow from the reservoir to the shock is isentropic, so

  $$p_1 = \frac{p_{01}}{(T_0/T_1)^{3.5}} = \frac{ {{ reservoir_pressure|num }} }{ {{ ratio_before }}^{3.5} } = {{ pressure_before }}$$
  ---
  Substituting $\gamma = 1.4$ in the given shock relations,

  $$M_2 = \sqrt{\frac{2 + 0.4 \times {{ mach }}^2}{2.8 \times {{ mach }}^2 - 0.4} } = {{ mach_after }}$$

  $$p_2 = {{ pressure_before|num }} \times \frac{2.8 \times {{ mach }}^2 - 0.4}{2.4} = {{ pressure_after }}$$
  ---
  Behind the shock the isentropic relation holds again, with a new stagnation pressure:

  $$p_{02} = p_2(1 + 0.2M_2^2)^{3.5} = {{ pressure_after|num }} \times (1 + 0.2 \times {{ mach_after }}^2)^{3.5} = {{ stagnation_after }}$$
  ---
  The stagnation temperature does not change, so

  $$s_2 - s_1 = R\ln\frac{p_{01} }{p_{02} } = {{ gas_constant|si }} \times \ln\frac{ {{ reservoir_pressure|num }} }{ {{ stagnation_after|num }} } = {{ entropy_rise }}$$
examples:
  - source: The greatest isentropic mass flux found by search, and the balances of mass, momentum and energy across the shock solved with scipy.
    givens: {reservoir_pressure: 800 kPa, reservoir_temperature: 400 K, throat_area: 1000 mm^2, mach: 2}
    answers: {mass_flow: 1.61674 kg/s, shock_area: 1687.5 mm^2, pressure_before: 102.244 kPa, mach_after: 0.57735, pressure_after: 460.096 kPa, stagnation_after: 576.699 kPa, entropy_rise: 93.9325 J/(kg·K)}
