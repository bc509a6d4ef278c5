title: Match plant layouts with their features
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: recall
text: |
  Match each type of layout with the situation that it suits.
pairs:
  headings: [Layout, Situation]
  of:
    - [Product layout, 'One standard item in high volume, with little work in progress']
    - [Process layout, 'Many unlike jobs in low volume, with much work in progress']
    - [Cellular layout, Families of similar parts in medium volume]
    - [Fixed-position layout, 'A single very large item, such as a ship']
solution: |
  A product layout sets machines in the order of one item's operations. A process layout groups like machines, so any job can be routed through it. A cell makes one family of parts. In a fixed-position layout, people and machines come to the job.
