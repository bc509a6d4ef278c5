title: Facts of quality control
exams: [ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  Which distribution underlies the $c$ chart?:
    Poisson: It describes counts of defects.
    Binomial: It underlies the $p$ chart.
    Exponential: It describes times between events.
    Weibull: It describes lives.
  Which of these is a chart for variables?:
    $R$ chart: It plots the range of measurements.
    $p$ chart: It plots a fraction defective.
    $np$ chart: It plots a count of defectives.
    $u$ chart: It plots defects per unit.
  What share of a normal population lies within three standard deviations of the mean?:
    99.73 %: About 27 in 10,000 lie outside.
    95.45 %: That is for two.
    68.27 %: That is for one.
    99.99 %: That needs about four.
  What is the producer's risk?:
    Rejecting a good lot: It is the type I error.
    Accepting a bad lot: That is the consumer's risk.
    Rejecting a bad lot: That is a right decision.
    Accepting a good lot: That is a right decision.
  What does an OC curve plot against fraction defective?:
    Probability of acceptance: It shows how a plan discriminates.
    Average outgoing quality: That is the AOQ curve.
    Average total inspection: That is the ATI curve.
    Average sample number: That is the ASN curve.
  Which standard sets requirements for a quality management system?:
    ISO 9001: Firms are certified to it.
    ISO 14001: It covers the environment.
    ISO 45001: It covers health and safety.
    ISO 50001: It covers energy.
  What is the fishbone diagram used for?:
    Sorting possible causes: Each branch is a group of causes.
    Ranking faults by frequency: That is a Pareto chart.
    Showing a distribution: That is a histogram.
    Showing a correlation: That is a scatter diagram.
  How many defects per million opportunities does Six Sigma aim at?:
    '3.4': This allows a drift of 1.5 deviations.
    '233': That is five sigma.
    '2700': That is a centred three-sigma process.
    '6210': That is four sigma.
  Scrap found before dispatch is which cost of quality?:
    Internal failure: It is found within the plant.
    External failure: That arises after delivery.
    Appraisal: That is the cost of inspection.
    Prevention: That is the cost of planning and training.
  Who introduced the control chart?:
    Shewhart: He devised it in the 1920s.
    Taguchi: He is known for robust design.
    Crosby: He is known for zero defects.
    Ishikawa: He is known for quality circles.
