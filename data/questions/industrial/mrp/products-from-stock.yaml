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
require: [products * per > assemblies]
text: |
  A product P is made of {{ per }} sub-assemblies S and {{ direct }} of part C. Each S itself needs {{ inside }} of part C. The store holds {{ assemblies }} finished S and {{ parts }} loose C. All other parts are ample.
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
        why: Each P needs more than one sub-assembly.
      - value: floor(assemblies / per)
        why: More sub-assemblies can be made from the loose parts.
      - value: floor((parts - assemblies * inside) / each)
        why: Finished sub-assemblies already hold their parts.
solution: |
  One P takes ${{ per }} \times {{ inside }} + {{ direct }} = {{ each }}$ of C in all. The finished sub-assemblies are all used, and each saves {{ inside }} of C. So the number is $({{ parts }} + {{ assemblies }} \times {{ inside }})/{{ each }}$ rounded down, which is {{ products }}.
examples:
  - source: Net requirements exploded for every quantity up to 199.
    givens: {per: 2, inside: 3, direct: 1, assemblies: 24, parts: 400}
    answers: {products: 67}
