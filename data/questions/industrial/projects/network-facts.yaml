title: Facts of PERT and CPM
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  Which path of a project network is critical?:
    The longest in time: It fixes the duration.
    The shortest in time: It has the most slack.
    The most costly: Cost does not decide it.
    The one with most events: The count does not decide it.
  How many time estimates does PERT use for an activity?:
    Three: They are optimistic, most likely and pessimistic.
    One: CPM uses one.
    Two: The most likely time is needed too.
    Four: The expected time is calculated.
  Which distribution does PERT assume for one activity's duration?:
    Beta: It is bounded and may be skewed.
    Normal: That is used for the whole project.
    Poisson: That describes counts.
    Binomial: That describes counts.
  What does a dummy activity consume?:
    Neither time nor resources: It only shows precedence.
    Time but no resources: That is a wait, such as curing.
    Resources but no time: It stands for no work.
    Both time and resources: That is a real activity.
  Latest start minus earliest start is which float?:
    Total float: It is the delay that the project can bear.
    Free float: That uses the successor's earliest start.
    Independent float: That assumes late predecessors.
    Interfering float: That is total less free float.
  Which critical activity is crashed first?:
    The one with the least cost slope: It saves time most cheaply.
    The one with the greatest cost slope: It is the dearest to shorten.
    The one with the longest duration: Duration does not decide it.
    The one that starts the earliest: Position does not decide it.
  What does a node stand for in an arrow network?:
    An event: It is an instant when activities start or end.
    An activity: That is an arrow.
    A resource: Resources are not drawn.
    A float: Floats are calculated.
  Which cost falls when a project is shortened?:
    Indirect cost: Overheads run for less time.
    Direct cost: It rises with crashing.
    Overtime cost: More overtime is needed.
    Expediting cost: More expediting is needed.
  What is the chance of finishing by the expected time, if the duration is normal?:
    50 %: Half the area lies below the mean.
    68 %: That lies within one deviation of the mean.
    84 %: That needs one deviation more.
    100 %: The project may run late.
  Whose numbering rule gives every arrow a higher number at its head?:
    Fulkerson's: It numbers events in precedence order.
    Johnson's: It sequences jobs.
    Vogel's: It starts a transport plan.
    Little's: It relates queue length and wait.
