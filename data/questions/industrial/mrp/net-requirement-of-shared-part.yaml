title: Net requirement of a part used in two sub-assemblies
exams: [gate, ese]
difficulty: medium
level: multi-step
family: net-requirement
givens:
  order: {from: 50, to: 200, step: 10, unit: units, exact: true}
  a_per_product: {of: [2, 3], exact: true}
  b_per_product: {of: [1, 2, 3, 4], exact: true}
  c_per_a: {of: [2, 3, 4], exact: true}
  c_per_b: {of: [2, 3, 5], exact: true}
  stock_a: {from: 20, to: 80, step: 10, unit: units, exact: true}
  stock_b: {from: 15, to: 45, step: 5, unit: units, exact: true}
  stock_c: {from: 60, to: 200, step: 20, unit: units, exact: true}
solver: industrial.mrp.shared_component
require: [net_c > 100]
figure: industrial.mrp.product_tree
text: >
  The figure shows the product structure of P. A number in brackets is the quantity needed for one unit of
  the item directly above. The master schedule calls for {{ order }} of P, of which none is in stock.
  The store holds {{ stock_a }} of A, {{ stock_b }} of B and {{ stock_c }} of C. Ordering is lot for lot,
  with no safety stock, scrap or scheduled receipts.
ask:
  net_a: {prompt: The net requirement of A, unit: units, tolerance: exact, marks: 1}
  net_b: {prompt: The net requirement of B, unit: units, tolerance: exact, marks: 1}
  net_c:
    prompt: The net requirement of C
    unit: units
    tolerance: exact
    options_between: [0, 100 * net_c]
    marks: 3
    follows: net_a * c_per_a + net_b * c_per_b - stock_c
    slips:
      - {value: gross_c, why: 'That is the gross requirement; the stock of C is still to be taken off.'}
      - {with: {stock_a: 0, stock_b: 0}, why: The stocks of A and B were not deducted; those units are already made and need no more C.}
      - {value: net_a * c_per_a - stock_c, why: The requirement of C for B was left out.}
      - {value: gross_c - 2 * stock_c, why: 'The stock of C is taken off once, not once in each branch.'}
      - value: 'net_b * c_per_b - stock_c'
        why: The requirement of C for A was left out.
      - value: 'gross_c + stock_c'
        why: 'Stock on hand reduces the requirement; it is not added to it.'
parts:
  - Determine the net requirements of A, B and C.
solution: |
  Each level is netted against its stock before the next is calculated: net requirement = gross requirement − stock.

  $$N_A = {{ order|num }} \times {{ a_per_product }} - {{ stock_a|num }} = {{ net_a }}$$

  $$N_B = {{ order|num }} \times {{ b_per_product }} - {{ stock_b|num }} = {{ net_b }}$$

  Only the units of A and B that are still to be made need C. Its gross and net requirements are

  $$G_C = {{ net_a|num }} \times {{ c_per_a }} + {{ net_b|num }} \times {{ c_per_b }} = {{ gross_c }}$$

  $$N_C = {{ gross_c }} - {{ stock_c|num }} = {{ net_c }}$$
examples:
  - source: The linear system (I - B) x = demand - stock for the bill-of-materials matrix B, solved with numpy.
    givens: {order: 100, a_per_product: 2, b_per_product: 3, c_per_a: 4, c_per_b: 2, stock_a: 30, stock_b: 50, stock_c: 120}
    answers: {net_a: 170, net_b: 250, net_c: 1060}
