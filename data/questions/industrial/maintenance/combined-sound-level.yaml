title: Sound level of four machines together
exams: [ese]
difficulty: easy
level: direct
# The real mistakes lie within a few decibels of the key, too close to stand beside it as options.
forms: [nat]
givens:
  levels_db: {from: 72, to: 100, step: 1, unit: dB, length: 4, distinct: true, exact: true}
solver: industrial.maintenance.combined_level
require: [total_level_db - loudest > 2]
text: >
  In a noise survey, four machines are run one at a time. At the operator's desk they give sound pressure levels of
  {{ levels_db }}. Their noises are uncorrelated, and the background is negligible.
ask:
  total_level_db:
    prompt: The sound pressure level at the desk with all four machines running
    unit: dB
    decimals: 1
    slips:
      - {value: loudest + 10 * ln(total_share), why: 'The decibel is defined with the logarithm to base 10, not the natural one.'}
      - {value: loudest + 10 * log10(4), why: 'Four sources add 6 dB only if all are as loud as the loudest.'}
      - {value: mean(levels_db), why: 'The levels are not averaged; the total exceeds the loudest source.'}
      - {value: 20 * log10(sum(10^(levels_db / 20))), why: 'Uncorrelated sources add in mean-square pressure, not in pressure.'}
      - {value: total_level_db - 10 * log10(4), why: 'The mean-square pressures are added, not averaged.'}
solution: |
  The mean-square pressures of uncorrelated sources add, not their levels. A level $L_i$ is $10\log_{10}$ of a ratio of mean-square pressures, so relative to the loudest source, {{ loudest }}, each mean-square pressure is
  $10^{(L_i - {{ loudest|num }})/10}$, and their sum is

  $${{ shares[0] }} + {{ shares[1] }} + {{ shares[2] }} + {{ shares[3] }} = {{ total_share }}$$

  Converting this ratio back to decibels,

  $$L = {{ loudest|num }} + 10\log_{10} {{ total_share }} = {{ total_level_db }}$$
examples:
  - source: 'A published worked answer, of 101.7 dB.'
    givens: {levels_db: [100, 95, 90, 88]}
    answers: {total_level_db: 101.7}
