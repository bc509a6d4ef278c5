title: Weight-average degree of polymerisation
exams: [ese, rpsc]
difficulty: medium
level: multi-step
givens:
  polymer:
    rows:
      - {name: polyethylene, repeat: 28}
      - {name: polypropylene, repeat: 42}
      - {name: polyvinyl chloride, repeat: 62.5}
      - {name: polystyrene, repeat: 104}
  masses: {of: [[10, 40, 90], [20, 50, 120], [15, 45, 100], [20, 60, 140], [10, 30, 80], [25, 60, 150], [30, 70, 160], [15, 50, 110], [20, 40, 100]]}
  shares: {of: [[0.3, 0.5, 0.2], [0.4, 0.4, 0.2], [0.5, 0.3, 0.2], [0.2, 0.5, 0.3], [0.4, 0.5, 0.1], [0.3, 0.4, 0.3], [0.25, 0.5, 0.25]]}
let:
  number_mean: sum(shares * masses)
  second: sum(shares * masses^2)
  weight_mean: second / number_mean
  degree: 1000 * weight_mean / repeat
spare: [shares]
text: |
  The repeat unit of {{ name }} has a molar mass of {{ repeat }} g/mol. A sample has the following distribution of molar mass.

  | Molar mass (kg/mol) | {{ masses[0] }} | {{ masses[1] }} | {{ masses[2] }} |
  |---|---|---|---|
  | Number fraction | {{ shares[0] }} | {{ shares[1] }} | {{ shares[2] }} |
ask:
  degree:
    prompt: The weight-average degree of polymerisation
    decimals: 0
    slips:
      - {value: 1000 * number_mean / repeat, why: 'This uses $\sum x_iM_i$, which gives the number-average degree of polymerisation.'}
      - {value: 1000 * mean(masses) / repeat, why: This uses the simple mean of the molar masses; each must be weighted by its mass fraction.}
      - {value: 1000 * sqrt(second) / repeat, why: This takes the square root of $\sum x_iM_i^2$ instead of dividing it by $\sum x_iM_i$.}
      - {value: '1000 * masses[2] / repeat', why: 'This uses the molar mass of the longest chains alone, not an average.'}
      - {value: 1000 * sum(shares * masses^3) / second / repeat, why: 'This uses $\sum x_iM_i^3/\sum x_iM_i^2$, which is the z-average, not the weight average.'}
      - {value: 1000 / sum(shares / masses) / repeat, why: 'This uses $1/\sum(x_i/M_i)$, which treats the fractions as mass fractions and gives a number average.'}
      - {value: 1000 * sum(masses^2) / sum(masses) / repeat, why: 'This uses $\sum M_i^2/\sum M_i$, leaving out the number fractions.'}
solution: |
  Chains of molar mass $M_i$ and number fraction $x_i$ have the mass fraction $x_iM_i/\sum x_iM_i$. Weighting the molar masses by these fractions gives $M_w = \sum x_iM_i^2/\sum x_iM_i$.

  $$\sum x_iM_i = {{ shares[0] }} \times {{ masses[0] }} + {{ shares[1] }} \times {{ masses[1] }} + {{ shares[2] }} \times {{ masses[2] }} = {{ number_mean }}$$

  $$\sum x_iM_i^2 = {{ shares[0] }} \times {{ masses[0] }}^2 + {{ shares[1] }} \times {{ masses[1] }}^2 + {{ shares[2] }} \times {{ masses[2] }}^2 = {{ second }}$$

  So $M_w = {{ second }}/{{ number_mean }} = {{ weight_mean }}$ kg/mol.
  ---
  The degree of polymerisation is $M_w$, in g/mol, divided by the molar mass of the repeat unit: $1000 \times {{ weight_mean }}/{{ repeat }} = {{ degree }}$.
examples:
  - source: The mass-weighted mean length of ten listed chains.
    givens: {name: polyethylene, repeat: 28, masses: [10, 40, 90], shares: [0.3, 0.5, 0.2]}
    answers: {degree: 2134.146}
