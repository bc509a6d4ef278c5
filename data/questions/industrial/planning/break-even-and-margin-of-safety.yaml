title: Break-even point and margin of safety
exams: [rpsc, diploma]
difficulty: easy
level: recall
marks: 2
text: Define the break-even point of a business and its margin of safety.
points:
  - of:
      - text: The break-even point is the output at which total revenue equals total cost, with
          neither profit nor loss.
        terms:
          - no profit | neither profit | neither a profit | zero profit | profit is zero |
            equals total cost | equal to total cost | equals total revenue | revenue equals |
            revenue = total cost | are equal | contribution equals | TR = TC
      - text: The margin of safety is the excess of the actual or budgeted sales over the break-even
          sales.
        terms:
          - sales | output | volume | production
          - excess | exceed | difference | minus | above | beyond | gap | can fall | can drop |
            sales - break-even | sales - BEP
solution: |
  The **break-even point** is the volume of sales at which total revenue equals total cost, so that
  there is neither profit nor loss.

  The **margin of safety** is the excess of the actual or budgeted sales over the break-even sales.
  It shows how far sales can fall before a loss begins, and is often given as a percentage of the
  actual sales.
