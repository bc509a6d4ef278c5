title: Pressure at the top of an untapered sprue
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  density: {from: 2400, to: 7000, step: 200, unit: kg/m^3}
  basin: {from: 40, to: 90, step: 10, unit: mm}
  sprue: {from: 150, to: 300, step: 25, unit: mm}
let:
  speed: sqrt(2 * g * (basin + sprue))
  pressure: density * g * basin - density * speed^2 / 2
symbols: {rho: density, h_1: basin, h_2: sprue}
text: >
  A melt of density $\rho$ flows steadily, without friction, from a wide basin through an impermeable sprue of uniform cross-section, as shown. The sprue runs full
  and discharges at atmospheric pressure.
figure: manufacturing.foundry.straight_sprue
ask:
  pressure:
    prompt: The gauge pressure at S, just inside the top of the sprue,
    expression: -rho * g * h_2
    slips:
      - {value: rho * g * h_1, why: 'That is the static pressure, but the metal at S already moves at the exit speed.'}
      - {value: -rho * g * (h_1 + h_2), why: 'This subtracts the velocity head $h_1 + h_2$, but omits the static head $h_1$ above S.'}
      - {value: -rho * g * h_1, why: 'This uses the depth of the basin; the suction depends on the height $h_2$ of S above the exit.'}
      - {value: rho * g * (h_1 - h_2), why: 'This adds the head $h_1$ of the basin, which has already been converted into velocity head at S.'}
solution: |
  The cross-section is uniform, so by continuity the velocity $v$ at S equals that at the exit. Apply Bernoulli's equation between S and the exit, which is $h_2$ lower and at zero gauge pressure:

  $$\frac{p_S}{\rho g} + \frac{v^2}{2g} + h_2 = 0 + \frac{v^2}{2g} + 0$$

  The velocity heads cancel, leaving $p_S = {{ pressure }}$.
examples:
  - source: Bernoulli's equation at the surface, S and the exit, solved as a linear system.
    givens: {density: 7000 kg/m^3, basin: 50 mm, sprue: 200 mm}
    answers: {pressure: -13734 Pa}
