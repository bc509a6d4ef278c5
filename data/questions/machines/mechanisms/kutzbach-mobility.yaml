title: Mobility of two planar mechanisms
exams: [rpsc, gate, ese]
difficulty: medium
level: multi-step
family: mobility
givens:
  linkage:
    exact: true
    rows:
      - {first_links: 3, first_pairs: 3}
      - {first_links: 4, first_pairs: 4}
      - {first_links: 4, first_pairs: 5}
      - {first_links: 5, first_pairs: 5}
      - {first_links: 5, first_pairs: 6}
      - {first_links: 6, first_pairs: 6}
      - {first_links: 6, first_pairs: 7}
      - {first_links: 6, first_pairs: 8}
      - {first_links: 7, first_pairs: 7}
      - {first_links: 7, first_pairs: 8}
      - {first_links: 7, first_pairs: 9}
      - {first_links: 7, first_pairs: 10}
      - {first_links: 8, first_pairs: 9}
      - {first_links: 8, first_pairs: 10}
      - {first_links: 8, first_pairs: 11}
      - {first_links: 9, first_pairs: 11}
      - {first_links: 9, first_pairs: 12}
      - {first_links: 10, first_pairs: 13}
  wheeled:
    exact: true
    rows:
      - {second_links: 3, second_pairs: 2}
      - {second_links: 4, second_pairs: 3}
      - {second_links: 5, second_pairs: 4}
      - {second_links: 5, second_pairs: 5}
      - {second_links: 6, second_pairs: 5}
      - {second_links: 6, second_pairs: 6}
      - {second_links: 7, second_pairs: 7}
      - {second_links: 7, second_pairs: 8}
      - {second_links: 8, second_pairs: 8}
      - {second_links: 8, second_pairs: 9}
      - {second_links: 9, second_pairs: 10}
      - {second_links: 9, second_pairs: 11}
  links: {formula: '[first_links, second_links]', exact: true}
  lower_pairs: {formula: '[first_pairs, second_pairs]', exact: true}
  higher_pairs: {of: [[0, 1]], exact: true}
solver: machines.mechanisms.kutzbach_mobility
text: >
  The figure shows {% if asked(mobility[0]) and asked(mobility[1]) %}two planar assemblies{% else %}a planar assembly{% endif %} of links. Each straight bar between two pins is a separate
  link, and all the bars that meet at a pin are free to turn on it.{% if asked(mobility[1]) %} The wheel{% if asked(mobility[0]) %} in assembly II{% endif %} turns on its pin
  and stays in contact with the fixed surface, on which it can both roll and slip.{% endif %}
figure:
  - {use: machines.mechanisms.one_mechanism, with: {which: 0}, for: ['mobility[0]']}
  - {use: machines.mechanisms.one_mechanism, with: {which: 1}, for: ['mobility[1]']}
  - machines.mechanisms.two_mechanisms
solution_figure:
  - {use: machines.mechanisms.one_mechanism, with: {which: 0, counted: 1}, for: ['mobility[0]']}
  - {use: machines.mechanisms.one_mechanism, with: {which: 1, counted: 1}, for: ['mobility[1]']}
  - machines.mechanisms.pairs_counted
ask:
  mobility:
    options_between: [-4, 12]
    prompt:
      - The number of degrees of freedom of {% if asked(mobility[1]) %}assembly I{% else %}the assembly{% endif %}, by Kutzbach's criterion,
      - The number of degrees of freedom of {% if asked(mobility[0]) %}assembly II{% else %}the assembly{% endif %}, by Kutzbach's criterion,
    slips:
      - value: mobility[i] + 3
        why: The frame cannot move, so the links start with $3(n - 1)$ freedoms, not $3n$.
      - value: mobility[i] - 3
        why: The frame is one of the $n$ links, and was left out of the count.
      - value: mobility[i] + 2
        why: One turning pair was missed; count each pivot on the frame, and $k - 1$ pairs where $k$ links meet.
      - value: mobility[i] - (1 if i == 1 else 2)
        why: A joint was overcounted; a pin that joins $k$ links is $k - 1$ pairs, and a slipping contact removes one freedom, not two.
      - value: 3 * (links[i] - 1) - lower_pairs[i] - 2 * higher_pairs[i]
        why: A lower pair removes two freedoms and a higher pair one, not the other way round.
parts:
  - Determine the number of degrees of freedom of each assembly.
solution: |
  With $n$ links (the frame among them), $j$ lower pairs and $h$ higher pairs, Kutzbach's criterion is
  $F = 3(n - 1) - 2j - h$. A pin that joins $k$ links counts as $k - 1$ pairs; the figure gives
  this number beside each pin.

  {% if asked(mobility[0]) %}
  {% if asked(mobility[1]) %}Assembly I{% else %}The assembly{% endif %} has the frame and its bars, {{ links[0] }} links in all, with {{ lower_pairs[0] }} turning pairs and no higher pair:

  $$F = 3({{ links[0] }} - 1) - 2 \times {{ lower_pairs[0] }} - {{ higher_pairs[0] }} = {{ mobility[0] }}$$

  {% endif %}

  {% if asked(mobility[1]) %}
  {% if asked(mobility[0]) %}Assembly II{% else %}The assembly{% endif %} has {{ links[1] }} links, counting the frame and the wheel, with {{ lower_pairs[1] }} turning pairs.
  The contact that can both roll and slip is one higher pair:

  $$F = 3({{ links[1] }} - 1) - 2 \times {{ lower_pairs[1] }} - {{ higher_pairs[1] }} = {{ mobility[1] }}$$
  {% endif %}
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {links: [7, 4], lower_pairs: [8, 3], higher_pairs: [0, 1]}
    answers: {mobility: [2, 2]}
