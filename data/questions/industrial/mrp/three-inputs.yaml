title: The three inputs of MRP
exams: [rpsc, diploma]
difficulty: easy
level: recall
family: net-requirement
text: |
  Name the three main inputs of material requirements planning.
points:
  - each: 1
    of:
      - text: The master production schedule
        terms: [master | MPS]
      - text: The bill of materials
        terms: [bill | BOM | product structure]
      - text: The inventory records
        terms: [inventory | stock]
solution: |
  The master production schedule says what is to be made and when. The bill of materials lists each product's parts. The inventory records give what is on hand and on order.
