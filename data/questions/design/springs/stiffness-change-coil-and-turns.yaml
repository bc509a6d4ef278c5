title: Stiffness of a spring with new coils and turns
exams: [rpsc, gate]
difficulty: easy
level: direct
family: spring-stiffness
givens:
  old_coil_diameter: {from: 50, to: 100, step: 5, unit: mm}
  old_turns: {from: 8, to: 14, step: 1, exact: true}
  new_coil_diameter: {from: 35, to: 80, step: 5, unit: mm}
  new_turns: {from: 10, to: 20, step: 1, exact: true}
solver: design.springs.change_of_coils
require: [new_turns > old_turns, 1.4 < stiffness_ratio < 3.5]
text: >
  A close-coiled helical spring has {{ old_turns }} active turns of mean diameter {{ old_coil_diameter }}. It is redesigned with
  {{ new_turns }} active turns of mean diameter {{ new_coil_diameter }}, using wire of the same size and material.
ask:
  stiffness_ratio: {prompt: The ratio of the new stiffness to the old, decimals: 2, marks: 2}
  increase:
    prompt: The increase in stiffness
    unit: '%'
    decimals: 1
    marks: 1
    follows: stiffness_ratio - 1
    slips:
      - value: stiffness_ratio
        why: That is the new stiffness as a percentage of the old; the increase is 100% less.
      - with: {new_turns: old_turns}
        why: The added turns soften the spring, and cannot be left out.
      - value: (old_coil_diameter / new_coil_diameter)^2 * old_turns / new_turns - 1
        why: The stiffness varies inversely as the cube of the coil diameter, not the square.
      - value: 1 - 1 / stiffness_ratio
        why: An increase is measured against the old stiffness, not the new.
      - with: {new_turns: old_turns, old_turns: new_turns}
        why: More turns make a spring softer, not stiffer.
parts:
  - Determine the ratio of the new stiffness to the old, and the percentage increase in stiffness.
solution: |
  The stiffness is $k = Gd^4/(8D^3n)$, for $n$ turns of mean diameter $D$. The modulus $G$ and the wire diameter $d$ do not change, so

  $$\frac{k_2}{k_1} = \left(\frac{D_1}{D_2}\right)^3 \frac{n_1}{n_2} = \left(\frac{ {{ old_coil_diameter|num }} }{ {{ new_coil_diameter|num }} }\right)^3 \times \frac{ {{ old_turns }} }{ {{ new_turns }} } = {{ stiffness_ratio }}$$
  ---
  The increase is measured against the old stiffness:

  $$\frac{k_2 - k_1}{k_1} = ({{ stiffness_ratio }} - 1) \times 100\% = {{ increase }}$$
examples:
  - source: A published solution of an RPSC problem, reworked by a separate script.
    givens: {old_coil_diameter: 75 mm, old_turns: 10, new_coil_diameter: 50 mm, new_turns: 15}
    answers: {stiffness_ratio: 2.25, increase: 125 %}
