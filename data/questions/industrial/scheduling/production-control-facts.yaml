title: Facts of scheduling and production control
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  Which function fixes the path of a job through the plant?:
    Routing: It sets the operations and their order.
    Dispatching: It releases orders.
    Expediting: It chases progress.
    Estimating: It predicts costs.
  Which rule minimises mean flow time on one machine?:
    Shortest processing time: Few jobs wait behind long ones.
    Longest processing time: It maximises mean flow time.
    First come, first served: It ignores processing times.
    Least slack: It looks at urgency.
  Which rule minimises the maximum lateness on one machine?:
    Earliest due date: The most urgent job goes first.
    Longest processing time: It ignores due dates.
    First come, first served: It ignores due dates.
    Last come, first served: It ignores due dates.
  What does Johnson's rule minimise in a two-machine flow shop?:
    Makespan: It finishes the whole set soonest.
    Mean tardiness: It uses no due dates.
    Number of late jobs: It uses no due dates.
    Set-up cost: It uses only processing times.
  What does a Gantt chart show?:
    Work against time: Each job is a bar on a time scale.
    Cost against volume: That is a break-even chart.
    Defects against sample: That is a control chart.
    Moves between departments: That is a travel chart.
  What does a critical ratio below 1 mean?:
    The job is behind schedule: Less time remains than work.
    The job is ahead of schedule: The ratio would exceed 1.
    The job is just on schedule: The ratio would be 1.
    The job has been completed: No work would remain.
  What is assigning jobs to work centres called?:
    Loading: It matches work with capacity.
    Follow-up: It checks progress.
    Forecasting: It predicts demand.
    Rating: It judges a worker's pace.
  What marks out a flow shop?:
    All jobs take the same route: They visit the machines in one order.
    Each job has its own route: That is a job shop.
    All jobs take the same time: Their times may differ.
    All jobs have the same due date: Due dates do not define it.
  What is the tardiness of a job finished two days early?:
    Zero: Tardiness is never negative.
    −2 days: That is its lateness.
    2 days: That is its earliness.
    Its flow time: That is its time in the shop.
  Which scheduling starts from the due date?:
    Backward scheduling: It finds the latest start.
    Forward scheduling: It starts from today.
    Random sequencing: It ignores dates.
    Line balancing: It shares tasks among stations.
