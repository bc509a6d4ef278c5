title: Facts of quality control
exams: [ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  On which distribution is the $c$ chart based?:
    Poisson: The chart counts defects in a unit, where each of very many places has a small chance of one. Such counts follow the Poisson distribution.
    Binomial: 'The binomial distribution is the basis of the $p$ and $np$ charts, which count defective items.'
    Exponential: It describes times between events.
    Weibull: 'The Weibull distribution describes the lives of components, not counts of defects.'
  Which of these is a chart for variables?:
    $R$ chart: Variables are measured quantities, such as length, rather than counts. The $R$ chart plots the range of the measurements in each sample.
    $p$ chart: 'It plots the fraction defective, which is an attribute.'
    $np$ chart: 'It plots the number of defectives, which is an attribute.'
    $u$ chart: 'It plots defects per unit, which is an attribute.'
  What percentage of a normal population lies within three standard deviations of the mean?:
    99.73%: Each tail beyond three standard deviations holds 0.135% of a normal population, so 100 − 2 × 0.135 = 99.73% lies within.
    95.45%: This is the percentage within two standard deviations.
    68.27%: This is the percentage within one standard deviation.
    99.99%: This is the percentage within about four standard deviations.
  What is the producer's risk?:
    Rejecting a good lot: A sample from a good lot may by chance hold too many defectives. The lot is then rejected, and the producer bears the loss.
    Accepting a bad lot: That is the consumer's risk.
    Rejecting a bad lot: 'Rejecting a bad lot is a correct decision, so it is not a risk.'
    Accepting a good lot: 'Accepting a good lot is a correct decision, so it is not a risk.'
  What does an OC curve plot against fraction defective?:
    Probability of acceptance: The operating characteristic shows how likely a lot of each quality is to pass. A steeper curve separates good lots from bad more sharply.
    Average outgoing quality: 'This is plotted on the AOQ curve, which shows the quality after rejected lots are screened.'
    Average total inspection: 'This is plotted on the ATI curve, which shows the items inspected per lot, including screening.'
    Average sample number: 'This is plotted on the ASN curve, which shows the items sampled before a decision.'
  Which standard sets requirements for a quality management system?:
    ISO 9001: ISO 9001 states how a firm must control, record and improve its processes, and firms are audited and certified against it.
    ISO 14001: It covers the environment.
    ISO 45001: It covers health and safety.
    ISO 50001: It covers energy.
  What is the fishbone diagram used for?:
    Sorting possible causes: The problem is written at the head, and possible causes are grouped on bones such as machine, method and material, ready to be investigated.
    Ranking faults by frequency: That is a Pareto chart.
    Showing a distribution: That is a histogram.
    Showing a correlation: That is a scatter diagram.
  How many defects per million opportunities does Six Sigma aim at?:
    '3.4': The limit is six standard deviations away, but the mean may drift by 1.5. The normal tail beyond the remaining 4.5 holds 3.4 per million.
    '233': That is five sigma.
    '2700': That is a centred three-sigma process.
    '6210': That is four sigma.
  Under which cost of quality is scrap found before dispatch classified?:
    Internal failure: Scrap is a failure cost because a defect has already been made. It is internal because it is caught before reaching the customer.
    External failure: That arises after delivery.
    Appraisal: That is the cost of inspection.
    Prevention: That is the cost of planning and training.
  Who introduced the control chart?:
    Shewhart: Walter Shewhart devised it in 1924, working for the Bell System, to tell chance variation from variation with an assignable cause.
    Taguchi: He is known for robust design.
    Crosby: He is known for zero defects.
    Ishikawa: He is known for quality circles.
