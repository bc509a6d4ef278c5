title: Reading a bar chart of two series
exams: [gate]
difficulty: medium
level: direct
givens:
  made: {from: 300, to: 900, step: 50, length: 4, distinct: true, exact: true}
  left: {from: 30, to: 200, step: 10, length: 4, exact: true}
  sold: {formula: made - left, exact: true}
let:
  total_made: sum(made)
  total_sold: sum(sold)
  unsold: total_made - total_sold
  share: {formula: unsold / total_made, unit: '%'}
text: >
  The bar chart gives the numbers of pumps made and sold in a month by the four plants of a company.
  There was no stock at the start of the month.
figure: aptitude.quantitative.made_and_sold
ask:
  share:
    prompt: For the company as a whole, the percentage of the pumps made that remained unsold
    unit: '%'
    decimals: 1
    tolerance: 0.1
    slips:
      - value: unsold / total_sold
        why: That divides by the number sold; the base is the number made.
      - value: mean((made - sold) / made)
        why: The plants differ in output, so their percentages cannot simply be averaged.
      - value: unsold / (total_made + total_sold)
        why: The pumps sold are among those made; the two bars must not be added.
      - value: max((made - sold) / made)
        why: That is the percentage for the plant with the highest unsold percentage, not for the company.
      - value: 'min((made - sold) / made)'
        why: 'That is the percentage for the plant with the lowest unsold percentage, not for the company.'
      - value: 'max(made - sold) / total_made'
        why: 'The unsold pumps of all four plants count, not just the largest lot.'
solution: |
  Add the four plants first, since their own percentages have different bases.
  Made: ${{ made[0] }} + {{ made[1] }} + {{ made[2] }} + {{ made[3] }} = {{ total_made }}$.
  Sold: ${{ sold[0] }} + {{ sold[1] }} + {{ sold[2] }} + {{ sold[3] }} = {{ total_sold }}$. The unsold share is

  $$\frac{ {{ total_made }} - {{ total_sold }} }{ {{ total_made }} } \times 100 = {{ share }}$$
examples:
  - source: Plant by plant, 50, 100, 60 and 90 are left, which is 300 of 2400, or one eighth.
    givens: {made: [400, 500, 700, 800], sold: [350, 400, 640, 710]}
    answers: {share: 12.5 %}
