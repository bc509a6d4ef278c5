title: Mobility with redundant links and idle rollers
exams: [gate, ese]
difficulty: hard
level: insight
family: mobility
givens:
  cranks:
    of: [3, 4]
    exact: true
  rollers:
    of: [1, 2]
    exact: true
let: {actual: 1 + rollers, counted: 3 - cranks + rollers}
text: In the planar mechanism shown, equal and parallel cranks are pinned to one rigid coupler. {% if rollers > 1 %}Each{% else %}The{% endif %} roller turns freely on a guided
  vertical follower, stays in contact with the coupler, and may slip on it.
figure: machines.linkages.parallel_cranks
pools:
  - prompt: The actual number of degrees of freedom, counting any idle ones, and the number given by Kutzbach's criterion are respectively
    right:
      - {text: '{{ actual }} and {{ counted }}'}
    wrong:
      - {text: '{{ actual }} and {{ actual }}', why: 'The criterion cannot detect a redundant crank; it deducts a freedom for each one, and so gives less than the actual number.'}
      - {text: '{{ counted }} and {{ counted }}', why: 'This takes the criterion''s value as the actual one; an extra parallel crank removes no freedom.'}
      - {text: '{{ counted }} and {{ actual }}', why: 'The two numbers are interchanged; the criterion gives too few freedoms here, not too many.'}
      - {text: '0 and {{ counted }}', why: Equal parallel cranks do not lock the coupler., when: counted > 0}
      - {text: '1 and {{ counted }}', why: The idle spin of a roller is to be counted too., when: counted != 1}
solution: |
  Two cranks and the coupler form a parallelogram with 1 degree of freedom. Kutzbach's criterion counts $+3$ for each
  further link, $-2$ for each lower pair and $-1$ for each higher pair.

  A follower with its roller adds two links, two lower pairs and a higher pair: $6 - 4 - 1 = +1$, which is the idle spin of the roller.
  A further crank adds a link and two pins: $3 - 4 = -1$. With {{ cranks }} cranks and {{ rollers }} roller{% if rollers > 1 %}s{% endif %}, the criterion gives

  $$F = 1 + {{ rollers }} - ({{ cranks }} - 2) = {{ counted }}$$

  In fact a further equal and parallel crank is redundant, and removes no freedom. The actual number is $1 + {{ rollers }} = {{ actual }}$.
