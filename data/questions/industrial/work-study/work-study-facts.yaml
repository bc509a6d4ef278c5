title: Facts of work study
exams: [ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  Who developed the basic motion elements called therbligs?:
    Gilbreth: Frank and Lillian Gilbreth split manual work into elements such as reach and grasp. "Therblig" is nearly their name spelt backwards.
    Taylor: He developed stop-watch study.
    Gantt: He developed the schedule chart.
    Shewhart: He developed the control chart.
  What does an arrow stand for on a flow process chart?:
    Transport: The arrow marks a move of the worker or material from place to place, as a circle marks an operation and a square an inspection.
    Operation: An operation is shown by a circle.
    Inspection: An inspection is shown by a square.
    Storage: Storage is shown by a triangle.
  Which step of method study comes just after selecting the job?:
    Record: The present method must be recorded in charts or diagrams first, because the next step examines those facts critically.
    Examine: The facts can be examined only after they have been recorded.
    Develop: A better method is developed only after the present one has been recorded and examined.
    Install: The new method is installed only after it has been developed and defined.
  What is obtained when the observed time is multiplied by the rating factor?:
    Normal time: The rating corrects for the observed worker's pace, giving the time at a normal pace. Adding allowances then gives the standard time.
    Standard time: That also includes allowances.
    Idle time: That is time without work.
    Lead time: That is the wait for an order.
  Which technique estimates idle time from observations at random instants?:
    Work sampling: At random instants, the chance of finding a machine idle equals the fraction of time for which it is idle, so many such observations estimate that fraction.
    Stop-watch study: It times whole cycles.
    Micromotion study: It analyses a film.
    Value analysis: It compares function with cost.
  Which of these is a predetermined motion time system?:
    MTM: Methods-time measurement has tables of times for basic motions, so a job's time can be added up without a stopwatch.
    MRP: 'Material requirements planning calculates orders for materials, not times for motions.'
    CPM: The critical path method schedules the activities of a project.
    TQM: 'Total quality management is an approach to improving quality, not a system of time standards.'
  Which chart shows an operator and a machine on one time scale?:
    Multiple activity chart: It gives the operator and the machine adjacent columns on a common time scale, showing when each waits for the other.
    Outline process chart: It has no time scale.
    Travel chart: It counts moves between places.
    Two-handed process chart: It records one operator's hands.
  Which record shows a motion as the path of a lamp on a photograph?:
    Cyclegraph: A small lamp fixed to the hand is photographed with a long exposure, so the path of the motion appears as a line of light.
    String diagram: It uses thread on a plan.
    SIMO chart: It lists motions against time.
    Flow diagram: A flow diagram shows the route of the work on a plan of the shop.
  Which allowance lets a worker recover from fatigue?:
    Relaxation allowance: Nobody can keep a normal pace all day, so the relaxation allowance adds time for rest and personal needs to the normal time.
    Contingency allowance: It covers small irregular delays.
    Interference allowance: It covers machines waiting for one operator.
    Policy allowance: 'A policy allowance is granted by management to adjust earnings, not for rest.'
  What does job evaluation determine?:
    The relative worth of jobs: It rates the skill, effort and responsibility that each job demands, not the person doing it, so that fair wage grades can be set.
    The merit of each worker: That is merit rating.
    The best method of work: That is method study.
    The time that a job takes: That is work measurement.
