title: Match plant layouts with their features
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: recall
text: |
  Match each type of layout with the situation that it suits.
pairs:
  headings: [Layout, Situation]
  of:
    - [Product layout, 'One standard item in high volume, with little work in progress', 'Machines are arranged in the sequence of one product''s operations, so work flows without waiting.']
    - [Process layout, 'Many different jobs in low volume, with much work in progress', 'Similar machines are grouped, so any job can be routed through them, but jobs queue between departments.']
    - [Cellular layout, Families of similar parts in medium volume, Each cell holds the machines needed for one family of parts.]
    - [Fixed-position layout, 'A single very large item, such as a ship', 'The product is too large to move, so workers and machines are brought to it.']
