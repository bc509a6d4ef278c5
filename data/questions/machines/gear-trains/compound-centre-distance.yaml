title: Span of a compound train with two modules
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  modules:
    rows:
      - {first_module: 1.5 mm, module_r: 2 mm}
      - {first_module: 2 mm, module_r: 2.5 mm}
      - {first_module: 2 mm, module_r: 3 mm}
      - {first_module: 3 mm, module_r: 4 mm}
      - {first_module: 4 mm, module_r: 5 mm}
      - {first_module: 4 mm, module_r: 6 mm}
    exact: true
  teeth_p: {from: 18, to: 26, step: 2, exact: true}
  teeth_r: {of: [15, 16, 18, 20, 21, 24], exact: true}
  diameter_q_to_r: {of: [1.5, 2, 2.5], exact: true}
  teeth_q: {formula: diameter_q_to_r * module_r * teeth_r / first_module, step: 1, exact: true}
  teeth_s: {from: 30, to: 60, step: 2, exact: true}
unprinted: [first_module]
solver: machines.gear_trains.compound_row
require:
  - abs(module_q - first_module) < 0.0001 mm
  # The last shaft has to clear gear Q.
  - second_span > 0.6 * diameter_q
figure: machines.gear_trains.compound_row
text: >
  In the spur gear train shown, P drives Q, and R, which is keyed to the same shaft as Q, drives S. The
  three shafts lie in one plane. P, Q, R and S have {{ teeth_p }}, {{ teeth_q }}, {{ teeth_r }} and
  {{ teeth_s }} teeth respectively. The module of R is {{ module_r }}, and the pitch diameter of Q is
  {{ diameter_q_to_r }} times that of R.
ask:
  module_q: {prompt: The module of Q, unit: mm, decimals: 2}
  centre_distance:
    prompt: The distance $L$ between the axes of P and S
    unit: mm
    decimals: 1
    tolerance: 0.5 %
    marks: 3
    follows: (module_q * (teeth_p + teeth_q) + module_r * (teeth_r + teeth_s)) / 2
    slips:
      - value: module_r * (teeth_p + teeth_q + teeth_r + teeth_s) / 2
        why: This uses the module of R for all four gears; gears on one shaft need not have the same module.
      - value: (module_r * (teeth_p + teeth_q) + module_q * (teeth_r + teeth_s)) / 2
        why: The given module belongs to R and S, not to P and Q.
      - value: 2 * centre_distance
        why: Each centre distance is a sum of pitch radii, not of diameters.
      - value: centre_distance - diameter_r / 2
        why: This leaves out the pitch radius of R from the second centre distance.
      - value: module_q * (teeth_p + teeth_q + teeth_r + teeth_s) / 2
        why: The module of Q serves for P, but R and S have their own.
parts:
  - Determine the module of Q and the distance $L$ between the axes of P and S.
solution: |
  A pitch diameter is the module times the number of teeth. That of R is $d_R = {{ module_r|num }} \times {{ teeth_r }} = {{ diameter_r }}$, so

  $$m_Q = \frac{d_Q}{z_Q} = \frac{ {{ diameter_q_to_r }} \times {{ diameter_r|num }} }{ {{ teeth_q }} } = {{ module_q }}$$
  ---
  Gears in mesh have the same module: P has that of Q, and S that of R. The centre distances add:

  $$L = \frac{m_Q(z_P + z_Q)}{2} + \frac{m_R(z_R + z_S)}{2}$$

  $$L = \frac{ {{ module_q|num }}({{ teeth_p }} + {{ teeth_q }})}{2} + \frac{ {{ module_r|num }}({{ teeth_r }} + {{ teeth_s }})}{2} = {{ centre_distance|to('mm', 5) }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {teeth_p: 20, teeth_q: 40, teeth_r: 15, teeth_s: 20, module_r: 2 mm, diameter_q_to_r: 2}
    answers: {module_q: 1.5 mm, centre_distance: 80 mm}
