title: Facts of scheduling and production control
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  Which function fixes the path of a job through the plant?:
    Routing: Routing decides which operations a job needs, on which machines and in what order. Scheduling then decides when they are done.
    Dispatching: It releases orders.
    Expediting: It chases progress.
    Estimating: It predicts costs.
  Which rule minimises mean flow time on one machine?:
    Shortest processing time: Each job's time delays every job behind it, so putting the short ones first makes the total waiting least.
    Longest processing time: It maximises mean flow time.
    First come, first served: It ignores processing times.
    Least slack: It looks at urgency.
  Which rule minimises the maximum lateness on one machine?:
    Earliest due date: Swapping two neighbouring jobs so that the one due sooner goes first never worsens the maximum lateness, so due-date order is best.
    Longest processing time: It ignores due dates.
    First come, first served: It ignores due dates.
    Last come, first served: It ignores due dates.
  What does Johnson's rule minimise in a two-machine flow shop?:
    Makespan: The rule puts short first-machine jobs early and short second-machine jobs late. The second machine idles least, so the whole set finishes soonest.
    Mean tardiness: It uses no due dates.
    Number of late jobs: It uses no due dates.
    Set-up cost: It uses only processing times.
  What does a Gantt chart show?:
    Work against time: Each job is a bar on a time scale, so its start, duration and finish can be compared with the others at a glance.
    Cost against volume: That is a break-even chart.
    Defects against sample: That is a control chart.
    Moves between departments: That is a travel chart.
  What does a critical ratio below 1 mean?:
    The job is behind schedule: The ratio is the time left until the due date divided by the work time left. Below 1, the work cannot be finished in time.
    The job is ahead of schedule: The ratio would exceed 1.
    The job is just on schedule: The ratio would be 1.
    The job has been completed: No work would remain.
  What is assigning jobs to work centres called?:
    Loading: Loading allots jobs to each work centre and adds up their hours, so that the work can be matched to its capacity.
    Follow-up: It checks progress.
    Forecasting: It predicts demand.
    Rating: It judges a worker's pace.
  What marks out a flow shop?:
    All jobs take the same route: Every job visits the machines in the same order, so work flows one way. In a job shop each has its own route.
    Each job has its own route: That is a job shop.
    All jobs take the same time: Their times may differ.
    All jobs have the same due date: Due dates do not define it.
  What is the tardiness of a job finished two days early?:
    Zero: Tardiness is the larger of the lateness and zero. This job's lateness is −2 days, so it has no tardiness.
    −2 days: That is its lateness.
    2 days: That is its earliness.
    Its flow time: That is its time in the shop.
  Which scheduling starts from the due date?:
    Backward scheduling: It subtracts each operation's time from the due date, last operation first, to find the latest date on which work can start.
    Forward scheduling: It starts from today.
    Random sequencing: It ignores dates.
    Line balancing: It shares tasks among stations.
