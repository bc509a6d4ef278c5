title: Throat and exit of a supersonic nozzle
exams: [ese, rpsc]
difficulty: hard
level: multi-step
family: [converging-nozzle, critical-pressure-ratio]
givens:
  pressure: {from: 600, to: 1200, step: 100, unit: kPa}
  temperature: {from: 400, to: 700, step: 50, unit: K}
  flow: {from: 1, to: 4, step: 0.5, unit: kg/s}
  back: 100 kPa
  gas: 287 J/(kg·K)
let:
  throat_t: {formula: temperature / 1.2, unit: K}
  throat_p: {formula: pressure / 1.2^3.5, unit: kPa}
  throat: {formula: flow * sqrt(gas * throat_t / 1.4) / throat_p, unit: mm^2}
  cold: {formula: temperature * (back / pressure)^(2 / 7), unit: K}
  speed: {formula: sqrt(7 * gas * (temperature - cold)), unit: m/s}
  mach: speed / sqrt(1.4 * gas * cold)
  area: {formula: flow * gas * cold / (back * speed), unit: mm^2}
  thrust: {formula: flow * speed, unit: N}
forms: [long]
text: |
  A nozzle is to expand {{ flow }} of air ($\gamma = 1.4$, $R = {{ gas }}$) isentropically from rest at {{ pressure }}
  and {{ temperature }} to the ambient pressure of {{ back }}. The pressures are absolute.
ask:
  throat_p:
    prompt: The pressure at the throat
    unit: kPa
    decimals: 0
    marks: 2
  throat:
    prompt: The area of the throat
    unit: mm^2
    decimals: 0
    marks: 4
    slips:
      - value: throat / sqrt(1.2) / 1.2^2
        why: The throat's state must be used, not that of the reservoir.
      - value: throat * sqrt(1.4)
        why: The speed of sound is $\sqrt{\gamma RT}$, not $\sqrt{RT}$.
      - value: throat * sqrt(1.2)
        why: The temperature falls on the way to the throat.
    follows: flow * sqrt(gas * (temperature / 1.2) / 1.4) / throat_p
  speed:
    prompt: The velocity at the exit
    unit: m/s
    decimals: 0
    marks: 3
  mach:
    prompt: The Mach number at the exit
    decimals: 2
    marks: 2
    follows: speed / sqrt(1.4 * gas * (temperature * (back / pressure)^(2 / 7)))
  area:
    prompt: The area of the exit
    unit: mm^2
    decimals: 0
    marks: 3
    follows: flow * gas * (temperature * (back / pressure)^(2 / 7)) / (back * speed)
  thrust:
    prompt: The thrust
    unit: N
    decimals: 0
    marks: 2
    follows: flow * speed
parts:
  - prompt: Starting from the steady flow energy equation, derive the critical pressure ratio for a perfect gas.
    points:
      - each: 2
        of:
          - text: The energy equation gives $T_0/T = 1 + (\gamma - 1)M^2/2$.
            terms: [stagnation | enthalpy, speed of sound | velocity of sound]
          - text: With $M = 1$ and the isentropic relation, $p^*/p_0 = [2/(\gamma + 1)]^{\gamma/(\gamma - 1)}$.
            terms: [sonic | M = 1, '0.528']
    answer: |
      With no heat transfer or work, the stagnation enthalpy is constant: $c_pT_0 = c_pT + V^2/2$. For a perfect gas
      $c_p = \gamma R/(\gamma - 1)$, and the speed of sound is $\sqrt{\gamma RT}$, so $V^2 = M^2\gamma RT$. Dividing by $c_pT$,

      $$\frac{T_0}{T} = 1 + \frac{\gamma - 1}{2}M^2$$

      At the critical (sonic) section $M = 1$, so $T^*/T_0 = 2/(\gamma + 1)$. In isentropic flow $p \propto T^{\gamma/(\gamma - 1)}$, so

      $$\frac{p^*}{p_0} = \left(\frac{2}{\gamma + 1}\right)^{\gamma/(\gamma - 1)}$$

      For air this is $1/1.2^{3.5} = 0.528$.
  - prompt: Show that the nozzle must be convergent–divergent, and determine the pressure and area at its throat.
    asks: [throat_p, throat]
  - prompt: Calculate the velocity, Mach number and area at the exit.
    asks: [speed, mach, area]
  - prompt: Find the thrust produced when the nozzle is held stationary.
    asks: [thrust]
solution: |
  The critical pressure is $p^* = p_0/1.2^{3.5} = {{ pressure|num }}/1.2^{3.5} = {{ throat_p }}$. The ambient pressure is lower, so the flow
  becomes supersonic. The nozzle must therefore converge to a throat at $p^*$ and then diverge.
  ---
  At the throat $T^* = 2T_0/(\gamma + 1) = {{ temperature|si }}/1.2 = {{ throat_t }}$. The density is $p^*/(RT^*)$ and the velocity
  is $\sqrt{\gamma RT^*}$, so continuity, $\dot m = \rho AV$, gives

  $$A^* = \frac{\dot m\sqrt{RT^*/\gamma}}{p^*} = \frac{ {{ flow|si }}\sqrt{ {{ gas|si }} \times {{ throat_t|si }}/1.4}}{ {{ throat_p|si }} }\ \mathrm{m^2} = {{ throat }}$$
  ---
  The expansion is isentropic, so at the exit
  $T = T_0(p/p_0)^{(\gamma - 1)/\gamma} = {{ temperature|si }}\,({{ back|num }}/{{ pressure|num }})^{0.4/1.4} = {{ cold }}$.
  With $c_p = \gamma R/(\gamma - 1) = 1004.5$ J/(kg·K), the energy equation gives

  $$V = \sqrt{2c_p(T_0 - T)} = \sqrt{2 \times 1004.5\,({{ temperature|si }} - {{ cold|si }})} = {{ speed }}$$
  ---
  The Mach number is $M = V/\sqrt{\gamma RT} = {{ speed|si }}/\sqrt{1.4 \times {{ gas|si }} \times {{ cold|si }} } = {{ mach }}$.
  ---
  By continuity, with $\rho = p/(RT)$,

  $$A = \frac{\dot mRT}{pV} = \frac{ {{ flow|si }} \times {{ gas|si }} \times {{ cold|si }} }{ {{ back|si }} \times {{ speed|si }} }\ \mathrm{m^2} = {{ area }}$$
  ---
  The jet leaves at ambient pressure, so the thrust is its momentum flux alone: $F = \dot mV = {{ flow|si }} \times {{ speed|si }} = {{ thrust }}$.
examples:
  - source: Euler's equation integrated along the isentrope, with the throat found as the least area by scipy.
    givens: {pressure: 600 kPa, temperature: 500 K, flow: 3 kg/s}
    answers: {throat_p: 316.969 kPa, throat: 2766.15 mm^2, speed: 634.402 m/s, mach: 1.82826, area: 4067.05 mm^2, thrust: 1903.21
        N}
