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
  The repeat unit of {{ name }} has a molar mass of {{ repeat }} g/mol. A sample has these chains.

  | Molar mass (kg/mol) | {{ masses[0] }} | {{ masses[1] }} | {{ masses[2] }} |
  |---|---|---|---|
  | Number fraction | {{ shares[0] }} | {{ shares[1] }} | {{ shares[2] }} |
ask:
  degree:
    prompt: The weight-average degree of polymerisation
    decimals: 0
    slips:
      - {value: 1000 * number_mean / repeat, why: That is the number-average degree.}
      - {value: 1000 * mean(masses) / repeat, why: The chains must be weighted by their shares of the mass.}
      - {value: 1000 * sqrt(second) / repeat, why: 'The second moment is divided by the first, not square-rooted.'}
      - {value: '1000 * masses[2] / repeat', why: That is the degree of the longest chains.}
      - {value: 1000 * sum(masses^2) / sum(masses) / repeat, why: The number fractions have been left out.}
solution: |
  The number average is $M_n = \sum x_iM_i = {{ number_mean }}$ kg/mol. Weighting each chain by its mass gives $M_w = \sum x_iM_i^2/M_n = {{ second }}/{{ number_mean }} = {{ weight_mean }}$ kg/mol.
  ---
  Dividing by the repeat unit, the degree is $1000 \times {{ weight_mean }}/{{ repeat }} = {{ degree }}$.
examples:
  - source: The mass-weighted mean length of ten listed chains.
    givens: {name: polyethylene, repeat: 28, masses: [10, 40, 90], shares: [0.3, 0.5, 0.2]}
    answers: {degree: 2134.146}
