title: The three inputs of MRP
exams: [rpsc, diploma]
difficulty: easy
level: recall
family: net-requirement
text: |
  Name the three main inputs of material requirements planning, and state what each provides.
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
  The **master production schedule** states which end products are to be made, in what quantities and in which periods.

  The **bill of materials** lists the sub-assemblies and parts of each product, level by level, with the quantity of each.

  The **inventory records** give the stock on hand, the scheduled receipts and the lead time of each item.
