title: Products that can be built from the stock on hand
exams: [gate, ese]
difficulty: medium
level: insight
family: net-requirement
givens:
  per:
    of: [2, 3]
    exact: true
  inside:
    of: [2, 3, 4]
    exact: true
  direct:
    of: [1, 2, 3]
    exact: true
  assemblies: {from: 12, to: 36, step: 6, exact: true}
  parts: {from: 300, to: 600, step: 20, exact: true}
let:
  each: per * inside + direct
  products: floor((parts + assemblies * inside) / each)
  available: parts + assemblies * inside
require: [products * per > assemblies]
text: |
  One unit of product P needs {{ per }} units of sub-assembly S and {{ direct }} unit{% if direct > 1 %}s{% endif %} of part C. Each S in turn needs {{ inside }} units of C. The stock on hand is {{ assemblies }} finished units of S and {{ parts }} loose units of C. All other parts are available in sufficient quantity.
ask:
  products:
    prompt: The maximum number of P that can be made
    tolerance: exact
    slips:
      - value: floor(parts / each)
        why: The finished sub-assemblies are ignored.
      - value: floor((parts + assemblies * inside) / (per * inside))
        why: The parts that go directly into P are ignored.
      - value: floor((parts + assemblies * inside) / (inside + direct))
        why: 'Only one S was counted for each P, which needs more than one.'
      - value: floor(assemblies / per)
        why: 'Only the finished sub-assemblies were used, but more can be made from the loose parts.'
      - value: floor((parts - assemblies * inside) / each)
        why: The parts in the finished sub-assemblies were subtracted from the loose stock; they are additional to it.
solution: |
  Part C limits the output. Directly and through S, one P contains ${{ per }} \times {{ inside }} + {{ direct }} = {{ each }}$ units of C.

  The finished sub-assemblies will all be used, and they already contain their parts. The total of C available is therefore ${{ parts }} + {{ assemblies }} \times {{ inside }} = {{ available }}$ units.

  The maximum number of P is the whole-number part of ${{ available }}/{{ each }}$, which is {{ products }}.
examples:
  - source: Net requirements exploded for every quantity up to 199.
    givens: {per: 2, inside: 3, direct: 1, assemblies: 24, parts: 400}
    answers: {products: 67}
