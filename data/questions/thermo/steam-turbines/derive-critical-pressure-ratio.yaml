title: Derivation of a nozzle's critical pressure ratio
exams: [ese, rpsc]
difficulty: medium
level: multi-step
family: critical-pressure-ratio
text: Steam expands from rest through a nozzle according to $pv^n = \text{constant}$, without friction or heat transfer. Derive
  the pressure ratio at the throat for maximum discharge and the velocity there. Evaluate the ratio for $n = 1.3$, and explain
  what happens if the back pressure is lowered further.
points:
  - each: 2
    of:
      - text: The energy equation gives $V^2 = [2n/(n - 1)]p_1v_1[1 - r^{(n - 1)/n}]$.
        terms: [energy | v dp | enthalpy drop, 2n/(n - 1) | 2n/(n − 1) | 2 n/(n - 1)]
      - text: Continuity gives $\dot m/A = Vr^{1/n}/v_1$.
        terms: [continuity | mass flow | discharge, r^(2/n) - r | r^(2/n) − r | (p2/p1)^(2/n) | r^(1/n) | (p2/p1)^(1/n)]
      - text: The derivative of $r^{2/n} - r^{(n + 1)/n}$ vanishes at $r = [2/(n + 1)]^{n/(n - 1)}$.
        terms: [(2/(n + 1))^(n/(n-1)) | (2/(n + 1))^(n/(n−1))]
      - text: The throat velocity is $\sqrt{npv}$, the speed of sound.
        terms: [speed of sound | velocity of sound | sonic | Mach 1 | Mach number is 1]
      - text: For $n = 1.3$ the ratio is 0.546.
        terms: [0.546 | 0.545 | 0.5457]
      - text: The nozzle is then choked, and the flow stays constant.
        terms:
          - choked | choking | chokes
          - stays the same | remains the same | stays constant | remains constant | unchanged
            | does not increase | does not change
solution: |
  **Velocity.** Take steady, frictionless, adiabatic flow from rest at $p_1$ and $v_1$, and let $r = p/p_1$. Since
  $pv^n$ is constant, $v = v_1r^{-1/n}$. The energy equation, $V\,dV = -v\,dp$, then integrates to

  $$\frac{V^2}{2} = p_1v_1\int_r^1 r^{-1/n}\,dr = \frac{n}{n - 1}\,p_1v_1\left[1 - r^{(n - 1)/n}\right]$$

  **Discharge.** By continuity $\dot m/A = V/v$. Squaring, and substituting for both $V$ and $v$,

  $$\left(\frac{\dot m}{A}\right)^2 = \frac{2n}{n - 1}\frac{p_1}{v_1}\left[r^{2/n} - r^{(n + 1)/n}\right]$$

  **Maximum.** The flow through unit area is a maximum at the throat. Only the bracket varies, and its derivative is

  $$\frac{2}{n}\,r^{(2 - n)/n} - \frac{n + 1}{n}\,r^{1/n}$$

  This is zero when $r^{(n - 1)/n} = 2/(n + 1)$, so $r = [2/(n + 1)]^{n/(n - 1)}$. For superheated steam, with
  $n = 1.3$, this is 0.546.

  **Speed at the throat.** Putting this ratio in the first equation gives $V^2 = 2np_1v_1/(n + 1)$. At the throat
  $pv = p_1v_1r^{(n - 1)/n} = 2p_1v_1/(n + 1)$, so $V^2 = npv$: the steam moves at the speed of sound.

  **Choking.** A change of pressure travels at that same speed, so a further fall in back pressure cannot travel
  upstream past the throat. The nozzle is choked, and its discharge stays the same.
