title: Match quality tools with their uses
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: recall
text: Match each tool of quality control with what it is used for.
pairs:
  headings: [Tool, Use]
  of:
    - ['$\bar X$ chart', Watching the process average of a measured dimension]
    - [$R$ chart, Watching the spread within small samples]
    - [$p$ chart, Watching the fraction of items that are defective]
    - [$c$ chart, Watching the number of defects on a unit of fixed size]
    - [Pareto chart, Ranking faults to find the few that matter most]
    - [Ishikawa diagram, Sorting the possible causes of a fault into branches]
    - [Operating characteristic curve, Showing the chance that a lot of given quality is accepted]
    - [Scatter diagram, Showing whether two variables are related]
solution: |
  A tool of quality control is chosen by the kind of data, measured or counted, and by its purpose: to monitor a
  process, to trace a fault or to judge a lot.
