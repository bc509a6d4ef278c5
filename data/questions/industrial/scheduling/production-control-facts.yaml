title: Facts of scheduling and production control
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  Which function fixes the path of a job through the plant?:
    Routing: Routing decides which operations a job needs, on which machines and in what order. Scheduling then decides when they are done.
    Dispatching: Dispatching releases the orders that start the work.
    Expediting: Expediting follows up the progress of work and removes delays.
    Estimating: Estimating predicts the cost and time of a job.
  Which rule minimises mean flow time on one machine?:
    Shortest processing time: Each job's time delays every job behind it, so putting the short ones first makes the total waiting least.
    Longest processing time: It maximises mean flow time.
    First come, first served: It ignores processing times, so a long job may delay many short ones.
    Least slack: 'This rule orders jobs by urgency, to meet due dates rather than to reduce flow time.'
  Which rule minimises the maximum lateness on one machine?:
    Earliest due date: Swapping two neighbouring jobs so that the one due sooner goes first never worsens the maximum lateness, so due-date order is best.
    Longest processing time: It ignores due dates, so a short, urgent job may be left until last.
    First come, first served: It follows the order of arrival, so an urgent job that arrives late must wait.
    Last come, first served: It ignores due dates, and keeps the oldest job waiting longest.
  What does Johnson's rule minimise in a two-machine flow shop?:
    Makespan: The rule puts short first-machine jobs early and short second-machine jobs late. The second machine idles least, so the whole set finishes soonest.
    Mean tardiness: 'Tardiness depends on due dates, which Johnson''s rule does not use.'
    Number of late jobs: 'Whether a job is late depends on its due date, which the rule does not use.'
    Set-up cost: 'The rule uses only processing times, and takes no account of set-up costs.'
  What does a Gantt chart show?:
    Work against time: Each job is a bar on a time scale, so its start, duration and finish can be compared with the others at a glance.
    Cost against volume: That is a break-even chart.
    Defects against sample: That is a control chart.
    Moves between departments: That is a travel chart.
  What does a critical ratio below 1 mean?:
    The job is behind schedule: The ratio is the time left until the due date divided by the work time left. Below 1, the work cannot be finished in time.
    The job is ahead of schedule: 'More time than work would then remain, and the ratio would exceed 1.'
    The job is just on schedule: 'The time left would then equal the work left, and the ratio would be 1.'
    The job has been completed: 'A completed job has no work left, so the ratio is not defined for it.'
  What is assigning jobs to work centres called?:
    Loading: Loading allots jobs to each work centre and adds up their hours, so that the work can be matched to its capacity.
    Follow-up: Follow-up checks the progress of jobs already released.
    Forecasting: It predicts demand.
    Rating: It judges a worker's pace.
  What is the characteristic feature of a flow shop?:
    All jobs take the same route: Every job visits the machines in the same order, so work flows one way. In a job shop each has its own route.
    Each job has its own route: That is a job shop.
    All jobs take the same time: Processing times may differ in a flow shop; only the route is common.
    All jobs have the same due date: Due dates may differ in a flow shop; only the route is common.
  What is the tardiness of a job finished two days early?:
    Zero: Tardiness is the larger of the lateness and zero. This job's lateness is −2 days, so it has no tardiness.
    −2 days: That is its lateness.
    2 days: That is its earliness.
    Its flow time: That is its time in the shop.
  Which scheduling starts from the due date?:
    Backward scheduling: It subtracts each operation's time from the due date, last operation first, to find the latest date on which work can start.
    Forward scheduling: Forward scheduling starts from the present date and finds the earliest completion.
    Random sequencing: 'Random sequencing picks jobs in any order, without reference to due dates.'
    Line balancing: It shares tasks among stations.
