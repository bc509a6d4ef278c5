title: The Venn diagram of three classes
exams: [gate]
difficulty: easy
level: direct
givens:
  item:
    exact: true
    rows:
      - {classes: 'squares, rectangles and polygons', kind: nested, reason: 'Every square is a rectangle, and every rectangle
          is a polygon.'}
      - {classes: 'sparrows, birds and animals', kind: nested, reason: 'Every sparrow is a bird, and every bird is an animal.'}
      - {classes: 'lathes, bicycles and machines', kind: apart-inside, reason: 'Lathes and bicycles are both machines, and
          no lathe is a bicycle.'}
      - {classes: 'triangles, pentagons and polygons', kind: apart-inside, reason: 'Triangles and pentagons are both polygons,
          and no triangle is a pentagon.'}
      - {classes: 'even numbers, multiples of 3 and integers', kind: overlap-inside, reason: 'Both kinds are integers, and
          only some numbers, such as 6, are of both kinds.'}
      - {classes: 'rectangles, rhombuses and quadrilaterals', kind: overlap-inside, reason: 'Both kinds are quadrilaterals,
          and only the squares are of both kinds.'}
      - {classes: 'whales, mammals and birds', kind: one-apart, reason: 'Every whale is a mammal, and no mammal is a bird.'}
      - {classes: 'multiples of 4, even numbers and odd numbers', kind: one-apart, reason: 'Every multiple of 4 is even,
          and no even number is odd.'}
      - {classes: 'teachers, singers and parents', kind: all-overlap, reason: 'A person may be any one, any two or all three
          of these.'}
      - {classes: 'triangles, quadrilaterals and regular polygons', kind: chain, reason: 'No triangle is a quadrilateral.
          Only some of each kind are regular, and some regular polygons are of neither kind.'}
text: 'Consider the three classes: {{ classes }}.'
pools:
  - prompt: Which one of the following Venn diagrams best represents the relationship among them?
    figure:
      use: aptitude.puzzles.venn_option
      with: {variant: kind}
    right:
      - {}
    wrong:
      - variant: nested
        why: This diagram shows each class wholly within the next, which is not true of these classes.
        when: kind != 'nested'
      - variant: apart-inside
        why: This diagram would need two of the classes to have no common member and both to lie wholly within the third.
        when: kind != 'apart-inside'
      - variant: overlap-inside
        why: This diagram would need two of the classes to overlap partly and both to lie wholly within the third.
        when: kind != 'overlap-inside'
      - variant: one-apart
        why: This diagram would need one class to lie within another, and the third to have no member in common with them.
        when: kind != 'one-apart'
      - variant: all-overlap
        why: This diagram would need every pair of classes to have some common members, with no class wholly within another.
        when: kind != 'all-overlap'
solution: |
  Each class is drawn as a circle, and circles overlap only where the classes have common members. {{ reason }}
  The diagram therefore has {% if kind == 'nested' %}three circles, each inside the
  next{% elif kind == 'apart-inside' %}two separate circles inside a third{% elif kind == 'overlap-inside' %}two
  overlapping circles inside a third{% elif kind == 'one-apart' %}one circle inside another, and a third circle
  outside both{% elif kind == 'all-overlap' %}three circles, each partly overlapping the other two{% else %}two
  separate circles, each partly overlapping the third{% endif %}.
