title: Facts of work study
exams: [ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  Who developed the basic motion elements called therbligs?:
    Gilbreth: The word is nearly the name spelt backwards.
    Taylor: He developed stop-watch study.
    Gantt: He developed the schedule chart.
    Shewhart: He developed the control chart.
  What does an arrow stand for on a flow process chart?:
    Transport: It marks a move from place to place.
    Operation: That is a circle.
    Inspection: That is a square.
    Storage: That is a triangle.
  Which step of method study comes just after selecting the job?:
    Record: The facts are needed before they can be questioned.
    Examine: It follows recording.
    Develop: It follows examination.
    Install: It comes near the end.
  Observed time multiplied by the rating factor gives which time?:
    Normal time: It is the time at standard pace.
    Standard time: That also includes allowances.
    Idle time: That is time without work.
    Lead time: That is the wait for an order.
  Which technique estimates idle time from observations at random instants?:
    Work sampling: The share of observations estimates the share of time.
    Stop-watch study: It times whole cycles.
    Micromotion study: It analyses a film.
    Value analysis: It compares function with cost.
  Which of these is a predetermined motion time system?:
    MTM: Methods-time measurement tabulates times for basic motions.
    MRP: It plans materials.
    CPM: It schedules projects.
    TQM: It manages quality.
  Which chart shows an operator and a machine on one time scale?:
    Multiple activity chart: It shows when each is idle.
    Outline process chart: It has no time scale.
    Travel chart: It counts moves between places.
    Two-handed process chart: It records one operator's hands.
  Which record shows a motion as the path of a lamp on a photograph?:
    Cyclegraph: A lamp on the hand traces the path.
    String diagram: It uses thread on a plan.
    SIMO chart: It lists motions against time.
    Flow diagram: It is drawn on a plan.
  Which allowance lets a worker recover from fatigue?:
    Relaxation allowance: It covers fatigue and personal needs.
    Contingency allowance: It covers small irregular delays.
    Interference allowance: It covers machines waiting for one operator.
    Policy allowance: It adjusts earnings.
  What does job evaluation determine?:
    The relative worth of jobs: It is a basis for wage grades.
    The merit of each worker: That is merit rating.
    The best method of work: That is method study.
    The time that a job takes: That is work measurement.
