title: Match quality tools with their uses
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: recall
text: Match each tool of quality control with what it is used for.
pairs:
  headings: [Tool, Use]
  of:
    - ['$\bar X$ chart', Monitoring the process average of a measured dimension, 'It plots the mean of each sample, which moves when the process average shifts.']
    - [$R$ chart, Monitoring the spread within small samples, 'It plots the range of each sample, which measures the dispersion.']
    - [$p$ chart, Monitoring the fraction of items that are defective, It plots the number of defectives divided by the sample size.]
    - [$c$ chart, Monitoring the number of defects on a unit of fixed size, 'It plots the count of defects on each unit, with limits from the Poisson distribution.']
    - [Pareto chart, Ranking faults to find the few that matter most, 'Its bars are in descending order of frequency, so the vital few faults come first.']
    - [Ishikawa diagram, Sorting the possible causes of a fault into branches, 'This cause-and-effect diagram groups causes under heads such as machine, method and material.']
    - [Operating characteristic curve, Showing the probability that a lot of given quality is accepted, It plots the probability of acceptance against the fraction defective of the lot.]
    - [Scatter diagram, Showing whether two variables are related, 'It plots paired values of two variables, so that any correlation shows as a trend.']
