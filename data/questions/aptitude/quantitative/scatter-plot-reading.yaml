title: The best ratio in a scatter plot
exams: [gate]
difficulty: easy
level: direct
givens:
  fuel: {from: 2, to: 8, step: 1, length: 4, distinct: true, order: rising, exact: true}
  distance: {from: 20, to: 160, step: 20, length: 4, distinct: true, exact: true}
  names: {of: [P, Q, R, S], length: 4, distinct: true}
let:
  ratios: distance / fuel
  ranked: sorted(ratios)
  best: index(ratios, ranked[3])
  b: index(ratios, ranked[2])
  c: index(ratios, ranked[1])
  d: index(ratios, ranked[0])
  winner: names[best]
  others: '[names[b], names[c], names[d]]'
  row_names: '[winner, names[b], names[c], names[d]]'
  row_distances: '[distance[best], distance[b], distance[c], distance[d]]'
  row_fuels: '[fuel[best], fuel[b], fuel[c], fuel[d]]'
  row_ratios: row_distances / row_fuels
require:
  - ranked[3] >= 1.1 * ranked[2]
  - ranked[2] > ranked[1]
  - ranked[1] > ranked[0]
  - distance[best] < max(distance)
  - ranked[3] <= 40
  - ranked[0] >= 8
text: The plot shows the fuel used and the distance covered by four vehicles on a test.
figure: aptitude.graphs.fuel_scatter
pools:
  - prompt: Which vehicle covered the maximum distance per litre of fuel?
    right:
      - text: '{{ winner }}'
    wrong:
      - text: '{{ others[0] }}'
        why: It covered only {{ ranked[2] }} km per litre.
      - text: '{{ others[1] }}'
        why: It covered only {{ ranked[1] }} km per litre.
      - text: '{{ others[2] }}'
        why: It covered only {{ ranked[0] }} km per litre.
solution: |
  Read the distance and the fuel for each vehicle from the plot, and divide. In decreasing order of distance per litre:

  | Vehicle | Distance (km) | Fuel (litres) | km per litre |
  |:--|--:|--:|--:|
  {% for name in row_names %}| {{ name }} | {{ row_distances[loop.index0] }} | {{ row_fuels[loop.index0] }} | {{ row_ratios[loop.index0] }} |
  {% endfor %}
  The distance per litre is maximum for {{ winner }}.
