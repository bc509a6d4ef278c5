title: Facts of PERT and CPM
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  Which path of a project network is critical?:
    The longest in time: The project ends only when every path is complete, so the longest sets its duration and any delay on it delays the finish.
    The shortest in time: It has the most slack.
    The most costly: Cost does not decide it.
    The one with most events: The count does not decide it.
  How many time estimates does PERT use for an activity?:
    Three: PERT allows for uncertainty with optimistic, most likely and pessimistic times, $a$, $m$ and $b$. The expected time is $(a + 4m + b)/6$.
    One: CPM uses one.
    Two: The most likely time is needed too.
    Four: The expected time is calculated.
  Which distribution does PERT assume for one activity's duration?:
    Beta: The beta distribution has finite limits and can be skewed, so it fits a best time, a worst time and a likeliest time anywhere between.
    Normal: That is used for the whole project.
    Poisson: That describes counts.
    Binomial: That describes counts.
  What does a dummy activity consume?:
    Neither time nor resources: A dummy is not real work. It is an arrow drawn only to show that one activity must wait for another.
    Time but no resources: That is a wait, such as curing.
    Resources but no time: It stands for no work.
    Both time and resources: That is a real activity.
  Latest start minus earliest start is which float?:
    Total float: The gap between the two starts is how long the activity can slip without delaying the project, which defines total float.
    Free float: That uses the successor's earliest start.
    Independent float: That assumes late predecessors.
    Interfering float: That is total less free float.
  Which critical activity is crashed first?:
    The one with the least cost slope: The cost slope is the extra cost of each day saved, so the critical activity with the least slope shortens the project most cheaply.
    The one with the greatest cost slope: It is the dearest to shorten.
    The one with the longest duration: Duration does not decide it.
    The one that starts the earliest: Position does not decide it.
  What does a node stand for in an arrow network?:
    An event: The arrows are activities, which take time. A node is the instant at which some finish and others can start, called an event.
    An activity: That is an arrow.
    A resource: Resources are not drawn.
    A float: Floats are calculated.
  Which cost falls when a project is shortened?:
    Indirect cost: Indirect costs, such as supervision and rent, run for as long as the project does, so fewer days cost less.
    Direct cost: It rises with crashing.
    Overtime cost: More overtime is needed.
    Expediting cost: More expediting is needed.
  What is the chance of finishing by the expected time, if the duration is normal?:
    50 %: The expected time is the mean, and a normal curve is symmetric about its mean, so half the outcomes fall before it.
    68 %: That lies within one deviation of the mean.
    84 %: That needs one deviation more.
    100 %: The project may run late.
  Whose numbering rule gives every arrow a higher number at its head?:
    Fulkerson's: Fulkerson's rule numbers an event with no incoming arrow, deletes its outgoing arrows and repeats, so each event follows all its predecessors.
    Johnson's: It sequences jobs.
    Vogel's: It starts a transport plan.
    Little's: It relates queue length and wait.
